namespace Goodfit;

/// <summary>Gives the confidence intervals of one fit, by one method.</summary>
internal abstract class IntervalFinder(FitResult fit, DataSample data, IntervalPlan plan)
{
    /// <summary>What was done, which may be fewer replicates than were planned.</summary>
    public IntervalPlan Plan { get; protected init; } = plan;

    /// <summary>What a reader should know of the intervals given so far.</summary>
    public abstract IEnumerable<Phrase> Notes { get; }

    protected FitResult Fit => fit;

    protected Population Population => Population.Of(fit, data);

    /// <summary>The values that the family can take.</summary>
    protected Interval Values => fit.Family.Univariate.Admits(fit.Family.FixedValues, fit.Family.Free);

    /// <summary>Null if the plan allows no intervals.</summary>
    public static IntervalFinder? For(FitResult fit, DataSample data, IntervalPlan? plan, ReplicateLoop loop)
    {
        if (plan is not { HasEnoughReplicates: true })
            return null;
        return plan.Method is IntervalMethod.Pivot or IntervalMethod.Percentile
            ? new RefitIntervals(fit, data, plan, loop)
            : new RatioIntervals(fit, data, plan, loop);
    }

    /// <summary>The interval of a free parameter; null if there is none.</summary>
    public Limits? Of(int parameter)
    {
        if (Find(parameter) is not var (lower, upper))
            return null;
        var range = fit.Family.IsMultivariate ? Interval.Real : fit.Family.Univariate.Kernel.Parameters[parameter].Range;

        // The ranges of counts stop where the formulas do, which is no limit that the data have set.
        if (fit.Family.Kind == DataKind.Counts)
            range = range with { IncludesUpper = false };
        return Limits.Around(fit.Parameters[parameter].Estimate, lower, upper, range);
    }

    /// <summary>The interval of an answer; null if there is none.</summary>
    public Limits? Of(Question question)
    {
        double estimate = question.Answer(Population);
        if (!double.IsFinite(estimate) || Find(question) is not var (lower, upper))
            return null;
        var values = data.Zeros is null ? Values : new Interval(Math.Min(Values.Lower, 0), Math.Max(Values.Upper, 0));
        var range = question.Range(values);
        var limits = Limits.Around(estimate, lower, upper, range);
        return data.Zeros is null ? limits : ZeroShareLimits.Widen(limits, question, Population, data.Total, Plan.Alpha, range);
    }

    /// <summary>Lets later questions, which must resemble this one, do without simulations of their own.</summary>
    public virtual void ShareCutoffsOf(Question question)
    {
    }

    /// <summary>An open end is infinite.</summary>
    protected abstract (double Lower, double Upper)? Find(int parameter);

    /// <summary>An open end is infinite. The share of zeros is taken as known.</summary>
    protected abstract (double Lower, double Upper)? Find(Question question);
}
