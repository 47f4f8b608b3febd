namespace Goodfit.Toolkit.Input;

/// <summary>The rows that share a value of the grouping column.</summary>
internal sealed class RowGroup
{
    private readonly int[]? rows;

    /// <summary>The unnamed group of all rows.</summary>
    public RowGroup(int count) => Count = count;

    private RowGroup(string? name, int[] rows)
    {
        Name = name;
        Count = rows.Length;
        this.rows = rows;
    }

    /// <summary>The shared value, or null where the rows are not divided.</summary>
    public string? Name { get; }

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    /// <summary>The groups of the valid rows, in order of first appearance.</summary>
    public static List<RowGroup> Divide(LabelColumn column, InvalidRows invalid, string lineWord, List<Phrase> notes)
    {
        int[] labelOfRow = invalid.Without(column.Indices);
        int[] sizes = [.. column.Sizes];
        foreach (int label in invalid.Only(column.Indices))
            sizes[label]--;
        int[][] rows = Array.ConvertAll(sizes, size => GC.AllocateUninitializedArray<int>(size));
        for (int row = labelOfRow.Length - 1; row >= 0; row--)
        {
            int label = labelOfRow[row];
            sizes[label]--;
            rows[label][sizes[label]] = row;
        }

        var groups = column.Labels.Select((label, index) => new RowGroup(label.Text, rows[index]))
            .Where(group => group.Count > 0 && !CellText.IsMissingName(group.Name)).ToList();
        if (groups.Count == 0)
            throw new InvalidInputException($"Column {Wording.Quote(column.Name)} has no values to group by.");
        int ungrouped = labelOfRow.Length - groups.Sum(group => group.Count);
        if (ungrouped > 0)
        {
            var missing = column.Labels.First(label => CellText.IsMissingName(label.Text));
            string cell = missing.Text.Length == 0 ? "is empty" : $"has {Wording.Quote(missing.Text)}";
            notes.Add($"Left out {Text.Count(ungrouped, "row")} with no group in column {Wording.Quote(column.Name)} "
                + $"({lineWord} {missing.Line} {cell}).");
        }
        var alike = groups.Select(group => group.Name!).GroupBy(name => name, StringComparer.OrdinalIgnoreCase);
        if (alike.FirstOrDefault(names => names.Count() > 1) is { } twins)
            notes.Add($"The groups {Wording.List([.. twins])} differ only in letter case, and were kept apart.");
        return groups;
    }

    /// <summary>This group's part of a column.</summary>
    public T[] Select<T>(T[] column)
    {
        if (rows is null)
            return column;
        var part = GC.AllocateUninitializedArray<T>(rows.Length);
        for (int i = 0; i < part.Length; i++)
            part[i] = column[rows[i]];
        return part;
    }

    /// <summary>The same group once each row has become <paramref name="width"/> rows.</summary>
    public RowGroup Stacked(int width) => rows is null
        ? new RowGroup(Count * width)
        : new RowGroup(Name, [.. rows.SelectMany(row => Enumerable.Range(row * width, width))]);
}
