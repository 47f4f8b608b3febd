namespace Goodfit.Toolkit.Input;

/// <summary>A reason to think that a column was misunderstood. It goes into every result, and into its verdict.</summary>
/// <param name="Note">The words.</param>
/// <param name="Value">The value that is in doubt, if it is one; a group without it is not affected.</param>
internal sealed record Doubt(Note Note, double? Value = null)
{
    /// <param name="sign">What was seen, as a clause that starts in lower case.</param>
    /// <param name="consequence">What is wrong with the result if the sign is true.</param>
    /// <param name="remedy">The option that mends it.</param>
    /// <param name="value">The value that is in doubt.</param>
    public static Doubt Of(string sign, string consequence, Phrase remedy, double? value = null)
    {
        Phrase words = $"{char.ToUpperInvariant(sign[0])}{sign[1..]}. If so, {consequence}: give " + remedy + ".";
        return new Doubt(new Note(NoteKind.Data, words) { Caveat = $"But {sign}: if so, give " + remedy + "." }, value);
    }

    public static Doubt OfMissingCode(string column, double code) => Of(
        $"{Text.Exact(code)} in column {Wording.Quote(column)} looks like a code for a missing value",
        "it must not count as a measurement",
        Phrase.Option("missing", Text.Exact(code)),
        code);
}
