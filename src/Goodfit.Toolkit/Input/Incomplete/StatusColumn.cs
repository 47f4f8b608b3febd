namespace Goodfit.Toolkit.Input;

/// <summary>What a status says of a row's value.</summary>
[Flags]
internal enum Status : byte
{
    Exact = 0,
    Below = 1,
    Above = 2,
    Unknown = 4,
}

/// <summary>A column that the user has given as a status, with the codes that mark its censored rows.</summary>
internal sealed record StatusColumn(LabelColumn Column, IReadOnlyList<string> Codes, bool IsLeft)
{
    public static string OptionFor(bool isLeft) => isLeft ? "left-censored" : "right-censored";

    /// <summary>Each row's status in each of the analysed fields that have one.</summary>
    public static Dictionary<int, Status[]> Apply(ColumnRoles roles, List<int> analysed, List<Phrase> notes)
    {
        var rowsOf = new Dictionary<int, Status[]>();
        foreach (var status in roles.Statuses)
        {
            var fields = status.Covers(roles, analysed);
            var names = fields.ConvertAll(field => roles.Names[field]);
            string scope = fields.Count == analysed.Count ? "" : $" in {Wording.List(names)}";
            var rows = status.Read(roles, scope, notes);
            foreach (int field in fields)
                rowsOf[field] = rowsOf.TryGetValue(field, out var other) ? [.. other.Zip(rows, (one, two) => one | two)] : rows;
        }
        return rowsOf;
    }

    // A lone status is for all columns, unless its heading names one.
    private List<int> Covers(ColumnRoles roles, List<int> analysed)
    {
        if (roles.Pairing.Namesakes(Column.Field, analysed) is [_, ..] namesakes)
            return namesakes;
        if (roles.Statuses.Count(other => other.IsLeft == IsLeft) == 1)
            return analysed;
        if (roles.Pairing.Namesakes(Column.Field, [.. Enumerable.Range(0, roles.Headings.Length)]).Count > 0
            && roles.Headings.Count(heading => heading == roles.Headings[Column.Field]) == 1)
        {
            throw new InvalidInputException($"Column {Wording.Quote(Column.Name)} is the status of a column that is not "
                + "analysed. Leave it out of " + Phrase.Option(OptionFor(IsLeft)) + ".");
        }
        return roles.Pairing.Owners(Column.Field, analysed, isLikely: _ => false);
    }

    private Status[] Read(ColumnRoles roles, string scope, List<Phrase> notes)
    {
        bool[] isMarked = Column.Matches(Codes);
        var bothSides = roles.Statuses.Where(other => other.Column == Column);
        bool[] isCoded = Column.Matches([.. bothSides.SelectMany(other => other.Codes)]);
        var labels = Enumerable.Range(0, isMarked.Length).ToList();
        var others = labels.FindAll(label => !isCoded[label] && !Column.IsMissing(label)).ConvertAll(TextOf);
        if (!isCoded.Contains(true) && others.Count != 1)
            throw NoMatch(others, roles.Names.KeyOf(Column.Field));

        // A laboratory leaves the qualifier of an ordinary result empty, whatever other qualifiers it uses.
        bool gapIsUnknown = IsLeft ? others.Exists(StatusLabels.IsYesOrNo) : others.Count > 0;
        var ofLabel = labels.ConvertAll(label => (isMarked[label], !isCoded[label] && Column.IsMissing(label)) switch
        {
            (true, _) => IsLeft ? Status.Below : Status.Above,
            (_, true) when gapIsUnknown => Status.Unknown,
            _ => Status.Exact,
        });
        var rows = Array.ConvertAll(Column.Indices, label => ofLabel[label]);

        var exact = labels.FindAll(label => ofLabel[label] == Status.Exact).ConvertAll(TextOf);
        notes.Add(Describe(rows, scope, exact));
        return rows;
    }

    private string TextOf(int label) => Column.Labels[label].Text;

    private string ListedCodes => Text.List(Codes.Select(code => Wording.Quote(code)), "or");

    private string Describe(Status[] rows, string scope, List<string> exact)
    {
        int censored = rows.Count(row => row is Status.Below or Status.Above);
        int unknown = rows.Count(row => row == Status.Unknown);
        var (subject, verdict) = censored switch
        {
            0 => ("No row has", "none is"),
            1 => ("1 row has", "it is"),
            _ => ($"{Text.Count(censored, "row")} have", "they are"),
        };
        return $"{subject} {ListedCodes} in column {Wording.Quote(Column.Name)}, so {verdict} {OptionFor(IsLeft)}{scope}."
            + (exact.Count == 0 ? "" : $" The other rows have {Wording.List(exact)}.")
            + (unknown == 0 ? "" : $" Took {Text.Count(unknown, "row")} with no status as missing.");
    }

    private InvalidInputException NoMatch(List<string> labels, string key)
    {
        string name = Wording.Quote(Column.Name);
        if (labels.Count == 0)
            return new($"Column {name} is empty. Name another, or leave out " + Phrase.Option(OptionFor(IsLeft)) + ".");
        var reading = StatusLabels.ByLabels(labels, hasGap: false, isLife: true);
        return new($"No row has {ListedCodes} in column {name}, which holds {Wording.List(labels)}. Give "
            + (reading?.IsLeft == IsLeft ? reading : new StatusReading([], IsLeft)).Advice(key) + ".");
    }
}
