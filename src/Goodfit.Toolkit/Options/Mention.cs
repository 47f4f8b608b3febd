namespace Goodfit.Toolkit;

/// <summary>Jobs within a phrase, and the spelling for a caller who gives none.</summary>
internal static class Mention
{
    /// <summary>The option of a remedy that advises another job, which is its value.</summary>
    public const string JobOption = "job";

    /// <summary>A job by its name, and its argument if any: "compare", "list tests".</summary>
    public static Phrase Job(string words) => Phrase.Option(JobOption, words);

    /// <summary>The same within quotes.</summary>
    public static Phrase QuotedJob(string words) => "'" + Job(words) + "'";

    /// <summary>A remedy as a C# caller of the toolkit follows it.</summary>
    public static string InCSharp(Remedy remedy) => remedy switch
    {
        { Option: JobOption, Value: { } words } => $"Job.{char.ToUpperInvariant(words[0])}{words.Split(' ')[0][1..]}",
        { Value: { } value } => $"With(\"{remedy.Option}\", \"{value}\")",
        _ => $"the option \"{remedy.Option}\"",
    };
}
