namespace Goodfit.Toolkit.Input;

/// <summary>Numbers and words that stand for a missing value, as the user names them.</summary>
internal sealed class MissingCodes
{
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
}
