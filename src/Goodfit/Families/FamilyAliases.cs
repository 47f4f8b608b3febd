namespace Goodfit;

/// <summary>The names that families have in SciPy, R and Minitab.</summary>
internal static class FamilyAliases
{
    // Spellings that differ only in their case, spaces, hyphens and underscores need no entry.
    private static readonly Dictionary<string, string[]> ByFamily = new()
    {
        ["normal"] = ["norm", "gaussian"],
        ["lognormal"] = ["lognorm", "lnorm"],
        ["exponential"] = ["expon", "exp"],
        ["weibull"] = ["weibull_min"],
        ["logistic"] = ["logis"],
        ["gumbel"] = ["gumbel_r", "largest-extreme-value", "lev"],
        ["student-t"] = ["t"],
        ["uniform"] = ["unif"],
        ["skew-normal"] = ["skewnorm", "sn"],
        ["epd"] = ["gennorm"],
        ["smallest-extreme-value"] = ["gumbel_l", "sev"],
        ["log-logistic"] = ["fisk", "llogis"],
        ["frechet"] = ["invweibull"],
        ["half-normal"] = ["halfnorm"],
        ["inverse-gaussian"] = ["invgauss", "wald"],
        ["birnbaum-saunders"] = ["fatiguelife", "bisa"],
        ["gev"] = ["genextreme", "generalized-extreme-value"],
        ["generalized-pareto"] = ["genpareto", "gpd"],
        ["threshold-exponential"] = ["exponential2", "2-parameter-exponential"],
        ["threshold-weibull"] = ["weibull3", "3-parameter-weibull"],
        ["threshold-lognormal"] = ["lognormal3", "lnorm3", "3-parameter-lognormal"],
        ["pearson-iii"] = ["pearson3", "pe3", "gamma3", "3-parameter-gamma"],
        ["log-pearson-iii"] = ["log-pearson3", "lp3"],
        ["generalized-gamma"] = ["gengamma"],
        ["burr"] = ["burr12"],
        ["poisson"] = ["pois"],
        ["geometric"] = ["geom"],
        ["negative-binomial"] = ["nbinom", "negbin", "nb"],
        ["zero-inflated-poisson"] = ["zip", "zipois"],
        ["zero-inflated-negative-binomial"] = ["zinb", "zinegbin"],
        ["binomial"] = ["binom"],
        ["beta-binomial"] = ["betabinom"],
    };

    /// <summary>The built-in family that others know by this name, or null.</summary>
    public static Family? Find(string name)
    {
        string key = Squeeze(name);
        return Family.All.FirstOrDefault(family => Of(family).Append(family.Name).Any(known => Squeeze(known) == key));
    }

    private static string[] Of(Family family) => ByFamily.GetValueOrDefault(family.Name, []);

    /// <summary>Refuses an alias with values, because their order, meaning and signs differ between programs.</summary>
    public static void Refuse(string name)
    {
        if (Find(name) is { } family && family.Name != name)
        {
            throw new InvalidInputException($"{name} is called {family.Name} here, and its parameters may be ordered or signed "
                + $"differently. Write {family.Name}({string.Join(",", family.ParameterNames)}).");
        }
    }

    private static string Squeeze(string name) =>
        string.Concat(name.Where(letter => letter is not ('-' or '_' or ' '))).ToUpperInvariant();
}
