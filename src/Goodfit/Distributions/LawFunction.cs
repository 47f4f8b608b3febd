namespace Goodfit;

/// <summary>The functions of one argument that every univariate law has.</summary>
internal enum LawFunction
{
    LogDensity,
    Density,
    Cdf,
    Survival,
    LogCdf,
    LogSurvival,
    Quantile,
    UpperQuantile,
}

internal static class LawFunctions
{
    public static bool TakesProbabilities(this LawFunction function) =>
        function is LawFunction.Quantile or LawFunction.UpperQuantile;
}
