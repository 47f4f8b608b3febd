using System.Collections.Concurrent;

namespace Goodfit;

/// <summary>
/// Simulates the null distribution of a fit's statistics. Where it is free of the parameters, one simulation is kept and serves
/// every sample of that size.
/// </summary>
internal sealed class NullSimulator(AnalysisOptions options)
{
    /// <summary>The sample size whose null stands in for that of a very large sample.</summary>
    public const int StandInCount = 1000;

    /// <summary>The stand-in is known to hold its size up to this many columns.</summary>
    public const int MostStandInColumns = 10;

    /// <summary>Bounds the memory of one simulation.</summary>
    public const long MostValuesSimulated = 100_000_000;

    private const long MostValuesKept = 20_000_000;

    // A simulation may end at one of these sizes if its p-value is above the threshold. Stopping only for large p-values, with
    // falling thresholds, leaves P(p ≤ α) ≤ α at every α, as in Besag & Clifford (1991).
    private static readonly (int Replicates, double Threshold)[] EarlyStops = [(499, 0.25), (1999, 0.1)];

    // The last stop also ends a simulation whose p-value is at most this share of alpha. One that goes on may not report less
    // than it had there, up to alpha/2, so that small p-values get no second chance. The full run would have passed a family that
    // is stopped here with a probability below 1e-15.
    private const double ClearRejection = 0.05;

    private readonly ConcurrentDictionary<(FamilyDefinition, string), Lazy<NullDistribution>> kept = new();
    private long valuesKept;

    /// <param name="fit">The law to draw from, and the family to refit.</param>
    /// <param name="tests">The statistics.</param>
    /// <param name="count">
    /// The size of the replicates. If it is not the data's, the statistics are rescaled to the data's size.
    /// </param>
    /// <param name="stopEarlyFor">The data's statistics, if the simulation may end once their p-value is clear.</param>
    /// <param name="loop">Threads, progress and cancellation.</param>
    public NullDistribution Simulate(
        FitResult fit, IReadOnlyList<Statistic> tests, int count, double[]? stopEarlyFor, ReplicateLoop loop)
    {
        int replicates = options.Replicates ?? AnalysisOptions.DefaultReplicates;
        if (replicates == 0)
            throw new InvalidInputException("A simulated p-value needs replicates. Use at least 99; the default is 9,999.");
        long values = (long)replicates * tests.Count;
        if (values > MostValuesSimulated)
        {
            throw new InvalidInputException($"{Text.Whole(replicates)} replicates of {tests.Count} tests exceed the limit of "
                + $"{Text.Whole(MostValuesSimulated)} simulated statistics. Use fewer of either.");
        }

        var model = fit.Model with { Count = count };
        double[] factors = [.. tests.Select(test =>
            count == fit.Count ? 1 : (test.LimitScale(count) / test.LimitScale(fit.Count)).GetValueOrDefault())];
        var pivot = fit.State.Grid is null
            ? fit.Family.Definition.Pivot(fit.Family, model.Dimension, tests.All(test => test.UsesOnlyProbabilities))
            : null;
        if (pivot is not var (family, law))
            return Run(new Job(model, tests, factors, fit.Source, null), replicates, stopEarlyFor, loop);

        // Tests are told apart by id, which a user's own must not share with another in the same call.
        string ids = string.Join(' ', tests);
        var key = (family.Definition, $"{family} {family.Estimator} {fit.Count} {count} {model.Dimension} {ids}");
        return kept.GetOrAdd(key, _ => new Lazy<NullDistribution>(() =>
        {
            if (Interlocked.Add(ref valuesKept, values) > MostValuesKept)
            {
                kept.Clear();
                valuesKept = 0;
            }
            return Run(new Job(model with { Family = family }, tests, factors, fit.Source, law), replicates, null, loop);
        })).Value;
    }

    private NullDistribution Run(Job job, int replicates, double[]? stopEarlyFor, ReplicateLoop loop)
    {
        Tail[] tails = [.. job.Tests.Select(test => test.Tail)];
        var rows = new double[replicates * tails.Length];
        int done = 0;
        double least = 0;
        foreach (var (stop, threshold) in stopEarlyFor is null || options.Replicates is not null ? [] : EarlyStops)
        {
            var early = RunUpTo(stop);
            double pValue = early.CombinedPValue(stopEarlyFor);
            if (pValue > Math.Max(threshold, 2 * options.Alpha))
                return early;
            if (stop < EarlyStops[^1].Replicates)
                continue;
            if (pValue <= ClearRejection * Math.Min(options.Alpha, 0.05))
                return early;
            least = Math.Min(pValue, options.Alpha / 2);
        }
        return RunUpTo(replicates);

        NullDistribution RunUpTo(int end)
        {
            loop.Part((double)done / replicates, (double)end / replicates).Run(
                RandomStream.Key(options.Seed, "null"),
                done,
                end,
                () => Workspace.Create(job.Model, job.Tests),
                (Workspace workspace, long index, ref RandomStream random) =>
                    job.Replicate(workspace, ref random, rows.AsSpan((int)index * tails.Length, tails.Length)));
            done = end;
            return new NullDistribution(tails, rows.AsSpan(0, end * tails.Length)) { LeastCombinedPValue = least };
        }
    }

    private sealed record Job(Model Model, IReadOnlyList<Statistic> Tests, double[] Factors, FitState Fit, Law? Standard)
    {
        public void Replicate(Workspace workspace, ref RandomStream random, Span<double> row)
        {
            if (Standard is null)
                workspace.DrawFromFit(Fit, ref random);
            else
                workspace.Draw(Standard, ref random);
            bool succeeded = workspace.FitAndCompute(row);
            for (int test = 0; test < row.Length; test++)
                row[test] = succeeded ? row[test] * Factors[test] : double.NaN;
        }
    }
}
