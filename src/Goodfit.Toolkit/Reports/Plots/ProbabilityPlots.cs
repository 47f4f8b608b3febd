namespace Goodfit.Toolkit.Reports;

/// <summary>Q-Q and P-P plots: the same points and the same band, as values and as probabilities.</summary>
internal static class ProbabilityPlots
{
    /// <summary>Values are kept within this, so that the length of an axis, margins included, stays finite.</summary>
    public const double Farthest = 8e307;

    public static Plot Quantiles(QuantileBand band, DataSample data, FitResult fit) => new(
        "qq",
        "Q-Q plot: a close look at the tails",
        $"Each point sets a value against the one that {fit.Family} expects at its rank, so a good fit keeps to the line. "
            + (fit.Resolution is not null ? "Equal values share one point, at the inner edge of their step. " : "")
            + Reading(band, data),
        DrawQuantiles(band, Window.Of(data.Sorted), $"Expected under {fit.Family}", data.ColumnNames[0]));

    public static Plot Radii(QuantileBand band, DataSample data) => new(
        "radii",
        "Q-Q plot of the canonical radii",
        "Each point is a row's squared distance from the fitted location, with units and correlations taken out; one far above "
            + $"the line is an outlier. {Reading(band, data)}",
        DrawQuantiles(
            band,
            Window.Of([.. band.Points.Select(point => point.Expected.Value)]) with { IsLogarithmic = false },
            $"Expected under chi-squared({data.Dimension})",
            "Squared radius"));

    public static Plot Probabilities(QuantileBand band) => new(
        "pp",
        "P-P plot: a close look at the middle",
        "The same points and band as in the Q-Q plot, as shares rather than values. A bow or an S about the line means that the "
            + "fit has the wrong skew or peak.",
        Draw(
            band,
            quantile => quantile.Probability,
            LinearScale.Around("Share of the data below a value", 0, 1, isPercent: true),
            LinearScale.Around("Share under the fitted law", 0, 1, isPercent: true)));

    /// <summary>What the band means, and whether the points keep to it.</summary>
    public static string Reading(QuantileBand band, DataSample data)
    {
        string shown = band.IsThinned ? $" ({band.Points.Count} of {Text.Whole(data.Count)} ranks are drawn)" : "";
        if (band.Replicates == 0)
        {
            return band.Limits.Failed > 0
                ? $"There is no band, because most refits of simulated samples failed{shown}."
                : $"There is no band, because simulating so many censored units would take long{shown}.";
        }
        string found = band.Outside switch { 0 => "they do", 1 => "one is outside", _ => $"{band.Outside} are outside" };
        return $"If the model is right, all points stay in the band in {Text.Percent(band.Confidence)} of samples; "
            + $"here {found}{shown}.";
    }

    /// <summary>Draws the band and the points, placing each by what is expected there and by a value or a limit.</summary>
    public static void DrawPoints(Chart chart, QuantileBand band, Func<Quantile, Quantile, (double, double)> place)
    {
        double radius = band.Points.Count switch { > 150 => 1.5, > 40 => 1.9, _ => 2.5 };
        if (band.Replicates > 0)
            chart.Band(Edge(point => point.Lower), Edge(point => point.Upper), $"{Text.Percent(band.Confidence)} band");
        chart.Dots(Points(outside: false), Pen.Data, radius, "data");
        chart.Dots(Points(outside: true), Pen.Alarm, radius + 0.6, "outside");

        IEnumerable<(double, double)> Edge(Func<BandPoint, Quantile> side) =>
            band.Points.Select(point => place(point.Expected, side(point)));

        IEnumerable<(double, double)> Points(bool outside) =>
            band.Points.Where(point => point.IsOutside == outside).Select(point => place(point.Expected, point.Observed));
    }

    private static Drawing DrawQuantiles(QuantileBand band, Window window, string across, string up)
    {
        double[] expected = [.. band.Points.Select(point => Math.Clamp(point.Expected.Value, -Farthest, Farthest))];
        double[] values = [.. expected, .. band.Points.Select(point => Math.Clamp(point.Observed.Value, -Farthest, Farthest))];

        // A fit that outliers have widened is shown on its own scale.
        window = window with { Spread = Math.Max(window.Spread, Window.Of(expected).Spread / 2) };
        var x = window.AxisFor(across, values.Min(), values.Max());
        var y = window.AxisFor(up, values.Min(), values.Max());

        // On even axes the line stays straight whatever their ranges, so the expected values need not share the outliers' room.
        if (y is LinearScale)
            x = LinearScale.Around(across, expected.Min(), expected.Max());
        return Draw(band, quantile => quantile.Value, x, y);
    }

    private static Drawing Draw(QuantileBand band, Func<Quantile, double> read, Scale x, Scale y)
    {
        var chart = new Chart(x, y, ChartSize.Full);
        chart.Line([(x.ValueAt(0), x.ValueAt(0)), (x.ValueAt(1), x.ValueAt(1))], Pen.Reference);
        DrawPoints(chart, band, (expected, other) => (read(expected), read(other)));
        return chart.Draw();
    }
}
