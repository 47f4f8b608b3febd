namespace Goodfit.Toolkit.Input;

/// <summary>Turns the rows of any format into columns of numbers.</summary>
internal sealed class TableReader
{
    private const int RowsBetweenChecks = 256;

    private readonly RowSource source;
    private readonly TableLayout layout;
    private readonly InputOptions options;
    private readonly List<Phrase> notes;
    private readonly CancellationToken cancellation;
    private readonly ColumnRoles roles;
    private readonly InvalidRows invalid;
    private readonly RowFilter filter;
    private readonly SummaryRows summaries;
    private readonly Witnesses witnesses;
    private readonly Lazy<char?> fileMark;

    private TableReader(
        RowSource source, TableLayout layout, InputOptions options, List<Phrase> notes, CancellationToken cancellation)
    {
        InputLimits.Check(layout.Headings.Length, InputLimits.Columns, "columns");
        options.Recording.Check();
        this.source = source;
        this.layout = layout;
        this.options = options;
        this.notes = notes;
        this.cancellation = cancellation;
        roles = new ColumnRoles(source, layout, options);
        invalid = new InvalidRows(source.LineWord, layout, options.SkipInvalid);
        filter = new RowFilter(source, layout, invalid);
        summaries = new SummaryRows(layout);
        witnesses = new Witnesses(source, roles, options);
        fileMark = new Lazy<char?>(() => DecimalMark.OfFile(layout));
    }

    /// <summary>Reads a source that stands just before the first row of data, and adds to <paramref name="notes"/>.</summary>
    public static NumericTable Read(
        RowSource source, TableLayout layout, InputOptions options, List<Phrase> notes, CancellationToken cancellation)
    {
        var reader = new TableReader(source, layout, options, notes, cancellation);
        reader.Gather();
        var table = reader.Finish();
        options.Glimpse?.RowCount = table.RowCount;
        return options.Stack ? table.Stacked() : table;
    }

    private void Gather()
    {
        bool isEditable = source.IsEditable;
        var numbers = roles.AllNumbers;
        var labels = roles.AllLabels;
        for (long read = 1; source.Read(); read++)
        {
            if (read % RowsBetweenChecks == 1)
            {
                cancellation.ThrowIfCancellationRequested();
                InputLimits.Check(read, InputLimits.Rows, "rows");
                InputLimits.Check(read * numbers.Length, InputLimits.Cells, "cells in the columns to read");
            }
            if (isEditable)
            {
                var first = CellText.Trim(source.Text(0));
                if (!filter.IsData(first))
                    continue;
                summaries.Observe(source, first, invalid.RowCount);
            }
            if (witnesses.IsWatching)
                witnesses.Observe();
            options.Glimpse?.AddRow(source);
            foreach (var column in numbers)
                column.Add(source);
            foreach (var column in labels)
                column.Add(source);
            invalid.AddRow(source.Line);
        }
        if (invalid.RowCount == 0)
        {
            throw new InvalidInputException(layout.Delimiter is null
                ? $"{layout.Subject} has no rows of data."
                : "The file has no rows of data that fit its header. Check " + Phrase.Option("delimiter") + " and "
                    + Phrase.Option("skip") + ".");
        }
    }

