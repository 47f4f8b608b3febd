namespace Goodfit.Toolkit.Input;

/// <summary>
/// Finds rows of totals, averages and specification limits, whose numbers would pass for observations. A label alone proves
/// nothing, as Total is also a company. So a block of labelled rows is a summary only if its numbers sum up the rows above it,
/// or if it opens or closes the table.
/// </summary>
internal sealed class SummaryRows
{
    private const int MostLabelled = 100_000;
    private const int LongestFooter = 12;

    private readonly int[] labelFields;
    private readonly List<LabelledRow> labelled = [];
    private int lastLabelledN = -1;

    /// <summary>Looks for labels in the table's first column and in its first columns of text.</summary>
    public SummaryRows(TableLayout layout)
    {
        var fields = Enumerable.Range(0, layout.Headings.Length);
        var data = layout.SampledData;
        var used = fields.Where(field => layout.Headings[field].Length > 0 || data.Exists(row => row.TextAt(field).Length > 0));
        var text = fields.Where(field => data.Exists(row => row.CellAt(field).Kind == CellKind.Text));
        labelFields = [.. used.Take(1).Union(text.Take(3))];
    }

    /// <summary>Looks at the current row, which will have this index among the rows gathered.</summary>
    /// <param name="source">The rows.</param>
    /// <param name="first">The trimmed first cell, which the caller has at hand.</param>
    /// <param name="row">The index.</param>
    public void Observe(RowSource source, ReadOnlySpan<char> first, int row)
    {
        foreach (int field in labelFields)
        {
            var text = field == 0 ? first : CellText.Trim(source.Text(field));
            if (text.IsEmpty || char.IsAsciiDigit(text[^1]))
                continue;
            if (text[^1] == ':')
                text = text[..^1];
            if (text is ['N' or 'n'])
                lastLabelledN = row;
            if (SummaryLabels.KindOf(text) is { } kind && labelled.Count < MostLabelled)
            {
                labelled.Add(new LabelledRow(row, text.ToString(), kind));
                return;
            }
        }
    }

    /// <summary>Marks the summaries as invalid rows, and notes the rows that were kept but may be summaries too.</summary>
    /// <returns>Whether there is a summary below some data.</returns>
    public bool Mark(List<ColumnBuilder> columns, InvalidRows invalid, List<Phrase> notes)
    {
        var table = new Table(new ColumnSums(columns), invalid.RowCount);
        int? endOfLastSummary = MarkBlocks(table, invalid);
        if (endOfLastSummary is { } end)
        {
            int kept = table.CountDataFrom(end);
            if (kept is > 0 and <= LongestFooter)
                notes.Add($"Kept {Text.Count(kept, "row")} below the last summary as data. Remove any that is a summary too.");
        }
        return endOfLastSummary is not null;
    }

    // Returns the row after the last summary that has data above it.
    private int? MarkBlocks(Table table, InvalidRows invalid)
    {
        var blocks = FindBlocks(table.Sums);
        var categories = new HashSet<string>();
        int? endOfLastSummary = null;
        int dataStart = 0;
        foreach (var block in blocks)
        {
            int start = block[0].Row, end = block[^1].Row + 1;
            bool sumsUp = table.SumsUp(block, dataStart, start);

            // A label that also stands on ordinary rows is a category, unless its numbers give it away.
            var summaries = sumsUp ? block : block.FindAll(row => !categories.Contains(row.Label));
            bool opens = start == 0 && table.IsOpenedBy(summaries, end, isOnlyBlock: blocks.Count == 1);
            bool closes = start > 0 && block == blocks[^1] && table.IsClosedBy(summaries, start, end);
            if (summaries.Count > 0 && (sumsUp || opens || closes))
            {
                summaries.ForEach(row => Reject(row, invalid));
                endOfLastSummary = opens ? null : end;

                // The label N is too common to go by, but just above a summary it may count the rows.
                if (lastLabelledN == start - 1 && start > 0 && table.Sums.IsCountInAll(start - 1, dataStart..(start - 1)))
                    Reject(new LabelledRow(start - 1, "N", SummaryKind.Possible), invalid);
            }
            else
            {
                categories.UnionWith(block.Select(row => row.Label));
            }
            dataStart = end;
        }
        return endOfLastSummary;
    }

    // Labelled rows with no data between them. A row with no number in it, such as a footnote, does not end a block.
    private List<List<LabelledRow>> FindBlocks(ColumnSums sums)
    {
        var blocks = new List<List<LabelledRow>>();
        int afterLast = 0;
        foreach (var row in labelled)
        {
            if (blocks.Count == 0 || Enumerable.Range(afterLast, row.Row - afterLast).Any(sums.HasNumber))
                blocks.Add([]);
            blocks[^1].Add(row);
            afterLast = row.Row + 1;
        }
        return blocks;
    }

    private static void Reject(LabelledRow row, InvalidRows invalid) =>
        invalid.Report(row.Row, $"the row labelled {Wording.Quote(row.Label)} is a summary, not an observation");

    private sealed record LabelledRow(int Row, string Label, SummaryKind Kind);

    private sealed record Table(ColumnSums Sums, int RowCount)
    {
        /// <summary>Whether some row of a block is the sum or the mean of the rows from one to just before another.</summary>
        public bool SumsUp(List<LabelledRow> block, int first, int end) => end - first > 1 && block.Exists(row =>
            Sums.IsSumInAny(row.Row, first..end) || (row.Kind == SummaryKind.Mean && Sums.IsMeanInAny(row.Row, first..end)));

        public bool IsOpenedBy(List<LabelledRow> block, int end, bool isOnlyBlock) => end < RowCount
            && (block.Exists(row => row.Kind == SummaryKind.Limit) || (isOnlyBlock && SumsUp(block, end, RowCount)));

        public bool IsClosedBy(List<LabelledRow> block, int start, int end)
        {
            // Two labels together are a summary even where a few rows with labels that are not known here follow them.
            int rowsAllowedBelow = block.DistinctBy(row => row.Label).Count() > 1 ? LongestFooter : 0;
            bool isSure = block.Exists(row => row.Kind != SummaryKind.Possible);
            return CountDataFrom(end) <= rowsAllowedBelow && (isSure || SumsUp(block, 0, start));
        }

        /// <summary>Counts no further than a footer can reach.</summary>
        public int CountDataFrom(int first) =>
            Enumerable.Range(first, RowCount - first).Where(Sums.HasNumber).Take(LongestFooter + 1).Count();
    }
}
