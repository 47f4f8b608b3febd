using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>One statistic's simulated null distribution, with the data's value marked.</summary>
internal static class NullPlot
{
    private const string Caption = "The bars show each test's statistic in samples simulated from the fitted law; the orange "
        + "ones are at least as extreme as the data. A line far out, with little or no orange beyond it, speaks against the fit.";

    private const double Trimmed = 0.005;

    public static Plot Create(TestOutcome outcome, ReadOnlySpan<double> simulated)
    {
        double observed = outcome.Statistic.GetValueOrDefault();
        int first = OrderStatistics.CountAtMost(simulated, double.NegativeInfinity);
        var finite = new SortedValues(simulated[first..OrderStatistics.CountBelow(simulated, double.PositiveInfinity)].ToArray());
        var (low, high) = Range(finite, observed);
        var x = LinearScale.Around("", low, high);
        var bars = HistogramBins.Between(low, high, (int)Math.Clamp(2 * Math.Sqrt(finite.Length), 8, 40)).Tally(finite);
        double top = 1.18 * Math.Max(1, bars.Max(bar => bar.Height));

        // A bar that holds the observed value changes colour there.
        var (from, to) = LessExtreme(outcome.Test.Tail, simulated, observed);
        var chart = new Chart(x, new LinearScale("", 0, top), ChartSize.Small with { Height = 96 }, showsY: false);
        chart.Bars(Within(from, to), Pen.Bars);
        chart.Bars([.. Within(double.NegativeInfinity, from), .. Within(to, double.PositiveInfinity)], Pen.AlarmBars);
        Mark(chart, x.PositionOf(observed), observed, Figures.Beside(observed, high - low, 3));

        string source = outcome.Method == PValueMethod.Formula ? " by formula" : "";
        return new Plot($"null {outcome.Id}", $"{outcome.Id}: {PValueFigure.Of(outcome)}{source}", Caption, chart.Draw());

        IEnumerable<(double, double, double)> Within(double start, double end) =>
            bars.Where(bar => bar.To > start && bar.From < end)
                .Select(bar => (Math.Max(bar.From, start), Math.Min(bar.To, end), bar.Height));
    }

    private static (double From, double To) LessExtreme(Tail tail, ReadOnlySpan<double> simulated, double observed)
    {
        double opposite = tail switch
        {
            Tail.Upper => double.NegativeInfinity,
            Tail.Lower => double.PositiveInfinity,
            _ => Opposite(simulated, observed),
        };
        return (Math.Min(observed, opposite), Math.Max(observed, opposite));
    }

    // The value as far into the other tail.
    private static double Opposite(ReadOnlySpan<double> simulated, double observed)
    {
        int below = OrderStatistics.CountBelow(simulated, observed);
        if (below == 0)
            return double.PositiveInfinity;
        return below == simulated.Length ? double.NegativeInfinity : simulated[^below];
    }

    // The axis stretches to the observed value only while the bars keep a third of it.
    private static (double Low, double High) Range(SortedValues finite, double observed)
    {
        if (finite.IsEmpty)
            return (0, 1);
        var window = Window.Of(finite);
        double low = Math.Max(window.Low, OrderStatistics.Quantile(finite, Trimmed));
        double high = Math.Min(window.High, OrderStatistics.Quantile(finite, 1 - Trimmed));
        double width = high - low;
        if (width <= 1e-9 * Math.Abs(low))
            return (low - Math.Max(Math.Abs(low), 1) / 10, low + Math.Max(Math.Abs(low), 1) / 10);
        if (low - finite[0] < width / 10)
            low = finite[0];
        if (finite[^1] - high < width / 10)
            high = finite[^1];
        return observed >= low - 2 * width && observed <= high + 2 * width
            ? (Math.Min(low, observed), Math.Max(high, observed))
            : (low, high);
    }

    private static void Mark(Chart chart, double position, double observed, string figure)
    {
        const double Gap = 0.015;

        if (position < 0)
        {
            chart.Note($"← data {figure}, off the scale", Gap, 1, Pen.Data);
        }
        else if (position > 1)
        {
            chart.Note($"data {figure}, off the scale →", 1 - Gap, 1, Pen.Data);
        }
        else
        {
            chart.VerticalLine(observed, Pen.Data with { Width = 1.6 });
            double beside = position > 0.5 ? Math.Max(position - Gap, 0.501) : Math.Min(position + Gap, 0.5);
            chart.Note($"data {figure}", beside, 1, Pen.Data);
        }
    }
}
