namespace Goodfit.Toolkit.Input;

/// <summary>A place in the file, with what stands there.</summary>
internal sealed record Finding(int Line, string Text);

/// <summary>Gathers a column's cells, so that its number format can be decided once, from all of them, in one pass.</summary>
/// <param name="index">The field.</param>
/// <param name="name">The column's name.</param>
/// <param name="format">The unit or the form of duration that its cells have, if any.</param>
/// <param name="missing">The user's codes for a missing value.</param>
/// <param name="rows">The number of rows where it is known, else 0.</param>
internal sealed class ColumnBuilder(int index, string name, ValueFormat? format, MissingCodes missing, int rows)
{
    // A cell's form is its kind, plus this if it has a percent sign.
    private const int Percent = 8;
    private const int Forms = 2 * Percent;

    private readonly bool needsText = format is not null || missing.Exist;
    private readonly ChunkedList<double> growing = new(rows);
    private readonly ChunkedList<byte> forms = new();
    private readonly int[] counts = new int[Forms];
    private readonly Finding?[] firsts = new Finding?[Forms];
    private List<(int Row, Bound Bound)>? bounded;
    private Finding? firstLimit;
    private Finding? firstReading;
    private char currency;
    private double[]? values;

    public int Field => index;

    public string Name => name;

    /// <summary>Whether an infinity is an open end of an interval, rather than a fault.</summary>
    public bool IsEnd { get; init; }

    /// <summary>Whether some cell certainly has thousands separators.</summary>
    public bool HasGroupedCell { get; private set; }

    /// <summary>The number of cells that are finite numbers.</summary>
    public int Numbers => Enum.GetValues<CellKind>().Where(kind => kind >= CellKind.Plain).Sum(Count);

    /// <summary>The number of those that are limits, such as &lt;0.5.</summary>
    public int Limits { get; private set; }

    /// <summary>The number of cells that are bare non-detects, such as ND.</summary>
    public int NonDetects => (bounded?.Count ?? 0) - Limits;

    /// <summary>Whether some cell is a limit or a bare non-detect.</summary>
    public bool HasBounds => bounded is not null;

    /// <summary>Once all rows are in: the values, NaN where there is no number.</summary>
    public double[] Values => values ??= growing.Drain();

    public int Count(CellKind kind) => counts[(int)kind] + counts[(int)kind + Percent];

    public Finding? First(CellKind kind) => firsts[(int)kind] ?? firsts[(int)kind + Percent];

    /// <summary>Takes this column's cell from the current row.</summary>
    public void Add(RowSource row)
    {
        var cell = row.Parse(index);
        if (needsText || cell.Unit != '\0' || cell.Bound != Bound.Exact)
            cell = TakeDecorated(needsText ? ParseText(row) : row.Parse(index), row);
        int form = (int)cell.Kind + (cell.Unit == '%' ? Percent : 0);
        if (counts[form]++ == 0 || cell.Kind == CellKind.Text)
            Remember(cell, form, row);
        HasGroupedCell |= cell.IsGrouped;
        growing.Add(cell.Value);
        forms.Add((byte)form);
    }

    /// <summary>
    /// Reads every cell under one decimal mark. It marks the rows that then hold no usable number, and adds the first of each
    /// kind to <paramref name="faults"/>.
    /// </summary>
    public NumericColumn Settle(char mark, InvalidRows invalid, List<Fault> faults, List<Phrase> notes)
    {
        var isInvalid = new bool[Forms];
        for (int form = 0; form < Forms; form++)
        {
            if (firsts[form] is not { } first || FaultOf(form, mark) is not { } fault)
                continue;
            isInvalid[form] = true;
            faults.Add(new Fault(first.Line, $"{Wording.Quote(first.Text)} in column {Wording.Quote(name)} " + fault)
            {
                Cure = CureOf((CellKind)(form % Percent)),
            });
        }

        var thousands = mark == '.' ? CellKind.DoubtfulComma : CellKind.DoubtfulPoint;
        byte[] rowForms = Count(thousands) > 0 || isInvalid.Contains(true) ? forms.Drain() : [];
        for (int row = 0; row < rowForms.Length; row++)
        {
            if (isInvalid[rowForms[row]])
                invalid.Mark(row);
            else if (rowForms[row] % Percent == (int)thousands)
                Values[row] = Math.Round(1000 * Values[row]);
        }

        var bounds = bounded is null ? null : Bounds(bounded, notes);
        missing.Remove(Values, bounds);
        if (IsInPercent)
            notes.Add($"Read the percentages in column {Wording.Quote(name)} as written: 12% is 12.");
        if (format is not null && firsts.Skip((int)CellKind.Plain).OfType<Finding>().FirstOrDefault() is { } example)
            notes.Add(format.Note(name, example.Text));
        return new NumericColumn(name, Values) { Field = index, Bounds = bounds };
    }

