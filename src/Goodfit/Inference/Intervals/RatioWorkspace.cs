namespace Goodfit;

/// <summary>How far a fit looks for the highest maximum.</summary>
internal enum Effort
{
    /// <summary>The family's own solver, or else a climb from the start.</summary>
    Usual,

    /// <summary>The general search, from the start and from others.</summary>
    FromStart,

    /// <summary>The general search at its most thorough, which ignores the start.</summary>
    FromScratch,
}

/// <summary>
/// One thread's sample, and the two maxima of a likelihood ratio on it. Parameters come and go in the standard units of the
/// data's fit. A height is a log-likelihood with any penalty, and can be compared only with others of the same sample.
/// </summary>
internal abstract class RatioWorkspace
{
    /// <summary>A workspace that holds the user's data.</summary>
    public static RatioWorkspace OfData(FitResult fit, DataSample data) => fit.Family.Kind == DataKind.Counts
        ? CountRatioWorkspace.Holding(fit, data)
        : ContinuousRatioWorkspace.Holding(fit, data);

    /// <summary>A workspace that draws samples of this size from one law, and records them as the data were.</summary>
    public static RatioWorkspace OfReplicates(FitResult fit, double[] law, int count) => fit.Family.Kind == DataKind.Counts
        ? CountRatioWorkspace.Drawing(fit, law, count)
        : ContinuousRatioWorkspace.Drawing(fit, law, count);

    public abstract void Draw(ref RandomStream random);

    /// <summary>The height of one law, less any cost under the hypothesis.</summary>
    public abstract double HeightAt(ReadOnlySpan<double> parameters, Hypothesis? hypothesis = null);

    /// <summary>Fits the whole family.</summary>
    /// <param name="parameters">A start on the way in, and the fit on the way out.</param>
    public abstract (FitOutcome Outcome, double Height) Fit(Span<double> parameters);

    /// <summary>Fits the laws that meet a hypothesis.</summary>
    /// <param name="hypothesis">What to hold.</param>
    /// <param name="parameters">A start on the way in, and the fit on the way out.</param>
    /// <param name="effort">How far to look.</param>
    public abstract (FitOutcome Outcome, double Height) Fit(Hypothesis hypothesis, Span<double> parameters, Effort effort);

    /// <summary>The values that a fit of this sample may give a parameter.</summary>
    public abstract Interval SearchRange(int index, ReadOnlySpan<double> parameters);
}
