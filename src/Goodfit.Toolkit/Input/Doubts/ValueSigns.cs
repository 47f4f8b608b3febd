using System.Globalization;

namespace Goodfit.Toolkit.Input;

/// <summary>Finds values that seem to be no measurements: a code for a missing one, a total, or yes and no.</summary>
internal static class ValueSigns
{
    private const int FewestOrdinary = 5;

    public static IEnumerable<Doubt> Find(Evidence evidence)
    {
        var codes = evidence.Analysed
            .SelectMany(column => Codes(ExactValues(column)), (column, code) => (column.Name, Code: Text.Exact(code)))
            .DistinctBy(each => each.Code);
        foreach (var (column, code) in codes)
        {
            yield return new Doubt(
                $"The {code} in column {Wording.Quote(column)} seems to be a code for a missing value",
                Phrase.Option("missing", code));
        }

        if (evidence.TotalRow is { } total)
        {
            yield return new Doubt(
                $"The last row, {total}, equals the sum of those above it, and seems to be a total",
                Phrase.Option("skip-invalid"));
        }

        if (!evidence.Options.HoldsCounts && evidence.Analysed is [{ Rows: null } only] && ColumnMeaning.IsYesOrNo(only.Values))
        {
            yield return new Doubt(
                $"Column {Wording.Quote(only.Name)} holds only 0 and 1, and seems to say yes or no rather than how much",
                Phrase.Option("trials", "1") + " for the share of ones");
        }
    }

    // A limit such as 999 hours is no code.
    private static double[] ExactValues(NumericColumn column) =>
        column.Rows is null ? column.Values : [.. column.Rows.Where(row => row.IsExact).Select(row => row.Lower)];

    // The ends of the range that are written with nines alone, and lie far from all the other values.
    private static double[] Codes(double[] values)
    {
        var (lowest, highest) = RangeOf(values);
        double[] nines = Array.FindAll([lowest, highest], IsAllNines);
        if (nines.Length == 0)
            return [];

        double[] rest = Array.FindAll(values, value => !double.IsNaN(value) && !nines.Contains(value));
        (lowest, highest) = RangeOf(rest);
        double spread = highest - lowest;
        if (rest.Length < FewestOrdinary || spread == 0)
            return [];

        // Long upper tails are common, so a high value must lie further out.
        return Array.FindAll(nines, code => code > highest + (2 * spread) || code < lowest - spread || (code < 0 && lowest >= 0));
    }

    // -999, 99.99, 9999.9.
    private static bool IsAllNines(double value) =>
        Math.Abs(value) >= 99 && Math.Abs(value).ToString(CultureInfo.InvariantCulture).AsSpan().Trim("9.").IsEmpty;

    // NaN fails both comparisons.
    private static (double Lowest, double Highest) RangeOf(double[] values)
    {
        double lowest = double.PositiveInfinity, highest = double.NegativeInfinity;
        foreach (double value in values)
        {
            if (value < lowest)
                lowest = value;
            if (value > highest)
                highest = value;
        }
        return (lowest, highest);
    }
}
