namespace Goodfit.Toolkit.Input;

/// <summary>Two columns as the ends of intervals.</summary>
internal sealed record Ends(Witness Lower, Witness Upper)
{
    public List<(double From, double To)> Rows => [.. Lower.Numbers.Zip(Upper.Numbers)];

    public Doubt Doubt => new(
        $"Columns {Lower.Quoted} and {Upper.Quoted} seem to be the ends of intervals",
        Phrase.Option("lower", Lower.Key) + " and " + Phrase.Option("upper", Upper.Key));
}

/// <summary>Finds two columns that seem to be the ends of intervals.</summary>
internal static class IntervalSigns
{
    // Left and right may be two hands, but the left one would not be the smaller in so many rows.
    private const int FewestInOrder = 8;
    private const int FewestBins = 3;

    /// <summary>The first such pair that bears on the analysis, if any.</summary>
    public static Ends? Find(Evidence evidence)
    {
        var numeric = evidence.Roles.Lower is null ? evidence.Witnesses.FindAll(witness => witness.IsNumeric) : [];
        var pairs =
            from lower in numeric
            let upper = UpperEnd(lower, numeric)
            where upper is not null && (evidence.IsGuessed || evidence.IsAnalysed(lower) || evidence.IsAnalysed(upper))
            select new Ends(lower, upper);
        return pairs.FirstOrDefault();
    }

    /// <summary>Whether most intervals start where the one before ends.</summary>
    public static bool AreBins(List<(double From, double To)> ends) => ends.Count >= FewestBins
        && 2 * ends.Zip(ends.Skip(1)).Count(pair => pair.First.From != pair.First.To && pair.First.To == pair.Second.From)
            > ends.Count;

    private static Witness? UpperEnd(Witness lower, List<Witness> numeric)
    {
        string? upperWord = HeadingWords.UpperEndFor(lower.Heading);
        return numeric.Find(upper =>
        {
            bool isNamed = upperWord is not null && HeaderText.HasWord(upper.Heading, upperWord);
            if (!isNamed && upper.Field != lower.Field + 1)
                return false;
            var ends = new Ends(lower, upper).Rows;
            if (ends.Exists(row => row.From > row.To))
                return false;
            bool hasOpenEnd = ends.Exists(row => double.IsNaN(row.From) != double.IsNaN(row.To));
            return AreBins(ends) || (isNamed && (hasOpenEnd || ends.Count(row => row.From < row.To) >= FewestInOrder));
        });
    }
}
