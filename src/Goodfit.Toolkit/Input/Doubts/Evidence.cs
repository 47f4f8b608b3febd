namespace Goodfit.Toolkit.Input;

/// <summary>A table as the options have it read, with all that might speak against that reading.</summary>
/// <param name="Options">What the user has said.</param>
/// <param name="Roles">The columns that the options name.</param>
/// <param name="Analysed">The valid rows of the columns to analyse.</param>
/// <param name="Witnesses">In the table's order, the columns that no option explains, and any given as a status.</param>
internal sealed record Evidence(
    InputOptions Options, ColumnRoles Roles, List<NumericColumn> Analysed, List<Witness> Witnesses)
{
    /// <summary>The row that equals the sum of those above it, as a message names it.</summary>
    public string? TotalRow { get; init; }

    /// <summary>The group of each valid row, if the rows are divided.</summary>
    public int[]? Groups { get; init; }

    /// <summary>The columns of numbers that a status, a count or a unit could be about.</summary>
    public List<Witness> Measured { get; } =
        Witnesses.FindAll(each => each.IsMeasured || Analysed.Exists(column => column.Field == each.Field));

    public List<int> MeasuredFields => field ??= Measured.ConvertAll(each => each.Field);

    /// <summary>Whether the reader chose the columns.</summary>
    public bool IsGuessed => Options.Columns.Count == 0 && Roles.Lower is null;

    public bool IsAnalysed(Witness witness) => Analysed.Exists(column => column.Field == witness.Field);

    /// <summary>The fields of the measured columns that another column is about.</summary>
    public List<int> OwnersOf(Witness witness, Func<string, bool> isLikely) =>
        Roles.Pairing.Owners(witness.Field, MeasuredFields, isLikely);
}
