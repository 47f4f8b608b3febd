namespace Goodfit;

/// <summary>A value in the data's units, and its probability under the fitted law.</summary>
internal readonly record struct Quantile(double Value, double Probability)
{
    /// <summary>Keeps the log-odds of a value at the edge of the support finite.</summary>
    public const double FarthestLogOdds = 700;

    public static double ProbabilityAt(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    public static Quantile Of(Distribution law, double logOdds)
    {
        double value = logOdds < 0 ? law.Quantile(ProbabilityAt(logOdds)) : law.UpperQuantile(ProbabilityAt(-logOdds));
        return new Quantile(value, ProbabilityAt(logOdds));
    }
}

/// <summary>One point of the data, beside where the fitted law expects it and the limits within which it should lie.</summary>
internal sealed record BandPoint(Quantile Observed, Quantile Expected, Quantile Lower, Quantile Upper, bool IsOutside)
{
    /// <summary>A point that is fitted exactly, so that its band has no width.</summary>
    public static BandPoint Pinned(Quantile point) => new(point, point, point, point, IsOutside: false);
}
