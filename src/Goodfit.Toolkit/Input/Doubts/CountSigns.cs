namespace Goodfit.Toolkit.Input;

/// <summary>Finds a column that seems to count the units in each row, or those up to it.</summary>
internal static class CountSigns
{
    private const int FewestRowsOfTally = 4;

    // So many rows of a tally do not all rise.
    private const int FewestRunning = 8;

    // Frequencies that rise to one peak and fall again travel this much further, at most, by chance.
    private const double Roughness = 1.3;

    // A longer run from 0 is an index, unless the numbers beside it have the shape of a tally.
    private const int MostRowsFromZero = 15;

    public static IEnumerable<Doubt> Find(Evidence evidence, Ends? ends, bool seemsCensored)
    {
        if (evidence.Roles.Counts is { } given)
        {
            bool isMistaken = evidence.Options.Recording.Cumulative is null && HeadingWords.IsCumulative(given.Name)
                && IsRunning(given.Name, given.Values);
            var remedy = Phrase.Option("cumulative", evidence.Roles.Names.KeyOf(given.Field));
            return isMistaken ? [Running(given.Name, remedy + " in place of " + Phrase.Option("count"))] : [];
        }

        bool isIncomplete = seemsCensored || evidence.Analysed.Exists(column => column.Rows?.Any(IsCensored) == true);
        var counts = evidence.Witnesses.FindAll(witness => witness != ends?.Lower && witness != ends?.Upper
            && MayCount(witness, evidence) && Counts(witness, evidence, ends, isIncomplete));
        if (counts.Find(witness => !IsRunning(witness.Heading, witness.Numbers)) is { } plain)
            return [new Doubt($"Column {plain.Quoted} seems to count the units in each row", Phrase.Option("count", plain.Key))];
        return counts.Take(1).Select(totals => Running(totals.Column.Name, Phrase.Option("cumulative", totals.Key)));
    }

    private static Doubt Running(string column, Phrase remedy) =>
        new($"Column {Wording.Quote(column)} seems to be a running total of the units up to each value", remedy);

    private static bool IsCensored(Observation row) => !row.IsExact && !row.IsMissing;

    private static bool MayCount(Witness witness, Evidence evidence) =>
        witness.Values.TrueForAll(count => count >= 0 && double.IsInteger(count))
        && witness.Values.Exists(count => count > 1)
        && witness.Numbers.Where((count, row) => count != row + 1).Any()
        && !evidence.Roles.ExplainsOthers(witness.Field)
        && (evidence.IsGuessed || !evidence.IsAnalysed(witness));

    private static bool Counts(Witness counts, Evidence evidence, Ends? ends, bool isIncomplete)
    {
        var others = evidence.Measured.Where(other => !evidence.Roles.ExplainsOthers(other.Field)).ToList();
        others.RemoveAll(other => other == counts || other == ends?.Lower || other == ends?.Upper);

        // Under an unknown heading, the table must hold little else.
        bool isNamed = HeadingWords.MentionsCount(counts.Heading);
        if (!isNamed && (others.Count > 1 || counts.Labels.Count < 2 || ColumnMeaning.NamesRows(counts.Heading)))
            return false;

        var tallied = others.FindAll(other => evidence.IsGuessed || evidence.IsAnalysed(other));
        tallied.RemoveAll(other => !MayBeTallied(other, evidence));
        bool isMostlyOne = 2 * counts.Numbers.Count(count => count == 1) >= counts.Numbers.Length;

        if (HeadingWords.IsCount(counts.Heading) && (isIncomplete || (isMostlyOne && tallied.Count > 0)))
            return true;
        if (HeadingWords.IsFrequency(counts.Heading) && tallied.Count > 0)
            return true;
        if (isNamed)
            return tallied.Exists(other => IsMostlyInOrder(other.Numbers)) || AreBins(evidence, ends);
        return (isIncomplete && isMostlyOne && counts.Values.Max() > counts.Labels.Count + 1)
            || (others.Count == 0 && AreBins(evidence, ends))
            || tallied.Exists(other => IsTally(other.Numbers, counts.Numbers));
    }

    // Counts also stand beside the days on which they were made.
    private static bool MayBeTallied(Witness values, Evidence evidence) => !HeadingWords.IsSequence(values.Heading)
        && (values.Heading.Length > 0 || evidence.Roles.Headings.All(heading => heading.Length == 0));

    private static bool AreBins(Evidence evidence, Ends? ends) => IntervalSigns.AreBins(
        ends?.Rows ?? [.. (evidence.Analysed[0].Rows ?? []).Take(Witnesses.RowsStudied).Select(row => (row.Lower, row.Upper))]);

    private static List<double> Steps(double[] values) => [.. values.Zip(values.Skip(1), (first, next) => next - first)];

    // The values start again with each group.
    private static bool IsMostlyInOrder(double[] values)
    {
        var steps = Steps(values);
        return steps.Count >= 2 && 5 * Math.Max(steps.Count(step => step > 0), steps.Count(step => step < 0)) >= 4 * steps.Count;
    }

    // Values in equal steps, beside numbers that rise to one peak or only fall.
    private static bool IsTally(double[] values, double[] counts)
    {
        var steps = Steps(values);
        if (values.Length < FewestRowsOfTally || !steps.TrueForAll(step => step > 0))
            return false;
        double least = steps.Min();
        if (2 * steps.Count(step => step < 1.01 * least) <= steps.Count || Steps(counts).TrueForAll(step => step >= 0))
            return false;
        double travelled = Steps(counts).Sum(Math.Abs);
        bool hasOnePeak = travelled <= Roughness * ((2 * counts.Max()) - counts[0] - counts[^1]);
        return hasOnePeak || (values is [0, 1, ..] && values.Length <= MostRowsFromZero);
    }

    private static bool IsRunning(string heading, double[] counts)
    {
        var steps = Steps(counts);
        bool rises = steps.TrueForAll(step => step >= 0) && 2 * steps.Count(step => step > 0) > steps.Count;
        return rises && (HeadingWords.IsCumulative(heading) || counts.Length >= FewestRunning);
    }
}
