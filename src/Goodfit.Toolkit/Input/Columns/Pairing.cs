namespace Goodfit.Toolkit.Input;

/// <summary>Tells which columns of values a status, a limit or a unit belongs to. Columns go by their fields.</summary>
internal sealed class Pairing(string[] headings)
{
    private readonly string?[] subjects = new string?[headings.Length];

    /// <summary>The columns with the same subject in their headings, as Zinc has with ZincCen.</summary>
    public List<int> Namesakes(int field, List<int> among) => SubjectOf(field).Length == 0
        ? []
        : among.FindAll(other => other != field && SubjectOf(other) == SubjectOf(field));

    /// <summary>Its namesakes, or else the columns with a likely heading, or else the nearest before it, or after it.</summary>
    public List<int> Owners(int field, List<int> among, Func<string, bool> isLikely)
    {
        var others = among.FindAll(other => other != field && !HeadingWords.IsLimit(headings[other]));
        if (Namesakes(field, others) is [_, ..] namesakes)
            return namesakes;

        // Under a heading that recurs, each column follows its own values.
        bool recurs = headings.Count(heading => heading == headings[field]) > 1;
        if (!recurs && others.FindAll(other => isLikely(headings[other])) is [_, ..] likely)
            return likely;
        return [.. others.OrderBy(other => other > field).ThenBy(other => Math.Abs(other - field)).Take(1)];
    }

    private string SubjectOf(int field) => subjects[field] ??= HeadingWords.SubjectOf(headings[field]);
}
