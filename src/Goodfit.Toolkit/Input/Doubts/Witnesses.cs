namespace Goodfit.Toolkit.Input;

/// <summary>
/// Gathers the columns that the options do not explain. It studies the first rows of each, and follows to the last row those
/// that may yet prove to be a status, a count or a unit.
/// </summary>
internal sealed class Witnesses
{
    public const int RowsStudied = 1000;

    /// <summary>In a table of at most so many rows, every column is cheap to look at.</summary>
    public const int MostRowsOfSmallTable = 100_000;

    private const int MostWatched = 400;

    // Two codes, and a gap.
    private const int MostUnnamedLabels = 3;

    // Once two codes have so many rows each, more rows would show nothing new.
    private const int EnoughOfEach = 50;

    private readonly RowSource source;
    private readonly ColumnRoles roles;
    private readonly List<LabelColumn> watched;
    private LabelColumn[] followed;
    private int rows;

    public Witnesses(RowSource source, ColumnRoles roles, InputOptions options)
    {
        this.source = source;
        this.roles = roles;
        bool canTell = !options.AsIs && !options.Stack && roles.Headings.Length > 1;
        var fields = Enumerable.Range(0, canTell ? roles.Headings.Length : 0)
            .Where(field => !roles.ExplainsOthers(field) && source.UnsupportedFeature(field) is null)
            .Where(field => source.DeclaredContent(field) is null or ColumnMeaning.Truths)
            .Where(field => !source.IsDearToWatch(field) || IsTelling(field))
            .OrderByDescending(IsTelling)
            .Take(MostWatched);
        watched = [.. fields.Select(roles.NewLabels)];
        followed = [.. watched];
    }

    /// <summary>Whether some column is still followed.</summary>
    public bool IsWatching => followed.Length > 0;

    /// <summary>Looks at the current row.</summary>
    public void Observe()
    {
        foreach (var column in followed)
            Observe(column);
        if (++rows % RowsStudied == 0)
            followed = Array.FindAll(followed, IsWorthFollowing);
    }

    /// <summary>What was seen in the valid rows.</summary>
    public List<Witness> Hear(InvalidRows invalid) =>
    [
        .. watched.Where(column => column.Labels.Count > 1 || HeadingWords.IsLimit(column.Name))
            .Union(roles.Statuses.Select(status => status.Column))
            .OrderBy(column => column.Field)
            .Select(column => new Witness(column, roles, invalid)),
    ];

    // A column of a Parquet file that cannot be decoded is a fault only if it is used.
    private void Observe(LabelColumn column)
    {
        try
        {
            column.Add(source);
        }
        catch (InvalidInputException)
        {
            followed = Array.FindAll(followed, other => other != column);
        }
    }

    private bool IsTelling(int field) => HeadingWords.TellsOfOthers(roles.Headings[field]);

    private bool IsWorthFollowing(LabelColumn column) => column.Labels.Count switch
    {
        <= MostUnnamedLabels when column.Sizes.Count(size => size >= EnoughOfEach) < 2 => true,
        <= StatusLabels.MostCodes when column.Labels.Exists(label => StatusLabels.IsTelling(label.Text)) => true,
        <= RowsStudied => IsTelling(column.Field),
        _ => false,
    };
}
