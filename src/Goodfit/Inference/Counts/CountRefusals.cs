namespace Goodfit;

/// <summary>Why a family of counts cannot be fitted to some data, and the way out.</summary>
internal static class CountRefusals
{
    /// <summary>Refuses anything but plain counts in one column, and a family that lacks its trials.</summary>
    public static void Check(Family family, DataSample data, AnalysisOptions options)
    {
        if (options.StatesRounding)
        {
            throw Refusal(family, "takes counts, which are not rounded. Leave " + Remedies.Resolution()
                + " out, or choose a continuous family.");
        }
        if (options.SeparateZeros is true)
        {
            throw Refusal(family, "takes zeros as counts like any other. Leave " + Remedies.SeparateZeros
                + $" out; for more zeros than it allows, choose {Family.ZeroInflatedPoisson} "
                + $"or {Family.ZeroInflatedNegativeBinomial}.");
        }
        if (data.Incomplete is not null)
        {
            throw Refusal(family, "needs every count exactly, and cannot take censored, binned or truncated ones. "
                + "Give the counts themselves, or choose a continuous family.");
        }
        if (FirstNonCount(data) is { } value)
        {
            string range = value > CountDistribution.Largest ? $"to {Text.Whole((long)CountDistribution.Largest)}" : "up";
            throw Refusal(family, $"needs counts, which are whole numbers from 0 {range}, but the data hold {Text.Exact(value)}. "
                + "Correct that value, or choose a continuous family.");
        }
        if (family.LacksTrials)
            throw Refusal(family, "needs its trials. Give them with " + Remedies.Trials + $", or as in {WithTrials(family)}.");
    }

    /// <summary>Refuses a study that lacks the trials, or that draws anything but counts.</summary>
    public static void Check(Family family, IEnumerable<Law?> laws)
    {
        if (family.LacksTrials)
            throw Refusal(family, $"needs the number of trials, as in {WithTrials(family)}.");
        if (laws.FirstOrDefault(law => law is not (null or CountDistribution)) is { } other)
        {
            throw Refusal(family, $"needs counts, which {Names.Shorten(other.ToString()!)} does not give. "
                + "Draw from a law such as poisson(3), or choose a continuous family.");
        }
    }

    public static InvalidInputException AboveTrials(Family family, double highest) => Refusal(
        family, $"cannot give more successes than trials, but the data hold {Text.Exact(highest)}. Check the number of trials.");

    /// <summary>The least value that is not a count, or null.</summary>
    public static double? FirstNonCount(DataSample data)
    {
        foreach (double value in data.Sorted.RowValues)
        {
            if (value is < 0 or > CountDistribution.Largest || !double.IsInteger(value))
                return value;
        }
        return null;
    }

    private static string WithTrials(Family family) => $"{family.Name}(trials=12)";

    private static InvalidInputException Refusal(Family family, Phrase words) =>
        new($"{family} " + words) { Cause = "The fit " + words };
}
