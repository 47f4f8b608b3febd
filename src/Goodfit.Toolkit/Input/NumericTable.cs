namespace Goodfit.Toolkit.Input;

/// <summary>The numbers read from a file. Index i is the same row in every column.</summary>
/// <param name="Columns">At least one column, in the order asked for or else the file's. Their names differ.</param>
/// <param name="Groups">The groups in order of first appearance. Without <c>--by</c>, one unnamed group of all rows.</param>
/// <param name="Notes">Sentences for standard error on what was left out or assumed. They quote the file, unescaped.</param>
internal sealed record NumericTable(
    IReadOnlyList<NumericColumn> Columns, IReadOnlyList<RowGroup> Groups, IReadOnlyList<string> Notes)
{
    /// <summary>The length of every column.</summary>
    public int RowCount => Columns[0].Values.Length;
}

/// <summary>A column's name and its values, which are finite, or NaN where the cell is missing.</summary>
internal sealed record NumericColumn(string Name, double[] Values)
{
    /// <summary>One group's values, NaN included, at a cost in proportion to the group. Do not change the result.</summary>
    public double[] ValuesOf(RowGroup group) => group.Select(Values);
}

/// <summary>The rows that share a value of the <c>--by</c> column.</summary>
internal sealed class RowGroup
{
    private readonly int[]? rows;

    /// <summary>The unnamed group of all rows.</summary>
    public RowGroup(int count) => Count = count;

    /// <summary>A named group of the given rows.</summary>
    public RowGroup(string name, int[] rows) => (Name, Count, this.rows) = (name, rows.Length, rows);

    /// <summary>The shared value, or null without <c>--by</c>.</summary>
    public string? Name { get; }

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    /// <summary>This group's part of a column.</summary>
    public double[] Select(double[] values) => rows is null ? values : Array.ConvertAll(rows, row => values[row]);
}
