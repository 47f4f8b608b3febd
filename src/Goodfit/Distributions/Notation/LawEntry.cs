namespace Goodfit;

/// <summary>A law's name in the notation, and how to build it from its arguments.</summary>
internal sealed record LawEntry(
    string Name, string Description, IReadOnlyList<string> Parameters, Func<Notation.Call, Law> Create);
