namespace Goodfit.Toolkit.Output;

/// <summary>
/// Lays out a study as papers do: a table for each block and family, a row for each law and size, a column for each test.
/// </summary>
internal sealed class StudyTables(StudyFindings findings)
{
    private const int MostNotes = 20;

    public static IEnumerable<StudySection> Of(StudyFindings findings) => new StudyTables(findings).Sections();

    private StudySection[] Sections() =>
    [
        .. findings.Result.CriticalValues.GroupBy(cell => (cell.Block, cell.Family, cell.Estimator))
            .Select(cells => Critical([.. cells])),
        .. findings.Result.Powers.GroupBy(cell => (cell.Block, cell.Family, cell.Estimator, cell.NullLaw))
            .Select(cells => cells.First().Wanted is null ? Power([.. cells]) : SampleSize([.. cells])),
        .. findings.Rankings().Select(Ranks),
    ];

    private StudySection Power(List<PowerCell> cells)
    {
        string errors = cells.Exists(cell => cell.StandardError is not null) ? ", with standard errors" : "";
        string caption = $"Rejections in percent{Level(cells)}{errors}. {string.Join(' ', StudyWords.Methods(cells))}";
        return Grid(cells, "Power", caption, Percent);
    }

    private StudySection Critical(List<CriticalCell> cells)
    {
        var samples = cells.Select(cell => cell.Samples).Where(count => count > 0).Distinct().DefaultIfEmpty().Select(Text.Whole);
        string[] sources =
        [
            .. When(!cells.TrueForAll(cell => cell.IsLimit), $"{Text.List(samples, "or")} null samples"),
            .. When(cells.Exists(cell => cell.IsLimit), "its limit law at n = inf"),
        ];
        string caption = $"Each test rejects{Level(cells)} beyond these values, from {Text.List(sources, "or")}.";
        return Grid(cells, "Critical values", caption, Bounds);
    }

    private StudySection SampleSize(List<PowerCell> cells)
    {
        var table = new Table("against", "test", "alpha", "n", "power");
        foreach (var cell in cells)
            table.Add(cell.Against, cell.Test, Alpha(cell), cell.Power is null ? "-" : cell.Count, Percent(cell));
        string caption = $"The sample size n that gives a power of {Text.Percent(cells[0].Wanted ?? 0)}, and the power there "
            + $"in percent. {string.Join(' ', StudyWords.Methods(cells))}";
        var onCells = cells.SelectMany(cell => cell.Notes().Append(cell.Skipped).Select(note => (cell.Against, note)));
        var notes = Notes([.. onCells, .. Distances(cells)]);
        return new StudySection(Title(cells[0].Block, "Sample sizes", cells[0]), caption, table, 3, notes);
    }

    private static StudySection Ranks(Ranking ranking)
    {
        var table = new Table("rank", "test", "average power", "deviation from best");
        foreach (var test in ranking.Tests)
            table.Add(test.Rank, test.Test, Points(test.AveragePower), Points(test.DeviationFromBest));
        string caption = $"Over {(ranking.Block is null ? "all the" : "these")} laws{Level([ranking.Example])}, in percent. "
            + "At each n, a test's deviation is the best test's average power minus its own; the table averages over n.";
        return new StudySection(Title(ranking.Block, "Ranking", ranking.Example), caption, table, 2, []);

        static TableCell Points(double fraction) => TableCell.Number(fraction, Figures.Decimals(100 * fraction, 2));
    }

