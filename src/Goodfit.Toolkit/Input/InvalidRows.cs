namespace Goodfit.Toolkit.Input;

/// <summary>The rows that cannot be used: an error, or with <c>--skip-invalid</c> rows to leave out and count.</summary>
internal sealed class InvalidRows(string lineWord, TableLayout layout, bool skip)
{
    private bool[]? marked;
    private Finding? first;
    private int count;

    /// <summary>The number of rows gathered so far, among which rows can be marked.</summary>
    public int RowCount { get; set; }

    /// <summary>Records a fault. The user hears of the earliest.</summary>
    public void Report(Finding fault)
    {
        if (first is null || fault.Line < first.Line)
            first = fault;
    }

    /// <summary>Records a row that will not be gathered at all.</summary>
    public void Reject(Finding fault)
    {
        Report(fault);
        count++;
        if (!skip)
            throw Refusal(fault, "such rows");
    }

    /// <summary>Marks a gathered row.</summary>
    public void Mark(int row)
    {
        marked ??= new bool[RowCount];
        count += marked[row] ? 0 : 1;
        marked[row] = true;
    }

    /// <summary>Stops at the first fault, or notes how many rows are left out.</summary>
    public void Conclude(List<string> notes)
    {
        if (first is null)
            return;
        if (!skip)
            throw Refusal(first, count == 1 ? "that row" : $"the {Text.Whole(count)} such rows");
        notes.Add(
            $"Left out {Text.Count(count, "invalid row")}, {Wording.FirstAt(count, lineWord, first.Line)}: {first.Text}.");
    }

    /// <summary>A gathered column without the marked rows.</summary>
    public T[] Without<T>(T[] column) => marked is null ? column : [.. column.Where((_, row) => !marked[row])];

    private InvalidInputException Refusal(Finding fault, string rows)
    {
        bool isAtTop = layout.SampledData.Take(layout.HasHeader ? 1 : 3).Any(row => row.Line == fault.Line && !row.HasNumber
            && Enumerable.Range(0, row.Extent).Any(field => HeaderText.IsName(row, field)));
        string header = isAtTop && fault.Line > 1 ? $" If it is the header, give --skip {fault.Line - 1}." : "";
        return new InvalidInputException(
            $"{char.ToUpperInvariant(lineWord[0])}{lineWord[1..]} {fault.Line}: {fault.Text}. "
            + $"Correct it, or leave {rows} out with --skip-invalid.{header}");
    }
}
