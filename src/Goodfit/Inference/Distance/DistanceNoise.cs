namespace Goodfit;

/// <summary>The size of the error e in the function ẑ whose squared norm is the <see cref="ModelDistance"/>.</summary>
/// <param name="Total">E‖e‖².</param>
/// <param name="Along">The mean square of e's component in the direction of ẑ: σ²/(4nΔ).</param>
internal readonly record struct DistanceNoise(double Total, double Along)
{
    // Only two mean squares are wanted, so few resamples will do. Those of a larger sample are cut to this size and rescaled.
    private const int Resamples = 200, LargestResample = 10_000;

    // Where a resample's z is compared with the data's.
    private const int Nodes = 64;

    /// <summary>ẑ is then a mean of n independent terms (2u − 1) 1{u ≥ t}, so their variances give both figures.</summary>
    public static DistanceNoise WithKnownParameters(FittedSample sample, double distance)
    {
        var cdf = sample.Cdf;
        var levels = EbnerLiebenbergVisagie.Levels(sample).Values;
        double previous = 0, area = 0, spread = 0, mean = 0, squares = 0;
        for (int i = 0; i < cdf.Length; previous = cdf[i++])
        {
            double u = cdf[i], weight = 2 * u - 1;
            area += levels[i] * (u - previous);
            spread += weight * weight * u / cdf.Length - Square(levels[i]) * (u - previous);
            double along = weight * (area - u * u * (0.5 - u / 3));
            squares += along * along / cdf.Length;
            mean += along / cdf.Length;
        }
        return new DistanceNoise(Math.Max(spread, 0) / cdf.Length, Math.Max(squares - mean * mean, 0) / (cdf.Length * distance));
    }

    /// <summary>A nonparametric bootstrap that refits every resample. Null, with a note, when most refits fail.</summary>
    public static DistanceNoise? ByResampling(
        FittedSample sample, DataSample data, Model model, AnalysisOptions options, ReplicateLoop loop, List<Phrase> notes)
    {
        double[] observed = new double[Nodes];
        Tabulate(sample, observed);
        double norm = Math.Sqrt(observed.Sum(Square) / Nodes);
        int size = Math.Min(data.Count, LargestResample);
        var errors = new DistanceNoise?[Resamples];
        (loop with { Progress = null }).Run(
            RandomStream.Key(options.Seed, "distance"),
            0,
            Resamples,
            () => (UnivariateWorkspace)Workspace.Create(model with { Count = size }, []),
            (UnivariateWorkspace workspace, long index, ref RandomStream random) =>
            {
                workspace.Resample(data, ref random);
                errors[index] = workspace.Fit().Succeeded ? Error(workspace.Sample, observed, norm) : null;
            });

        List<DistanceNoise> kept = [.. errors.OfType<DistanceNoise>().Where(error => double.IsFinite(error.Total))];
        bool enough = 2 * kept.Count >= Resamples;
        if (kept.Count < Resamples)
        {
            notes.Add($"The fit failed in {Resamples - kept.Count} of {Resamples} resamples, so the distance from the model "
                + (enough ? "takes its interval from the others." : "is not given."));
        }
        double shrinkage = (double)size / data.Count;
        return enough
            ? new(shrinkage * kept.Average(error => error.Total), shrinkage * kept.Average(error => error.Along))
            : null;
    }

    private static DistanceNoise Error(FittedSample resample, double[] observed, double norm)
    {
        Span<double> z = stackalloc double[Nodes];
        Tabulate(resample, z);
        double total = 0, along = 0;
        for (int node = 0; node < Nodes; node++)
        {
            double error = z[node] - observed[node];
            total += error * error;
            along += error * observed[node];
        }
        return new DistanceNoise(total / Nodes, Square(along / (Nodes * norm)));
    }

    private static void Tabulate(FittedSample sample, Span<double> z)
    {
        var levels = EbnerLiebenbergVisagie.Levels(sample).Values;
        for (int node = 0; node < Nodes; node++)
        {
            double t = (node + 0.5) / Nodes;
            z[node] = levels[OrderStatistics.CountBelow(sample.Cdf, t)] - t * (1 - t);
        }
    }
}
