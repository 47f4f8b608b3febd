using Goodfit.Toolkit.Input;

namespace Goodfit.Toolkit;

/// <summary>How a request reads its data. Names and cells in it are the user's own, unescaped.</summary>
public sealed class Preview
{
    private Preview(Glimpse glimpse, IReadOnlyList<Notice> notices)
    {
        Columns = [.. glimpse.Columns.Select(column => new PreviewColumn(column))];
        Sheets = glimpse.Sheets;
        Notices = notices;
    }

    /// <summary>Every column of the table. There are none if the data were refused before a table was found.</summary>
    public IReadOnlyList<PreviewColumn> Columns { get; }

    /// <summary>The names of a workbook's sheets; none for other formats.</summary>
    public IReadOnlyList<string> Sheets { get; }

    /// <summary>The number of rows that were kept; 0 if the data were refused.</summary>
    public int RowCount { get; private init; }

    /// <summary>What the reader left out or assumed.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    /// <summary>Why the data cannot be read with these options; null if they can.</summary>
    public Notice? Refusal { get; private init; }

    internal static Preview Of(RunContext context)
    {
        var glimpse = new Glimpse();
        var presentation = context.Presentation;
        try
        {
            context.ReadTable(AnalysisRun.ReadInput(context) with { Glimpse = glimpse });
            return new Preview(glimpse, presentation.Notices) { RowCount = glimpse.RowCount };
        }
        catch (InvalidInputException refusal)
        {
            var reason = new Notice(refusal.Words, presentation.Spelling, isWarning: true);
            return new Preview(glimpse, presentation.Notices) { Refusal = reason };
        }
    }
}

/// <summary>One column of a <see cref="Preview"/>.</summary>
public sealed class PreviewColumn
{
    private readonly Glimpse.Column column;

    internal PreviewColumn(Glimpse.Column column) => this.column = column;

    /// <summary>What results and messages call it.</summary>
    public string Name => column.Name;

    /// <summary>What to give an option that takes a column: the name, or the position where the name would not do.</summary>
    public string Key => column.Key;

    /// <summary>Whether the request analyses its values.</summary>
    public bool IsAnalysed => column.IsAnalysed;

    /// <summary>Its first cells. The numbers of an analysed column are as they were understood: 1234.5 for 1.234,5.</summary>
    public IReadOnlyList<string> Cells => column.Cells;
}
