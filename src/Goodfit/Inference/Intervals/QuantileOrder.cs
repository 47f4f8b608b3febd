namespace Goodfit;

/// <summary>
/// Each limit has a simulated cutoff of its own, so those of neighbouring quantiles can cross. But a value that the data allow
/// for one quantile is within reach of every quantile further out on that side, whose interval is widened to hold it.
/// </summary>
internal static class QuantileOrder
{
    public static Limits?[] Impose(IReadOnlyList<Question> questions, Limits?[] limits, Population population)
    {
        return [.. questions.Zip(limits, Widen)];

        Limits? Widen(Question question, Limits? own)
        {
            if (question is not QuantileQuestion quantile)
                return own;
            for (int i = 0; i < limits.Length; i++)
            {
                if (own is not { } wide || limits[i] is not { } other || questions[i] is not QuantileQuestion neighbour)
                    continue;
                if (neighbour.IsOfRecorded(population) != quantile.IsOfRecorded(population))
                    continue;
                if (neighbour.Lower > quantile.Lower && other.Lower < wide.Lower)
                    own = wide with { Lower = other.Lower, IsLowerOpen = other.IsLowerOpen };
                if (neighbour.Lower < quantile.Lower && other.Upper > wide.Upper)
                    own = wide with { Upper = other.Upper, IsUpperOpen = other.IsUpperOpen };
            }
            return own;
        }
    }
}
