using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>A probability plot as engineers draw it: percent against value, on paper that makes the fit straight.</summary>
internal sealed class PaperPlot
{
    // Censoring limits may widen the axis by this share of itself on each side. Any further out stand at its edge.
    private const double LimitReach = 0.4;

    private readonly QuantileBand band;
    private readonly DataSample data;
    private readonly FitResult fit;
    private readonly Distribution law;
    private readonly List<BandPoint> points;
    private readonly Window window;
    private readonly bool isLogarithmic;

    private PaperPlot(QuantileBand band, DataSample data, FitResult fit)
    {
        (this.band, this.data, this.fit) = (band, data, fit);
        law = ConditionalLaw.Of(fit);
        window = Window.Of(data.Sorted) with { IsLogarithmic = false };
        isLogarithmic = IsLifeFamily(fit) || (law.Minimum >= 0 && Window.Of(data.Sorted).IsLogarithmic);
        points = [.. band.Points.Where(point => HasPlace(point.Observed.Value) && HasPlace(point.Expected.Value))];
    }

    /// <summary>Whether the family's paper has a logarithmic axis, and so shows what a Q-Q plot does not.</summary>
    public static bool IsOnLogs(Family family) => family.Fitter.LocationScale is { IsOnLogs: true };

    /// <summary>Null if the data give fewer than two points.</summary>
    public static Plot? Create(QuantileBand band, DataSample data, FitResult fit)
    {
        var plot = new PaperPlot(band, data, fit);
        return plot.points.Count < 2
            ? null
            : new Plot("paper", $"Probability plot on {fit.Family.Name} paper", plot.Caption(), plot.Draw());
    }

    private static bool IsLifeFamily(FitResult fit) =>
        fit.Distribution is { Minimum: >= 0, Maximum: double.PositiveInfinity }
            && fit.Family.Kernel?.Parameters.Any(parameter => parameter.Role == Role.Location) != true;

    private bool HasPlace(double value) => Math.Abs(value) < ProbabilityPlots.Farthest && (value > 0 || !isLogarithmic);

    private string Caption()
    {
        bool isStandard = fit.Family.Fitter.LocationScale is not null && data.Window == Interval.Real;
        string paper = isStandard ? $"any {fit.Family.Name} law" : "the fitted law";
        string truncated = data.Window == Interval.Real ? "" : ", truncated as the data are,";
        string source = data.Censored.Total == 0 ? "the data" : $"the {data.EstimateName()} estimate";
        string marks = data.Censored is { Left: 0, Right: 0 } ? "" : " Marks along the edge give the limits of censored units.";
        int placeless = band.Points.Count - points.Count;
        string leftOut = placeless == 0 ? "" : $" The paper has no place for {Text.Count(placeless, "point")}.";
        return $"The paper is ruled so that {paper}{truncated} is a straight line. The points are {source}, and a curve or a "
            + $"bend in them speaks against the family. {ProbabilityPlots.Reading(band, data)}{marks}{leftOut}";
    }

    private Drawing Draw()
    {
        double[] left = Limits(row => double.IsInfinity(row.Lower), row => row.Upper);
        double[] right = Limits(row => double.IsInfinity(row.Upper), row => row.Lower);
        double[] values = [.. points.Select(point => point.Observed.Value)];
        var narrow = Axis("", values);
        var reached = left.Concat(right).Select(limit => ClampTo(narrow, limit, -LimitReach, 1 + LimitReach));
        double[] across = [.. values, .. reached.Where(HasPlace)];
        double[] up = [.. points.Select(point => point.Expected.Value)];

        // Compressed axes keep the line straight only if both are alike.
        var x = Axis(data.ColumnNames[0], across);
        var quantiles = x is CompressedScale ? Axis("", [.. across, .. up]) : EvenAxis("", up, margin: 0.1);
        var y = new PaperScale("Share at or below", law, quantiles, leastTail: 0.1 / data.Count);

        var chart = new Chart(x, y, ChartSize.Full with { Height = 240 });
        chart.Line(FittedLine(x, quantiles), Pen.Reference, fit.Family.ToString());
        var placed = band with { Points = points };
        ProbabilityPlots.DrawPoints(chart, placed, (expected, other) => (other.Value, expected.Probability));
        chart.Rug(left, atTop: false, Pen.Censored, "left-censored");
        chart.Rug(right, atTop: true, Pen.Censored with { Marker = Marker.Cross }, "right-censored");
        return chart.Draw();
    }

    private static double ClampTo(Scale axis, double value, double from, double to) =>
        Math.Min(Math.Max(value, axis.ValueAt(from)), axis.ValueAt(to));

    // Many points, as the line ends with the law's range, and a share too near 1 has no place.
    private IEnumerable<(double, double)> FittedLine(Scale x, Scale quantiles)
    {
        const int Steps = 40;
        const double LeastTail = 1e-12;

        return from step in Enumerable.Range(0, Steps + 1)
               let value = ClampTo(x, quantiles.ValueAt((double)step / Steps), 0, 1)
               let share = law.Cdf(value)
               where share is > 0 and < 1 - LeastTail
               select (value, share);
    }

    private double[] Limits(Func<Observation, bool> isOfKind, Func<Observation, double> limit) =>
        data.Incomplete is { } sample ? [.. sample.Rows.Where(row => row.Count > 0 && isOfKind(row)).Select(limit)] : [];

    private Scale Axis(string name, double[] values) =>
        isLogarithmic || window.Spread == 0 ? EvenAxis(name, values) : window.AxisFor(name, values.Min(), values.Max());

    private Scale EvenAxis(string name, double[] values, double margin = 0)
    {
        double low = values.Min(), high = values.Max();
        if (!isLogarithmic)
            return LinearScale.Around(name, low - margin * (high - low), high + margin * (high - low));
        double factor = high > low ? Math.Exp(margin * (Math.Log(high) - Math.Log(low))) : 2;
        return LogScale.Around(name, Math.Max(low / factor, double.Epsilon), Math.Min(high * factor, double.MaxValue));
    }
}
