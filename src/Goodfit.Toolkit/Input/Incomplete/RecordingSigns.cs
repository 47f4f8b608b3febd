using static Goodfit.Toolkit.Input.HeaderText;

namespace Goodfit.Toolkit.Input;

/// <summary>
/// Looks at the first rows of the columns that the options do not explain, for one that says how the others were recorded: a
/// status, a laboratory's qualifier, a frequency or the other end of an interval. It only raises doubts, and changes no
/// result.
/// </summary>
internal sealed class RecordingSigns
{
    public const int RowsWatched = 2000;

    private const int MostWatched = 100;

    private static readonly string[] FrequencyWords = ["frequency", "frequencies", "freq", "count", "counts", "n", "tally"];

    private static readonly string[] LifeWords =
    [
        "time", "futime", "life", "lifetime", "survival", "duration", "hours", "days", "weeks", "months", "cycles", "miles", "km",
    ];

    private static readonly string[] SequenceWords =
        ["date", "time", "t", "year", "month", "week", "day", "hour", "minute", "index", "id", "row", "obs", "run", "sample"];

    private static readonly string[] LowerWords = ["lower", "left", "start", "from"];
    private static readonly string[] UpperWords = ["upper", "right", "end", "to"];

    private static readonly string[] TellingWords =
        [.. StatusConventions.Headings, .. FrequencyWords, .. LowerWords, .. UpperWords];

    private readonly RowSource source;
    private readonly ColumnRoles roles;
    private readonly RecordingOptions options;
    private readonly TableLayout layout;
    private readonly List<Watched> watched = [];

    /// <summary>Picks the columns whose heading or first cells call for a closer look.</summary>
    public RecordingSigns(RowSource source, TableLayout layout, ColumnRoles roles, RecordingOptions options)
    {
        this.source = source;
        this.roles = roles;
        this.options = options;
        this.layout = layout;
        for (int field = 0; field < layout.Headings.Length && watched.Count < MostWatched; field++)
        {
            bool isTelling = HasWord(layout.Headings[field], TellingWords) || HasTellingCell(field);
            if (isTelling && !roles.ExplainsOthers(field) && IsReadable(field))
                watched.Add(new Watched(field, roles.Names[field], []));
        }
    }

    /// <summary>Looks at the current row.</summary>
    public void Observe()
    {
        foreach (var column in watched)
            column.Cells.Add(CellText.Trim(source.Text(column.Field)).ToString());
    }

    /// <summary>The doubts about one of the columns that are analysed.</summary>
    public List<Doubt> About(ColumnBuilder column) => watched.Count == 0 ? [] : [.. Candidates(column).OfType<Doubt>()];

    private IEnumerable<Doubt?> Candidates(ColumnBuilder column)
    {
        if (options.Lower is null)
            yield return AsIntervals(column);
        if (options is { Lower: null, RightCensored: null, LeftCensored: null } && column.Limits == 0)
            yield return watched.Select(other => AsStatus(other, column)).FirstOrDefault(doubt => doubt is not null);
        if (options.Count is null)
            yield return watched.Select(other => AsFrequency(other, column)).FirstOrDefault(doubt => doubt is not null);
    }

    private bool IsReadable(int field) =>
        source.DeclaredContent(field) != ColumnMeaning.Dates && source.UnsupportedFeature(field) is null;

    private bool HasTellingCell(int field) => layout.Sample?.NumericFields.Contains(field) == false
        && layout.SampledData.Exists(row => StatusConventions.IsCensoringLabel(row.TextAt(field)));

