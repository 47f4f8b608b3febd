namespace Goodfit;

/// <summary>A serial correlation or a trend along the rows that is both clear and strong.</summary>
/// <param name="Column">The column that shows it most.</param>
/// <param name="IsTrend">Whether the values rise or fall throughout, rather than follow their neighbours.</param>
/// <param name="Correlation">Of the ranks with the row number for a trend, and otherwise with the next rank.</param>
internal sealed record Dependence(int Column, bool IsTrend, double Correlation)
{
    // The chance of a false alarm, shared between the two signs of the two figures of every column.
    private const double Level = 0.004;

    // A large sample shows even a correlation that does no harm. This one makes an interval for a mean a quarter too short.
    private const double LeastCorrelation = 0.3;

    /// <summary>"the values rise along the rows", with the figure that shows it.</summary>
    public string Sign => (IsTrend, Correlation > 0) switch
    {
        (true, true) => $"the values rise along the rows (rank correlation {Figure} with the row number)",
        (true, false) => $"the values fall along the rows (rank correlation {Figure} with the row number)",
        (false, true) => $"neighbouring values are alike (rank correlation {Figure} between each and the next)",
        (false, false) => $"high and low values alternate (rank correlation {Figure} between each and the next)",
    };

    private string Figure => Text.Rounded(Correlation, 2);

    public static Dependence? Of(DataSample data)
    {
        var orders = data.Orders;
        Dependence? strongest = null;
        for (int column = 0; column < orders.Count; column++)
        {
            var (pairs, serial, trend) = orders[column];
            double clear = -StandardNormal.Quantile(Level / (4 * orders.Count)) / Math.Sqrt(pairs);
            double least = Math.Max(Math.Max(clear, LeastCorrelation), Math.Abs(strongest?.Correlation ?? 0));

            // A trend makes neighbours alike too, but less so than it ties the values to their rows.
            bool isTrend = Math.Abs(trend) > Math.Abs(serial);
            double correlation = isTrend ? trend : serial;
            if (Math.Abs(correlation) >= least)
                strongest = new Dependence(column, isTrend, correlation);
        }
        return strongest;
    }

    public static Note? Check(DataSample data)
    {
        if (Of(data) is not { } found)
            return null;
        string place = data.Dimension > 1 ? $"in {Names.Shorten(data.ColumnNames[found.Column])}, " : "";
        string words = $"The rows do not look independent: {place}{found.Sign}. If they are in order of time, the process has "
            + "memory or drifts: take a stable stretch, or values further apart. If they are listed by group, analyse each "
            + "group alone. If they were only sorted by something related, no harm is done.";
        return new Note(NoteKind.Dependence, words)
        {
            Caveat = "But the rows do not look independent, and if they are not, p-values and intervals cannot be trusted.",
        };
    }
}
