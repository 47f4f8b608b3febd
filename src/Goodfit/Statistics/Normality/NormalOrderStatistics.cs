namespace Goodfit;

/// <summary>Where the ordered values of a standard normal sample are expected to lie.</summary>
internal static class NormalOrderStatistics
{
    /// <summary>Blom's approximation, Φ⁻¹((i − ⅜)/(n + ¼)).</summary>
    public static double[] Blom(int n) => Antisymmetric(n, rank => Blom(rank, n));

    /// <summary>The exact expectations, in time linear in n.</summary>
    public static double[] Expected(int n) => Antisymmetric(n, rank => Expected(rank, n));

    private static double Blom(int rank, int n) => StandardNormal.Quantile((rank - 0.375) / (n + 0.25));

    // The trapezoid rule converges geometrically on so smooth a density. Its step is a quarter of the order statistic's sd,
    // and it walks out from the peak until nothing is left, which takes about 70 nodes, or 200 for an extreme rank.
    private static double Expected(int rank, int n)
    {
        const int MostNodes = 1000;
        const double Negligible = 1e-17;

        double centre = Blom(rank, n), p = rank / (n + 1.0);
        double step = 0.25 * Math.Sqrt(p * (1 - p) / (n + 2)) * StandardNormal.RootTwoPi * Math.Exp(centre * centre / 2);
        double peak = LogDensity(new Lanes(centre), rank, n)[0];
        Lanes mass = default, moment = default;
        foreach (double stride in (ReadOnlySpan<double>)[step, -step])
        {
            var weight = Lanes.One;
            for (int node = 0; node < MostNodes && Any(weight > Negligible); node += Lanes.Count)
            {
                var offset = (Lanes.Indices + (node + 0.5)) * stride;
                weight = Exp(LogDensity(centre + offset, rank, n) - peak);
                mass += weight;
                moment += weight * offset;
            }
        }
        return centre + Sum(moment) / Sum(mass);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Lanes LogDensity(Lanes t, double rank, double n)
    {
        var tails = StandardNormal.TailsAt(t);
        return (rank - 1) * tails.LogLower + (n - rank) * tails.LogUpper - 0.5 * t * t;
    }

    private static double[] Antisymmetric(int n, Func<int, double> lowerHalf)
    {
        var values = new double[n];
        for (int rank = 1; rank <= n / 2; rank++)
        {
            values[rank - 1] = lowerHalf(rank);
            values[n - rank] = -values[rank - 1];
        }
        return values;
    }
}
