using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>
/// Tells when a family with a <see cref="Fitter.LeastTailIndex"/> has no estimate, because its peak closes in on tied values.
/// A buffer for one thread.
/// </summary>
internal sealed class Spikes(Family family)
{
    private const int Location = 0, Scale = 1;

    // The data show nothing of a peak that has fewer than two ends of rows within this many scales.
    private const double VisibleScales = 20;

    // For each of the sample's ends, the units of the rows that close there.
    private readonly List<long> closing = [];

    /// <summary>Whether the likelihood of exact values keeps rising as the scale shrinks.</summary>
    public bool IsUnbounded(in LikelihoodProblem problem, ReadOnlySpan<double> parameters) =>
        CanShrink(problem, parameters)
        && problem.Setting.TieOdds >= family.Fitter.LeastTailIndex(parameters, problem.Setting.Free);

    /// <summary>Whether a fit has shrunk to a sliver of one cell, where only rounding bounds the likelihood.</summary>
    public bool HasCollapsed(in LikelihoodProblem problem, ReadOnlySpan<double> parameters)
    {
        if (problem.Sample.ExactCount > 0 || !problem.Restriction.IsWhole || !CanShrink(problem, parameters))
            return false;
        var ends = problem.Sample.Ends;

        // Outside the window, a vanishing scale leaves only a power law within it.
        if (parameters[Location] < ends[0] || parameters[Location] > ends[^1])
            return false;
        double reach = VisibleScales * parameters[Scale];
        int below = OrderStatistics.CountBelow(ends, parameters[Location] - reach);
        return OrderStatistics.CountAtMost(ends, parameters[Location] + reach) - below < 2;
    }

    /// <summary>
    /// The most units that share an exact value, for each unit that is known to lie elsewhere. As the peak closes in there, each
    /// of the former gains the logarithm of the scale, and each of the latter loses the tail index times as much. A row that
    /// holds or touches the value does neither.
    /// </summary>
    public double TieOdds(RecordedSample sample, ReadOnlySpan<double> parameters)
    {
        if (family.Fitter.LeastTailIndex(parameters, family.Free) is null)
            return 0;
        var rows = sample.Rows;
        var ends = sample.Ends;
        CollectionsMarshal.SetCount(closing, ends.Length);
        CollectionsMarshal.AsSpan(closing).Clear();
        foreach (var row in rows)
            closing[row.Upper] += row.Weight;

        Span<double> values = sample.Exact.Values, weights = sample.ExactWeights.Values;
        double greatest = 0, ties = 0;
        long holding = 0;
        for (int i = 0, nextRow = 0, nextEnd = 0; i < values.Length; i++)
        {
            ties = weights[i] + (i > 0 && values[i] == values[i - 1] ? ties : 0);
            for (; nextRow < rows.Length && ends[rows[nextRow].Lower] <= values[i]; nextRow++)
                holding += rows[nextRow].Weight;
            for (; nextEnd < ends.Length && ends[nextEnd] < values[i]; nextEnd++)
                holding -= closing[nextEnd];
            if (family.Free.Contains(Location) || parameters[Location] == values[i])
                greatest = Math.Max(greatest, ties / (sample.Count - ties - holding));
        }
        return greatest;
    }

    private bool CanShrink(in LikelihoodProblem problem, ReadOnlySpan<double> parameters) =>
        problem.Setting.Free.Contains(Scale)
        && problem.Held is null
        && family.Fitter.LeastTailIndex(parameters, family.Free) is not null;
}
