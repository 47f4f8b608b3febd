namespace Goodfit.Toolkit.Input;

/// <summary>Finds rows of totals, averages and specification limits, whose numbers would pass for observations.</summary>
internal sealed class SummaryRows
{
    private const int LongestLabel = 40;
    private const int MostLabelled = 100_000;
    private const int FewestSummed = 5;
    private const int LongestFooter = 12;

    private static readonly string[] MeanLabels =
        ["mean", "average", "avg", "x-bar", "xbar", "mittelwert", "moyenne", "promedio", "평균"];

    private static readonly string[] LimitLabels = ["usl", "lsl"];

    private static readonly HashSet<string> SureLabels = new(
        [
            .. MeanLabels, .. LimitLabels, "total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "insgesamt",
            "somme", "totale", "totaal", "suma", "soma", "summa", "razem", "итого", "всего", "合计", "总计", "合計", "합계", "median",
            "stdev", "stddev", "st dev", "st. dev.", "std dev", "std. dev", "std. dev.", "std deviation", "std. deviation",
            "standard deviation", "standardabweichung", "écart-type", "écart type", "standard error",
        ],
        StringComparer.OrdinalIgnoreCase);

    // Max is also a person, SD a state, and CPK an enzyme.
    private static readonly HashSet<string> PossibleLabels = new(StringComparer.OrdinalIgnoreCase)
    {
        "min", "max", "minimum", "maximum", "sd", "std", "count", "variance", "range",
        "se", "sem", "cv", "rsd", "cp", "cpk", "pp", "ppk", "nominal", "target", "tolerance",
    };

    private static readonly bool[] LabelOutlines = FindOutlines();

