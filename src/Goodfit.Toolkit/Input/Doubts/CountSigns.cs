using System.Text.RegularExpressions;

namespace Goodfit.Toolkit.Input;

/// <summary>Finds a column that seems to count the units in each row, or those up to it.</summary>
internal static partial class CountSigns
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

        if (ends is null && Classes(evidence) is { } classes)
            return [classes];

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
        witness.HoldsCounts
        && witness.Numbers.Where((count, row) => count != row + 1).Any()
        && !evidence.Roles.ExplainsOthers(witness.Field)
        && (evidence.IsGuessed || !evidence.IsAnalysed(witness));

    private static bool Counts(Witness counts, Evidence evidence, Ends? ends, bool isIncomplete)
    {
        var others = evidence.Measured.Where(other => !evidence.Roles.ExplainsOthers(other.Field)).ToList();
        others.RemoveAll(other => other == counts || other == ends?.Lower || other == ends?.Upper);
        others.RemoveAll(other => HeadingWords.IsShare(other.Heading) && IsShareOf(other.Numbers, counts.Numbers));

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

    // A table of frequencies often gives them as percentages too, row by row or up to each row.
    private static bool IsShareOf(double[] shares, double[] counts) => Steps(shares).TrueForAll(step => step >= 0)
        || Steps(shares).Zip(Steps(counts)).All(step => step.First * step.Second >= 0);

    // Classes such as 10-20 are text, which would leave their frequencies to be analysed.
    private static Doubt? Classes(Evidence evidence)
    {
        var classes = evidence.Witnesses.Find(witness => witness.Labels.Count == witness.Indices.Length
            && witness.Labels.Count >= FewestRowsOfTally && 2 * witness.Labels.Count(RangeText().IsMatch) > witness.Labels.Count
            && !HeadingWords.IsSequence(witness.Heading));
        var counts = evidence.Witnesses.Find(witness => witness.HoldsCounts && evidence.IsAnalysed(witness));
        if (classes is null || counts is null || !evidence.IsGuessed)
            return null;
        return new Doubt(
            $"Column {counts.Quoted} seems to count the units in the classes of {classes.Quoted}",
            "each end of the classes a column of its own, and name those with " + Phrase.Option("lower") + " and "
            + Phrase.Option("upper") + ", beside " + Phrase.Option("count", counts.Key));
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

    // Values in equal steps or ratios, beside numbers that rise to one peak or only fall.
    private static bool IsTally(double[] values, double[] counts)
    {
        var steps = Steps(values);
        if (values.Length < FewestRowsOfTally || !steps.TrueForAll(step => step > 0))
            return false;
        bool isRegular = AreMostlyEqual(steps) || (values[0] > 0 && AreMostlyEqual(Steps(Array.ConvertAll(values, Math.Log))));
        if (!isRegular || Steps(counts).TrueForAll(step => step >= 0))
            return false;
        double travelled = Steps(counts).Sum(Math.Abs);
        bool hasOnePeak = travelled <= Roughness * ((2 * counts.Max()) - counts[0] - counts[^1]);
        return hasOnePeak || (values is [0, 1, ..] && values.Length <= MostRowsFromZero);
    }

    private static bool AreMostlyEqual(List<double> steps)
    {
        double least = steps.Min();
        return 2 * steps.Count(step => step < 1.01 * least) > steps.Count;
    }

    private static bool IsRunning(string heading, double[] counts)
    {
        var steps = Steps(counts);
        bool rises = steps.TrueForAll(step => step >= 0) && 2 * steps.Count(step => step > 0) > steps.Count;
        return rises && (HeadingWords.IsCumulative(heading) || counts.Length >= FewestRunning);
    }

    // Seasons such as 2019-20 and months such as 2020-01 are no classes.
    [GeneratedRegex(@"^(?!(19|20)\d\d-)-?[\d.,]+ ?(-|–|to)<? ?-?[\d.,]+$")]
    private static partial Regex RangeText();
}
