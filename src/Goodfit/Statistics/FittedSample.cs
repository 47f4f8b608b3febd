namespace Goodfit;

/// <summary>
/// An ascending sample beside the law fitted to it: what a statistic is computed from. An observation that defines an
/// estimated end point of the support is left out. Censored or rounded units are spread over their rows as the fit expects
/// them. The contents change with every replicate.
/// </summary>
public sealed class FittedSample
{
    private static readonly Feature<Probabilities> Fitted = new(count => new Probabilities(count), (sample, tails) =>
    {
        if (sample.spread is null)
            sample.Kernel.TailsAt(sample.Parameters, sample.Sorted, tails);
        else
            sample.spread(tails);
        sample.Family.Fitter.Unpin(sample.Parameters, sample.Family.Free, tails);
    });

    // Values that stand for incomplete data: those of a complete sample with the same probabilities.
    private static readonly Feature<LaneArray> Completed = new(count => new LaneArray(count), (sample, values) =>
    {
        const double LeastProbability = 1e-300;

        using var frame = sample.Scratch.Open();
        LaneArray lower = frame.Take(), upper = frame.Take();
        for (int i = 0; i < values.Blocks; i++)
        {
            lower[i] = Max(sample.Probabilities.Lower[i], LeastProbability);
            upper[i] = Max(sample.Probabilities.Upper[i], LeastProbability);
        }
        sample.Kernel.Quantiles(sample.Parameters, lower, upper, values);
    });

    private readonly double[] parameters;
    private readonly LaneArray? sorted;
    private readonly Action<Probabilities>? spread;
    private readonly object?[] features = new object?[Feature.MostFeatures];
    private ulong current;

    internal FittedSample(Family family, double[] parameters, LaneArray sorted, Scratch scratch)
        : this(family, parameters, sorted.Count, scratch) => this.sorted = sorted;

    /// <summary>A sample of incomplete data, whose probabilities the function fills in.</summary>
    internal FittedSample(Family family, double[] parameters, int count, Action<Probabilities> spread)
        : this(family, parameters, count, new Scratch(count)) => this.spread = spread;

    private FittedSample(Family family, double[] parameters, int count, Scratch scratch)
    {
        Family = family;
        Kernel = family.Fitter.Kernel;
        this.parameters = parameters;
        Count = count;
        Scratch = scratch;
    }

    /// <summary>The number of observations.</summary>
    public int Count { get; }

    /// <summary>
    /// The observations. A built-in family sees them in standardised units, so use them in unit-free ways only.
    /// </summary>
    public ReadOnlySpan<double> Values => Sorted.Values;

    /// <summary>u = F(x) under the fitted law.</summary>
    public ReadOnlySpan<double> Cdf => Probabilities.Lower.Values;

    /// <summary>1 − u, computed directly.</summary>
    public ReadOnlySpan<double> Survival => Probabilities.Upper.Values;

    /// <summary>ln u, finite even where u underflows.</summary>
    public ReadOnlySpan<double> LogCdf => Probabilities.LogLower.Values;

    /// <summary>ln(1 − u), finite even where u rounds to 1.</summary>
    public ReadOnlySpan<double> LogSurvival => Probabilities.LogUpper.Values;

    internal Family Family { get; }

    internal DistributionKernel Kernel { get; }

    /// <summary>In the units of <see cref="Sorted"/>.</summary>
    internal ReadOnlySpan<double> Parameters => parameters;

    internal LaneArray Sorted => sorted ?? Get(Completed);

    internal Scratch Scratch { get; }

    internal Probabilities Probabilities => Get(Fitted);

    [MethodImpl(Inline)]
    internal T Get<T>(Feature<T> feature)
        where T : class => (current >> feature.Slot & 1) != 0 ? Unsafe.As<T>(features[feature.Slot]!) : Fill(feature);

    /// <summary>Forgets every feature, after a new fit.</summary>
    internal void Reset() => current = 0;

    private T Fill<T>(Feature<T> feature)
        where T : class
    {
        features[feature.Slot] ??= feature.Create(Count);
        var storage = Unsafe.As<T>(features[feature.Slot]!);
        feature.Fill(this, storage);
        current |= 1UL << feature.Slot;
        return storage;
    }
}