    private readonly int[] labelFields;
    private readonly List<Labelled> labelled = [];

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
    public void Observe(RowSource source, int row)
    {
        foreach (int field in labelFields)
        {
            var text = CellText.Trim(source.Text(field));
            text = text is [.. var label, ':'] ? label : text;
            if (text.Length is < 2 or > LongestLabel || !MayBeLabel(text) || labelled.Count == MostLabelled)
                continue;
            bool isSure = SureLabels.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text);
            if (isSure || PossibleLabels.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text)
                || text.StartsWith("total ", StringComparison.OrdinalIgnoreCase)
                || text.EndsWith("total", StringComparison.OrdinalIgnoreCase))
            {
                labelled.Add(new Labelled(row, source.Line, text.ToString(), isSure));
                return;
            }
        }
    }

    /// <summary>Marks each run of labelled rows that opens or closes the table as a summary, or sums up the rows above.</summary>
    public void Mark(List<ColumnBuilder> columns, InvalidRows invalid, List<string> notes)
    {
        // A label that also stands on ordinary rows is a category.
        var categories = new HashSet<string>();
        int from = 0, rows = invalid.RowCount, lastRejected = -1;
        var runs = Runs(columns);
        foreach (var run in runs)
        {
            int start = run[0].Row, end = run[^1].Row + 1;
            bool sumsUp = SumsUp(run, from, start);
            var summaries = sumsUp ? run : run.FindAll(each => !categories.Contains(each.Label));
            bool isSummary = sumsUp
                || (start == 0 && end < rows && (summaries.Exists(each => each.IsLimit)
                    || (runs.Count == 1 && SumsUp(run, end, rows))))
                || (start > 0 && run == runs[^1] && Closes(summaries, start, end));
            if (isSummary && summaries.Count > 0)
            {
                summaries.ForEach(each => Reject(each, invalid));
                lastRejected = start > 0 ? end - 1 : -1;

                // The label N is too common to go by, but its value gives it away.
                if (start - from > FewestSummed && columns.TrueForAll(column => IsCount(column.Values, from, start - 1)))
                    invalid.Mark(start - 1);
            }
            else
            {
                categories.UnionWith(run.Select(each => each.Label));
            }
            from = end;
        }

        if (lastRejected >= 0 && RowsBelow(lastRejected + 1) is > 0 and <= LongestFooter and var kept)
            notes.Add($"Kept {Text.Count(kept, "row")} below the last summary as data. Remove any that is a summary too.");
        else if (lastRejected < 0 && rows > FewestSummed && columns.TrueForAll(EndsWithSum))
            notes.Add("The last row equals the sum of the rows above it. It was kept; if it is a total, remove it.");

        static bool EndsWithSum(ColumnBuilder column) => IsSum(column.Values.AsSpan(..^1), column.Values[^1]);

        bool SumsUp(List<Labelled> run, int first, int end) => end - first > 1 && run.Exists(each => columns.Exists(column =>
            IsSum(column.Values.AsSpan(first..end), column.Values[each.Row])
            || (each.IsMean && IsMean(column.Values.AsSpan(first..end), column.Values[each.Row]))));

        // Two labels together are a summary even where a few rows with labels that are not known here follow them.
        bool Closes(List<Labelled> run, int start, int end) =>
            RowsBelow(end) <= (run.DistinctBy(each => each.Label).Count() > 1 ? LongestFooter : 0)
            && (run.Exists(each => each.IsSure) || SumsUp(run, 0, start));

        // Counts no further than a footer can reach.
        int RowsBelow(int first) =>
            Enumerable.Range(first, rows - first).Where(row => HasNumber(columns, row)).Take(LongestFooter + 1).Count();
    }

    // Rows with no number in them, such as a footnote, do not end a run.
    private List<List<Labelled>> Runs(List<ColumnBuilder> columns)
    {
        var runs = new List<List<Labelled>>();
        foreach (var each in labelled)
        {
            bool continues = runs is [.., [.., var last]]
                && !Enumerable.Range(last.Row + 1, each.Row - last.Row - 1).Any(row => HasNumber(columns, row));
            if (continues)
                runs[^1].Add(each);
            else
                runs.Add([each]);
        }
        return runs;
    }

    private static bool HasNumber(List<ColumnBuilder> columns, int row) =>
        columns.Exists(column => !double.IsNaN(column.Values[row]));

    // This runs for every row, so it turns nearly all text away by its length and its first and last letters.
    private static bool MayBeLabel(ReadOnlySpan<char> text) =>
        LabelOutlines[Outline(text)] || text is ['T' or 't', 'O' or 'o', ..] or [.., 'A' or 'a', 'L' or 'l'] or [> '\u007F', ..];

    // The low five bits of an ASCII letter are the same in either case.
    private static int Outline(ReadOnlySpan<char> text) =>
        text[0] < 'A' ? 0 : ((text.Length & 15) << 10) | ((text[0] & 31) << 5) | (text[^1] & 31);

    private static bool[] FindOutlines()
    {
        var outlines = new bool[1 << 14];
        foreach (string label in SureLabels.Concat(PossibleLabels))
            outlines[Outline(label)] = true;
        return outlines;
    }

    private static void Reject(Labelled row, InvalidRows invalid)
    {
        invalid.Report(new Finding(row.Line, $"the row labelled {Wording.Quote(row.Label)} is a summary, not an observation"));
        invalid.Mark(row.Row);
    }

    // A total is often rounded for display.
    private static bool IsSum(ReadOnlySpan<double> values, double total) =>
        Add(values).Sum is not 0 and var sum && Math.Abs(sum - total) <= 1e-4 * Math.Abs(sum);

    private static bool IsMean(ReadOnlySpan<double> values, double shown)
    {
        var (sum, count) = Add(values);
        double mean = sum / count;
        return Math.Abs(mean - shown) <= 1e-4 * Math.Abs(mean)
            || Enumerable.Range(1, 6).Any(decimals => Math.Abs(Math.Round(mean, decimals) - shown) <= 1e-12 * Math.Abs(shown));
    }

    private static bool IsCount(double[] values, int from, int row) => Add(values.AsSpan(from..row)).Count == values[row];

    private static (double Sum, int Count) Add(ReadOnlySpan<double> values)
    {
        var (sum, count) = (0.0, 0);
        foreach (double value in values)
            (sum, count) = double.IsNaN(value) ? (sum, count) : (sum + value, count + 1);
        return (sum, count);
    }

    private sealed record Labelled(int Row, int Line, string Label, bool IsSure)
    {
        public bool IsMean => MeanLabels.Contains(Label, StringComparer.OrdinalIgnoreCase);

        public bool IsLimit => LimitLabels.Contains(Label, StringComparer.OrdinalIgnoreCase);
    }
}
