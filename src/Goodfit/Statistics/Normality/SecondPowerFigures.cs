namespace Goodfit;

/// <summary>The measures of <see cref="SecondPower"/> that a test reports, and their names among its details.</summary>
internal sealed record SecondPowerFigures(
    double Skewness, double Kurtosis, double SkewnessScore, double NetKurtosisScore, double KurtosisScore)
{
    private static readonly string[] Keys = ["b2", "k2", "zB2", "zNetK2", "zK2"];

    /// <summary>Null for the details of a test that does not report them.</summary>
    public static SecondPowerFigures? In(IReadOnlyDictionary<string, double> details) => Keys.All(details.ContainsKey)
        ? new(details[Keys[0]], details[Keys[1]], details[Keys[2]], details[Keys[3]], details[Keys[4]])
        : null;

    public Dictionary<string, double> ToDetails() =>
        Keys.Zip([Skewness, Kurtosis, SkewnessScore, NetKurtosisScore, KurtosisScore]).ToDictionary();
}
