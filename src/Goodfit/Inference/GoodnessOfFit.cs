namespace Goodfit;

/// <summary>
/// Does my data follow this distribution, and if not, which one? NaN marks a missing value, which is left out and counted.
/// Every call throws <see cref="InvalidInputException"/> for data or options that it cannot use.
/// </summary>
public static partial class GoodnessOfFit
{
    /// <summary>Fits the family to the data and tests the fit, with p-values that allow for the fitting.</summary>
    /// <param name="data">The observations; for a multivariate family, a table with one row each.</param>
    /// <param name="family">The family, with any parameters fixed.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static TestResult Test(
        ReadOnlySpan<double> data, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Test(DataSample.FromValues(data), family, progress, cancellationToken);

    /// <inheritdoc cref="Test(ReadOnlySpan{double}, Family, AnalysisOptions, IProgress{double}, CancellationToken)"/>
    public static TestResult Test(
        IEnumerable<double> data, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Test(DataSample.FromValues(data), family, progress, cancellationToken);

    /// <inheritdoc cref="Test(ReadOnlySpan{double}, Family, AnalysisOptions, IProgress{double}, CancellationToken)"/>
    public static TestResult Test(
        double[,] data, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Test(DataSample.FromRows(data), family, progress, cancellationToken);

    /// <summary>Fits the family to the data, with standard errors and bootstrap intervals.</summary>
    /// <param name="data">The observations; for a multivariate family, a table with one row each.</param>
    /// <param name="family">The family, with any parameters fixed.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static FitResult Fit(
        ReadOnlySpan<double> data, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Fit(DataSample.FromValues(data), family, progress, cancellationToken);

    /// <inheritdoc cref="Fit(ReadOnlySpan{double}, Family, AnalysisOptions, IProgress{double}, CancellationToken)"/>
    public static FitResult Fit(
        IEnumerable<double> data, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Fit(DataSample.FromValues(data), family, progress, cancellationToken);

    /// <inheritdoc cref="Fit(ReadOnlySpan{double}, Family, AnalysisOptions, IProgress{double}, CancellationToken)"/>
    public static FitResult Fit(
        double[,] data, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Fit(DataSample.FromRows(data), family, progress, cancellationToken);

    /// <summary>Fits and tests several families, ranks them by AIC, and says which to use.</summary>
    /// <param name="data">The observations; for a multivariate family, a table with one row each.</param>
    /// <param name="families">
    /// The families; null for the default list, of counts or of measurements: see <see cref="AnalysisOptions.Kind"/>.
    /// </param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Comparison Compare(
        ReadOnlySpan<double> data, IReadOnlyList<Family>? families = null, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Compare(DataSample.FromValues(data), families, progress, cancellationToken);

    /// <inheritdoc
    ///     cref="Compare(ReadOnlySpan{double}, IReadOnlyList{Family}, AnalysisOptions, IProgress{double}, CancellationToken)"/>
    public static Comparison Compare(
        IEnumerable<double> data, IReadOnlyList<Family>? families = null, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Compare(DataSample.FromValues(data), families, progress, cancellationToken);

    /// <inheritdoc
    ///     cref="Compare(ReadOnlySpan{double}, IReadOnlyList{Family}, AnalysisOptions, IProgress{double}, CancellationToken)"/>
    public static Comparison Compare(
        double[,] data, IReadOnlyList<Family>? families = null, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Analyser(options).Compare(DataSample.FromRows(data), families, progress, cancellationToken);
}
