namespace Goodfit.Benchmarks.Coverage;

/// <summary>A true law, how its samples are recorded and fitted, and what is asked of each fit.</summary>
/// <param name="Notation">The law. Its family is the one that is fitted.</param>
internal sealed record CoverageCase(string Notation)
{
    public Law Law => Law.Parse(Notation);

    public Estimator Estimator { get; private init; }

    /// <summary>With questions, their answers are measured in place of the parameters.</summary>
    public AnalysisOptions Options { get; private init; } = new();

    public double ZeroShare { get; private init; }

    public double Threshold { get; private init; } = double.NegativeInfinity;

    public Family Family => Family.Parse(Notation[..Notation.IndexOf('(')] + Fixed).WithEstimator(Estimator);

    public string Title => $"`{Notation}`{Remark}";

    private string Fixed { get; init; } = "";

    private string Remark { get; init; } = "";

    private Func<double, Observation>? Record { get; init; }

    private Distribution Distribution => (Distribution)Law;

    public CoverageCase By(Estimator estimator) => this with { Estimator = estimator, Remark = $"{Remark}, {estimator.Name()}" };

    public CoverageCase WithTrials(int trials) => this with { Fixed = $"(trials={trials})" };

    public CoverageCase HalfCensored()
    {
        double limit = Distribution.Quantile(0.5);
        return this with { Record = Censor, Remark = ", half censored" };

        Observation Censor(double x) => x > limit ? Observation.Above(limit) : Observation.Exact(x);
    }

    public CoverageCase Binned(double width) => this with
    {
        Record = x => Observation.Between(width * Math.Floor(x / width), width * (Math.Floor(x / width) + 1)),
        Remark = $", in bins of {width}",
    };

    public CoverageCase Rounded(double step) =>
        this with { Options = Options with { Resolution = step }, Remark = $", rounded to {step}" };

    public CoverageCase TruncatedBelow(double threshold) =>
        this with { Threshold = threshold, Record = x => Observation.Exact(x), Remark = $", truncated below {threshold}" };

    public CoverageCase WithZeros(double share) =>
        this with { ZeroShare = share, Options = Options with { SeparateZeros = true }, Remark = $", {100 * share}% zeros" };

    /// <summary>Asks for these quantiles, and about limits that leave these shares of the law outside.</summary>
    public CoverageCase Asking(double[] quantiles, double below, double above) => this with
    {
        Options = Options with
        {
            Quantiles = quantiles,
            Below = Distribution.Quantile(below),
            Above = Distribution.UpperQuantile(above),
        },
    };

    public CoverageCase AskingLevel(double period) => this with { Options = Options with { ReturnPeriods = [period] } };

    public DataSample Draw(int count, long seed)
    {
        if (Law is MultivariateDistribution vectors)
            return DataSample.FromRows(vectors.FixedSample(count, seed));

        int drawn = double.IsFinite(Threshold) ? 10 * count : count;
        var values = Distribution.FixedSample(drawn, seed).Where(x => x > Threshold).Take(count);
        if (Options.Resolution is { } step)
            values = values.Select(x => step * Math.Round(x / step));
        if (ZeroShare > 0)
            values = values.Zip(Family.Uniform.With(0, 1).FixedSample(count, ~seed), (x, chance) => chance < ZeroShare ? 0 : x);
        return Record is null
            ? DataSample.FromValues(values)
            : DataSample.From(new IncompleteSample(values.Select(Record)).Truncate(Threshold));
    }
}