    private bool IsInPercent => 2 * counts.Skip(Percent).Sum() > Numbers;

    private Finding Find(RowSource row) => new(row.Line, CellText.Trim(row.Text(index)).ToString());

    private void Remember(Cell cell, int form, RowSource row)
    {
        firsts[form] ??= Find(row);
        if (cell.Kind == CellKind.Text && firstReading is null && MayBeReading(Find(row).Text))
            firstReading = Find(row);
    }

    private Cell ParseText(RowSource row)
    {
        var cell = format?.Parse(row.Text(index)) ?? row.Parse(index);
        return missing.HasWord(CellText.Trim(row.Text(index))) ? Cell.Missing : cell;
    }

    private Cell TakeDecorated(Cell cell, RowSource row)
    {
        if (cell.Unit is not ('\0' or '%'))
        {
            if (currency != '\0' && currency != cell.Unit)
                return Cell.Text;
            currency = cell.Unit;
        }
        if (cell.Bound != Bound.Exact)
        {
            bounded ??= [];
            bounded.Add((growing.Count, cell.Bound));
        }
        if (cell.Bound is Bound.Below or Bound.Above)
        {
            firstLimit ??= Find(row);
            Limits++;
        }
        return cell;
    }

    private Bound[] Bounds(List<(int Row, Bound Bound)> cells, List<Phrase> notes)
    {
        var bounds = new Bound[Values.Length];
        foreach (var (row, bound) in cells)
            bounds[row] = bound;
        if (firstLimit is null || IsEnd)
            return bounds;

        int below = cells.Count(cell => cell.Bound == Bound.Below);
        string side = below == 0 ? "right-censored" : "left-censored";
        string kind = below == 0 || below == Limits ? side : "censored";
        string example = Wording.Quote(firstLimit.Text);
        notes.Add($"Read {Text.Count(Limits, "value")} like {example} in column {Wording.Quote(name)} as {kind}.");
        return bounds;
    }

    // "about 5", "300 g" and "trace" say something of the value. "lost" does not, nor does a footnote or a repeated heading.
    private bool MayBeReading(string text) => text != name
        && ((text.Any(char.IsAsciiDigit) && text.Count(' '.Equals) <= 1) || StatusLabels.SaysCensored(text)
            || text.ToUpperInvariant() is "TRACE" or "TNTC" or ['<' or '>', .., not '>']);

    // Readings that are written oddly are seldom a fair sample of all, so leaving them out is not advised.
    private Phrase? CureOf(CellKind kind) => kind switch
    {
        CellKind.Infinite => "Correct it, or if it is an open end, name the ends with " + Phrase.Option("lower") + " and "
            + Phrase.Option("upper") + ".",
        CellKind.Text when firstReading is null => null,
        CellKind.Text => $"Write readings such as {Wording.Quote(firstReading.Text)} as the other values are, or as a limit: <5.",
        _ => "Write it as the other values are.",
    };

    private Phrase? FaultOf(int form, char mark) => (CellKind)(form % Percent) switch
    {
        CellKind.Missing => null,
        CellKind.Text when format is { Unit: null } => "is not a duration, as the other values are",
        CellKind.Text when format is { Unit: { } unit } => $"is not a number in {Wording.Quote(unit)}, as the other values are",
        CellKind.Text when NumberText.Parse(firsts[form]!.Text).IsNumber => "is in another currency than the values above it",
        CellKind.Text => "is not a number",
        CellKind.Infinite => IsEnd ? null : "is infinite",
        CellKind.Point when mark == ',' => "does not fit the column's decimal comma (see " + Phrase.Option("decimal") + ")",
        CellKind.Comma when mark == '.' => "does not fit the column's decimal point (see " + Phrase.Option("decimal") + ")",
        _ when form >= Percent && !IsInPercent => "is a percentage among plain numbers",
        _ when form < Percent && IsInPercent => "is a plain number among percentages",
        _ => null,
    };
}
