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

    /// <summary>The values that the population can take. Where its least round to 0, none is negative.</summary>
    protected Interval ValuesWithZeros => data.Zeros is null
        ? Values
        : new Interval(Population.ZeroEdge > 0 ? 0 : Math.Min(Values.Lower, 0), Math.Max(Values.Upper, 0));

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
        if (!double.IsFinite(estimate) || Find(question) is not { } found)
            return null;
        var (lower, upper) = fit.IsDetermined ? found : OfUndetermined(found, question);
        var range = question.Range(ValuesWithZeros);
        var limits = Limits.Around(estimate, lower, upper, range);
        return data.Zeros is null ? limits : ZeroShareLimits.Widen(limits, question, Population, data.Total, Plan.Alpha, range);
    }

    /// <summary>The intervals of several answers, of which no quantile's contradicts another's.</summary>
    public Limits?[] Of(IReadOnlyList<Question> questions, Action? afterEach = null)
    {
        var limits = new Limits?[questions.Count];
        for (int i = 0; i < limits.Length; i++)
        {
            limits[i] = Of(questions[i]);
            afterEach?.Invoke();
        }
        return limits.Length < 2 ? limits : QuantileOrder.Impose(questions, limits, Population);
    }

    /// <summary>Lets later questions, which must resemble this one, do without simulations of their own.</summary>
    public virtual void ShareCutoffsOf(Question question)
    {
    }

    /// <summary>The limits as the method gives them, before they are widened. An open end is infinite.</summary>
    public abstract (double Lower, double Upper)? Find(int parameter);

    /// <summary>The same for an answer. The share of zeros is taken as known.</summary>
    public abstract (double Lower, double Upper)? Find(Question question);

    // Whether a search along a ridge finds its limit hangs on where the fit stopped. The data's own limit does not.
    private (double Lower, double Upper) OfUndetermined((double Lower, double Upper) found, Question question)
    {
        var (lower, upper) = SeenSpan.Of(data, fit.Model.Scheme).Widen(found, question, Population);
        bool hasOwnLimits = question is QuantileQuestion && data.Window == Interval.Real;
        var own = hasOwnLimits ? ObservedFigures.Of(fit, Plan.Alpha)?.Answer(question) : null;
        return (double.IsInfinity(lower) ? own?.Lower ?? lower : lower, double.IsInfinity(upper) ? own?.Upper ?? upper : upper);
    }
}