    private NumericTable Finish()
    {
        RequireDecoded();
        var analysed = Choose();
        var values = Settle(analysed, areGuessed: options.Columns.Count == 0 && roles.Lower is null);
        foreach (var (column, numbers) in analysed.Zip(values))
            options.Glimpse?.ShowNumbers(column.Field, numbers);
        var counts = SettleOne(roles.Counts);
        List<ColumnBuilder> summed = roles.Counts is null ? analysed : [roles.Counts, .. analysed];
        bool endsInTotal = !summaries.Mark(summed, invalid, notes) && !options.AsIs && new ColumnSums(summed).EndInTotal();
        int lastRow = invalid.RowCount - 1;
        if (endsInTotal && options.SkipInvalid)
            invalid.Report(lastRow, "it is the sum of the rows above it");

        var scheme = options.Recording;
        var recording = new Recording(scheme, invalid)
        {
            Statuses = StatusColumn.Apply(roles, analysed.ConvertAll(column => column.Field), notes),
            Counts = counts,
            SparesZeros = options.SparesZeros,
            DetectionLimits = SettleOne(roles.DetectionLimits),
            LikelyLimits = roles.Headings.Where(HeadingWords.IsLimit).ToList() is [var only] ? only : null,
        };
        var observed = roles.Lower is null ? values.ConvertAll(recording.FromValues) : [recording.FromEnds(values[0], values[1])];
        var columns = observed.ConvertAll(Valid);
        if (!options.AsIs)
        {
            Doubt.Ask(new Evidence(options, roles, columns, witnesses.Hear(invalid))
            {
                Groups = roles.Groups is null ? null : invalid.Without(roles.Groups.Indices),
                TotalRow = endsInTotal && !options.SkipInvalid ? $"{source.LineWord} {invalid.LineOf(lastRow)}" : null,
            });
        }

        invalid.Conclude(notes);
        notes.AddRange(filter.Notes());
        notes.AddRange(source.NotesOn(analysed));

        var groups = roles.Groups is null
            ? [new RowGroup(columns[0].Values.Length)]
            : RowGroup.Divide(roles.Groups, invalid, source.LineWord, notes);
        return new NumericTable(columns, groups, notes) { Window = scheme.Window };
    }

    // Labels that differ only in bytes that could not be decoded would be one group, and a number with such a byte is lost.
    private void RequireDecoded()
    {
        var texts = roles.AllLabels.SelectMany(column => column.Labels)
            .Concat(roles.AllNumbers.Where(column => column.Numbers > 0).Select(column => column.First(CellKind.Text)));
        bool isGuessed = layout.Delimiter is not null && options.Encoding is null;
        if (isGuessed && texts.Any(cell => cell?.Text.Contains(TextDecoding.Undecoded) == true))
            throw TextDecoding.Untold();
    }

    private List<ColumnBuilder> Choose()
    {
        if (roles.Lower is not null)
            return [roles.Lower, roles.Upper!];
        return options.Columns.Count > 0 ? roles.Candidates : Measurements.Pick(roles, layout, options, notes);
    }

    private NumericColumn? SettleOne(ColumnBuilder? column) => column is null ? null : Settle([column], areGuessed: false)[0];

    private List<NumericColumn> Settle(List<ColumnBuilder> columns, bool areGuessed)
    {
        var settled = new List<NumericColumn>();
        var faults = new List<Fault>();
        var sound = new List<string>();
        foreach (var column in columns)
        {
            cancellation.ThrowIfCancellationRequested();
            RequireNumbers(column);
            char mark = options.Decimal ?? DecimalMark.Of(column, layout, fileMark, notes);
            int faultsBefore = faults.Count;
            settled.Add(column.Settle(mark, invalid, faults, notes));
            if (faults.Count == faultsBefore)
                sound.Add(roles.Names.KeyOf(column.Field));
        }

        // The user may never have wanted the column with the fault, and its rows are good in the others.
        var choice = Phrase.Option("column", sound is [var only] ? only : null);
        var cure = areGuessed && sound.Count > 0 ? "Correct it, or name the columns to analyse with " + choice + "." : null;
        foreach (var fault in faults)
            invalid.Report(fault with { Cure = cure ?? fault.Cure });
        return settled;
    }

    private void RequireNumbers(ColumnBuilder column)
    {
        var text = column.First(CellKind.Text);
        if (column.Numbers + column.Count(CellKind.Infinite) > 0 || (text is null && (column.IsEnd || column.HasBounds)))
            return;
        string name = Wording.Quote(column.Name);
        throw new InvalidInputException(text is null
            ? Phrase.Join($"Column {name} has no values: every cell is empty or missing.", source.CauseOfEmptyColumn)
            : $"Column {name} has no numbers: {source.LineWord} {text.Line} holds {Wording.Quote(text.Text)}.");
    }

    private NumericColumn Valid(NumericColumn column) => column with
    {
        Values = invalid.Without(column.Values),
        Bounds = column.Bounds is null ? null : invalid.Without(column.Bounds),
        Rows = column.Rows is null ? null : invalid.Without(column.Rows),
    };
}
