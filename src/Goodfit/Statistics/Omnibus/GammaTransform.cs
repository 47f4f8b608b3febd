namespace Goodfit;

/// <summary>
/// The probabilities behind the -gamma tests of Lian et al. (2024). Under sgn, t = (|x − μ|/σ)ᵇ is a mixture of two gamma
/// variables, one for each side of the mode, and u = F_T(t) is uniform. 1 − u is the tail beyond x plus that beyond its mirror
/// image in the mode, and the first of these is known already.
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
        var support = sample.Kernel.Support(sample.Parameters);
        TailSpans own = sample.Probabilities, result = probabilities;
        using var frame = sample.Scratch.Open();
        LaneArray x = sample.Sorted, images = frame.Take(), hazards = frame.Take();
        for (int i = 0; i < x.Blocks; i++)
            images[i] = Min(Max(law.Location - (x[i] - law.Location), support.Lower), support.Upper);
        sample.Kernel.TailsAt(sample.Parameters, images, result);
        for (int i = 0; i < x.Blocks; i++)
        {
            var below = law.IsBelow(x[i]);
            hazards[i] = Max(-LogOfSum(own[i].SwappedWhere(~below), result[i].SwappedWhere(below)), 0);
        }
        sample.Scratch.Sort(hazards);

        // The fitted mode often lies on an observation, so the logarithms, which only Anderson-Darling reads, take u ≥ 1/(4n).
        double floor = 0.25 / sample.Count, logCeiling = Log1P(-floor);
        for (int i = 0; i < x.Blocks; i++)
            result.Upper[i] = Exp(-hazards[i]);
        for (int i = 0; i < x.Blocks; i++)
        {
            var lower = 1 - result.Upper[i];
            result[i] = new Tails(lower, result.Upper[i], Log(Max(lower, floor)), Min(-hazards[i], logCeiling));
        }
    }

    // The logarithm of the sum of two lower tails.
    [MethodImpl(Inline)]
    private static Lanes LogOfSum(in Tails first, in Tails second)
    {
        const double NearUnderflow = 1e-280;

        var sum = first.Lower + second.Lower;
        return All(sum > NearUnderflow) ? OrdinaryLog(sum) : LogAddExp(first.LogLower, second.LogLower);
    }
}
