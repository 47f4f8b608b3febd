namespace Goodfit;

/// <summary>One thread's source of statistics under the null hypothesis, drawn as a calibration prescribes.</summary>
internal sealed class NullSampler(Calibration calibration)
{
    private readonly Workspace workspace = Workspace.Create(calibration.ReplicateModel, calibration.Tests);
    private readonly double[] factors = calibration.Factors();
    private readonly Law? standard = calibration.Pivot?.Law;

    /// <summary>
    /// The statistics of one replicate, on the scale of the sample's. All are NaN if its fit failed; one that is not defined
    /// leaves the others standing.
    /// </summary>
    /// <param name="source">The fit to draw from, which a calibration with a pivot does without.</param>
    /// <param name="random">The replicate's stream.</param>
    /// <param name="statistics">One for each test.</param>
    public FitStatus Draw(FitState? source, ref RandomStream random, Span<double> statistics)
    {
        if (standard is null)
            workspace.DrawFromFit(source!, ref random);
        else
            workspace.Draw(standard, ref random);
        var status = workspace.Measure(statistics);
        for (int test = 0; test < factors.Length; test++)
            statistics[test] *= factors[test];
        return status;
    }
}
