namespace Goodfit;

/// <summary>
/// What can become of a drawn value. The rows' ends cut the window into pieces. A value in a piece is reported as each row that
/// holds the piece with chance <c>Claim / Divisors[piece]</c>, and exactly with the chance that remains.
/// </summary>
internal sealed class BorrowedRows
{
    /// <param name="rows">The data, as <see cref="DistinctRows"/>.</param>
    /// <param name="window">The values that can enter them.</param>
    public BorrowedRows(Observation[] rows, Interval window)
    {
        var ends = rows.Where(row => !row.IsExact).SelectMany(row => new[] { row.Lower, row.Upper });
        Edges = [.. ends.Select(end => Math.Clamp(end, window.Lower, window.Upper)).Union([window.Lower, window.Upper]).Order()];
        var turnbull = TurnbullEstimate.Of(rows);
        var claims = Claims(rows, window, turnbull);
        double[] claimed = SumsOverPieces(claims, row => row.Claim);
        double[] holders = SumsOverPieces(claims, _ => 1);

        // Where units had their own inspection times, every value falls in some row, so the claims are shared out in full.
        bool hasExact = Array.Exists(rows, row => row.IsExact);
        bool isOneGrid = SumsOverPieces(claims, row => row.Upper < Edges.Length - 1 ? 1 : 0).Max() <= 1;
        Divisors = [.. claimed.Select((sum, piece) => hasExact || isOneGrid || holders[piece] == 0 ? Math.Max(sum, 1) : sum)];

        // Data without exact values report what remains as the piece itself.
        var remainders = claimed.Select((sum, piece) => new Row(piece, piece + 1, Divisors[piece] - sum)).ToList();
        ExactShares = [.. remainders.Select(piece => hasExact ? piece.Claim / Divisors[piece.Lower] : 0)];
        Rows = [.. claims.Concat(hasExact ? [] : remainders).Where(row => row.Claim > 0).OrderBy(row => row.Lower)];
        HasConverged = turnbull.HasConverged;
    }

    /// <summary>The distinct ends, ascending, from one end of the window to the other.</summary>
    public double[] Edges { get; }

    /// <summary>By rising lower end.</summary>
    public Row[] Rows { get; }

    public double[] Divisors { get; }

    /// <summary>For each piece, the chance that a value in it is reported exactly.</summary>
    public double[] ExactShares { get; }

    /// <inheritdoc cref="TurnbullEstimate.HasConverged"/>
    public bool HasConverged { get; }

    private List<Row> Claims(Observation[] rows, Interval window, TurnbullEstimate turnbull)
    {
        double units = rows.Sum(row => (double)row.Count);
        var claims = new List<Row>();
        for (int i = 0; i < rows.Length; i++)
        {
            var row = rows[i].CutTo(window);
            if (row.IsExact || row.Count == 0)
                continue;
            double claim = row.Count / (units * turnbull.ProbabilityOf(i));
            claims.Add(new Row(Array.BinarySearch(Edges, row.Lower), Array.BinarySearch(Edges, row.Upper), claim));
        }
        return claims;
    }

    private double[] SumsOverPieces(List<Row> rows, Func<Row, double> term)
    {
        var sums = new RangeSums();
        sums.Reset(Edges.Length - 1);
        foreach (var row in rows)
            sums.Add(row.Lower, row.Upper, term(row));
        return sums.Totals().ToArray();
    }

    /// <summary>A row, by the indices of its edges, and its claim on the values within it.</summary>
    public readonly record struct Row(int Lower, int Upper, double Claim);
}
