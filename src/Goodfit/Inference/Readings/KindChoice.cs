using MathNet.Numerics;

namespace Goodfit;

/// <summary>
/// What a comparison or a test that names no families takes a column to be. The values cannot settle whether whole numbers are
/// counts or rounded measurements, so a guess comes with a note that names the option to override it.
/// </summary>
/// <param name="Kind">The kind of the families to compare.</param>
/// <param name="Note">Null where nothing was guessed.</param>
internal sealed record KindChoice(DataKind Kind, Note? Note = null)
{
    // Measurements that are recorded as whole numbers are seldom this small, or 0.
    private const double SmallMedian = 10;

    // Tests of measurements cost by the observations, and would reject nearly any family in a larger sample anyway.
    private const int MostReconsidered = 1_000_000;

    /// <param name="parts">The groups of one column, which must all get the same kind, or the column as a whole.</param>
    /// <param name="options">They may state the kind, or ask for what only measurements have.</param>
    public static KindChoice For(IReadOnlyList<DataSample> parts, AnalysisOptions options)
    {
        if (options.StatedKind is { } stated)
            return new KindChoice(stated);
        if (parts.Any(part => part.Dimension > 1))
            return new KindChoice(DataKind.Vectors);
        if (NeedMeasurements(options) || !parts.All(CouldBeCounts))
            return new KindChoice(DataKind.Continuous);

        var column = parts is [var whole] ? whole : DataSample.From(new IncompleteSample(parts.SelectMany(part => part.Rows)));
        if (column.Count == 0 || column.Sorted[^1] == 0)
            return new KindChoice(DataKind.Continuous);
        long step = column.Rows.Aggregate(0L, (divisor, row) => Euclid.GreatestCommonDivisor(divisor, (long)row.Lower));
        if (step > 1)
            return AsMeasurements($"they are all multiples of {Text.Whole(step)}");
        if (column.Sorted[0] == 0)
            return AsCounts("they include 0");
        return OrderStatistics.Median(column.Sorted) <= SmallMedian
            ? AsCounts($"their median is at most {SmallMedian}")
            : AsMeasurements($"none is 0 and their median is above {SmallMedian}");
    }

    /// <summary>The sample with this choice, so that its results repeat the note.</summary>
    public DataSample Mark(DataSample data) =>
        data with { TakenAs = Kind, Notes = Note is null ? data.Notes : [.. data.Notes, Note] };

    /// <summary>A marked sample and then, if its kind was a guess, the same as the other kind.</summary>
    public static IEnumerable<DataSample> InTurn(DataSample data, AnalysisOptions options)
    {
        yield return data;

        // Tests that were named are those of the first kind.
        if (options.Tests is not null || data.Count > MostReconsidered || !data.Notes.Any(IsGuess))
            yield break;
        var other = data.TakenAs == DataKind.Counts
            ? Instead(DataKind.Continuous, DataKind.Counts, Remedies.Counts)
            : Instead(DataKind.Counts, DataKind.Continuous, Remedies.Continuous);
        yield return other.Mark(data with { Notes = [.. data.Notes.Where(note => !IsGuess(note))] });
    }

    private static bool IsGuess(Note note) => note.Kind == NoteKind.KindOfData;

    private static KindChoice Instead(DataKind kind, DataKind first, Phrase optionForFirst)
    {
        string taken = FamilyKinds.InWords(kind), tried = FamilyKinds.InWords(first);
        var words = $"The values are whole numbers, and were taken as {taken} because they do not fit as {tried}. If they are "
            + $"{tried}, use " + optionForFirst + ".";
        var caveat = $"The values were taken as {taken}; for {tried}, use " + optionForFirst + ".";
        return new KindChoice(kind, new Note(NoteKind.KindOfData, words) { Caveat = caveat });
    }

    private static bool NeedMeasurements(AnalysisOptions options) =>
        options.StatesRounding || options.SeparateZeros is true
        || options.Tests?.All(test => test.Suits(Family.Poisson)) == false;

    private static bool CouldBeCounts(DataSample data) => data.Incomplete is null && CountRefusals.FirstNonCount(data) is null;

    private static KindChoice AsCounts(string reason)
    {
        var words = $"The column was taken as counts, because its values are whole numbers and {reason}. That is a guess: if "
            + "they are rounded measurements, use " + Remedies.Continuous + ".";
        var caveat = "The values were taken as counts; for measurements, use " + Remedies.Continuous + ".";
        return new KindChoice(DataKind.Counts, new Note(NoteKind.KindOfData, words) { Caveat = caveat });
    }

    private static KindChoice AsMeasurements(string reason)
    {
        var words = $"The column was taken as measurements: its values are whole numbers, but {reason}. That is a guess: if they "
            + "are counts, use " + Remedies.Counts + ".";
        return new KindChoice(DataKind.Continuous, new Note(NoteKind.KindOfData, words));
    }
}
