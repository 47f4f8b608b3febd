using System.Runtime.CompilerServices;

namespace Goodfit.Toolkit.Input;

/// <summary>Tells the rows of data in an edited file from its empty rows, comments and rows of the wrong length.</summary>
internal sealed class RowFilter(RowSource source, TableLayout layout, InvalidRows invalid)
{
    private readonly int width = layout.Headings.Length;
    private readonly Tally emptyRows = new(), comments = new(), shortRows = new();
    private int emptyRowsPending;

    /// <summary>Whether the current row, whose trimmed first cell this is, is data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsData(ReadOnlySpan<char> first)
    {
        bool isOrdinary = first is [not ('#' or '`'), ..] && source.FieldCount == width && emptyRowsPending == 0;
        return isOrdinary || Examine(first);
    }

    public IEnumerable<Phrase> Notes()
    {
        if (comments.Count > 0)
            yield return $"Left out {comments.Describe("comment", source.LineWord)}.";
        if (emptyRows.Count > 0)
            yield return $"Left out {emptyRows.Describe("empty row", source.LineWord)}.";
        if (shortRows.Count > 0)
            yield return $"Took the last cells as missing in {shortRows.Describe("short row", source.LineWord)}.";
    }

    private bool Examine(ReadOnlySpan<char> first)
    {
        if (first.IsEmpty && source.IsBlankFrom(1))
        {
            emptyRowsPending++;
            return false;
        }
        if (IsComment(first))
        {
            comments.Add(source.Line);
            return false;
        }

        // Empty rows are worth a word only between rows of data, where they may stand for missing values.
        if (emptyRowsPending > 0)
            emptyRows.Add(source.Line - emptyRowsPending, emptyRowsPending);
        emptyRowsPending = 0;
        return source.FieldCount == width || FitsDespiteLength();
    }

    private bool IsComment(ReadOnlySpan<char> first)
    {
        if (!CellText.MayOpenComment(first))
            return source.FieldCount < width && CellText.IsSectionMark(first) && source.IsBlankFrom(1);
        bool isLabel = CellText.MayBeLabel(first) && source.FieldCount >= width && layout.Sample?.NumericFields is not [0, ..];
        return !isLabel;
    }

    private bool FitsDespiteLength()
    {
        // Between spaces an empty cell leaves no trace, so nothing tells which of a short row's cells is missing.
        bool fits = source.FieldCount > width ? source.IsBlankFrom(width) : layout.Delimiter != ' ';
        if (!fits)
        {
            var cells = new SampleRow(source).Texts;
            string row = Wording.Quote(string.Join(layout.Delimiter ?? ' ', cells));
            invalid.Reject(new Fault(source.Line, $"{row} has {Text.Count(cells.Length, "field")}, but the table has {width}")
            {
                Cure = layout.MayBeGrid ? Wording.StackAdvice + " Otherwise correct the row." : CureOf(cells),
            });
        }
        else if (source.FieldCount < width)
        {
            shortRows.Add(source.Line);
        }
        return fits;
    }

    // A row with a number where the table has its numbers is an observation, which it would be wrong to leave out.
    private Phrase? CureOf(string[] cells) =>
        layout.Sample?.NumericFields.Exists(field => field < cells.Length && NumberText.Parse(cells[field]).IsNumber) == true
            ? "Correct the row."
            : null;

    private sealed class Tally
    {
        private int firstLine;

        public int Count { get; private set; }

        public void Add(int line, int rows = 1)
        {
            if (Count == 0)
                firstLine = line;
            Count += rows;
        }

        public string Describe(string noun, string lineWord) =>
            $"{Text.Count(Count, noun)}, {Wording.FirstAt(Count, lineWord, firstLine)}";
    }
}
