namespace Goodfit;

/// <summary>
/// Words for the user, among which stand remedies that the host has yet to spell. Build one with +, as in
/// <c>"Use " + phrase + "."</c>: putting it into an interpolated string would spell its remedies as C#.
/// </summary>
internal sealed class Phrase : IEquatable<Phrase>
{
    // Each part is a string or a remedy.
    private readonly object[] parts;

    private Phrase(params object[] parts) => this.parts = parts;

    public static Phrase Empty { get; } = new();

    public IEnumerable<Remedy> Remedies => parts.OfType<Remedy>();

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(text))]
    public static implicit operator Phrase?(string? text) => text is null ? null : new(text);

    public static implicit operator Phrase(Remedy remedy) => new(remedy);

    public static Phrase operator +(Phrase first, Phrase second) => new([.. first.parts, .. second.parts]);

    /// <summary>A remedy, ready to join other words.</summary>
    public static Phrase Option(string name, string? value = null) => new Remedy(name, value);

    /// <summary>Sentences, a space apart. Null ones are left out.</summary>
    public static Phrase Join(params IEnumerable<Phrase?> sentences) =>
        sentences.OfType<Phrase>().DefaultIfEmpty(Empty).Aggregate((joined, next) => joined + " " + next);

    public string Spell(Func<Remedy, string> spelling) =>
        string.Concat(parts.Select(part => part is Remedy remedy ? spelling(remedy) : part));

    /// <summary>The same words and remedies, which now read as this spelling has them.</summary>
    public Phrase SpelledAs(Func<Remedy, string> spelling) =>
        new([.. parts.Select(part => part is Remedy remedy ? remedy with { Code = spelling(remedy) } : part)]);

    /// <summary>The words as a C# caller reads them.</summary>
    public override string ToString() => string.Concat(parts);

    public bool Equals(Phrase? other) => other is not null && ToString() == other.ToString();

    public override bool Equals(object? obj) => Equals(obj as Phrase);

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);
}
