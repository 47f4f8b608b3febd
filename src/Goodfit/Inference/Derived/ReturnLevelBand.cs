namespace Goodfit;

/// <summary>A return level and its interval. An open end is infinite, and both are NaN where there is no interval.</summary>
internal readonly record struct ReturnLevelPoint(double Period, double Level, double Lower, double Upper);

/// <summary>The return levels of a fit over a range of periods, each with its own interval.</summary>
/// <param name="Points">By rising period. The periods that were asked about are among them.</param>
/// <param name="PerYear">The number of values a year.</param>
/// <param name="Confidence">Null where there are no intervals.</param>
internal sealed record ReturnLevelBand(IReadOnlyList<ReturnLevelPoint> Points, double PerYear, double? Confidence)
{
    private const int Steps = 16;

    // The chance of exceeding the lowest level that is drawn.
    private const double GreatestChance = 0.95;

    /// <summary>Null unless the options ask for a return period.</summary>
    public static ReturnLevelBand? Of(DataSample data, FitResult fit, AnalysisOptions options, ReplicateLoop loop)
    {
        if (options.ReturnPeriods is not [_, ..] asked)
            return null;
        double rate = options.PerYear ?? 1;
        double longest = Math.Max(asked.Max(), 2 * data.Total / rate);
        double[] periods = [.. Grid(1 / (GreatestChance * rate), longest).Union(asked).Order()];

        var finder = IntervalFinder.For(fit, data, IntervalPlan.For(fit, data, options), loop);
        finder?.ShareCutoffsOf(Question.ReturnLevel(asked.Max(), options));
        return new ReturnLevelBand([.. periods.Select(PointAt)], rate, finder is null ? null : 1 - options.Alpha);

        ReturnLevelPoint PointAt(double period)
        {
            var question = Question.ReturnLevel(period, options);
            var limits = finder?.Of(question);
            double level = CustomaryFigures.Estimate(question, fit);
            return new(period, level, limits?.Lower ?? double.NaN, limits?.Upper ?? double.NaN);
        }
    }

    // Closer together at the short periods, where the curve bends.
    private static IEnumerable<double> Grid(double first, double last) => Enumerable.Range(0, Steps)
        .Select(step => first * Math.Pow(last / first, Square((double)step / Steps)))
        .Append(last);
}
