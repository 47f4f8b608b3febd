namespace Goodfit.Toolkit.Input;

/// <summary>The valid rows of a column that may say how the others were recorded.</summary>
internal sealed class Witness
{
    private readonly double[] numberOfLabel;

    public Witness(LabelColumn column, ColumnRoles roles, InvalidRows invalid)
    {
        Column = column;
        Heading = roles.Headings[column.Field];
        Key = roles.Names.KeyOf(column.Field);
        Indices = invalid.Without(column.Indices);
        var present = Enumerable.Range(0, column.Labels.Count).Where(label => Indices.Contains(label)).ToList();
        var real = present.FindAll(label => !column.IsMissing(label));
        Labels = real.ConvertAll(label => column.Labels[label].Text);
        HasGap = real.Count < present.Count;

        numberOfLabel = NumbersOf(column);
        Values = real.ConvertAll(label => numberOfLabel[label]);
        Numbers = [.. Indices.Take(Witnesses.RowsStudied).Select(label => numberOfLabel[label])];
    }

    public LabelColumn Column { get; }

    public int Field => Column.Field;

    public string Heading { get; }

    /// <summary>What to give an option that takes this column.</summary>
    public string Key { get; }

    public string Quoted => Wording.Quote(Column.Name);

    /// <summary>The label of each row, as far as the column was followed.</summary>
    public int[] Indices { get; }

    /// <summary>The distinct labels, but for the missing ones.</summary>
    public List<string> Labels { get; }

    /// <summary>The same as numbers; NaN for text.</summary>
    public List<double> Values { get; }

    /// <summary>The first rows as numbers.</summary>
    public double[] Numbers { get; }

    /// <summary>Whether some cell is missing.</summary>
    public bool HasGap { get; }

    public bool IsNumeric => 2 * Values.Count(double.IsFinite) > Values.Count;

    /// <summary>Whether it holds whole numbers from 0 up, and more than 0 and 1.</summary>
    public bool HoldsCounts =>
        Values.TrueForAll(count => count >= 0 && double.IsInteger(count)) && Values.Exists(count => count > 1);

    /// <summary>Whether it holds numbers that are neither two codes nor the names of the rows.</summary>
    public bool IsMeasured => IsNumeric && Labels.Count > 2 && !ColumnMeaning.NamesRows(Heading);

    // Among whole numbers, 1,200 and 1.200 are thousands.
    private static double[] NumbersOf(LabelColumn column)
    {
        var cells = column.Labels
            .Select((label, index) => column.IsMissing(index) ? Cell.Missing : NumberText.Parse(label.Text))
            .ToList();
        bool isWhole = cells.Exists(cell => cell.Kind == CellKind.Plain)
            && !cells.Exists(cell => cell.Kind is CellKind.Point or CellKind.Comma && !cell.IsWhole);
        bool IsThousands(Cell cell) => isWhole && cell.Kind is CellKind.DoubtfulComma or CellKind.DoubtfulPoint;
        return [.. cells.Select(cell => IsThousands(cell) ? Math.Round(1000 * cell.Value) : cell.Value)];
    }
}
