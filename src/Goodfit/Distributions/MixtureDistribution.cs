namespace Goodfit;

/// <summary>A weighted mixture of univariate laws.</summary>
internal sealed class MixtureDistribution(MixtureParts parts) : Distribution, IMixture
{
    private readonly (double Weight, Distribution Law)[] terms = [.. parts.Weights.Zip(parts.Laws.Cast<Distribution>())];

    public override double Minimum => terms.Min(term => term.Law.Minimum);

    public override double Maximum => terms.Max(term => term.Law.Maximum);

    public MixtureParts Parts => parts;

    internal override IEnumerable<(string Name, double Value)> NamedValues => parts.NamedValues;

    internal override string Identity => string.Join("+", terms.Select(term => $"{Text.Exact(term.Weight)}*{term.Law.Identity}"));

    /// <summary>A mixture of count laws is one itself.</summary>
    public static Distribution Of(MixtureParts parts)
    {
        var mixture = new MixtureDistribution(parts);
        if (!parts.Laws.OfType<CountDistribution>().Any())
            return mixture;
        return parts.Laws.All(law => law is CountDistribution)
            ? new CombinedCounts(mixture)
            : throw new InvalidInputException(
                "A mixture of counts and a continuous law has neither masses nor a density. Mix laws of one kind.");
    }

    public override double LogDensity(double x) => LogOfSum(law => law.LogDensity(x));

    public override double Cdf(double x) => Math.Min(1, terms.Sum(term => term.Weight * term.Law.Cdf(x)));

    public override double Survival(double x) => Math.Min(1, terms.Sum(term => term.Weight * term.Law.Survival(x)));

    public override double LogCdf(double x) => LogTail(Survival(x), law => law.LogCdf(x));

    public override double LogSurvival(double x) => LogTail(Cdf(x), law => law.LogSurvival(x));

    public override Moments Moments()
    {
        var each = terms.Select(term => (term.Weight, Moments: term.Law.Moments())).ToList();
        double mean = each.Sum(term => term.Weight * term.Moments.Mean), second = 0, third = 0, fourth = 0;
        foreach (var (weight, moments) in each)
        {
            double offset = moments.Mean - mean, variance = moments.Variance, skew = moments.Skewness * Math.Pow(variance, 1.5);
            second += weight * (variance + offset * offset);
            third += weight * (skew + offset * (3 * variance + offset * offset));
            fourth += weight * ((moments.ExcessKurtosis + 3) * variance * variance
                + offset * (4 * skew + offset * (6 * variance + offset * offset)));
        }
        return new Moments(mean, second, third / Math.Pow(second, 1.5), fourth / (second * second) - 3);
    }

    public override string ToString() => parts.ToString();

    public override bool Equals(object? obj) => obj is MixtureDistribution other && other.Parts.Terms.SequenceEqual(parts.Terms);

    public override int GetHashCode() => parts.Terms.Aggregate(0, HashCode.Combine);

    internal override void Draw(ref RandomStream random, LaneArray values, Scratch scratch) =>
        parts.Draw(ref random, [values], scratch);

    private double LogTail(double otherTail, Func<Distribution, double> logOf) =>
        otherTail < 0.5 ? Log1P(-otherTail) : LogOfSum(logOf);

    private double LogOfSum(Func<Distribution, double> logOf) => terms.Aggregate(
        new Lanes(double.NegativeInfinity), (sum, term) => LogAddExp(sum, new Lanes(Math.Log(term.Weight) + logOf(term.Law))))[0];
}
