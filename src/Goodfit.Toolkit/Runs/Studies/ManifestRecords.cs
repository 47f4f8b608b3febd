using System.Text.Json.Serialization;

namespace Goodfit.Toolkit;

// The names of these properties are the stored format. One that is added needs a default, which older manifests then read as.
// The enums go by the names of their members, which are public and so never change.

/// <summary>A <see cref="SimulationLayout"/> as it is stored.</summary>
internal sealed record StoredSimulation(string Name, long Samples, int Units, int Columns)
{
    public static StoredSimulation Of(SimulationLayout layout) => new(layout.Name, layout.Samples, layout.Units, layout.Columns);

    public SimulationLayout ToLayout() => new(Name, Samples, Units, Columns);
}

/// <summary>A <see cref="StudyRow"/> as it is stored.</summary>
internal sealed record StoredRow(
    string? Block, string Family, Estimator Estimator, string? Against, string? NullLaw, int Count, IReadOnlyList<double> Alphas,
    IReadOnlyList<StoredEntry> Entries,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Recording = null)
{
    public static StoredRow Of(StudyRow row) => new(
        row.Block, row.Family, row.Estimator, row.Against, row.NullLaw, row.Count, row.Alphas,
        [.. row.Entries.Select(StoredEntry.Of)], row.Recording);

    public StudyRow ToRow() =>
        new(Block, Family, Estimator, Against, NullLaw, Count, Alphas, [.. Entries.Select(entry => entry.ToEntry())])
        {
            Recording = Recording,
        };
}

/// <summary>A <see cref="StudyEntry"/> as it is stored.</summary>
internal sealed record StoredEntry(
    string Test, Tail Tail, PowerMethod? Method = null, StoredColumn? Tested = null, StoredColumn? Null = null,
    int? Replicates = null, IReadOnlyList<double>? Powers = null, string? Skipped = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? StandInCount = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<double>? Limits = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] double? Distance = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] double? DistanceVariance = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Remark = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool HasTies = false)
{
    public static StoredEntry Of(StudyEntry entry) => new(
        entry.Test, entry.Tail, entry.Method, StoredColumn.Of(entry.Tested), StoredColumn.Of(entry.Null),
        entry.Replicates, entry.Powers, entry.Skipped, entry.StandInCount,
        entry.Limits, entry.Approximation?.Distance, entry.Approximation?.Variance, entry.Remark, entry.HasTies);

    public StudyEntry ToEntry() => new(Test, Tail)
    {
        Method = Method,
        Tested = Tested?.ToColumn(),
        Null = Null?.ToColumn(),
        Replicates = Replicates,
        Powers = Powers,
        Skipped = Skipped,
        StandInCount = StandInCount,
        Limits = Limits,
        Approximation = (Distance, DistanceVariance) is ({ } distance, { } variance) ? new(distance, variance) : null,
        Remark = Remark,
        HasTies = HasTies,
    };
}

/// <summary>A <see cref="TallyColumn"/> as it is stored.</summary>
internal sealed record StoredColumn(int Simulation, int Column)
{
    public static StoredColumn? Of(TallyColumn? column) => column is null ? null : new(column.Simulation, column.Column);

    public TallyColumn ToColumn() => new(Simulation, Column);
}