    private StudySection Grid<T>(List<T> cells, string subject, string caption, Func<T, TableCell> figure)
        where T : StudyCell
    {
        bool hasLaws = cells.Exists(cell => LawOf(cell) is not null), hasLevels = Level(cells).Length == 0;
        string[] labels = [.. When(hasLaws, cells[0] is PowerCell ? "against" : "null law"), "n", .. When(hasLevels, "alpha")];
        string[] tests = [.. cells.Select(cell => cell.Test).Distinct()];
        var table = new Table([.. labels, .. tests]);

        // Blocks without a title may hold the same cell twice, by different methods; each then gets a row.
        var rows = cells.GroupBy(cell => (LawOf(cell), cell.Count, cell.Alpha)).SelectMany(row =>
            row.GroupBy(cell => cell.Test).SelectMany(same => same.Index()).GroupBy(each => each.Index, each => each.Item));
        foreach (var row in rows)
        {
            var first = row.First();
            table.Add(
            [
                .. When<TableCell>(hasLaws, LawOf(first)), first.IsLimit ? "inf" : first.Count,
                .. When(hasLevels, Alpha(first)),
                .. tests.Select(test => row.FirstOrDefault(cell => cell.Test == test) is { } cell ? figure(cell) : default),
            ]);
        }

        var onCells = cells.SelectMany(cell => cell.Notes().Append(cell.Skipped)
            .Select(note => (string.Join(", ", [.. When(hasLaws, LawOf(cell)), SizeOf(cell)]), note)));
        var notes = Notes([.. onCells, .. Distances(cells)]);
        return new StudySection(Title(cells[0].Block, subject, cells[0]), caption, table, labels.Length, notes);
    }

    private List<string> Notes(IEnumerable<(string Row, string? Note)> all)
    {
        var notes = all.Where(each => each.Note is not null).Select(each => $"{each.Row}: {each.Note}").Distinct().ToList();
        if (notes.Count <= MostNotes)
            return notes;
        var rest = Phrase.Option("format", "json") + $" gives {Text.Whole(notes.Count - MostNotes)} more notes.";
        return [.. notes[..MostNotes], findings.Spell(rest)];
    }

    private static string Title(string? block, string subject, StudyCell cell)
    {
        string family = cell.Family == StudyDesign.TrueParameters ? "each law with its true parameters" : cell.Family;
        string estimator = cell.Estimator == Estimator.MaximumLikelihood ? "" : $", estimator {cell.Estimator.Name()}";
        return $"{(block is null ? subject : $"{block}: {subject.ToLowerInvariant()}")} for tests of {family}{estimator}";
    }

    private static string Level(IReadOnlyList<StudyCell> cells) =>
        cells.All(cell => cell.Alpha == cells[0].Alpha) ? $" at alpha = {Text.Exact(cells[0].Alpha)}" : "";

    private static string SizeOf(StudyCell cell) => cell.IsLimit ? "n = inf" : $"n = {Text.Whole(cell.Count)}";

    // They belong to the law, whatever the sample size.
    private static IEnumerable<(string Row, string? Note)> Distances(IEnumerable<StudyCell> cells) =>
        from cell in cells.OfType<PowerCell>()
        where cell.Approximation is not null
        let figures = cell.Approximation!
        select (cell.Against, (string?)$"Δ = {Text.Exact(figures.Distance)} and σ² = {Text.Exact(figures.Variance)}.");

    private static string? LawOf(StudyCell cell) => cell is PowerCell power ? power.Against : cell.NullLaw;

    private static TableCell Alpha(StudyCell cell) => TableCell.Number(cell.Alpha, Text.Exact(cell.Alpha));

    // The decimals follow the number of samples, so that a column lines up and no error is shown as 0.
    private static TableCell Percent(PowerCell cell)
    {
        if (cell.Power is not { } power)
            return "-";
        int decimals = Math.Max(1, (int)Math.Ceiling(Math.Log10(Math.Max(cell.Samples, 1)) / 2 - 1.1));
        string beside = cell.StandardError is { } error ? $" ({Figures.Decimals(100 * error, decimals)})" : "";
        return TableCell.Number(power, Figures.Decimals(100 * power, decimals) + beside);
    }

    private static TableCell Bounds(CriticalCell cell)
    {
        string[] bounds = [.. Bound("<", cell.Lower, cell.LowerError), .. Bound(">", cell.Upper, cell.UpperError)];
        return (cell.Lower ?? cell.Upper) is { } value ? TableCell.Number(value, string.Join(" or ", bounds)) : "-";
    }

    private static string[] Bound(string sign, double? value, double? error) =>
        When(value is not null, $"{sign} {Figures.Beside(value.GetValueOrDefault(), 10 * error.GetValueOrDefault(), 3)}");

    private static T[] When<T>(bool condition, T item) => condition ? [item] : [];
}
