namespace Goodfit.Toolkit.Input;

/// <summary>Finds the columns that seem to mark censored rows.</summary>
internal static class StatusSigns
{
    // Fewer rows with one code could share the largest value by chance.
    private const int FewestAtLimit = 3;
    private const int FewestValuesBeside = 5;

    // In a wider table a status may well be about something else.
    private const int WidthOfNarrowTable = 3;

    public static IEnumerable<Doubt> Find(Evidence evidence)
    {
        if (evidence.Roles.Lower is not null)
            return [];
        if (TwoCounts(evidence) is { } twoCounts)
            return [twoCounts];
        var statuses = evidence.Witnesses
            .Where(witness => witness.Labels.Count is > 0 and <= StatusLabels.MostCodes)
            .Where(witness => !HeadingWords.IsCount(witness.Heading))
            .SelectMany(witness => SidesOf(witness.Labels), (witness, labels) => About(witness, labels, evidence))
            .OfType<Doubt>()
            .ToList();
        return statuses.Count > 0 ? statuses : UnmarkedNonDetects(evidence);
    }

    // A life table counts the failures and the survivors of each time side by side, which no one flag can say.
    private static Doubt? TwoCounts(Evidence evidence)
    {
        var counts = evidence.Witnesses.FindAll(witness => witness.HoldsCounts);
        var survivors = counts.Find(witness => HeadingWords.SaysCensored(witness.Heading) && witness.Values.Contains(0));
        var failures = counts.Find(witness => witness != survivors && HeadingWords.SaysObserved(witness.Heading));
        if (survivors is null || failures is null || evidence.Roles.Statuses.Count > 0)
            return null;
        return new Doubt(
            $"Columns {failures.Quoted} and {survivors.Quoted} seem to count the exact and the censored units in each row",
            "each kind a row of its own, with a status and a count, and name those with " + Phrase.Option("right-censored")
            + " and " + Phrase.Option("count"));
    }

    // A column of signs may mark both kinds of censoring.
    private static List<string>[] SidesOf(List<string> labels) => labels.Contains("<") && labels.Contains(">")
        ? [labels.FindAll(label => label != ">"), labels.FindAll(label => label != "<")]
        : [labels];

    private static Doubt? About(Witness status, List<string> labels, Evidence evidence)
    {
        var namesakes = evidence.Roles.Pairing.Namesakes(status.Field, evidence.MeasuredFields);
        var meanings = Meanings.Of(status, labels, evidence);
        var doubted = evidence.Analysed
            .Where(column => column.Field != status.Field && (namesakes.Count == 0 || namesakes.Contains(column.Field)))
            .Select(column => (Column: column, Reading: ReadingOf(status, meanings, column, evidence)))
            .Where(each => each.Reading is not null && IsUnheeded(status, each.Reading, each.Column, evidence))
            .ToList();
        if (doubted is not [(var first, { } reading), ..])
            return null;

        string sign = $"Column {status.Quoted}, which holds {Wording.List(status.Labels)}, "
            + $"seems to mark censored values of {Wording.Quote(first.Name)}{reading.Proof}";
        var remedy = reading.Advice(status.Key);
        if (reading.IsLeft && first.Values.Any(double.IsNaN) && LimitColumn(first, evidence) is { } limits)
            remedy += " and " + Phrase.Option("detection-limit", limits.Key);

        // A status that no heading ties to one column would apply to all.
        int others = evidence.Analysed.Count(column => column.Field != status.Field && !HeadingWords.IsCount(column.Name));
        if (others > doubted.Count && !IsNamedAfter(status, first, evidence))
        {
            int nearest = doubted.MinBy(each => Math.Abs(each.Column.Field - status.Field)).Column.Field;
            remedy += ", with " + Phrase.Option("column", evidence.Roles.Names.KeyOf(nearest));
        }
        return new Doubt(sign, remedy);
    }

    private static StatusReading? ReadingOf(Witness status, Meanings meanings, NumericColumn column, Evidence evidence)
    {
        if (HeadingWords.DetectsOf(status.Heading) == column.Name && status.Values.Order().SequenceEqual([0, 1]))
            return new StatusReading(["0"], IsLeft: true);
        bool isLife = meanings.BesideLife is not null && HeadingWords.IsLife(column.Name);
        var reading = isLife ? meanings.BesideLife : meanings.Otherwise;
        if (reading is not { IsSpelledOut: true } && AtLimit(status, meanings.TwoCodes, column) is { } shown)
            return shown;
        if (reading is null)
            return null;
        if (reading.MayBeEitherSide)
            reading = reading with { IsLeft = LiesLow(status, reading, column) };
        if (reading is { SaysCensored: true, Rival: { } rival } && HasLargest(status, rival, column))
            reading = reading with { Codes = [rival], Rival = reading.Codes[0] };
        // Whether a unit failed says nothing about its weight, so a status needs a name or a place that ties it to the values.
        bool isTied = isLife || IsNarrow(evidence) || reading.IsLeft || reading.SaysCensored
            || IsNamedAfter(status, column, evidence);
        var owners = evidence.OwnersOf(status, reading.IsLeft ? HeadingWords.IsResult : HeadingWords.IsLife);
        return isTied && owners.Contains(column.Field) ? reading : null;
    }

