using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The Kaplan-Meier or Turnbull estimate beside the fitted distribution functions, as far as the data reach.</summary>
internal static class CensoredCdfPlot
{
    /// <param name="data">One column, with censored units.</param>
    /// <param name="fits">The fit that the report is about, then its rivals.</param>
    /// <param name="limits">To draw on it.</param>
    public static Plot Create(DataSample data, IReadOnlyList<FitResult> fits, LimitLines limits)
    {
        var estimate = data.Empirical;
        var (low, high) = estimate.Seen;
        var window = limits.Around(Window.Of(data.Sorted).Between(low, high));
        var x = window.Axis(data.ColumnNames[0]);
        double[] values = CdfPlot.ValuesAlong(x);

        // Heavy censoring leaves most of the way to 100% empty.
        double top = Math.Max(estimate.ShareAt(high).Least, ConditionalLaw.Of(fits[0]).Cdf(window.High));
        var y = LinearScale.Around("Share at or below", 0, Math.Min(1, 1.15 * top), isPercent: true);
        var chart = new Chart(x, y, ChartSize.Full with { Height = 240 });

        double[] seen = [low, .. values.Where(value => value > low && value < high), high];
        var least = seen.Select(value => (value, estimate.ShareAt(value).Least)).ToList();
        var most = seen.Select(value => (value, estimate.ShareAt(value).Most)).ToList();
        bool hasBoxes = !least.SequenceEqual(most);
        if (hasBoxes)
            chart.Area([.. least, .. Enumerable.Reverse(most)], Pen.Bars);
        CdfPlot.DrawFits(chart, values, fits);

        // A first value that is exact rises from nothing.
        (double, double)[] start = estimate.Masses[0].Lower == low ? [(low, 0)] : [];
        chart.Steps([.. start, .. Corners(least)], Pen.Data, data.EstimateName());
        if (hasBoxes)
            chart.Steps([.. start, .. Corners(most)], Pen.Data);
        else
            chart.Dots(CensoredUnits(data, x), Pen.Censored with { Colour = Pen.Data.Colour }, radius: 4, "censored");

        string farLimits = limits.Draw(chart, x);
        string boxes = hasBoxes ? " Within a grey box the data do not say how the estimate rises." : "";
        return new Plot(
            "cdf",
            $"Cumulative distribution: the {data.EstimateName()} estimate",
            "The steps estimate the share at or below each value, allowing for the censoring and assuming no family. "
                + "With a good fit the blue curve runs through them. They are least sure where few units were still watched."
                + boxes + farLimits,
            chart.Draw());
    }

    private static List<(double, double)> Corners(List<(double Value, double Share)> steps) =>
        [.. steps.DistinctBy(step => step.Share), steps[^1]];

    private static IEnumerable<(double, double)> CensoredUnits(DataSample data, Scale x) =>
        data.Rows.Where(row => row.Count > 0 && double.IsInfinity(row.Upper - row.Lower))
            .Select(row => double.IsFinite(row.Lower) ? row.Lower : row.Upper)
            .DistinctBy(limit => Math.Round(Chart.MostMarks * x.PositionOf(limit)))
            .Select(limit => (limit, data.Empirical.ShareAt(limit).Least));
}
