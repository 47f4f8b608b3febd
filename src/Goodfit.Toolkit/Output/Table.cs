namespace Goodfit.Toolkit.Output;

/// <summary>Rows under headings, to write as aligned text or as CSV.</summary>
internal sealed class Table(params IReadOnlyList<string> headings)
{
    private const string Gutter = "  ";
    private const int NarrowestText = 12;

    private readonly List<TableCell[]> rows = [];

    public IReadOnlyList<string> Headings => headings;

    /// <summary>The columns that a narrow screen may drop.</summary>
    public IReadOnlyList<int> MinorColumns { get; init; } = [];

    /// <summary>Each has one cell per heading.</summary>
    public IReadOnlyList<TableCell[]> Rows => rows;

    /// <summary>Adds a row. Cells left off its end are empty.</summary>
    public void Add(params ReadOnlySpan<TableCell> cells)
    {
        var row = new TableCell[headings.Count];
        cells.CopyTo(row);
        rows.Add(row);
    }

    /// <summary>Whether the column holds numbers, and so is aligned to the right.</summary>
    public bool IsNumeric(int column) => rows.Exists(row => row[column].IsNumber);

    public void WriteCsv(TextWriter output)
    {
        output.WriteLine(string.Join(',', headings.Select(SafeText.CsvField)));
        foreach (var row in rows)
            output.WriteLine(string.Join(',', row.Select(cell => cell.Exact ?? SafeText.CsvField(cell.Shown ?? ""))));
    }

    /// <summary>The table as text, without its empty columns.</summary>
    public IEnumerable<string> TextLines(int width) =>
        TextLines([.. Enumerable.Range(0, headings.Count).Where(i => rows.Exists(row => row[i].Shown is [_, ..]))], width);

    // Text is wrapped until the table fits. If the numbers alone are too wide, they are split over two tables.
    private IEnumerable<string> TextLines(int[] columns, int width)
    {
        bool[] numeric = Array.ConvertAll(columns, IsNumeric);
        List<string[]> texts =
            [.. rows.Select(row => Array.ConvertAll(columns, column => SafeText.Escape(row[column].Shown ?? "")))];
        for (int i = 0; i < columns.Length; i++)
            AlignPoints(texts, i, columns[i]);
        texts.Insert(0, Array.ConvertAll(columns, column => SafeText.Escape(headings[column])));

        int[] widths = [.. columns.Select((_, i) => texts.Max(row => SafeText.Width(row[i])))];
        if (TryNarrow(widths, numeric, width - Gutter.Length * (columns.Length - 1)) || numeric.Count(each => each) < 2)
            return texts.SelectMany(row => LayOut(row, widths, numeric));

        int labels = Array.IndexOf(numeric, true), middle = (labels + Array.LastIndexOf(numeric, true) + 1) / 2;
        return [.. TextLines(columns[..middle], width), "", .. TextLines([.. columns[..labels], .. columns[middle..]], width)];
    }

    // Pads numbers on the right, so that their decimal points stand in one line.
    private void AlignPoints(List<string[]> texts, int position, int column)
    {
        var numbers = texts.Where((_, row) => rows[row][column].IsNumber).ToList();
        int most = numbers.Select(row => Fraction(row[position])).DefaultIfEmpty().Max();
        foreach (string[] row in numbers)
            row[position] += new string(' ', most - Fraction(row[position]));

        static int Fraction(string number)
        {
            int point = number.IndexOf('.');
            return point < 0 ? 0 : number.Length - point;
        }
    }

    private static bool TryNarrow(int[] widths, bool[] numeric, int available)
    {
        for (int excess = widths.Sum() - available; excess > 0; excess--)
        {
            int widest = Enumerable.Range(0, widths.Length).MaxBy(i => numeric[i] ? 0 : widths[i]);
            if (numeric[widest] || widths[widest] <= NarrowestText)
                return false;
            widths[widest]--;
        }
        return true;
    }

    private static IEnumerable<string> LayOut(string[] row, int[] widths, bool[] numeric)
    {
        var wrapped = row.Select((text, i) => Page.Wrap(text, widths[i])).ToList();
        for (int line = 0; wrapped.Exists(lines => line < lines.Count); line++)
        {
            yield return string.Join(Gutter, wrapped.Select((lines, i) =>
            {
                string text = line < lines.Count ? lines[line] : "";
                string padding = new(' ', Math.Max(0, widths[i] - SafeText.Width(text)));
                return numeric[i] ? padding + text : text + padding;
            }));
        }
    }
}
