namespace Goodfit;

/// <summary>A finished study: cells of one kind, by block, law, size, test and alpha.</summary>
internal sealed record StudyResult(IReadOnlyList<StudyCell> Cells)
{
    public IReadOnlyList<PowerCell> Powers => [.. Cells.OfType<PowerCell>()];

    public IReadOnlyList<CriticalCell> CriticalValues => [.. Cells.OfType<CriticalCell>()];

    /// <param name="layout">The study.</param>
    /// <param name="tallyOf">A simulation's whole tally. It is asked for once each, in order.</param>
    public static StudyResult From(StudyLayout layout, Func<int, Tally> tallyOf)
    {
        var entries = layout.Rows.SelectMany(row => row.Entries.Select(entry => (Row: row, Entry: entry))).ToList();
        var cells = new StudyCell[entries.Count][];
        FinishedSimulation? tested = null, source = null;
        var bySimulation = entries.Index().OrderBy(each => (each.Item.Entry.Tested ?? each.Item.Entry.Null)?.Simulation);
        foreach (var (index, (row, entry)) in bySimulation)
        {
            source = entry.Null is null ? source : Fetch(entry.Null.Simulation);
            tested = entry.Tested is null ? tested : Fetch(entry.Tested.Simulation);
            cells[index] = [.. (entry.Tested, entry.Null) switch
            {
                (null, null) => CellFigures.Unsimulated(row, entry),
                (null, _) => CellFigures.CriticalValues(row, entry, source!),
                (_, null) => CellFigures.PowerFromPValues(row, entry, tested!),
                _ => CellFigures.PowerFromCriticalValues(row, entry, tested!, source!),
            }];
        }
        return new StudyResult([.. cells.SelectMany(each => each)]);

        FinishedSimulation Fetch(int index)
        {
            if (source?.Index == index)
                return source;
            if (tested?.Index == index)
                return tested;
            return new FinishedSimulation(index, layout.Simulations[index].Samples, tallyOf(index));
        }
    }
}
