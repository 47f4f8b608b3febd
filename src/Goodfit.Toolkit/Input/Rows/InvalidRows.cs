using System.Runtime.CompilerServices;

namespace Goodfit.Toolkit.Input;

/// <summary>What is wrong at a place in the file.</summary>
internal sealed record Fault(int Line, Phrase What)
{
    /// <summary>A way out that loses no data. Where there is one, leaving rows out is not offered.</summary>
    public Phrase? Cure { get; init; }
}

/// <summary>The rows that cannot be used: an error, or at the user's wish rows to leave out and count.</summary>
internal sealed class InvalidRows(string lineWord, TableLayout layout, bool skip)
{
    // The rows whose line does not follow that of the row before, and those lines.
    private readonly List<int> jumpRows = [], jumpLines = [];
    private int nextLine = -1;
    private bool[]? marked;
    private Fault? first;
    private Phrase? anyCure;
    private int count;

    /// <summary>The number of rows gathered so far, among which rows can be marked.</summary>
    public int RowCount { get; private set; }

    /// <summary>Counts a gathered row, which stands on this line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddRow(int line)
    {
        if (line != nextLine)
        {
            jumpRows.Add(RowCount);
            jumpLines.Add(line);
        }
        nextLine = line + 1;
        RowCount++;
    }

    public int LineOf(int row)
    {
        int found = jumpRows.BinarySearch(row);
        int jump = found >= 0 ? found : ~found - 1;
        return jumpLines[jump] + row - jumpRows[jump];
    }

    /// <summary>Records a fault. The user hears of the earliest.</summary>
    public void Report(Fault fault)
    {
        anyCure ??= fault.Cure;
        if (first is null || fault.Line < first.Line)
            first = fault;
    }

    /// <summary>Records the fault of a gathered row, and marks it.</summary>
    public void Report(int row, Phrase what, Phrase? cure = null)
    {
        Report(new Fault(LineOf(row), what) { Cure = cure });
        Mark(row);
    }

    /// <summary>Records a row that will not be gathered at all.</summary>
    public void Reject(Fault fault)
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
    public void Conclude(List<Phrase> notes)
    {
        if (first is null)
            return;
        if (!skip)
            throw Refusal(first, count == 1 ? "that row" : $"the {Text.Whole(count)} such rows");
        if (marked is not null && !marked.Contains(false))
        {
            throw new InvalidInputException(
                "Every row is invalid, so nothing is left. Run without " + Phrase.Option("skip-invalid") + " to see why.");
        }
        string place = Wording.FirstAt(count, lineWord, first.Line);
        notes.Add(Phrase.Join($"Left out {Text.Count(count, "invalid row")}, {place}: " + first.What + ".", first.Cure));
    }

    /// <summary>A gathered column without the marked rows.</summary>
    public T[] Without<T>(T[] column) => marked is null ? column : [.. column.Where((_, row) => !marked[row])];

    /// <summary>The marked rows of a gathered column.</summary>
    public IEnumerable<T> Only<T>(T[] column) => marked is null ? [] : column.Where((_, row) => marked[row]);

    /// <summary>A fault that shows in a gathered row, but that leaving out rows would not mend.</summary>
    public InvalidInputException Refusal(int row, Phrase what, Phrase cure) =>
        Refusal(new Fault(LineOf(row), what) { Cure = cure }, "");

    private InvalidInputException Refusal(Fault fault, string rows)
    {
        bool isAtTop = layout.SampledData.Take(layout.HasHeader ? 1 : 3).Any(row => row.Line == fault.Line && !row.HasNumber
            && Enumerable.Range(0, row.Extent).Any(field => HeaderText.IsName(row, field)));
        return new InvalidInputException(Phrase.Join(
            $"{char.ToUpperInvariant(lineWord[0])}{lineWord[1..]} {fault.Line}: " + fault.What + ".",
            isAtTop && fault.Line > 1 ? "If it is the header, give " + Phrase.Option("skip", $"{fault.Line - 1}") + "." : null,
            fault.Cure ?? anyCure ?? $"Correct it, or leave {rows} out with " + Phrase.Option("skip-invalid") + "."));
    }
}
