namespace Goodfit;

/// <summary>
/// The data, a name or an option cannot be used. The message gives the cause and the way out, and is fit to show to a user.
/// </summary>
public sealed class InvalidInputException : ArgumentException
{
    /// <summary>Creates the exception.</summary>
    /// <param name="message">The cause and the way out.</param>
    /// <param name="innerException">The failure behind it, if any.</param>
    public InvalidInputException(string message, Exception? innerException = null)
        : this((Phrase)(message ?? ""), innerException)
    {
    }

    internal InvalidInputException(Phrase words, Exception? innerException = null)
        : base(words.ToString(), innerException) => Words = words;

    /// <summary>The options that the message advises, in its order.</summary>
    public IReadOnlyList<Remedy> Remedies => [.. Words.Remedies];

    internal Phrase Words { get; }

    /// <summary>The same without the name of its subject, so that a list can give one cause for many.</summary>
    internal Phrase? Cause { get; init; }

    /// <summary>The message for a host that spells options in its own way. <see cref="Exception.Message"/> spells C#.</summary>
    public string Spell(Func<Remedy, string> spelling)
    {
        ArgumentNullException.ThrowIfNull(spelling);
        return Words.Spell(spelling);
    }
}
