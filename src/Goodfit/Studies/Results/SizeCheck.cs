using MathNet.Numerics.Distributions;

namespace Goodfit;

/// <summary>Tells the cells that measure a size from those that measure a power, and judges a size against chance.</summary>
internal static class SizeCheck
{
    /// <summary>The chance that a test of the right size falls outside its limits, at most.</summary>
    public const double Outside = 0.05;

    /// <summary>
    /// Whether the law is the null law, or a member of the family written under its name. A stored study keeps only the
    /// notation of each, so that is what is read.
    /// </summary>
    public static bool IsSize(string family, string against, string? nullLaw)
    {
        if (family == StudyDesign.TrueParameters)
            return true;
        try
        {
            var tested = Family.Parse(family);
            var law = Law.Parse(against);
            if (law.ToString() == nullLaw || law.ToString() == family)
                return true;
            if (law is IFamilyMember member)
                return IsMember(member, tested);
            return tested.IsMultivariate && NotationParser.Parse(against) is Notation.Call call && call.Name == tested.Name
                && HasFixedValues(law, tested);
        }
        catch (InvalidInputException)
        {
            // A folder from another version may name a law that this one lacks. Its cells then count as powers.
            return false;
        }
    }

    /// <summary>The binomial limits. Simulated critical values add their own error, as if there were fewer samples.</summary>
    public static Interval Limits(double alpha, long samples, long? nullSamples)
    {
        double effective = nullSamples is { } more ? 1 / (1.0 / samples + 1.0 / more) : samples;
        int count = (int)Math.Clamp(effective, 1, int.MaxValue);
        return Interval.Closed(Quantile(Outside / 2), Quantile(1 - Outside / 2));

        double Quantile(double share) =>
            Roots.FirstWhere(rejected => Binomial.CDF(alpha, count, Math.Floor(rejected)) >= share, 0, count) / count;
    }

    public static Interval Limits(PowerCell cell) =>
        Limits(cell.Alpha, cell.Samples - cell.Failed, cell.NullSamples - cell.NullFailed);

    public static bool IsOutside(PowerCell cell) => !Limits(cell).Contains(cell.Power.GetValueOrDefault());

    private static bool IsMember(IFamilyMember law, Family family) =>
        law.Kernel.Name == family.Name
        && Enumerable.Range(0, law.Values.Length)
            .All(i => family.Free.Contains(i) || law.Values[i] == family.FixedValues[i]);

    private static bool HasFixedValues(Law law, Family family)
    {
        double[] values = [.. law.Parameters.Values];
        return Enumerable.Range(0, family.ParameterNames.Count).Where(index => !family.Free.Contains(index))
            .All(index => family.Definition.WriteFixed(values, index) == family.Definition.WriteFixed(family.FixedValues, index));
    }
}
