namespace Goodfit.Toolkit;

/// <summary>The findings of <c>list</c>: which of the catalogues to show.</summary>
internal sealed class Listing(Presentation presentation, string? kind) : Findings(presentation)
{
    private static readonly string[] Kinds = ["families", "laws", "tests"];

    public static IReadOnlyList<OptionInfo> Options =>
    [
        new Option<string?>("kind", "KIND", "families, laws or tests [default: all three]", (_, given) => given.One(ReadKind))
        {
            Kind = OptionKind.OptionalArgument,
        },
        SharedFlags.Format,
    ];

    public bool HasFamilies => kind is null or "families";

    public bool HasLaws => kind is null or "laws";

    public bool HasTests => kind is null or "tests";

    public static Findings Run(RunContext context) => new Listing(context.Presentation, context.Read<string?>(null));

    private static string ReadKind(string typed)
    {
        string kind = typed.ToLowerInvariant();
        return Kinds.Contains(kind) ? kind : throw new InvalidInputException(Names.Unknown("list", kind, Kinds));
    }
}
