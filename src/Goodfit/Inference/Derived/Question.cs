namespace Goodfit;

/// <summary>Something that the user wants to know of a fitted law.</summary>
internal abstract record Question(DerivedKind Kind, double? At)
{
    /// <summary>Those that the options ask of a family. The quantiles of counts are too coarse for a capability index.</summary>
    public static IEnumerable<Question> In(AnalysisOptions options, Family family) =>
        In(options).Where(question => question is not CapabilityQuestion || family.Kind != DataKind.Counts);

    /// <summary>Those that the options ask, in the order of the results.</summary>
    public static IEnumerable<Question> In(AnalysisOptions options)
    {
        foreach (double probability in (options.Quantiles ?? []).Distinct())
            yield return new QuantileQuestion(DerivedKind.Quantile, probability, probability, 1 - probability);
        foreach (double period in (options.ReturnPeriods ?? []).Distinct())
            yield return ReturnLevel(period, options);

        var (lower, upper) = (options.Below, options.Above);
        if (lower is not null)
            yield return new TailQuestion(DerivedKind.Below, lower, null);
        if (upper is not null)
            yield return new TailQuestion(DerivedKind.Above, null, upper);
        if (lower is not null && upper is not null)
        {
            yield return new TailQuestion(DerivedKind.Outside, lower, upper);
            yield return new CapabilityQuestion(DerivedKind.Pp, lower, upper);
        }
        if (lower is not null || upper is not null)
            yield return new CapabilityQuestion(DerivedKind.Ppk, lower, upper);
    }

    public static Question ReturnLevel(double period, AnalysisOptions options)
    {
        double chance = 1 / (period * (options.PerYear ?? 1));
        var (lower, upper) = options.Minima ? (chance, 1 - chance) : (1 - chance, chance);
        return new QuantileQuestion(DerivedKind.ReturnLevel, period, lower, upper);
    }

    public double Answer(in Population population) => AnswerOf(IsOfRecorded(population) ? population.Recorded : population);

    /// <summary>Whether it concerns only the values that truncation lets into the data, and not the whole law.</summary>
    public virtual bool IsOfRecorded(in Population population) => population.DescribesRecorded;

    /// <summary>The answers that are possible, where the data can take these values.</summary>
    public abstract Interval Range(Interval values);

    /// <summary>The answer as a condition on one point of the distribution function, in the user's units, if it is one.</summary>
    public virtual HeldQuantile? AsQuantile(double answer) => null;

    protected abstract double AnswerOf(in Population population);
}

/// <summary>The value with the probability <paramref name="Lower"/> below it and <paramref name="Upper"/> above.</summary>
internal sealed record QuantileQuestion(DerivedKind Kind, double? At, double Lower, double Upper) : Question(Kind, At)
{
    protected override double AnswerOf(in Population population) => population.Quantile(Lower, Upper);

    // The number of values a year is known only of those that were recorded.
    public override bool IsOfRecorded(in Population population) =>
        base.IsOfRecorded(population) || (Kind == DerivedKind.ReturnLevel && population.Window != Interval.Real);

    public override Interval Range(Interval values) => Interval.Closed(values.Lower, values.Upper);

    public override HeldQuantile? AsQuantile(double answer) => new(answer, Lower, Upper);
}

/// <summary>The probability beyond one limit or both.</summary>
internal sealed record TailQuestion(DerivedKind Kind, double? LowerLimit, double? UpperLimit)
    : Question(Kind, Kind == DerivedKind.Outside ? null : LowerLimit ?? UpperLimit)
{
    protected override double AnswerOf(in Population population)
    {
        double below = LowerLimit is { } lower ? population.Below(lower) : 0;
        double above = UpperLimit is { } upper ? population.Above(upper) : 0;
        return Math.Min(below + above, 1);
    }

    public override Interval Range(Interval values) => Interval.Closed(0, 1);

    public override HeldQuantile? AsQuantile(double answer) => (LowerLimit, UpperLimit) switch
    {
        ({ } lower, null) => new(lower, answer, 1 - answer),
        (null, { } upper) => new(upper, 1 - answer, answer),
        _ => null,
    };
}

/// <summary>Pp or Ppk by the quantile method of ISO 22514-2.</summary>
internal sealed record CapabilityQuestion(DerivedKind Kind, double? LowerLimit, double? UpperLimit) : Question(Kind, null)
{
    // What a normal law leaves beyond three standard deviations, on each side.
    private const double Tail = 0.00135;

    protected override double AnswerOf(in Population population)
    {
        if (Kind == DerivedKind.Pp)
            return (UpperLimit - LowerLimit).GetValueOrDefault() / (High(population) - Low(population));

        double median = population.Quantile(0.5, 0.5);
        double lowerSide = LowerLimit is { } lower ? (median - lower) / (median - Low(population)) : double.PositiveInfinity;
        double upperSide = UpperLimit is { } upper ? (upper - median) / (High(population) - median) : double.PositiveInfinity;
        return Math.Min(lowerSide, upperSide);
    }

    public override Interval Range(Interval values) => Kind == DerivedKind.Pp ? Interval.NonNegative : Interval.Real;

    public static double Low(in Population population) => population.Quantile(Tail, 1 - Tail);

    public static double High(in Population population) => population.Quantile(1 - Tail, Tail);
}
