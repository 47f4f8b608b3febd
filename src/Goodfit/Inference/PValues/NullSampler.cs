namespace Goodfit;

/// <summary>One thread's source of statistics under the null hypothesis, drawn as a calibration prescribes.</summary>
internal sealed class NullSampler(Calibration calibration)
{
    // The data passed the rule that a redrawn replicate fails, so this many in a row means that the fit is far from them.
    private const int MostDraws = 100;

    private readonly Workspace workspace = Workspace.Create(calibration.ReplicateModel, calibration.Tests);
    private readonly double[] factors = calibration.Factors();
    private readonly Law? standard = calibration.Pivot?.Law;

    /// <summary>How many draws could not be tested, and were replaced.</summary>
    public long Redrawn { get; private set; }

    /// <summary>
    /// The statistics of one replicate, on the scale of the sample's. All are NaN if its fit failed; one that is not defined
    /// leaves the others standing.
    /// </summary>
    /// <param name="source">The fit to draw from, which a calibration with a pivot does without.</param>
    /// <param name="random">The replicate's stream.</param>
    /// <param name="statistics">One for each test.</param>
    public FitStatus Draw(FitState? source, ref RandomStream random, Span<double> statistics)
    {
        var status = DrawOnce(source, ref random, statistics);
        for (int draws = 1; status == FitStatus.NoEstimate && draws < MostDraws; draws++)
        {
            Redrawn++;
            status = DrawOnce(source, ref random, statistics);
        }
        for (int test = 0; test < factors.Length; test++)
            statistics[test] *= factors[test];
        return status;
    }

    private FitStatus DrawOnce(FitState? source, ref RandomStream random, Span<double> statistics)
    {
        if (standard is null)
            workspace.DrawFromFit(source!, ref random);
        else
            workspace.Draw(standard, ref random);
        return workspace.Measure(statistics);
    }
}
