namespace Goodfit.Toolkit.Output;

/// <summary>The distribution function of censored data beside the fitted one, at a few of the values where it rises.</summary>
internal static class TextShares
{
    private const int MostRows = 12;

    // Turnbull's iteration leaves a trace on intervals whose probability is really 0.
    private const double NegligibleUnits = 0.01;

    /// <summary>The table, or null where the law gives no shares.</summary>
    public static Table? Create(DataSample data, Scheme scheme, Distribution law)
    {
        var rows = Values(data)
            .Select(value => (Value: value, Observed: data.Empirical.ShareAt(value).Least, Fitted: Fitted(value)))
            .ToList();
        if (rows.Exists(row => double.IsNaN(row.Fitted)))
            return null;

        int labelWidth = rows.Max(row => Figures.AsGiven(row.Value).Length);
        var bar = new TextBar(labelWidth, rows.Max(row => Math.Max(row.Observed, row.Fitted)));
        var table = new Table("up to", "data", "fitted", "");
        foreach (var (value, observed, fitted) in rows)
        {
            var label = TableCell.Number(value, Figures.AsGiven(value));
            table.Add(label, TableCell.Percent(observed), TableCell.Percent(fitted), bar.Draw(observed, fitted));
        }
        return table;

        // A rounded value stands for all that lie up to the top of its step.
        double Fitted(double value) => OrderStatistics.CountEqual(data.SortedExact, value) > 0
            ? law.Cdf(scheme.AsRecorded(Observation.Exact(value)).Upper)
            : law.Cdf(value);
    }

    // Where there are many, the first to reach each of some even steps in the share. The last value seen always stays.
    private static double[] Values(DataSample data)
    {
        var estimate = data.Empirical;
        var rises = estimate.Masses.Where(mass => double.IsFinite(mass.Upper) && mass.Probability * data.Count > NegligibleUnits);
        double[] values = [.. rises.Select(mass => mass.Upper).Append(estimate.Seen.High).Distinct()];
        if (values.Length <= MostRows)
            return values;
        double step = estimate.ShareAt(values[^1]).Least / MostRows;
        var spaced = values.DistinctBy(value => (int)(estimate.ShareAt(value).Least / step));
        return [.. spaced.Append(values[^1]).Distinct()];
    }
}
