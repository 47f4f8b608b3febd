namespace Goodfit;

/// <summary>How the ranks of a column's values run from row to row. Both figures are near 0 for independent values.</summary>
/// <param name="Pairs">The number of pairs of neighbours behind them.</param>
/// <param name="SerialCorrelation">Spearman's correlation between each value and the next.</param>
/// <param name="Trend">Spearman's correlation between a value and its row number.</param>
internal sealed record RowOrder(int Pairs, double SerialCorrelation, double Trend)
{
    // This many pairs, evenly spaced, give a correlation to ±0.014, so longer columns need cost no more.
    private const int MostPairs = 5000;

    // With fewer values apart from the commonest, a chance meeting of two or three would pass for a correlation.
    private const int FewestUntied = 15;

    // Values that are sorted within groups turn back only where a group ends. Independent ones do at every other step.
    private const int MostBlocks = 5;
    private const double MostTurns = 0.2;

    // Where units have their own limits, those limits decide which values are seen, and may well change along the rows.
    private const double MostCensoredShare = 0.1;

    /// <summary>One for each column; none if the rows are sorted by any column, or their order can tell nothing.</summary>
    public static RowOrder[] Of(DataSample data)
    {
        var columns = data.Censored.Total == 0 ? data.Columns : [Seen(data)];
        var orders = new RowOrder[columns.Count];
        for (int column = 0; column < orders.Length; column++)
        {
            if (Of(columns[column]) is not { } order)
                return [];
            orders[column] = order;
        }
        return orders;
    }

    /// <summary>The values of censored data in their order, without the open-ended units, which files often list apart.</summary>
    public static double[] Seen(DataSample data)
    {
        if (data.Censored.Total > MostCensoredShare * data.Count && DistinctRows.Overlap(data.Rows))
            return [];
        var units = data.Incomplete!.Rows.Where(row => row.Count > 0).Zip(data.Columns[0]);
        return [.. units.Where(unit => double.IsFinite(unit.First.Upper - unit.First.Lower)).Select(unit => unit.Second)];
    }

    private static RowOrder? Of(double[] values)
    {
        int pairs = Math.Min(values.Length - 1, MostPairs);
        if (pairs < FewestUntied)
            return null;
        double[] places = new double[pairs], earlier = new double[pairs], later = new double[pairs];
        for (int pair = 0; pair < pairs; pair++)
        {
            long row = (long)pair * (values.Length - 1) / pairs;
            (places[pair], earlier[pair], later[pair]) = (pair, values[row], values[row + 1]);
        }

        double[] sorted = [.. earlier];
        Array.Sort(sorted);
        if (pairs - OrderStatistics.MostTies(sorted) < FewestUntied || IsSorted(earlier, later))
            return null;
        Rank(earlier, sorted);
        Rank(later, sorted);
        return new RowOrder(pairs, Correlation(earlier, later), Correlation(places, earlier));
    }

    private static bool IsSorted(double[] earlier, double[] later)
    {
        int rises = 0, falls = 0;
        for (int pair = 0; pair < earlier.Length; pair++)
        {
            rises += later[pair] > earlier[pair] ? 1 : 0;
            falls += later[pair] < earlier[pair] ? 1 : 0;
        }
        int turns = Math.Min(rises, falls);
        return turns < MostBlocks || turns <= MostTurns * (rises + falls);
    }

    // Tied values share the mean of their ranks.
    private static void Rank(Span<double> values, double[] sorted)
    {
        foreach (ref double value in values)
            value = (OrderStatistics.CountBelow(sorted, value) + OrderStatistics.CountAtMost(sorted, value)) / 2.0;
    }

    // Ranks are small whole or half numbers, so their raw sums lose no digits.
    private static double Correlation(double[] x, double[] y)
    {
        double n = x.Length, sumX = 0, sumY = 0, squaresX = 0, squaresY = 0, products = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sumX += x[i];
            sumY += y[i];
            squaresX += x[i] * x[i];
            squaresY += y[i] * y[i];
            products += x[i] * y[i];
        }
        return (n * products - sumX * sumY) / Math.Sqrt((n * squaresX - sumX * sumX) * (n * squaresY - sumY * sumY));
    }
}
