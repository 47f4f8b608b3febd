namespace Goodfit;

/// <summary>How a family's parameters are estimated. The data and every replicate go through the same estimator.</summary>
public enum Estimator
{
    /// <summary>Maximum likelihood: <c>ml</c>. Where there are several maxima, the highest that a search finds.</summary>
    MaximumLikelihood,

    /// <summary>The likelihood with a penalty that keeps shape parameters off their bounds: <c>penalised</c>.</summary>
    Penalised,

    /// <summary>Algorithm 1 of Lian et al. (2024) for <c>sgn</c>, which finds a local maximum: <c>lian</c>.</summary>
    Lian,
}

/// <summary>The estimators' names on the command line and in files.</summary>
internal static class EstimatorNames
{
    private static readonly string[] All = ["ml", "penalised", "lian"];

    public static string Name(this Estimator estimator) => All.ElementAtOrDefault((int)estimator) ?? estimator.ToString();

    public static Estimator Parse(string name)
    {
        int index = Array.IndexOf(All, name.ToLowerInvariant().Replace("penalized", "penalised"));
        return index >= 0 ? (Estimator)index : throw new InvalidInputException(Names.Unknown("estimator", name, All));
    }
}
