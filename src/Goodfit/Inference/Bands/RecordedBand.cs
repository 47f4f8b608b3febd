namespace Goodfit;

/// <summary>
/// The <see cref="QuantileBand"/> of censored, binned, truncated or rounded data. Each replicate is recorded as the data were,
/// refitted, and given its own <see cref="PlottingPositions"/>.
/// </summary>
/// <remarks>
/// A point's gap from its fit is the signed root of the binomial likelihood ratio, which is near to standard normal even in the
/// tails, whatever n is. So points can be compared although they differ in number and place from one sample to the next.
/// </remarks>
internal sealed class RecordedBand
{
    // A stand-in says little of a tail in which it expects fewer units than this.
    private const double FewestInTail = 10;

    private readonly FitResult fit;
    private readonly Distribution law;
    private readonly Model replicateModel;
    private readonly int count;
    private readonly bool isThinned;
    private readonly List<PlottingPosition> judged, pinned;

    private RecordedBand(DataSample data, FitResult fit)
    {
        this.fit = fit;
        law = ConditionalLaw.Of(fit);
        count = data.Count;
        replicateModel = fit.Model with { Count = fit.Model.StandInCount ?? count };

        var all = PlottingPositions.Of(fit.Model.Scheme.RowsOf(data));
        var points = PlottingPositions.Thinned(all, count);
        isThinned = points.Count < all.Count;

        // A value that defines an end of the law's range has no gap to judge.
        var byKind = points.ToLookup(point => double.IsInfinity(LogOddsAt(point.Value)) && double.IsFinite(fit.LogLikelihood));
        (judged, pinned) = ([.. byKind[false]], [.. byKind[true]]);
    }

    private bool HasStandIn => replicateModel.Count < count;

    /// <param name="data">One column.</param>
    /// <param name="fit">Its fit.</param>
    /// <param name="options">The level and the seed.</param>
    /// <param name="loop">Runs the replicates.</param>
    /// <param name="budget">About this many units are drawn in all. Fewer give a rougher band, with the same coverage.</param>
    public static QuantileBand Of(
        DataSample data, FitResult fit, AnalysisOptions options, ReplicateLoop loop, double budget = 1e6)
    {
        var band = new RecordedBand(data, fit);

        // Where units have their own limits, a small sample runs out of watched units sooner, and so cannot stand in.
        bool canSimulate = band.judged.Count > 0 && !(band.HasStandIn && DistinctRows.Overlap(data.Rows));
        var replicates = new double[canSimulate ? BandLimits.Replicates(budget / band.replicateModel.Count) : 0][];
        loop.Run(
            RandomStream.Key(options.Seed, "band"),
            0,
            replicates.Length,
            () => new RecordedWorkspace(band.replicateModel, []),
            (RecordedWorkspace workspace, long index, ref RandomStream random) =>
                replicates[index] = band.Simulate(workspace, ref random));

        var limits = new BandLimits(replicates, options.Alpha);
        var points = band.Judge(limits).Concat(band.pinned.Select(band.Pinned));
        int? standIn = band.HasStandIn ? band.replicateModel.Count : null;
        BandPoint[] ascending = [.. points.OrderBy(point => point.Observed.Value)];
        return new QuantileBand(ascending, limits, standIn) { IsThinned = band.isThinned };
    }

    // It rises with the fitted log-odds, and is 0 where they match the share.
    private static double Gap(double share, double logOdds, int count)
    {
        logOdds = Math.Clamp(logOdds, -Quantile.FarthestLogOdds, Quantile.FarthestLogOdds);
        double logBelow = -Log1P(Math.Exp(-logOdds)), logAbove = -Log1P(Math.Exp(logOdds));
        double divergence = share * (Math.Log(share) - logBelow) + (1 - share) * (Log1P(-share) - logAbove);
        return Math.CopySign(Math.Sqrt(2.0 * count * Math.Max(divergence, 0)), logBelow - Math.Log(share));
    }

    private double LogOddsAt(double value) => law.LogCdf(value) - law.LogSurvival(value);

