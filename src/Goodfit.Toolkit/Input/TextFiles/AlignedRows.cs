namespace Goodfit.Toolkit.Input;

/// <summary>Columns that are lined up with spaces, and whose labels or headings hold spaces too.</summary>
/// <param name="lines">The lines, each as one cell.</param>
/// <param name="columns">The positions that each column takes up.</param>
/// <param name="firstLine">The table's first line. The titles above it need not line up.</param>
internal sealed class AlignedRows(RowSource lines, List<Range> columns, int firstLine) : RowSource
{
    private readonly Range[] cells = new Range[columns.Count];

    public override string LineWord => "line";

    /// <summary>The columns, if spaces alone do not split the sample into a table, and positions do.</summary>
    /// <param name="sample">The first rows, split at every space.</param>
    /// <param name="textOf">The text of a line.</param>
    public static (List<Range> Columns, int FirstLine)? Find(TableSample sample, Func<int, string> textOf)
    {
        int firstData = sample.Rows.FindIndex(sample.HoldsData);
        if (firstData < 0)
            return null;
        var data = sample.Rows[firstData..(sample.Rows.FindLastIndex(sample.HoldsData) + 1)];
        var header = firstData > 0 ? sample.Rows[firstData - 1] : null;

        // R gives the row names no heading.
        bool headerFits = header is null || sample.Width - header.Texts.Length is 0 or 1;
        if (headerFits && data.TrueForAll(row => row.Texts.Length == sample.Width))
            return null;

        string heading = header is null ? "" : textOf(header.Line);
        var rows = data.ConvertAll(row => textOf(row.Line));
        var columns = Columns(heading, rows);
        var cells = rows.Append(heading).SelectMany(line => columns.Select(column => Part(line, column))).ToList();
        bool explainsSpaces = cells.Exists(cell => cell.Contains(' ')) && !cells.Exists(IsSeveralNumbers);
        return columns.Count > 1 && explainsSpaces ? (columns, (header ?? data[0]).Line) : null;
    }

    public override bool Read()
    {
        if (!lines.Read())
            return false;
        Line = lines.Line;
        var line = lines.Text(0);
        Array.Clear(cells);
        if (Line < firstLine || !Split(line))
        {
            // A title, a comment or a row that is out of line stays whole.
            cells[0] = Range.All;
            FieldCount = 1;
        }
        return true;
    }

    public override ReadOnlySpan<char> Text(int field) => field < FieldCount ? lines.Text(0)[cells[field]] : default;

    // Runs of positions that some line uses. Two runs one space apart are one column if either lacks a heading or data.
    private static List<Range> Columns(string heading, List<string> rows)
    {
        var used = new char[Math.Max(heading.Length, rows.Max(row => row.Length))];
        Array.Fill(used, ' ');
        foreach (string line in rows.Append(heading))
        {
            for (int i = 0; i < line.Length; i++)
                used[i] = line[i] == ' ' ? used[i] : '#';
        }

        var columns = new List<Range>();
        foreach (var run in Words(used))
        {
            bool hasNoData = rows.TrueForAll(row => Part(row, run).Length == 0);
            bool hasNoHeading = heading.Length > 0 && Part(heading, run).Length == 0;
            bool followsUnnamed = heading.Length > 0 && columns.Count > 1 && Part(heading, columns[^1]).Length == 0;
            bool followsBareHeading = columns.Count > 0 && rows.TrueForAll(row => Part(row, columns[^1]).Length == 0);
            bool isClose = columns.Count > 0 && run.Start.Value == columns[^1].End.Value + 1;
            if (isClose && (hasNoData || hasNoHeading || followsUnnamed || followsBareHeading))
                columns[^1] = columns[^1].Start..run.End;
            else
                columns.Add(run);
        }
        return columns;
    }

    private static List<Range> Words(ReadOnlySpan<char> line)
    {
        var words = new List<Range>();
        foreach (var word in line.Split(' '))
        {
            if (!line[word].IsEmpty)
                words.Add(word);
        }
        return words;
    }

    private static string Part(string line, Range column) =>
        line[Math.Min(column.Start.Value, line.Length)..Math.Min(column.End.Value, line.Length)].Trim();

    private static bool IsSeveralNumbers(string cell) => cell.Contains(' ')
        && Array.TrueForAll(cell.Split(' ', StringSplitOptions.RemoveEmptyEntries), word => NumberText.Parse(word).IsNumber);

    // Each word must lie under exactly one column.
    private bool Split(ReadOnlySpan<char> line)
    {
        int field = 0;
        foreach (var word in Words(line))
        {
            while (field < columns.Count && columns[field].End.Value <= word.Start.Value)
                field++;
            bool isUnderColumn = field < columns.Count && word.End.Value > columns[field].Start.Value;
            bool reachesNext = field + 1 < columns.Count && word.End.Value > columns[field + 1].Start.Value;
            if (!isUnderColumn || reachesNext)
                return false;
            cells[field] = cells[field].End.Value == 0 ? word : cells[field].Start..word.End;
        }
        FieldCount = columns.Count;
        return true;
    }
}
