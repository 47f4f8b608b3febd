namespace Goodfit;

/// <summary>The samples that give a set of tests their critical values.</summary>
/// <param name="Sampler">Where they come from.</param>
/// <param name="Samples">How many there are.</param>
/// <param name="WarpSpeed">
/// Whether each null sample is one replicate from the fit to a sample of the sampler, and not that sample.
/// </param>
/// <param name="Combined">The positions of the tests that the combined test covers; empty if it is not studied.</param>
internal sealed record NullSource(Sampler Sampler, long Samples, bool WarpSpeed, int[] Combined)
{
    /// <summary>The statistics of the sample, followed by those of its replicate if it has one.</summary>
    public int RowWidth => (WarpSpeed ? 2 : 1) * Sampler.Tests.Count;

    /// <summary>Fills one row. False if the sample lies outside what the family admits.</summary>
    public bool Draw(SampleWorker worker, ref RandomStream random, Span<double> row)
    {
        int tests = Sampler.Tests.Count;
        var status = worker.Draw(ref random, row[..tests]);
        if (WarpSpeed && status == FitStatus.Fitted)
            worker.DrawReplicate(ref random, row[tests..]);
        else
            row[tests..].Fill(double.NaN);
        return status != FitStatus.OutsideSupport;
    }
}
