namespace Goodfit;

/// <summary>Binomial draws, at a cost that does not grow with the number of trials.</summary>
internal static class BinomialVariate
{
    // From this mean on, transformed rejection applies.
    private const double LargeMean = 10;

    // Rejection accepts over two thirds of its candidates, so this many can never be reached.
    private const int MostCandidates = 1000;

    /// <summary>The successes among some trials, each of which succeeds with the odds of the two weights.</summary>
    public static double Draw(ref RandomStream random, double trials, double success, double failure)
    {
        if (success > failure)
            return trials - Draw(ref random, trials, failure, success);
        if (success == 0)
            return 0;
        double chance = success / (success + failure);
        return trials * chance < LargeMean ? ByInversion(ref random, trials, chance) : ByRejection(ref random, trials, chance);
    }

    private static double ByInversion(ref RandomStream random, double trials, double chance)
    {
        double odds = chance / (1 - chance);
        double mass = Math.Exp(trials * Log1P(-chance));
        double left = random.NextUniform() - mass;
        double k = 0;

        // Rounding can leave a little that no mass takes up.
        while (left > 0 && k < trials && mass > 1e-20)
        {
            mass *= odds * (trials - k) / (k + 1);
            left -= mass;
            k++;
        }
        return k;
    }

    // The transformed rejection with a squeeze of Hörmann (1993), whose constants these are.
    private static double ByRejection(ref RandomStream random, double trials, double chance)
    {
        double sd = Math.Sqrt(trials * chance * (1 - chance));
        double b = 1.15 + 2.53 * sd;
        double a = -0.0873 + 0.0248 * b + 0.01 * chance;
        for (int candidate = 0; candidate < MostCandidates; candidate++)
        {
            double u = random.NextUniform() - 0.5;
            double v = random.NextUniform();
            double margin = 0.5 - Math.Abs(u);
            double k = Math.Floor((2 * a / margin + b) * u + trials * chance + 0.5);
            if (k < 0 || k > trials)
                continue;
            if (margin >= 0.07 && v <= 0.92 - 4.2 / b)
                return k;
            double height = v * (2.83 + 5.1 / b) * sd / (a / (margin * margin) + b);
            if (Math.Log(height) <= LogMassOverMode(k, trials, chance))
                return k;
        }
        throw new ArithmeticException($"The binomial sampler accepts nothing at {Text.Exact(trials)} trials.");
    }

    private static double LogMassOverMode(double k, double trials, double chance)
    {
        double mode = Math.Floor((trials + 1) * chance);
        return (k - mode) * Math.Log(chance / (1 - chance))
            - LogGammaRatio(k + 1, mode + 1) - LogGammaRatio(trials - k + 1, trials - mode + 1);
    }

    // ln(Γ(x)/Γ(y)), without the cancellation of two large logarithms.
    private static double LogGammaRatio(double x, double y) =>
        (x - 0.5) * Log1P((x - y) / y) + (x - y) * (Math.Log(y) - 1)
        + GammaFunctions.StirlingError(x) - GammaFunctions.StirlingError(y);
}
