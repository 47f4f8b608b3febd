namespace Goodfit;

/// <summary>What a <see cref="Question"/> is asked of: a law, in the user's units, with any share of exact zeros.</summary>
/// <param name="Law">The law of the values that are not zero.</param>
/// <param name="Units">From the law's units to the user's.</param>
internal readonly record struct Population(Distribution Law, Units Units)
{
    public double ZeroShare { get; init; }

    /// <summary>Where rounding counts the law's smallest values among the zeros, the value up to which it does; otherwise 0.</summary>
    public double ZeroEdge { get; init; }

    // What the law's own probabilities are multiplied by.
    private double Weight => (1 - ZeroShare) / (ZeroEdge > 0 ? Law.Survival(Units.ToStandard(ZeroEdge)) : 1);

    public static Population Of(FitResult fit, DataSample data)
    {
        double floor = fit.Model.Scheme.Window.Lower;
        return new Population(fit.Distribution, Units.Identity)
        {
            ZeroShare = (double)data.Zeros.GetValueOrDefault() / data.Total,
            ZeroEdge = floor > data.Window.Lower ? floor : 0,
        };
    }

    /// <summary>P(X &lt; x).</summary>
    public double Below(double x) => Tail(Law.Cdf(Units.ToStandard(x)), holdsZero: x > 0);

    /// <summary>P(X &gt; x).</summary>
    public double Above(double x) => Tail(Law.Survival(Units.ToStandard(x)), holdsZero: x < 0);

    /// <summary>The value with these probabilities below and above it.</summary>
    public double Quantile(double lower, double upper)
    {
        if (ZeroShare == 0 && ZeroEdge == 0)
            return Units.FromStandard(lower <= upper ? Law.Quantile(lower) : Law.UpperQuantile(upper));
        if (upper < Above(ZeroEdge))
            return Units.FromStandard(Law.UpperQuantile(upper / Weight));
        return lower < Below(0) ? Units.FromStandard(Law.Quantile(lower / Weight)) : 0;
    }

    private double Tail(double ofLaw, bool holdsZero) => Math.Clamp(Weight * ofLaw + (holdsZero ? 1 - Weight : 0), 0, 1);
}
