namespace Goodfit;

/// <summary>
/// The data's own distribution function as a staircase, where no observation is censored but on the right: Kaplan and Meier's
/// estimate, or the ranks of complete data. Step k runs from the kth value or limit to the next, and step 0 lies below all.
/// </summary>
/// <param name="LastStep">The number of values and limits.</param>
/// <param name="Value">Where a step from 1 on begins.</param>
/// <param name="Share">The share of the distribution up to a step.</param>
/// <param name="Size">The size of a complete sample that knows that share as well (Peto et al. 1977).</param>
/// <param name="Reach">The value beyond which the shares are unknown.</param>
internal sealed record ProductLimit(
    int LastStep, Func<int, double> Value, Func<int, double> Share, Func<int, double> Size, double Reach)
{
    public static ProductLimit Of(SortedValues sorted)
    {
        double count = sorted.Length;
        return new(sorted.Length, step => sorted[step - 1], step => step / count, _ => count, double.PositiveInfinity);
    }

    /// <param name="rows">Exact and right-censored ones that are not empty, in the order of <see cref="DistinctRows"/>.</param>
    public static ProductLimit Of(Observation[] rows)
    {
        List<double> values = [double.NaN], shares = [0], sizes = [];
        double atRisk = rows.Sum(row => (double)row.Count), survival = 1;
        foreach (var row in rows)
        {
            sizes.Add(atRisk / survival);
            survival *= row.IsExact ? 1 - row.Count / atRisk : 1;
            atRisk -= row.Count;
            values.Add(row.Lower);
            shares.Add(1 - survival);
        }
        sizes.Add(sizes[^1]);
        double reach = survival > 0 ? values[^1] : double.PositiveInfinity;
        return new(values.Count - 1, step => values[step], step => shares[step], step => sizes[step], reach);
    }

    /// <summary>
    /// The first step from <paramref name="start"/> on, in a direction, at which a condition holds; null if there is none. It is
    /// sought by doubling strides, as censoring can undo a condition again further on.
    /// </summary>
    public int? First(Func<int, bool> holds, int start = 0, int direction = 1)
    {
        int end = direction > 0 ? LastStep : 0, failed = start - direction, found = start;
        for (long stride = 1; !holds(found); stride *= 2)
        {
            if (found == end)
                return null;
            failed = found;
            found = (int)Math.Clamp(found + direction * stride, 0, LastStep);
        }
        while (Math.Abs(found - failed) > 1)
        {
            int middle = failed + (found - failed) / 2;
            (failed, found) = holds(middle) ? (failed, middle) : (middle, found);
        }
        return found;
    }
}
