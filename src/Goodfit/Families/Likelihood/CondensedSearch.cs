namespace Goodfit;

/// <summary>
/// A <see cref="GlobalSearch"/> that takes a large sample in its <see cref="CondensedSample"/> form, and checks the result
/// against the whole. A buffer for one thread.
/// </summary>
internal sealed class CondensedSearch(Fitter fitter, GlobalSearch search)
{
    // The fewest distinct rows that repay condensing. The data are searched only once, so they can afford more.
    private const int LeastRowsOfReplicate = 300, LeastRowsOfData = 20_000;

    // The two log-likelihoods must rise alike from the start, which lies a standard error or two from the maximum. They then
    // peak within a few hundredths of a standard error of each other.
    private const double MostDisagreement = 0.05;

    private readonly CondensedSample condensed = new();
    private readonly double[] found = new double[fitter.ParameterNames.Count];

    /// <summary>The height of the latest fit, on the whole sample.</summary>
    public double Maximum { get; private set; }

    /// <summary>As <see cref="GlobalSearch.Run"/>, or null to leave the whole sample to that.</summary>
    public FitOutcome? Run(in LikelihoodProblem problem, Span<double> parameters, ReadOnlySpan<double> start)
    {
        var whole = problem.Sample;
        if (RowsOf(whole) < (start.IsEmpty ? LeastRowsOfData : LeastRowsOfReplicate))
            return null;
        condensed.Fill(whole, problem.Setting, fitter.HasKinks);
        if (2 * RowsOf(condensed.Sample) > RowsOf(whole))
            return null;

        parameters.CopyTo(found);
        var outcome = search.Run(problem with { Sample = condensed.Sample }, found, start);
        if (!outcome.Succeeded)
            return null;
        if (!start.IsEmpty)
        {
            double excess = ExcessOf(whole, found);
            if (Math.Abs(excess - ExcessOf(whole, start)) < MostDisagreement)
            {
                found.CopyTo(parameters);
                Maximum = search.Maximum + excess;
                return outcome;
            }
        }

        var nearby = problem.Restriction with { IsLocal = true, NeedsEveryDigit = start.IsEmpty };
        outcome = search.Run(problem with { Restriction = nearby }, parameters, found);
        Maximum = search.Maximum;
        return outcome.Status == FitStatus.Failed ? null : outcome;
    }

    private static int RowsOf(RecordedSample sample) => sample.Exact.Count + sample.Rows.Length;

    private double ExcessOf(RecordedSample whole, ReadOnlySpan<double> parameters) =>
        whole.LogLikelihood(fitter.Kernel, parameters) - condensed.Sample.LogLikelihood(fitter.Kernel, parameters);
}
