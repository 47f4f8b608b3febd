namespace Goodfit;

// Many columns or groups in one call. Samples of the same size then share a simulation wherever they can.
public static partial class GoodnessOfFit
{
    /// <summary>Tests each sample as <c>Test</c> would, but faster. One that cannot be used does not stop the rest.</summary>
    /// <param name="samples">Columns, or the groups that <c>GroupBy</c> gives.</param>
    /// <param name="family">The family, with any parameters fixed.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>One entry for each sample, in their order.</returns>
    public static IReadOnlyList<SampleResult<TestResult>> TestEach(
        IEnumerable<IEnumerable<double>> samples, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var analyser = new Analyser(options);
        return Each(samples, (data, part) => analyser.Test(data, family, part, cancellationToken), progress, cancellationToken);
    }

    /// <summary>Fits each sample as <c>Fit</c> would. One that cannot be used does not stop the rest.</summary>
    /// <inheritdoc cref="TestEach"/>
    public static IReadOnlyList<SampleResult<FitResult>> FitEach(
        IEnumerable<IEnumerable<double>> samples, Family family, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var analyser = new Analyser(options);
        return Each(samples, (data, part) => analyser.Fit(data, family, part, cancellationToken), progress, cancellationToken);
    }

    /// <summary>Compares families on each sample as <c>Compare</c> would. An unusable sample does not stop the rest.</summary>
    /// <remarks>
    /// The guess between counts and measurements is made once, from all the samples together, so that groups get the same
    /// families. Give columns of different kinds to separate calls.
    /// </remarks>
    /// <param name="samples">Columns, or the groups that <c>GroupBy</c> gives.</param>
    /// <param name="families">The families; null for the default list.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>One entry for each sample, in their order.</returns>
    public static IReadOnlyList<SampleResult<Comparison>> CompareEach(
        IEnumerable<IEnumerable<double>> samples, IReadOnlyList<Family>? families = null, AnalysisOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var analyser = new Analyser(options);
        ArgumentNullException.ThrowIfNull(samples);
        List<double[]> all = [.. samples.Select(sample => sample.ToArray())];
        var pooled = all.SelectMany(values => values).Where(double.IsFinite);
        var choice = families is null ? KindChoice.For([DataSample.FromValues(pooled)], options ?? new AnalysisOptions()) : null;
        return Each(all, Compare, progress, cancellationToken);

        Comparison Compare(DataSample data, IProgress<double>? part) =>
            analyser.Compare(choice?.Mark(data) ?? data, families, part, cancellationToken);
    }

    private static List<SampleResult<T>> Each<T>(
        IEnumerable<IEnumerable<double>> samples, Func<DataSample, IProgress<double>?, T> analyse,
        IProgress<double>? progress, CancellationToken cancellation)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(samples);
        var all = samples.ToList();
        var loop = new ReplicateLoop(Progress: progress);
        var results = new List<SampleResult<T>>();
        foreach (var (index, sample) in all.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var part = loop.Part((double)index / all.Count, (index + 1.0) / all.Count);
            var (result, reason) = SampleAttempt.Run(() => analyse(DataSample.FromValues(sample), part.Progress));
            results.Add(new SampleResult<T>(result, reason?.Words.ToString()));
        }
        return results;
    }
}
