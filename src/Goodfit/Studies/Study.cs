namespace Goodfit;

/// <summary>
/// Which test, and how many observations? Simulates power, size and critical values. A cell does not depend on the threads, nor
/// on the other laws, sizes and tests of the call. Every call throws <see cref="InvalidInputException"/>, before any work, for a
/// study that it cannot run.
/// </summary>
public static class Study
{
    /// <summary>
    /// The test behind <see cref="TestResult.CombinedPValue"/>, for <see cref="StudyOptions.Tests"/>. It covers the other
    /// tests of the study, or the family's defaults when it stands alone.
    /// </summary>
    public static Statistic Combined => StudyTests.Combined;

    /// <summary>How often each test rejects the family, for samples from each law.</summary>
    /// <param name="family">The family under test, with any parameters fixed.</param>
    /// <param name="against">The laws to draw from. A member of the family gives the tests' size.</param>
    /// <param name="counts">The sample sizes.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>One cell for each law, size, test and alpha, nested in that order.</returns>
    public static IReadOnlyList<PowerCell> Power(
        Family family, IReadOnlyList<Law> against, IReadOnlyList<int> counts, StudyOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        StudyPlan.Create(Design(family, Alternatives(against), counts, options))
            .Run(new ReplicateLoop(options?.Threads, progress, cancellationToken)).Powers;

    /// <summary>The values beyond which each test rejects the family.</summary>
    /// <param name="family">
    /// The family under test. If its null distribution depends on its shape, set <see cref="StudyOptions.NullLaw"/>.
    /// </param>
    /// <param name="counts">The sample sizes; <see cref="int.MaxValue"/> for the tests' limit laws.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>One cell for each size, test and alpha, nested in that order.</returns>
    public static IReadOnlyList<CriticalCell> CriticalValues(
        Family family, IReadOnlyList<int> counts, StudyOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        StudyPlan.Create(Design(family, [], counts, options))
            .Run(new ReplicateLoop(options?.Threads, progress, cancellationToken)).CriticalValues;

    /// <summary>The sample size, up to 10,000, at which each test reaches a wanted power.</summary>
    /// <param name="family">The family under test, with any parameters fixed.</param>
    /// <param name="against">The law to tell from the family.</param>
    /// <param name="power">The wanted power, such as 0.8.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>
    /// One cell for each test and alpha, with the size in <see cref="StudyCell.Count"/>. One that is out of reach is skipped.
    /// </returns>
    public static IReadOnlyList<PowerCell> SampleSize(
        Family family, Law against, double power, StudyOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        SampleSizeSearch.Run(
            SampleSizeSearch.Plan(Design(family, Alternatives([against]), [], options), power),
            new ReplicateLoop(options?.Threads, progress, cancellationToken)).Powers;

    private static StudyDesign Design(Family family, Alternative[] against, IReadOnlyList<int> counts, StudyOptions? options)
    {
        ArgumentNullException.ThrowIfNull(family);
        ArgumentNullException.ThrowIfNull(counts);
        return new StudyDesign(family, against, counts, options ?? new StudyOptions());
    }

    private static Alternative[] Alternatives(IReadOnlyList<Law> against)
    {
        ArgumentNullException.ThrowIfNull(against);
        if (against.Count == 0 || against.Contains(null))
            throw new InvalidInputException("A power study needs laws to draw from. Give at least one, and no null.");

        // A law's name labels its cells and keys its random numbers.
        Names.RequireDistinct("law", against, law => Alternative.Of(law).Label, "Override ToString to show their parameters.");
        return [.. against.Select(Alternative.Of)];
    }
}