    // Whether the options leave some of the rows in question exact, and do not plainly overrule the reading.
    private static bool IsUnheeded(Witness status, StatusReading reading, NumericColumn column, Evidence evidence)
    {
        bool isGiven = evidence.Roles.ExplainsOthers(status.Field);
        bool isOwnStatus = !isGiven && IsNamedAfter(status, column, evidence);
        if ((isGiven || column.HasStatus) && !reading.IsCertain && !isOwnStatus)
            return false;
        if (reading.Codes.Count == 0)
            return true;
        bool[] isMarked = status.Column.Matches(reading.Codes);
        bool IsExactOrLost(int row) => column.At(row) is { IsExact: true } || (reading.IsLeft && column.At(row).IsMissing);
        return Enumerable.Range(0, status.Indices.Length).Any(row => isMarked[status.Indices[row]] && IsExactOrLost(row));
    }

    private static bool IsNarrow(Evidence evidence) => evidence.Roles.Headings.Length <= WidthOfNarrowTable;

    private static bool IsNamedAfter(Witness status, NumericColumn column, Evidence evidence) =>
        evidence.Roles.Pairing.Namesakes(status.Field, [column.Field]).Count > 0;

    // A test that ends on one day leaves all its survivors at the largest value, and one limit all non-detects at the least.
    private static StatusReading? AtLimit(Witness status, List<(string Code, bool[] IsMarked)> codes, NumericColumn column)
    {
        foreach (var (code, isMarked) in codes)
        {
            IEnumerable<double> ValuesWhere(bool marked) =>
                column.Values.Take(status.Indices.Length)
                    .Where((value, row) => isMarked[status.Indices[row]] == marked && !double.IsNaN(value));
            if (ValuesWhere(marked: true).Distinct().Take(2).ToList() is not [var limit and not 0])
                continue;
            var others = ValuesWhere(marked: false);
            if (ValuesWhere(marked: true).Count() < FewestAtLimit || !others.Distinct().Skip(FewestValuesBeside - 1).Any())
                continue;
            bool isLeast = others.All(value => value >= limit);
            if (isLeast || others.All(value => value <= limit))
            {
                string end = isLeast ? "least" : "largest";
                return new StatusReading([code], isLeast) { Proof = $": every {Wording.Quote(code)} is at the {end} value" };
            }
        }
        return null;
    }

    // The longest life is most often one that has not ended.
    private static bool HasLargest(Witness status, string code, NumericColumn column)
    {
        int row = Enumerable.Range(0, status.Indices.Length).MaxBy(row => column.Values[row]);
        return status.Column.Matches([code])[status.Indices[row]];
    }

    // Non-detects lie among the lower values, and survivors among the higher.
    private static bool LiesLow(Witness status, StatusReading reading, NumericColumn column)
    {
        bool[] isMarked = status.Column.Matches(reading.Codes);
        double MedianWhere(bool marked)
        {
            var values = column.Values.Take(status.Indices.Length).Where((_, row) => isMarked[status.Indices[row]] == marked);
            double[] sorted = [.. values.Where(double.IsFinite).Order()];
            return sorted.Length == 0 ? double.NaN : OrderStatistics.Median(sorted);
        }
        return !(MedianWhere(marked: true) >= MedianWhere(marked: false));
    }

    private static IEnumerable<Doubt> UnmarkedNonDetects(Evidence evidence) =>
        from column in evidence.Analysed
        where !column.HasStatus && column.Bounds is null
        let limits = LimitColumn(column, evidence)
        where limits is not null
        select new Doubt(
            $"The cells of {Wording.Quote(column.Name)} that are empty or equal the limit in {limits.Quoted} "
            + "seem to be non-detects",
            Phrase.Option("detection-limit", limits.Key));

    // A column that has a limit where this one has no value, or whose limits this one often repeats.
    private static Witness? LimitColumn(NumericColumn column, Evidence evidence) => evidence.Witnesses.Find(limits =>
        HeadingWords.IsLimit(limits.Heading)
        && limits.Field != column.Field
        && evidence.OwnersOf(limits, HeadingWords.IsResult).Contains(column.Field)
        && (limits.Numbers.Where((limit, row) => limit > 0 && double.IsNaN(column.Values[row])).Any()
            || limits.Numbers.Where((limit, row) => limit > 0 && limit == column.Values[row]).Count() >= FewestAtLimit));

    // What a column's labels and heading say, worked out once for all the columns beside it.
    private sealed record Meanings(
        StatusReading? BesideLife, StatusReading? Otherwise, List<(string Code, bool[] IsMarked)> TwoCodes)
    {
        public static Meanings Of(Witness status, List<string> labels, Evidence evidence)
        {
            // A status is most often written just after its life.
            bool isClose = IsNarrow(evidence)
                || (status.Field > 0 && HeadingWords.IsLife(evidence.Roles.Headings[status.Field - 1]));
            StatusReading? Read(bool isLife) =>
                !status.Values.Exists(double.IsFinite) && StatusLabels.ByLabels(labels, status.HasGap, isLife) is { } spelled
                    ? spelled with { IsSpelledOut = true }
                    : StatusLabels.ByHeading(status.Heading, labels, status.HasGap, isLife, isClose);

            List<string> codes = status.Labels is [var only] && status.HasGap ? [only, StatusLabels.Gap] : status.Labels;
            var marks = codes.Count == 2 ? codes.ConvertAll(code => (code, status.Column.Matches([code]))) : [];
            return new Meanings(Read(isLife: true), Read(isLife: false), marks);
        }
    }
}
