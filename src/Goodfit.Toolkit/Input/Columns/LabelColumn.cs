using System.Runtime.InteropServices;

namespace Goodfit.Toolkit.Input;

/// <summary>Gathers a column of labels, such as groups or statuses, as each row's index among the distinct ones.</summary>
internal sealed class LabelColumn(int index, string name, MissingCodes missing)
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> indexOf =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly ChunkedList<int> growing = new();
    private int[]? indices;

    public int Field => index;

    public string Name => name;

    /// <summary>The distinct labels in order of first appearance, each with the line of that.</summary>
    public List<Finding> Labels { get; } = [];

    /// <summary>The number of rows so far with each label.</summary>
    public List<int> Sizes { get; } = [];

    /// <summary>Once all rows are in: the index of each row's label.</summary>
    public int[] Indices => indices ??= Labels.Count == 1 ? new int[Sizes[0]] : growing.Drain();

    /// <summary>Whether a label is a code, whatever its letter case. 1, 1.0 and TRUE are the same code.</summary>
    public static bool IsCode(string label, string code) =>
        ColumnNames.AreAlike(label, code) || AsNumber(label) == AsNumber(code);

    /// <summary>Takes the label from the current row.</summary>
    public void Add(RowSource row)
    {
        var text = CellText.Trim(row.Text(index));
        if (!indexOf.TryGetValue(text, out int label))
            label = AddLabel(new Finding(row.Line, text.ToString()));

        // A column that never changes takes no memory.
        if (Labels.Count > 1)
            growing.Add(label);
        CollectionsMarshal.AsSpan(Sizes)[label]++;
    }

    /// <summary>Whether a label stands for a missing status.</summary>
    public bool IsMissing(int label) => CellText.IsMissingNumber(Labels[label].Text) || missing.HasWord(Labels[label].Text);

    /// <summary>For each label, whether it is one of the codes. A code such as NA matches an empty cell too.</summary>
    public bool[] Matches(IReadOnlyList<string> codes)
    {
        bool namesGap = codes.Any(code => CellText.IsMissingName(code));
        return [.. Labels.Select((label, at) => codes.Any(code => IsCode(label.Text, code)) || (namesGap && IsMissing(at)))];
    }

    private static double AsNumber(string text)
    {
        if (bool.TryParse(text, out bool truth))
            return truth ? 1 : 0;
        return NumberText.Parse(text) is { Bound: Bound.Exact } cell ? cell.Value : double.NaN;
    }

    private int AddLabel(Finding label)
    {
        InputLimits.Check(Labels.Count + 1, InputLimits.Groups, "groups");
        string composed = Accents.Compose(label.Text);
        if (indexOf.TryAdd(composed, Labels.Count))
        {
            Labels.Add(label);
            Sizes.Add(0);
        }
        while (Labels.Count > 1 && growing.Count < Sizes[0])
            growing.Add(0);
        indexOf[label.Text] = indexOf[composed];
        return indexOf[composed];
    }
}
