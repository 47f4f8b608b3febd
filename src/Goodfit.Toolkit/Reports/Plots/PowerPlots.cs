namespace Goodfit.Toolkit.Reports;

/// <summary>How often tests reject one law: against n, or test by test where there is one n.</summary>
internal static class PowerPlots
{
    private const double TwoSided95 = 1.96;

    /// <param name="title">The law.</param>
    /// <param name="cells">Its cells at one alpha, each with a power.</param>
    /// <param name="tests">The tests to draw, in the order of their pens.</param>
    public static Plot AgainstCount(string title, IReadOnlyList<PowerCell> cells, IReadOnlyList<string> tests)
    {
        int least = cells.Min(cell => cell.Count), most = cells.Max(cell => cell.Count);
        Scale x = most > 8 * least
            ? LogScale.Around("Sample size n", least, most)
            : LinearScale.Around("Sample size n", least, most, isWhole: true);
        var chart = new Chart(x, LinearScale.Around("Power", 0, 1, isPercent: true), ChartSize.Full with { Height = 190 });
        foreach (var (test, pen) in tests.Zip(Pen.Series))
        {
            var own = cells.Where(cell => cell.Test == test).DistinctBy(cell => cell.Count).OrderBy(cell => cell.Count).ToList();
            if (own.Count == 0)
                continue;
            chart.ErrorBars(own.Select(cell => (((double)cell.Count, End(cell, -1)), ((double)cell.Count, End(cell, 1)))), pen);
            chart.Line(
                own.Select(cell => ((double)cell.Count, cell.Power.GetValueOrDefault())),
                pen with { Width = 1.4 },
                test,
                marked: true);
        }
        return new Plot(
            $"power {title}",
            title,
            "Power is how often a test notices that samples from this law do not fit, so the highest line is the best test. The "
                + "error bars, often smaller than the markers, are 95% intervals for the simulation.",
            chart.Draw());
    }

    public static Plot ByTest(string title, IReadOnlyList<PowerCell> cells)
    {
        var ranked = cells.OrderByDescending(cell => cell.Power).ToList();
        var chart = Chart.OfRows([.. ranked.Select(cell => cell.Test)], LinearScale.Around("Power", 0, 1, isPercent: true));
        chart.ErrorBars(ranked.Select((cell, row) => ((End(cell, -1), (double)row), (End(cell, 1), (double)row))), Pen.Fit);
        chart.Dots(ranked.Select((cell, row) => (cell.Power.GetValueOrDefault(), (double)row)), Pen.Fit, 3);
        title = $"{title}, n = {Text.Whole(cells[0].Count)}";
        return new Plot(
            $"power {title}",
            title,
            "Power is how often a test notices that samples from this law do not fit, so further right is better. The error "
                + "bars, often smaller than the dots, are 95% intervals for the simulation.",
            chart.Draw());
    }

    /// <summary>The result of a search for the sample size.</summary>
    public static Plot CountsNeeded(string title, IReadOnlyList<PowerCell> cells)
    {
        var ranked = cells.OrderBy(cell => cell.Count).ToList();
        var chart = Chart.OfRows(
            [.. ranked.Select(cell => $"{cell.Test}: {Text.Whole(cell.Count)}")],
            LinearScale.Around("Sample size n", 0, ranked[^1].Count, isWhole: true));
        chart.Dots(ranked.Select((cell, row) => ((double)cell.Count, (double)row)), Pen.Fit, 3.5);
        return new Plot(
            $"sample size {title}",
            title,
            $"The sample size at which each test rejects {Text.Percent(cells[0].Wanted.GetValueOrDefault())} of the samples "
                + "from this law. Further left is better.",
            chart.Draw());
    }

    private static double End(PowerCell cell, int side) =>
        Math.Clamp(cell.Power.GetValueOrDefault() + side * TwoSided95 * cell.StandardError.GetValueOrDefault(), 0, 1);
}
