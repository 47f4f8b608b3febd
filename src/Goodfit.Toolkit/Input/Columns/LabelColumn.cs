namespace Goodfit.Toolkit.Input;

/// <summary>Gathers a column of labels, such as groups or statuses, as each row's index among the distinct ones.</summary>
internal sealed class LabelColumn(int index, string name)
{
    private readonly Dictionary<string, int> indexOf = [];
    private readonly ChunkedList<int> growing = new();
    private int[]? indices;

    public string Name => name;

    /// <summary>The distinct labels in order of first appearance, each with the line of that.</summary>
    public List<Finding> Labels { get; } = [];

    /// <summary>Once all rows are in: the index of each row's label.</summary>
    public int[] Indices => indices ??= growing.Drain();

    /// <summary>Whether a label is a code, whatever its letter case. 1, 1.0 and TRUE are the same code.</summary>
    public static bool IsCode(string label, string code) =>
        ColumnNames.AreAlike(label, code) || AsNumber(label) == AsNumber(code);

    /// <summary>Takes the label from the current row.</summary>
    public void Add(RowSource row)
    {
        var text = CellText.Trim(row.Text(index));
        bool isKnown = indexOf.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int label);
        growing.Add(isKnown ? label : AddLabel(new Finding(row.Line, text.ToString())));
    }

    /// <summary>For each row, whether it has one of the codes. A note shows the user how the labels were divided.</summary>
    public bool[] Marks(IReadOnlyList<string> codes, string meaning, List<Phrase> notes)
    {
        var isMarked = Labels.ConvertAll(label => codes.Any(code => IsCode(label.Text, code)));
        bool[] marks = Array.ConvertAll(Indices, label => isMarked[label]);
        int count = marks.AsSpan().Count(true);
        string[] others = [.. Labels.Where((_, label) => !isMarked[label]).Select(label => label.Text)];
        var (rows, verdict) = count switch
        {
            0 => ("No row has", $"none is {meaning}"),
            1 => ("1 row has", $"it is {meaning}"),
            _ => ($"{Text.Count(count, "row")} have", $"they are {meaning}"),
        };
        string rest = others.Length == 0 ? "" : $" The other rows have {Wording.List(others)}.";
        notes.Add($"{rows} {Text.List(codes.Select(code => Wording.Quote(code)), "or")} in column {Wording.Quote(name)}, "
            + $"so {verdict}.{rest}");
        return marks;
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
            Labels.Add(label);
        indexOf[label.Text] = indexOf[composed];
        return indexOf[composed];
    }
}
