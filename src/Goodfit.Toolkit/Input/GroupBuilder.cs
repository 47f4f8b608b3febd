namespace Goodfit.Toolkit.Input;

/// <summary>Gathers the <c>--by</c> column and divides the rows by it.</summary>
internal sealed class GroupBuilder(int field, string columnName)
{
    private const int NoGroup = -1;
    private readonly Dictionary<string, int> indexOf = [];
    private readonly List<string> names = [];
    private readonly ChunkedList<int> groupOfRow = new();
    private Finding? firstMissing;

    /// <summary>Takes the group from the current row.</summary>
    public void Add(RowSource row)
    {
        var text = CellText.Trim(row.Text(field));
        if (!indexOf.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int group))
        {
            string name = text.ToString();
            InputLimits.Check(indexOf.Count + 1, InputLimits.Groups, "groups");
            group = indexOf[name] = CellText.IsMissingName(name) ? NoGroup : names.Count;
            if (group == NoGroup)
                firstMissing ??= new Finding(row.Line, name);
            else
                names.Add(name);
        }
        groupOfRow.Add(group);
    }

    /// <summary>The groups of the valid rows, in order of first appearance.</summary>
    public List<RowGroup> Finish(InvalidRows invalid, string lineWord, List<string> notes)
    {
        int[] groups = invalid.Without(groupOfRow.Drain());
        var sizes = new int[names.Count];
        foreach (int group in groups)
        {
            if (group != NoGroup)
                sizes[group]++;
        }
        int ungrouped = groups.Length - sizes.Sum();
        if (ungrouped == groups.Length)
            throw new InvalidInputException($"Column {Wording.Quote(columnName)} has no values to group by.");

        int[][] rows = Array.ConvertAll(sizes, size => new int[size]);
        for (int row = groups.Length - 1; row >= 0; row--)
        {
            if (groups[row] != NoGroup)
                rows[groups[row]][--sizes[groups[row]]] = row;
        }

        if (ungrouped > 0 && firstMissing is { } missing)
        {
            string cell = missing.Text.Length == 0 ? "is empty" : $"has {Wording.Quote(missing.Text)}";
            notes.Add($"Left out {Text.Count(ungrouped, "row")} with no group in column {Wording.Quote(columnName)} "
                + $"({lineWord} {missing.Line} {cell}).");
        }
        if (names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(alike => alike.Count() > 1) is { } twins)
            notes.Add($"The groups {Wording.List([.. twins])} differ only in letter case, and were kept apart.");
        return [.. names.Select((name, group) => new RowGroup(name, rows[group])).Where(group => group.Count > 0)];
    }
}
