namespace Goodfit;

/// <summary>
/// Answers a question from the data alone. Its limits are those of a binomial share (Clopper &amp; Pearson 1934), which for a
/// quantile of complete data are order statistics.
/// </summary>
internal sealed class ObservedFigures
{
    // Shares that differ by less than this differ by their rounding errors.
    private const double Slack = 1e-12;

    private readonly ProductLimit steps;
    private readonly double alpha;
    private readonly RoundingGrid? grid;

    // Left-censored data are turned round, so that they are right-censored.
    private readonly bool isMirrored;

    // Null where a quantile is one of the values, and does not lie between two.
    private readonly SortedValues? interpolated;

    private ObservedFigures(FitResult fit, double alpha)
    {
        var data = fit.Data;
        bool isPlain = data.Censored.Total == 0 && data.Zeros is not > 0;
        this.alpha = alpha;
        grid = fit.Model.Scheme.Grid;
        isMirrored = data.Censored.Left > 0;
        steps = isPlain ? ProductLimit.Of(data.Sorted) : ProductLimit.Of(RowsOf(data));
        interpolated = isPlain && fit.Family.Kind == DataKind.Continuous ? data.Sorted : null;
    }

    /// <summary>
    /// Null for data in intervals or censored on both sides, whose quantiles are known only roughly. Non-detects beside a share
    /// of zeros are such intervals.
    /// </summary>
    public static ObservedFigures? Of(FitResult fit, double alpha)
    {
        var (left, right, interval) = fit.Data.Censored;
        bool isOrdered = interval == 0 && (left == 0 || (right == 0 && fit.Data.Zeros is not > 0));
        return isOrdered && fit.Data is { Dimension: 1, SortedExact.IsEmpty: false } ? new ObservedFigures(fit, alpha) : null;
    }

    /// <summary>Null for a question that is neither a quantile nor a share, or a share beyond what was seen.</summary>
    public ObservedFigure? Answer(Question question) => question switch
    {
        QuantileQuestion quantile => Unrounded(isMirrored ? Mirrored(Quantile(quantile.Upper)) : Quantile(quantile.Lower)),
        TailQuestion tail => Unrounded(tail.LowerLimit, tail.UpperLimit),
        _ => null,
    };

    // A rounded value may lie anywhere in its step, so a limit moves out to the edge.
    private ObservedFigure Unrounded(ObservedFigure quantile) =>
        new(quantile.Estimate, StepOf(quantile.Lower).Lower, StepOf(quantile.Upper).Upper);

    // Likewise the values in the step of a limit may all be within it, or all beyond.
    private ObservedFigure? Unrounded(double? lowerLimit, double? upperLimit)
    {
        var (lower, upper) = (StepOf(lowerLimit), StepOf(upperLimit));
        return Beyond(lowerLimit, upperLimit) is { } recorded
            ? new(recorded.Estimate, Beyond(lower.Lower, upper.Upper)?.Lower, Beyond(lower.Upper, upper.Lower)?.Upper)
            : null;
    }

    private (double? Lower, double? Upper) StepOf(double? value) =>
        value is { } known && grid is { } rounding ? rounding.CellOf(known) : (value, value);

    private ObservedFigure? Beyond(double? lowerLimit, double? upperLimit) =>
        isMirrored ? Share(-upperLimit, -lowerLimit) : Share(lowerLimit, upperLimit);

    private static ObservedFigure Mirrored(ObservedFigure figure) => new(-figure.Estimate, -figure.Upper, -figure.Lower);

    private Observation[] RowsOf(DataSample data)
    {
        // A row that truncation has cut is still open on that side.
        var rows = (data.Incomplete?.Rows ?? data.Rows).Where(row => row.Count > 0)
            .Append(Observation.Exact(0, data.Zeros.GetValueOrDefault()))
            .Select(row => isMirrored ? new Observation(-row.Upper, -row.Lower, row.Count) : row);
        return DistinctRows.Of([.. rows], Interval.Real);
    }

    private ObservedFigure Quantile(double probability)
    {
        int? reached = steps.First(step => step > 0 && steps.Share(step) >= probability - Slack);
        int start = reached ?? steps.LastStep;
        int? tooLow = steps.First(step => Limits(steps.Share(step), steps.Size(step)).Upper < probability, start, direction: -1);
        int? tooHigh = steps.First(step => Limits(steps.Share(step), steps.Size(step)).Lower >= probability, start);

        bool isWithinData = (steps.Size(0) + 1) * Math.Min(probability, 1 - probability) >= 1 - Slack;
        double? estimate = interpolated is null ? ValueAt(reached) : OrderStatistics.Quantile(interpolated, probability);
        return new ObservedFigure(isWithinData ? estimate : null, ValueAt(tooLow + 1), ValueAt(tooHigh));
    }

    private double? ValueAt(int? step) => step is { } known ? steps.Value(Math.Min(known, steps.LastStep)) : null;

    private ObservedFigure? Share(double? lowerLimit, double? upperLimit)
    {
        if (lowerLimit > steps.Reach || upperLimit > steps.Reach)
            return null;
        int below = lowerLimit is { } lower ? LastStepBefore(value => value >= lower) : 0;
        int within = upperLimit is { } upper ? LastStepBefore(value => value > upper) : below;
        double share = Math.Min(1, steps.Share(below) + (upperLimit is null ? 0 : 1 - steps.Share(within)));
        var (least, most) = Limits(share, steps.Size(within));
        return new ObservedFigure(share, least, most);
    }

    private int LastStepBefore(Func<double, bool> holds) =>
        steps.First(step => step > 0 && holds(steps.Value(step))) - 1 ?? steps.LastStep;

    private (double Lower, double Upper) Limits(double share, double size)
    {
        double inside = share * size, outside = (1 - share) * size;
        return (
            share < Slack ? 0 : Family.Beta.With(inside, outside + 1).Quantile(alpha / 2),
            share > 1 - Slack ? 1 : Family.Beta.With(inside + 1, outside).UpperQuantile(alpha / 2));
    }
}
