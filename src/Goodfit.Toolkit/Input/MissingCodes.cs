using System.Globalization;

namespace Goodfit.Toolkit.Input;

/// <summary>Numbers and words that stand for a missing value: those that the user names, and those that look like it.</summary>
internal sealed class MissingCodes
{
    private const int FewestOrdinary = 5;

    private readonly double[] numbers;
    private readonly HashSet<string> words;

    /// <summary>A code that is a number matches that number however it is written, so -999 matches -999.0.</summary>
    public MissingCodes(IReadOnlyList<string> codes)
    {
        var cells = codes.Select(code => (Text: code.Trim(), Cell: NumberText.Parse(code))).ToList();
        numbers = [.. cells.Where(code => code.Cell.IsNumber).Select(code => code.Cell.Value)];
        words = new(cells.Where(code => !code.Cell.IsNumber).Select(code => code.Text), StringComparer.OrdinalIgnoreCase);
    }

    public bool HasWords => words.Count > 0;

    /// <summary>The ends of a column's range that are written with nines alone and lie far from all its other values.</summary>
    public static IEnumerable<double> Suspects(double[] values)
    {
        var all = RangeOf(values, without: []);
        double[] nines = Array.FindAll([all.Lowest, all.Highest], IsAllNines);
        if (nines.Length == 0)
            return [];
        var rest = RangeOf(values, without: nines);
        double spread = rest.Highest - rest.Lowest;
        if (rest.Count < FewestOrdinary || spread == 0)
            return [];
        return nines.Where(code => code > rest.Highest + (2 * spread) || code < rest.Lowest - spread || (code < 0 && rest.Lowest >= 0));
    }

    public bool HasWord(ReadOnlySpan<char> text) => words.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text);

    /// <summary>Puts NaN in place of the numeric codes. A limit such as &lt;0 is no code.</summary>
    public void Remove(double[] values, Bound[]? bounds)
    {
        if (numbers.Length == 0)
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

    private static (double Lowest, double Highest, int Count) RangeOf(double[] values, ReadOnlySpan<double> without)
    {
        double lowest = double.PositiveInfinity, highest = double.NegativeInfinity;
        int count = 0;
        foreach (double value in values)
        {
            if (double.IsNaN(value) || (!without.IsEmpty && without.Contains(value)))
                continue;
            if (value < lowest)
                lowest = value;
            if (value > highest)
                highest = value;
            count++;
        }
        return (lowest, highest, count);
    }
}
