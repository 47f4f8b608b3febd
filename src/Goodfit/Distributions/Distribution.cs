namespace Goodfit;

/// <summary>
/// A law of one variable, which is continuous unless it is a <see cref="CountDistribution"/>. Each tail and its logarithm is
/// computed directly, so none loses digits far out. To add a continuous law of your own, derive from this class; the other
/// members follow from the three abstract ones. It must be safe to call from several threads.
/// </summary>
public abstract partial class Distribution : Law
{
    /// <summary>Creates the distribution.</summary>
#pragma warning disable RS0022 // Law has no protected members to expose.
    protected Distribution()
#pragma warning restore RS0022
    {
    }

    /// <inheritdoc/>
    public sealed override int Dimension => 1;

    /// <summary>The lower end of the support.</summary>
    public virtual double Minimum => double.NegativeInfinity;

    /// <summary>The upper end of the support.</summary>
    public virtual double Maximum => double.PositiveInfinity;

    // A law of the user's own need not write its parameters, so two of its quantiles stand for them.
    internal override string Identity => GetType().Assembly == typeof(Distribution).Assembly
        ? base.Identity
        : FormattableString.Invariant($"{this} {Quantile(0.3):G12} {Quantile(0.9):G12}");

    /// <summary>The law that draws from each part with the probability of its weight.</summary>
    /// <exception cref="InvalidInputException">
    /// The weights are not positive or do not add up to 1, or only some of the parts are counts.
    /// </exception>
    public static Distribution Mixture(params IReadOnlyList<(double Weight, Distribution Law)> parts) =>
        MixtureDistribution.Of(MixtureParts.Of(parts));

    /// <summary>
    /// A Math.NET distribution. One that Goodfit has too becomes the built-in law, with its speed and its accuracy in the tails.
    /// </summary>
    /// <exception cref="InvalidInputException">The distribution is degenerate, as with a scale of zero.</exception>
    public static Distribution FromMathNet(MathNet.Numerics.Distributions.IContinuousDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        return MathNetDistribution.Adapt(distribution);
    }

    /// <summary>The logarithm of the density at <paramref name="x"/>; −∞ outside the support.</summary>
    public abstract double LogDensity(double x);

    /// <summary>ln P(X ≤ x).</summary>
    public abstract double LogCdf(double x);

    /// <summary>ln P(X &gt; x).</summary>
    public abstract double LogSurvival(double x);

    /// <summary>The density at <paramref name="x"/>.</summary>
    public double Density(double x) => Math.Exp(LogDensity(x));

    /// <summary>P(X ≤ x).</summary>
    public virtual double Cdf(double x) => Math.Exp(LogCdf(x));

    /// <summary>P(X &gt; x).</summary>
    public virtual double Survival(double x) => Math.Exp(LogSurvival(x));

    /// <summary>The x with P(X ≤ x) = <paramref name="probability"/>.</summary>
    /// <exception cref="InvalidInputException">The probability is not between 0 and 1.</exception>
    public double Quantile(double probability) => CheckedQuantile(probability, probability, 1 - probability);

    /// <summary>The x with P(X &gt; x) = <paramref name="probability"/>, accurate far into the upper tail.</summary>
    /// <exception cref="InvalidInputException">The probability is not between 0 and 1.</exception>
    public double UpperQuantile(double probability) => CheckedQuantile(probability, 1 - probability, probability);

    /// <summary>
    /// Mean, variance, skewness and kurtosis. The default integrates over the quantiles, and so assumes that they exist.
    /// </summary>
    public virtual Moments Moments()
    {
        var quantiles = new LaneArray(ProbabilityGrid.Count);
        Quantiles(ProbabilityGrid.Lower, ProbabilityGrid.Upper, quantiles);
        return Goodfit.Moments.FromQuantiles(quantiles);
    }

    /// <summary>Independent draws, fresh at every call.</summary>
    public double[] Sample(int count) => Sample(count, Random.Shared);

    /// <summary>
    /// Independent draws. The same seed gives the same values, and a larger count extends them. Another law's are independent.
    /// </summary>
    public double[] Sample(int count, long seed) => Collect(count, DrawBatches(count, seed));

    /// <summary>Independent draws, seeded by your generator, which advances with every call.</summary>
    public double[] Sample(int count, Random generator) => Collect(count, DrawBatches(count, generator));

    /// <summary>The law of X + <paramref name="offset"/>.</summary>
    /// <exception cref="InvalidInputException">The offset is not finite, or would leave a count law without counts.</exception>
    public Distribution Shift(double offset) => Shifted(Parameter.Location("offset").Check(offset, "shift"));

    internal virtual Distribution Shifted(double offset) => new ShiftedDistribution(this, offset);

    internal sealed override void Draw(ref RandomStream random, ReadOnlySpan<LaneArray> columns, Scratch scratch) =>
        Draw(ref random, columns[0], scratch);

    internal virtual void Draw(ref RandomStream random, LaneArray values, Scratch scratch)
    {
        Variates.Uniform(ref random, values);
        foreach (ref double value in values.Values)
            value = QuantileAt(value, 1 - value);
        values.Pad();
    }

    internal virtual void DrawSorted(ref RandomStream random, LaneArray values, Scratch scratch)
    {
        Draw(ref random, values, scratch);
        scratch.Sort(values);
    }

    internal void Quantiles(ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        for (int i = 0; i < x.Length; i++)
        {
            for (int lane = 0; lane < Lanes.Count; lane++)
                x[i] = x[i].WithElement(lane, QuantileAt(lower[i][lane], upper[i][lane]));
        }
    }

    /// <summary>
    /// The quantile, given both tail probabilities. The default bisects the smaller tail; override it for speed.
    /// </summary>
    /// <param name="lower">P(X ≤ x), above zero.</param>
    /// <param name="upper">P(X &gt; x), above zero.</param>
    protected virtual double QuantileAt(double lower, double upper)
    {
        double target = Math.Log(Math.Min(lower, upper));
        return Roots.FirstWhere(x => lower < upper ? LogCdf(x) >= target : LogSurvival(x) <= target, Minimum, Maximum);
    }

    internal static double[] Collect(int count, IEnumerable<(LaneArray[] Columns, int Count)> batches)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var values = new double[count];
        int filled = 0;
        foreach (var (columns, drawn) in batches)
        {
            columns[0].Values[..drawn].CopyTo(values.AsSpan(filled));
            filled += drawn;
        }
        return values;
    }

    private static void RequireProbability(double probability)
    {
        if (probability is not (>= 0 and <= 1))
            throw new InvalidInputException($"A probability must be between 0 and 1, but is {Text.Exact(probability)}.");
    }

    private double CheckedQuantile(double probability, double lower, double upper)
    {
        RequireProbability(probability);
        if (lower == 0)
            return Minimum;
        return upper == 0 ? Maximum : QuantileAt(lower, upper);
    }
}
