namespace Goodfit;

/// <summary>Points at which a climb ends only because the arithmetic can follow it no further.</summary>
internal static class Runaways
{
    // In spreads of the data.
    private const double Resolution = 1e-12, FurthestLocation = 1e7;
    private const double FurthestLogScale = 300;

    // The logarithm of a density, per spread, with a ten-millionth of the distribution between two neighbouring doubles.
    private const double SpikeHeight = 20;

    /// <summary>
    /// Whether the distribution of the latest likelihood has shrunk onto an exact value, where its density grows without limit.
    /// </summary>
    public static bool IsSpike(DistributionKernel kernel, in LikelihoodProblem problem, ReadOnlySpan<double> parameters)
    {
        var exact = problem.Sample.Exact.Values;
        double spread = problem.Setting.Spread;
        Span<Lanes> logDensity = [default];
        for (int i = 0; i < parameters.Length; i++)
        {
            if (kernel.Parameters[i].Role != Role.Location || !problem.Setting.Free.Contains(i))
                continue;
            int nearest = OrderStatistics.CountBelow(exact, parameters[i] - Resolution * spread);
            if (nearest == exact.Length || exact[nearest] > parameters[i] + Resolution * spread)
                continue;
            kernel.LogDensities(parameters, [new Lanes(exact[nearest])], logDensity);
            if (logDensity[0][0] - problem.Sample.LogWindowProbability + Math.Log(spread) > SpikeHeight)
                return true;
        }
        return false;
    }

    /// <summary>Whether the parameters have grown too large to place a moving end among the data.</summary>
    public static bool HasLostEnd(Fitter fitter, in SearchSetting setting, ReadOnlySpan<double> parameters)
    {
        if (!fitter.HasMovingEnd(setting.Free))
            return false;
        for (int i = 0; i < parameters.Length; i++)
        {
            double furthest = fitter.Kernel.Parameters[i].Role switch
            {
                Role.Location => Math.Abs(setting.Median) + FurthestLocation * setting.Spread,
                Role.LogScale => FurthestLogScale,
                _ => double.PositiveInfinity,
            };
            if (setting.Free.Contains(i) && Math.Abs(parameters[i]) > furthest)
                return true;
        }
        return false;
    }
}
