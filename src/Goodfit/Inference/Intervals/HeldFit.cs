namespace Goodfit;

/// <summary>The data's best fit with a quantity held at one value.</summary>
/// <param name="Distance">From the estimate, along the quantity's axis.</param>
/// <param name="Value">The quantity's value.</param>
/// <param name="Ratio">Twice the log-likelihood that holding it costs; infinite where there is no such fit.</param>
/// <param name="Parameters">The fit, in standard units.</param>
/// <param name="Outcome">How the fit ended.</param>
internal sealed record HeldFit(double Distance, double Value, double Ratio, double[] Parameters, FitOutcome Outcome)
{
    /// <summary>It is nearly linear in the distance.</summary>
    public double Root => Math.Sqrt(Ratio);
}