    private Doubt? AsStatus(Watched status, ColumnBuilder column)
    {
        var (codes, isLeft) = StatusConventions.CensoringCodes(status.Name, status.Cells);
        if (codes.Count == 0 || status.Field == column.Field)
            return null;

        // A table has other measurements, which a unit's status says nothing about. Its lifetime is known by name, or by place.
        bool isNeighbour = Math.Abs(status.Field - column.Field) == 1;
        bool isPlaced = layout.Headings.Length <= 3 || (isNeighbour && (isLeft || StatusConventions.SaysCensored(status.Name)));
        bool isLife = HasWord(column.Name, LifeWords);
        bool isOtherLife = !isLeft && Array.Exists(layout.Headings, heading => HasWord(heading, LifeWords));
        if (!isLife && (isOtherLife || !isPlaced))
            return null;

        string argument = $"{status.Name}={string.Join(',', codes)}";
        var remedy = Phrase.Option(isLeft ? "left-censored" : "right-censored", argument);
        if (!isLeft && !isLife && StatusConventions.SaysCensored(status.Name))
            remedy += ", or " + Phrase.Option("left-censored", argument) + " for values below a limit";
        if (NumberText.Parse(codes[0]).IsNumber)
            remedy += $" (check that {codes[0]} means censored, as conventions differ)";
        return Doubt.Of(
            $"column {Wording.Quote(status.Name)} seems to mark censored values", "it is wrong to take them as exact", remedy);
    }

    // In a tally, whole numbers stand beside values that rise. So do counts over time, which the other heading gives away.
    private Doubt? AsFrequency(Watched frequency, ColumnBuilder column)
    {
        var counts = frequency.Numbers;
        if (!HasWord(frequency.Name, FrequencyWords) || !counts.TrueForAll(count => count >= 0 && double.IsInteger(count)))
            return null;
        var tallied = frequency.Field == column.Field ? roles.Candidates.FindAll(other => other != column) : [column];
        bool isTally = counts.Exists(count => count > 1) && tallied.Exists(other =>
            layout.Headings[other.Field].Length > 0 && !HasWord(other.Name, SequenceWords) && MostlyRises(other.Values));
        if (!isTally && options.Lower is null && AsIntervals(column) is null)
            return null;
        return Doubt.Of($"column {Wording.Quote(frequency.Name)} seems to count the units in each row",
            "it is wrong to take each row as one unit", Phrase.Option("count", frequency.Name));
    }

    // The values start again with each group.
    private static bool MostlyRises(double[] values)
    {
        var steps = values.Take(RowsWatched).Zip(values.Skip(1), (first, next) => next - first).ToList();
        return steps.Count >= 2 && 5 * Math.Max(steps.Count(step => step > 0), steps.Count(step => step < 0)) >= 4 * steps.Count;
    }

    // Left and right may be two hands. Intervals have open ends, or each starts where the last one ended.
    private Doubt? AsIntervals(ColumnBuilder column)
    {
        foreach (var (lowerWord, upperWord) in LowerWords.Zip(UpperWords))
        {
            var lower = watched.Find(other => HasWord(other.Name, lowerWord));
            var upper = watched.Find(other => HasWord(other.Name, upperWord));
            if (lower is null || upper is null || (lower.Field != column.Field && upper.Field != column.Field))
                continue;
            var ends = lower.Numbers.Zip(upper.Numbers, (from, to) => (From: from, To: to)).ToList();
            bool hasOpenEnd = ends.Exists(row => double.IsNaN(row.From) != double.IsNaN(row.To));
            bool areBins = 2 * ends.Zip(ends.Skip(1)).Count(pair => pair.First.To == pair.Second.From) >= ends.Count;
            if (!ends.Exists(row => row.From > row.To) && (hasOpenEnd || areBins))
            {
                return Doubt.Of(
                    $"columns {Wording.Quote(lower.Name)} and {Wording.Quote(upper.Name)} seem to be the ends of intervals",
                    "neither holds exact values",
                    Phrase.Option("lower", lower.Name) + " and " + Phrase.Option("upper", upper.Name));
            }
        }
        return null;
    }

    private sealed record Watched(int Field, string Name, List<string> Cells)
    {
        public List<double> Numbers => field ??= Cells.ConvertAll(cell => NumberText.Parse(cell).Value);
    }
}
