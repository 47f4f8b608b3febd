namespace Goodfit;

/// <summary>
/// The probabilities behind the -gamma tests of Lian et al. (2024). Under sgn, t = (|x − μ|/σ)ᵇ is a mixture of two gamma
/// variables, one for each side of the mode, and u = F_T(t) is uniform.
/// </summary>
internal static class GammaTransform
{
    private static readonly Feature<Probabilities> Transformed = new(count => new Probabilities(count), Fill);

    public static ProbabilitySource Source { get; } = new(
        sample => sample.Get(Transformed), "-gamma", ", distances from the peak")
    {
        Law = SkewedGeneralizedNormalKernel.Instance,
    };

    private static void Fill(FittedSample sample, Probabilities probabilities)
    {
        var law = ((TwoPieceKernel)sample.Kernel).Form(sample.Parameters);
        using var frame = sample.Scratch.Open();
        var distances = frame.Take();
        for (int i = 0; i < distances.Blocks; i++)
            distances[i] = Abs(sample.Sorted[i] - law.Location);
        sample.Scratch.Sort(distances);

        // The fitted mode often lies on an observation, so the logarithms, which only Anderson-Darling reads, take u ≥ 1/(4n).
        double floor = 0.25 / sample.Count, logCeiling = Log1P(-floor), logBelow = Math.Log(law.Below);
        double logAbove = Math.Log(law.Above);
        var gamma = new IncompleteGamma(1 / law.Shape);
        TailSpans result = probabilities;
        for (int i = 0; i < distances.Blocks; i++)
        {
            var logDistance = Log(distances[i]);
            var below = SideTails(gamma, law.Shape, logDistance, law.LogScaleBelow);
            var above = SideTails(gamma, law.Shape, logDistance, law.LogScaleAbove);
            var lower = law.Below * below.Lower + law.Above * above.Lower;
            var logUpper = LogAddExp(logBelow + below.LogUpper, logAbove + above.LogUpper);
            result[i] = new Tails(
                lower, law.Below * below.Upper + law.Above * above.Upper, Log(Max(lower, floor)), Min(logUpper, logCeiling));
        }
    }

    private static Tails SideTails(in IncompleteGamma gamma, double shape, Lanes logDistance, double logScale)
    {
        // A side without probability has no scale; its weight of 0 makes any finite value do.
        var logPower = double.IsFinite(logScale) ? shape * (logDistance - logScale) : Lanes.Zero;
        return gamma.TailsAt(Exp(logPower), logPower);
    }
}
