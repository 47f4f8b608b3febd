namespace Goodfit.Toolkit.Reports;

/// <summary>The level that is exceeded once in each period, with its intervals and the data.</summary>
internal static class ReturnLevelPlot
{
    // An interval may lengthen the axis by this many times on its side. The rest of it runs off the figure.
    private const double Reach = 1;

    /// <param name="levels">The curve.</param>
    /// <param name="ranked">The data, as the probability plots place them; null for counts.</param>
    /// <param name="analysis">The data and their fit.</param>
    /// <param name="options">They name the periods to mark, and their side.</param>
    public static Plot Create(ReturnLevelBand levels, QuantileBand? ranked, Analysis analysis, AnalysisOptions options)
    {
        var curve = levels.Points;
        double first = curve[0].Period, last = curve[^1].Period;
        var observed = Chances(ranked, analysis)
            .Select(point => (Period: 1 / (levels.PerYear * (options.Minima ? 1 - point.Chance : point.Chance)), point.Value))
            .Where(point => point.Period >= first && point.Period <= 1.001 * last)
            .ToList();

        var bounded = curve.Where(point => !double.IsNaN(point.Lower) && !double.IsNaN(point.Upper)).ToList();
        double[] values = [.. curve.Select(point => point.Level).Concat(observed.Select(point => point.Value))];
        var y = Axis(analysis, values, [.. bounded.SelectMany(point => new[] { point.Lower, point.Upper })]);
        var chart = new Chart(LogScale.Around("Return period in years", first, last), y, ChartSize.Full with { Height = 240 });
        string? intervals = levels.Confidence is { } confidence && bounded.Count > 0
            ? $"{Text.Percent(confidence)} intervals"
            : null;
        var lower = bounded.Select(point => (point.Period, point.Lower));
        var upper = bounded.Select(point => (point.Period, point.Upper));
        chart.Band(lower, upper, intervals);
        chart.Line(curve.Select(point => (point.Period, point.Level)), Pen.Fit, analysis.Fit!.Family.ToString());
        chart.Dots(observed, Pen.Data, radius: observed.Count > 150 ? 1.5 : 1.9, "data");
        var marked = curve.Where(point => options.ReturnPeriods!.Contains(point.Period))
            .Select(point => (point.Period, point.Level));
        chart.Dots(marked, Pen.Fit with { Marker = Marker.Diamond }, radius: 4, "asked for");

        string band = intervals is null
            ? ""
            : $" The band joins the {intervals} of the levels, each taken alone and with the family as right; it is not a band "
                + "for the points.";
        string passed = options.Minima ? "fallen below" : "exceeded";
        return new Plot(
            "return-levels",
            "Return levels",
            $"The curve is the level that is {passed} once in each period, on average. The points are the data at the periods "
                + $"that their ranks suggest, and beyond the last of them the curve rests on the family alone.{band}",
            chart.Draw());
    }

    // Each value, with the chance of exceeding it that its rank suggests.
    private static IEnumerable<(double Chance, double Value)> Chances(QuantileBand? ranked, Analysis analysis)
    {
        var data = analysis.Data;
        if (ranked is null)
            return data.Rows.Select((row, i) => (1 - data.UnitsUpToEachRow[i] / (data.Count + 1), row.Lower));

        // Going through the fit's own quantile allows for zeros and truncation, and otherwise gives back the point's rank.
        var population = Population.Of(analysis.Fit!, data).Recorded;
        return ranked.Points.Select(point => (population.Above(point.Expected.Value), point.Observed.Value));
    }

    private static Scale Axis(Analysis analysis, double[] values, double[] limits)
    {
        string name = analysis.Data.ColumnNames[0];
        double low = Math.Max(values.Min(), -ProbabilityPlots.Farthest), high = Math.Min(values.Max(), ProbabilityPlots.Farthest);
        var window = Window.Of(analysis.Data.Sorted).Between(low, high);
        var narrow = window.Axis(name);
        double floor = narrow.ValueAt(-Reach), ceiling = narrow.ValueAt(1 + Reach);
        double[] shown = [low, high, .. limits.Select(limit => Math.Clamp(limit, floor, ceiling)).Where(double.IsFinite)];
        return window.Between(shown.Min(), shown.Max()).Axis(name);
    }
}
