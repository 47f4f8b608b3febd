namespace Goodfit;

/// <summary>
/// Adds the uncertainty of the share of zeros to an interval that took that share as known. The two estimates are independent,
/// so on each side the distances to their limits add in squares (Zou &amp; Donner 2008).
/// </summary>
internal static class ZeroShareLimits
{
    public static Limits Widen(Limits limits, Question question, Population population, int count, double alpha, Interval range)
    {
        double estimate = question.Answer(population);
        var (fewest, most) = ScoreInterval(population.ZeroShare, count, alpha);
        double first = question.Answer(population with { ZeroShare = fewest });
        double second = question.Answer(population with { ZeroShare = most });
        double lower = Combine(estimate, limits.Lower, Math.Min(first, second), direction: -1);
        double upper = Combine(estimate, limits.Upper, Math.Max(first, second), direction: 1);
        return Limits.Around(estimate, lower, upper, range);
    }

    // On logarithms where it can, so that a limit near 0 is not pushed past it.
    private static double Combine(double estimate, double ofLaw, double ofShare, int direction)
    {
        if (!double.IsFinite(ofShare))
            return direction * double.PositiveInfinity;
        return estimate > 0 && ofLaw > 0 && ofShare > 0
            ? estimate * Math.Exp(direction * double.Hypot(Math.Log(ofLaw / estimate), Math.Log(ofShare / estimate)))
            : estimate + direction * double.Hypot(ofLaw - estimate, ofShare - estimate);
    }

    // Wilson (1927).
    private static (double Lower, double Upper) ScoreInterval(double share, int count, double alpha)
    {
        double pull = Square(StandardNormal.Quantile(alpha / 2)) / count;
        double reach = Math.Sqrt(pull * share * (1 - share) + pull * pull / 4);
        return (Math.Max(0, share + pull / 2 - reach) / (1 + pull), (share + pull / 2 + reach) / (1 + pull));
    }
}
