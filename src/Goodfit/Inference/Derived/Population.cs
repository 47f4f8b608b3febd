namespace Goodfit;

/// <summary>What a <see cref="Question"/> is asked of: a law, in the user's units, with any share of exact zeros.</summary>
/// <param name="Law">The law of the values that are not zero.</param>
/// <param name="Units">From the law's units to the user's.</param>
internal readonly record struct Population(Distribution Law, Units Units)
{
    public double ZeroShare { get; init; }

    /// <summary>
    /// Where rounding counts the law's smallest values among the zeros, the value up to which it does; otherwise 0.
    /// </summary>
    public double ZeroEdge { get; init; }

    /// <summary>The values that can enter the data.</summary>
    public Interval Window { get; init; } = Interval.Real;

    /// <summary>See <see cref="FitResult.DescribesRecorded"/>.</summary>
    public bool DescribesRecorded { get; init; }

    /// <summary>The part of the population that truncation lets into the data.</summary>
    public Population Recorded =>
        this with { Law = ConditionalLaw.Of(Law, new Interval(Units.ToStandard(Window.Lower), Units.ToStandard(Window.Upper))) };

    private bool IsDiscrete => Law is CountDistribution;

    // What the law's own probabilities are multiplied by.
    private double Weight => (1 - ZeroShare) / (ZeroEdge > 0 ? Law.Survival(Units.ToStandard(ZeroEdge)) : 1);

    public static Population Of(FitResult fit, DataSample data)
    {
        double floor = fit.Model.Scheme.Window.Lower;
        return new Population(fit.Distribution, Units.Identity)
        {
            ZeroShare = (double)data.Zeros.GetValueOrDefault() / data.Total,
            ZeroEdge = floor > data.Window.Lower ? floor : 0,
            Window = data.Window,
            DescribesRecorded = fit.DescribesRecorded,
        };
    }

    /// <summary>P(X &lt; x).</summary>
    public double Below(double x)
    {
        if (IsUnderEdge(x))
            return x > 0 ? ZeroShare : 0;
        return Tail(Law.Cdf(Units.ToStandard(JustBelow(x))), holdsZero: x > 0);
    }

    /// <summary>P(X &gt; x).</summary>
    public double Above(double x)
    {
        if (IsUnderEdge(x))
            return x < 0 ? 1 : 1 - ZeroShare;
        return Tail(Law.Survival(Units.ToStandard(x)), holdsZero: x < 0);
    }

    /// <summary>The value with these probabilities below and above it.</summary>
    public double Quantile(double lower, double upper)
    {
        if (ZeroShare == 0 && ZeroEdge == 0)
            return Units.FromStandard(lower <= upper ? Law.Quantile(lower) : Law.UpperQuantile(upper));
        if (upper < Above(ZeroEdge))
            return Units.FromStandard(Law.UpperQuantile(upper / Weight));
        return lower < Below(0) ? Units.FromStandard(Law.Quantile(lower / Weight)) : 0;
    }

    /// <summary>A condition on the population as one on its law, in the law's units; null if no member can meet it.</summary>
    /// <param name="point">The condition, in the user's units.</param>
    /// <param name="kind">What it answers, which decides the side that values on the point itself count for.</param>
    /// <param name="values">The values that the family can take.</param>
    public HeldQuantile? OfLaw(HeldQuantile point, DerivedKind kind, Interval values)
    {
        double x = kind == DerivedKind.Below ? JustBelow(point.Value) : point.Value;
        x = IsDiscrete ? Math.Floor(x) : x;
        bool isWithin = x < values.Upper && (x > values.Lower || (IsDiscrete && x == values.Lower));

        bool zerosLieBelow = point.Value > 0 || (point.Value == 0 && kind != DerivedKind.Below);
        double zeros = 1 - Weight;
        double lower = (point.Lower - (zerosLieBelow ? zeros : 0)) / Weight;
        double upper = (point.Upper - (zerosLieBelow ? 0 : zeros)) / Weight;
        bool isPossible = isWithin && !IsUnderEdge(x) && lower > 0 && upper > 0;
        return isPossible ? new HeldQuantile(Units.ToStandard(x), lower, upper) : null;
    }

    // There the population has its zeros, and nothing of the law.
    private bool IsUnderEdge(double x) => ZeroEdge > 0 && x <= ZeroEdge;

    private double JustBelow(double x) => IsDiscrete ? Math.Ceiling(x) - 1 : x;

    private double Tail(double ofLaw, bool holdsZero) => Math.Clamp(Weight * ofLaw + (holdsZero ? 1 - Weight : 0), 0, 1);
}
