namespace Goodfit;

// Censored, binned and truncated data.
public static partial class GoodnessOfFit
{
    /// <summary>Fits the family to the rows and tests the fit. Every replicate is censored and truncated as they are.</summary>
    /// <param name="data">The rows.</param>
    /// <param name="family">A continuous family, with any parameters fixed.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static TestResult Test(
        IncompleteSample data, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Test(DataSample.From(data), family, progress, cancellationToken);

    /// <summary>Fits the family to the rows by their likelihood, with standard errors and intervals.</summary>
    /// <inheritdoc cref="Test(IncompleteSample, Family, AnalysisOptions, IProgress{double}, CancellationToken)"/>
    public static FitResult Fit(
        IncompleteSample data, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Fit(DataSample.From(data), family, progress, cancellationToken);

    /// <summary>Fits several families to the rows and tests them, ranks them by AIC, and says which to use.</summary>
    /// <param name="data">The rows.</param>
    /// <param name="families">The families; null for the default list.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Comparison Compare(
        IncompleteSample data, IReadOnlyList<Family>? families = null, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Compare(DataSample.From(data), families, progress, cancellationToken);
}