    // One gap for each of the data's points, or none if the fit fails.
    private double[] Simulate(RecordedWorkspace workspace, ref RandomStream random)
    {
        workspace.DrawFromFit(fit.Source, ref random);
        if (!workspace.Fit().Succeeded)
            return [];
        var (shares, gaps) = OwnGaps(workspace);
        if (gaps.Length == 0)
            return [];

        // First point to first and last to last, as order statistics are matched in a complete sample.
        double stride = (gaps.Length - 1.0) / Math.Max(judged.Count - 1, 1);
        if (!HasStandIn)
            return [.. judged.Select((_, i) => gaps[(int)Math.Round(i * stride)])];

        double[] matched =
            [.. judged.Select(point => gaps[OrderStatistics.CountBelow(shares, OrderStatistics.Nearest(shares, point.Share))])];
        DrawTail(matched, Enumerable.Range(0, judged.Count), share => share, ref random);
        DrawTail(matched, Enumerable.Range(0, judged.Count).Reverse(), share => 1 - share, ref random);
        return matched;
    }

    private (double[] Shares, double[] Gaps) OwnGaps(RecordedWorkspace workspace)
    {
        var sample = workspace.Recorded;
        var points = PlottingPositions.Thinned(PlottingPositions.Of(DistinctRows.Of(sample)), replicateModel.Count);
        double[] values = [.. points.Select(point => point.Value)];
        var tails = new WindowTails().Evaluate(fit.Family.Kernel!, workspace.State.Parameters, values, sample);

        List<double> shares = [], gaps = [];
        for (int i = 0; i < points.Count; i++)
        {
            double logOdds = tails.LogLower[i] - tails.LogUpper[i];
            if (!double.IsFinite(logOdds))
                continue;
            shares.Add(points[i].Share);
            gaps.Add(Gap(points[i].Share, logOdds, replicateModel.Count));
        }
        return ([.. shares], [.. gaps]);
    }

    // Far out, estimation matters little, and the gaps are those of a known law: a Brownian motion over its standard deviation.
    private void DrawTail(double[] gaps, IEnumerable<int> inwards, Func<double, double> tailOf, ref RandomStream random)
    {
        double position = 0, passed = 0;
        foreach (int i in inwards)
        {
            double tail = tailOf(judged[i].Share);
            if (tail * replicateModel.Count >= FewestInTail)
                return;
            position += Math.Sqrt(tail - passed) * StandardNormal.Quantile(random.NextUniform());
            passed = tail;
            gaps[i] = position / Math.Sqrt(tail);
        }
    }

    private IEnumerable<BandPoint> Judge(BandLimits limits)
    {
        double[] expected = [.. judged.Select(point => Math.Log(point.Share) - Log1P(-point.Share))];
        double[] lower = [.. judged.Select((point, i) => limits[i] is { } gaps ? LogOddsWith(gaps.Lower, point) : expected[i])];
        double[] upper = [.. judged.Select((point, i) => limits[i] is { } gaps ? LogOddsWith(gaps.Upper, point) : expected[i])];

        // Values only rise, so no sample could use the room that a limit gives by turning back.
        for (int i = 1; i < judged.Count; i++)
        {
            lower[i] = Math.Max(lower[i], lower[i - 1]);
            upper[^(i + 1)] = Math.Min(upper[^(i + 1)], upper[^i]);
        }
        foreach (var (i, point) in judged.Index())
        {
            double logOdds = LogOddsAt(point.Value);
            yield return new BandPoint(
                new Quantile(point.Value, Quantile.ProbabilityAt(logOdds)),
                Quantile.Of(law, expected[i]),
                Quantile.Of(law, lower[i]),
                Quantile.Of(law, upper[i]),
                IsOutside: limits.Kept > 0 && (logOdds < lower[i] || logOdds > upper[i]));
        }
    }

    private double LogOddsWith(double gap, PlottingPosition point) =>
        Roots.FirstWhere(logOdds => Gap(point.Share, logOdds, count) >= gap, -Quantile.FarthestLogOdds, Quantile.FarthestLogOdds);

    private BandPoint Pinned(PlottingPosition point) => BandPoint.Pinned(new Quantile(point.Value, law.Cdf(point.Value)));
}
