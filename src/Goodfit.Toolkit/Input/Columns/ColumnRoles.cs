namespace Goodfit.Toolkit.Input;

/// <summary>Finds the columns that the options name, and gives each column its part and a builder to gather it.</summary>
internal sealed class ColumnRoles
{
    private readonly RowSource source;
    private readonly TableLayout layout;
    private readonly MissingCodes missing;
    private readonly Dictionary<int, string> optionOf = [];
    private readonly Dictionary<int, LabelColumn> labels = [];
    private long cellsExpected;

    public ColumnRoles(RowSource source, TableLayout layout, InputOptions options)
    {
        this.source = source;
        this.layout = layout;
        missing = new MissingCodes(options.Missing);
        Names = new ColumnNames(layout);
        Pairing = new Pairing(layout.Headings);
        options.Glimpse?.NameColumns(Names);

        var recording = options.Recording;
        Groups = options.By is null ? null : LabelsFor("by", options.By);
        Statuses = [.. recording.Statuses.Select(status => new StatusColumn(
            LabelsFor(StatusColumn.OptionFor(status.IsLeft), status.Column), status.Codes, status.IsLeft))];
        Lower = NumbersFor("lower", recording.Lower, isEnd: true);
        Upper = NumbersFor("upper", recording.Upper, isEnd: true);
        Counts = NumbersFor("count", recording.Count) ?? NumbersFor("cumulative", recording.Cumulative);
        DetectionLimits = NumbersFor("detection-limit", recording.DetectionLimitColumn);

        if (Lower is not null)
        {
            RequireEnds(options.Columns);
            return;
        }

        int[] chosen = [.. options.Columns.Select(name => Claim("column", name)).Distinct()];
        if (chosen.Length > 0)
            Candidates = [.. chosen.Select(field => Builder(field, layout.Sample?.FormatOf(field)))];
        else
            Candidates = FindCandidates();
    }

    public ColumnNames Names { get; }

    public Pairing Pairing { get; }

    public string[] Headings => layout.Headings;

    public LabelColumn? Groups { get; }

    public List<StatusColumn> Statuses { get; }

    public ColumnBuilder? Lower { get; }

    public ColumnBuilder? Upper { get; }

    public ColumnBuilder? Counts { get; }

    public ColumnBuilder? DetectionLimits { get; }

    /// <summary>The columns that the user chose, or else those that may turn out to be measurements.</summary>
    public List<ColumnBuilder> Candidates { get; } = [];

    /// <summary>The fields that are known beforehand not to be measurements, each with the reason.</summary>
    public Dictionary<int, string> Dismissed { get; } = [];

    public LabelColumn[] AllLabels => [.. labels.Values];

    public ColumnBuilder[] AllNumbers =>
        [.. Candidates, .. new[] { Lower, Upper, Counts, DetectionLimits }.OfType<ColumnBuilder>()];

    /// <summary>Whether an option gives a field a part other than being analysed.</summary>
    public bool ExplainsOthers(int field) => optionOf.GetValueOrDefault(field) is not (null or "column");

    /// <summary>Refuses a field that is stored in a way that cannot be read.</summary>
    public void RequireReadable(int field)
    {
        if (Unreadable(field) is { } reason)
        {
            throw new InvalidInputException($"Column {Wording.Quote(Names[field])} is {reason}. "
                + "Write the file again with other settings, or export it as CSV.");
        }
    }

    public LabelColumn NewLabels(int field) => new(field, Names[field], missing);

    private void RequireEnds(IEnumerable<string> chosen)
    {
        if (chosen.Select(Names.Find).Any(field => field != Lower!.Field && field != Upper!.Field))
            throw RecordingOptions.BesideEnds("column");
    }

    private List<ColumnBuilder> FindCandidates()
    {
        var unnamed = Enumerable.Range(0, layout.Headings.Length).Where(field => !optionOf.ContainsKey(field)).ToList();

        // Doses such as 5 mg and times of day are labels beside a measurement, but they are the data where there is none.
        bool readsFormats = !unnamed.Exists(field => Measurements.IsPlainlyMeasured(layout, field));
        var candidates = new List<ColumnBuilder>();
        foreach (int field in unnamed)
        {
            var format = layout.Sample?.FormatOf(field);
            string? reason = source.DeclaredContent(field) ?? Unreadable(field);
            if (format is null && !missing.Exist)
                reason ??= Measurements.PlainText(layout, field);
            else if (!readsFormats)
                reason ??= format?.Description;

            if (reason is null)
                candidates.Add(Builder(field, format));
            else
                Dismissed[field] = reason;
        }
        return candidates;
    }

    private string? Unreadable(int field) =>
        source.UnsupportedFeature(field) is { } feature ? $"stored with {feature}, which cannot be read" : null;

    private ColumnBuilder Builder(int field, ValueFormat? format, bool isEnd = false)
    {
        cellsExpected += source.KnownRowCount;
        InputLimits.Check(cellsExpected, InputLimits.Cells, "cells in the columns to read");
        return new ColumnBuilder(field, Names[field], format, missing, source.KnownRowCount) { IsEnd = isEnd };
    }

    private ColumnBuilder? NumbersFor(string option, string? name, bool isEnd = false)
    {
        if (name is null)
            return null;
        int field = Claim(option, name);
        return Builder(field, layout.Sample?.FormatOf(field), isEnd);
    }

    private LabelColumn LabelsFor(string option, string name)
    {
        // One column of labels may serve several options.
        int field = Names.Find(name);
        if (!labels.ContainsKey(field))
            labels[field] = NewLabels(Claim(option, name));
        return labels[field];
    }

    private int Claim(string option, string name)
    {
        int field = Names.Find(name);
        if (!optionOf.TryAdd(field, option) && optionOf[field] != option)
        {
            Phrase use = option == "column" ? "analysed" : "given to " + Phrase.Option(option);
            throw new InvalidInputException($"Column {Wording.Quote(Names[field])} cannot be both " + use
                + " and given to " + Phrase.Option(optionOf[field]) + ".");
        }
        RequireReadable(field);
        return field;
    }
}
