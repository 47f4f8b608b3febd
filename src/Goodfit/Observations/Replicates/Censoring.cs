namespace Goodfit;

/// <summary>
/// How the data were censored, as far as their rows tell. If censoring is unrelated to the value (Gill, van der Laan &amp; Robins
/// 1997), a row of w units and Turnbull probability P reports a value inside it with chance w/(nP). Borrowing the rows with
/// those chances reproduces a fixed limit or bins exactly, and random limits by the reverse Kaplan-Meier estimate.
/// </summary>
/// <param name="rows">The data, as <see cref="DistinctRows"/>.</param>
/// <param name="window">The values that can enter them.</param>
internal sealed class Censoring(Observation[] rows, Interval window)
{
    private readonly Lazy<BorrowedRows> borrowed = new(() => new BorrowedRows(rows, window));

    public BorrowedRows Borrowed => borrowed.Value;

    /// <summary>
    /// Where every row is open on one side, each unit was inspected once and keeps its own time: borrowing would lose up to
    /// half the power. An end at or beyond the edge of the support counts as open.
    /// </summary>
    /// <returns>The times, ascending, and the number of units inspected at each; null if some row is of another kind.</returns>
    public (double Time, int Count)[]? SingleInspections(Interval support)
    {
        double lowest = Math.Max(window.Lower, support.Lower), highest = Math.Min(window.Upper, support.Upper);
        var held = rows.Where(row => row.Count > 0);
        if (held.Any(row => row.IsExact || (row.Lower <= lowest) == (row.Upper >= highest)))
            return null;
        var byTime = held.GroupBy(row => row.Lower <= lowest ? row.Upper : row.Lower, row => row.Count);
        return [.. byTime.Select(units => (units.Key, units.Sum())).Order()];
    }
}
