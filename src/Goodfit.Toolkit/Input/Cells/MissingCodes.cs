using System.Globalization;

namespace Goodfit.Toolkit.Input;

/// <summary>Numbers and words that stand for a missing value: those that the user names, and those that look like it.</summary>
internal sealed class MissingCodes
{
    private const int FewestOrdinary = 5;

    private readonly List<double> numbers = [];
    private readonly HashSet<string> words = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A code that is a number matches that number however it is written too, so -999 matches -999.0.</summary>
    public MissingCodes(IReadOnlyList<string> codes)
    {
        foreach (string code in codes)
        {
            var cell = NumberText.Parse(code);
            if (cell is { IsNumber: true, Bound: Bound.Exact })
                numbers.Add(cell.Value);
            words.Add(code.Trim());
        }
    }

    public bool Exist => words.Count > 0;

    /// <summary>The ends of a column's range that are written with nines alone and lie far from all its other values.</summary>
    public static double[] Suspects(double[] values)
    {
        var (lowest, highest) = RangeOf(values);
        if (!IsAllNines(lowest) && !IsAllNines(highest))
            return [];
        double[] nines = Array.FindAll([lowest, highest], IsAllNines);
        double[] rest = Array.FindAll(values, value => !double.IsNaN(value) && !nines.Contains(value));
        (lowest, highest) = RangeOf(rest);
        double spread = highest - lowest;
        if (rest.Length < FewestOrdinary || spread == 0)
            return [];

        // Long upper tails are common, so a high value must lie further out.
        return Array.FindAll(nines, code => code > highest + (2 * spread) || code < lowest - spread || (code < 0 && lowest >= 0));
    }

    public bool HasWord(ReadOnlySpan<char> text) => words.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text);

    /// <summary>Puts NaN in place of the numeric codes. A limit such as &lt;0 is no code.</summary>
    public void Remove(double[] values, Bound[]? bounds)
    {
        if (numbers.Count == 0)
            return;
        for (int row = 0; row < values.Length; row++)
        {
            if (bounds?[row] is null or Bound.Exact && numbers.Contains(values[row]))
                values[row] = double.NaN;
        }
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
