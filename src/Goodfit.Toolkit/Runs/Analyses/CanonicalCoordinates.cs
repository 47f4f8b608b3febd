namespace Goodfit.Toolkit;

/// <summary>What <c>fit</c> gives in place of the estimates, when the rows are wanted in their canonical coordinates.</summary>
internal sealed class CanonicalCoordinates(AnalysisFindings fits) : Findings(fits.Presentation)
{
    public static Option<bool> Option { get; } = new(
        "canonical", "Write the rows in the canonical coordinates of a multivariate-skew-normal fit, as CSV", (_, isOn) => isOn);

    public AnalysisFindings Fits => fits;
}
