namespace Goodfit;

/// <summary>How a power study allows for a null distribution that depends on the parameters.</summary>
public enum Bootstrap
{
    /// <summary>None where the null distribution is free of the parameters; otherwise <see cref="WarpSpeed"/>.</summary>
    Auto,

    /// <summary>One replicate per sample, pooled into one critical value (Giacomini, Politis &amp; White 2013).</summary>
    WarpSpeed,

    /// <summary>A whole bootstrap for every sample.</summary>
    Nested,
}

/// <summary>Settings for a <see cref="Study"/>. The defaults suit most uses.</summary>
public sealed record StudyOptions
{
    /// <summary>
    /// The tests, among which may be <see cref="Study.Combined"/>; null for the family's defaults and their combined test.
    /// </summary>
    public IReadOnlyList<Statistic>? Tests { get; init; }

    /// <summary>The levels of the tests.</summary>
    public IReadOnlyList<double> Alphas { get; init; } = [0.05];

    /// <summary>The number of samples behind each cell; null for 10,000, or 200,000 for critical values.</summary>
    public long? Samples { get; init; }

    /// <summary>
    /// The number of samples behind a power study's critical values; null for 200,000 or <see cref="Samples"/>, if more.
    /// </summary>
    public long? NullSamples { get; init; }

    /// <summary>The law from which to simulate fixed critical values. The family is still fitted to every sample.</summary>
    public Law? NullLaw { get; init; }

    /// <summary>The number of columns, for critical values of a multivariate family without a <see cref="NullLaw"/>.</summary>
    public int? Dimension { get; init; }

    /// <summary>How the samples of a power study are censored, binned, truncated or rounded; null for exact values.</summary>
    public RecordingPlan? Recording { get; init; }

    /// <summary>The kind of bootstrap.</summary>
    public Bootstrap Bootstrap { get; init; }

    /// <summary>The size of each sample's bootstrap, which asks for the nested kind; null for 999 if it is nested.</summary>
    public int? Replicates { get; init; }

    /// <summary>
    /// How samples are judged: exactly as by an analysis with the same <see cref="AnalysisOptions.PValues"/>. Unless this is
    /// set, single tests are simulated, and <see cref="Study.Combined"/> is judged as by an analysis with the default options.
    /// </summary>
    public PValuePolicy PValues
    {
        get => ChosenPolicy ?? PValuePolicy.Simulate;
        init => ChosenPolicy = value;
    }

    /// <summary>The same seed gives the same result on the same machine.</summary>
    public long Seed { get; init; }

    /// <summary>The number of threads; null for one per core. It never changes a result.</summary>
    public int? Threads { get; init; }

    internal PValuePolicy? ChosenPolicy { get; init; }

    internal PValuePolicy CombinedPolicy => ChosenPolicy ?? PValuePolicy.Auto;

    internal bool IsNested => Bootstrap == Bootstrap.Nested || Replicates is not null;

    internal void Validate()
    {
        if (Alphas.Count is 0 or > StudyLimits.MostAlphas)
        {
            throw new InvalidInputException(
                $"A study takes 1 to {StudyLimits.MostAlphas} alphas, not {Alphas.Count}. Give one such as 0.05.");
        }
        foreach (double alpha in Alphas)
            new AnalysisOptions { Alpha = alpha, Threads = Threads, Tests = Tests }.Validate();
        Recording?.Validate();
        StudyLimits.Samples.Check(Samples);
        StudyLimits.NullSamples.Check(NullSamples);
        StudyLimits.Replicates.Check(Replicates);
        StudyLimits.Dimension.Check(Dimension);
        if (Replicates is not null && Bootstrap == Bootstrap.WarpSpeed)
        {
            throw new InvalidInputException(
                "The warp-speed bootstrap draws one replicate per sample. Leave out the replicates, or use nested.");
        }
        if (NullLaw is not null && (IsNested || Bootstrap != Bootstrap.Auto))
        {
            throw new InvalidInputException(
                "Critical values come either from a stated null law or from a bootstrap. Choose one of them.");
        }
    }
}
