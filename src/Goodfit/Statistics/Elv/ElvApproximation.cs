namespace Goodfit;

/// <summary>
/// How <c>elv</c> behaves when the data follow one law and are tested against another with known parameters: √n (T/n − Δ) tends
/// to a normal law with variance σ² (Ebner, Liebenberg &amp; Visagie, Corollary 2.3).
/// </summary>
/// <param name="Distance">Δ = ∫₀¹ z(t)² dt, with z(t) = E[(2U − 1) 1{U ≥ t}] − t(1 − t).</param>
/// <param name="Variance">σ² = 4 Var[(2U − 1) ∫₀ᵁ z(t) dt].</param>
internal sealed record ElvApproximation(double Distance, double Variance)
{
    private const int Cells = 16384;

    /// <summary>Whether a family has no parameter left to fit, which is all that the theory covers.</summary>
    public static bool Covers(Family family) => family.Kind == DataKind.Continuous && family.Free.IsEmpty;

    /// <summary>The upper <paramref name="alpha"/> point of the limit under the null.</summary>
    public static double CriticalValue(double alpha) => ElvLimit.UpperQuantile(alpha);

    /// <exception cref="InvalidInputException">The family has a free parameter.</exception>
    public static ElvApproximation For(Distribution truth, Family tested) => Covers(tested)
        ? For(truth, tested.Fitter.Kernel.With(tested.FixedValues))
        : throw new InvalidInputException(
            $"The approximation for elv needs one column and known parameters, unlike {tested}. Fix them all, or simulate.");

    public static ElvApproximation For(Distribution truth, Distribution tested)
    {
        // The nodes crowd towards 0 and 1, where the density of U may be unbounded.
        double[] t = new double[Cells + 1], survival = new double[Cells + 1];
        for (int i = 0; i <= Cells; i++)
        {
            t[i] = Square(Math.Sin(Math.PI / 2 * i / Cells));
            survival[i] = truth.Survival(tested.Quantile(t[i]));
        }

        // By parts, z(t) = (2t − 1) D(t) + 2 ∫ₜ¹ D, where D(t) = P(U > t) − (1 − t) vanishes under the null.
        double[] excess = [.. t.Select((each, i) => survival[i] - (1 - each))];
        double[] excessSoFar = Integrals(t, excess);
        double[] z = [.. t.Select((each, i) => (2 * each - 1) * excess[i] + 2 * (excessSoFar[^1] - excessSoFar[i]))];
        double[] influence = [.. Integrals(t, z).Select((integral, i) => (2 * t[i] - 1) * integral)];

        // Each node takes half the mass of its two cells. The ends also take what lies beyond the tested law's support.
        double[] mass = [.. t.Select((_, i) =>
            (i == 0 ? 1 : (survival[i - 1] + survival[i]) / 2) - (i == Cells ? 0 : (survival[i] + survival[i + 1]) / 2))];
        double mean = mass.Zip(influence, (share, value) => share * value).Sum();
        double variance = mass.Zip(influence, (share, value) => share * Square(value - mean)).Sum();
        return new ElvApproximation(Integrals(t, [.. z.Select(Square)])[^1], 4 * Math.Max(variance, 0));
    }

    /// <summary>
    /// The paper's equation 8: 1 − Φ(√n (c/n − Δ)/σ). It leaves out the noise in T, and so tends to fall short.
    /// </summary>
    public double Power(long count, double alpha) =>
        StandardNormal.Cdf((count * Distance - CriticalValue(alpha)) / Math.Sqrt(count * Variance));

    /// <summary>
    /// The least n whose <see cref="Power"/> reaches <paramref name="power"/>; null if the laws are too alike for any.
    /// </summary>
    public long? SampleSize(double power, double alpha)
    {
        // Equation 8 is a quadratic in √n.
        double margin = StandardNormal.Quantile(power) * Math.Sqrt(Variance);
        double count = Square((margin + Math.Sqrt(margin * margin + 4 * Distance * CriticalValue(alpha))) / (2 * Distance));
        return count <= int.MaxValue ? (long)Math.Ceiling(count) : null;
    }

    // From the first node to each, by trapezoids.
    private static double[] Integrals(double[] nodes, double[] values)
    {
        var integrals = new double[nodes.Length];
        for (int i = 1; i < nodes.Length; i++)
            integrals[i] = integrals[i - 1] + (nodes[i] - nodes[i - 1]) * (values[i - 1] + values[i]) / 2;
        return integrals;
    }
}
