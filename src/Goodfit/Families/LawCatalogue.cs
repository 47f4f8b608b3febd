namespace Goodfit;

/// <summary>Every law that the notation knows: the members of the families, and those that can only be sampled.</summary>
internal static class LawCatalogue
{
    private static readonly DistributionKernel[] WithoutFamily =
    [
        ExtendedSkewNormalKernel.Instance,
        ChiSquaredKernel.Instance,
        TruncatedNormalKernel.Instance,
        KumaraswamyKernel.Instance,
        StephensAKernel.Instance,
        StephensBKernel.Instance,
        StephensCKernel.Instance,
        LinearFailureRateKernel.Instance,
        ExponentialGeometricKernel.Instance,
    ];

    /// <summary>Those of the continuous laws.</summary>
    public static IReadOnlyList<DistributionKernel> Kernels { get; } =
        [.. Family.All.Select(family => family.Kernel).OfType<DistributionKernel>().Union(WithoutFamily)];

    public static IReadOnlyList<LawEntry> Entries { get; } =
    [
        .. Kernels.Select(EntryFor),
        .. Family.OfKind(DataKind.Counts).Select(family => EntryFor(family.Counts.Kernel)),
        MultivariateNormal.Entry,
        MultivariateSkewNormal.Entry,
        MultivariateSkewT.Entry,
        SharedGamma.Entry,
        new("shift", "A univariate law moved by an offset", ["law", "offset"], Shift),
    ];

    public static Law Create(Notation notation) => notation switch
    {
        Notation.Call call => Find(call.Name).Create(call),
        Notation.Mixture mixture => Mix(new MixtureParts([.. mixture.Terms.Select(term => (term.Weight, Create(term.Part)))])),
        _ => throw new InvalidInputException("A number stands where a law should. Write a law such as normal(0,1)."),
    };

    public static Distribution CreateUnivariate(Notation notation) => Create(notation) as Distribution
        ?? throw new InvalidInputException(
            "A multivariate law stands where a univariate one should. Write a law such as normal(0,1).");

    private static LawEntry Find(string name)
    {
        if (Entries.FirstOrDefault(entry => entry.Name == name) is { } found)
            return found;
        FamilyAliases.Refuse(name);
        throw new InvalidInputException(Names.Unknown("law", name, Entries.Select(entry => entry.Name)));
    }

    private static Law Mix(MixtureParts parts) =>
        parts.Laws[0].Dimension == 1 ? MixtureDistribution.Of(parts) : new MultivariateMixture(parts);

    private static Distribution Shift(Notation.Call call)
    {
        var arguments = call.BindAll(["law", "offset"]);
        double offset = call.NumberIn(arguments[1], "offset");
        return CreateUnivariate(arguments[0]).Shift(offset);
    }

    private static LawEntry EntryFor(ParametricKernel kernel)
    {
        string[] names = [.. kernel.Parameters.Select(parameter => parameter.Name)];
        return new(
            kernel.Name, kernel.Description, names, call => kernel.With([.. call.BindAll(names).Zip(names, call.NumberIn)]));
    }
}
