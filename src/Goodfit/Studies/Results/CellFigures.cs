namespace Goodfit;

/// <summary>A finished simulation's tally, with the number of samples that went into it.</summary>
internal sealed record FinishedSimulation(int Index, long Samples, Tally Tally);

/// <summary>Turns tallies into the figures of one test, at each of its row's alphas.</summary>
internal static class CellFigures
{
    public static IEnumerable<StudyCell> Unsimulated(StudyRow row, StudyEntry entry) =>
        row.Alphas.Select(StudyCell (alpha, level) => row.Against is null
            ? new CriticalCell(row, entry, alpha) { Upper = entry.Limits?[level] }
            : new PowerCell(row, entry, alpha) { Power = entry.Powers?[level] });

    public static IEnumerable<StudyCell> CriticalValues(StudyRow row, StudyEntry entry, FinishedSimulation source)
    {
        var histogram = source.Tally.Histogram(entry.Null!.Column, entry.HasTies);
        string outOfReach = $"The critical value of {entry.Test} is infinite, or too far out to estimate.";
        foreach (double alpha in row.Alphas)
        {
            var cell =
                new CriticalCell(row, entry, alpha) { Samples = source.Samples, Failed = source.Samples - histogram.Total };
            var (lower, lowerError) = Estimate(alpha, region => region.Lower);
            var (upper, upperError) = Estimate(alpha, region => region.Upper);
            if (cell.Failed > histogram.Total)
                yield return cell with { Skipped = MostlyFailed(cell, "null samples") };
            else if (!double.IsFinite(lower ?? 0) || !double.IsFinite(upper ?? 0))
                yield return cell with { Skipped = outOfReach };
            else
                yield return cell with { Lower = lower, Upper = upper, LowerError = lowerError, UpperError = upperError };
        }

        (double? Value, double? Error) Estimate(double alpha, Func<RejectionRegion, double?> side)
        {
            if (side(histogram.Region(entry.Tail, alpha)) is not { } position)
                return default;

            // One side of a two-sided test is a one-sided test at half the level.
            var tail = side(new RejectionRegion(0, null)) is null ? Tail.Upper : Tail.Lower;
            double error = histogram.ErrorIn(
                tail, entry.Tail == Tail.Both ? alpha / 2 : alpha,
                region => histogram.Bins.ValueAt(side(region).GetValueOrDefault()));
            return (histogram.Bins.ValueAt(position), double.IsFinite(error) ? error : null);
        }
    }

    public static IEnumerable<StudyCell> PowerFromCriticalValues(
        StudyRow row, StudyEntry entry, FinishedSimulation tested, FinishedSimulation source)
    {
        var statistics = tested.Tally.Histogram(entry.Tested!.Column);
        var underNull = source.Tally.Histogram(entry.Null!.Column, entry.HasTies);
        Tally.RequireSame([statistics.Bins], [underNull.Bins]);

        // At warp speed, only a sample that was fitted has a replicate.
        long attempted = entry.Method == PowerMethod.WarpSpeed ? Math.Max(statistics.Total, underNull.Total) : source.Samples;
        foreach (double alpha in row.Alphas)
        {
            var cell = new PowerCell(row, entry, alpha) { NullSamples = attempted, NullFailed = attempted - underNull.Total };
            double rejected = statistics.CountIn(underNull.Region(entry.Tail, alpha));
            yield return cell.NullFailed > underNull.Total
                ? cell with { Skipped = MostlyFailed(cell, "null samples") }
                : WithPower(cell, tested, statistics.Total, rejected, underNull.ErrorIn(entry.Tail, alpha, statistics.CountIn));
        }
    }

    public static IEnumerable<StudyCell> PowerFromPValues(StudyRow row, StudyEntry entry, FinishedSimulation tested)
    {
        long[] counts = tested.Tally.Counts[entry.Tested!.Column];
        return
            from alpha in row.Alphas
            let rejected = counts.Take(row.Alphas.Count(level => level <= alpha)).Sum()
            select WithPower(new PowerCell(row, entry, alpha), tested, counts.Sum(), rejected, 0);
    }

    // The error is that of the number rejected, due to the critical value.
    private static PowerCell WithPower(PowerCell cell, FinishedSimulation tested, long judged, double rejected, double error)
    {
        long outside = tested.Tally.Outside, decided = judged + outside;
        cell = cell with { Samples = tested.Samples, Failed = tested.Samples - decided, OutsideSupport = outside };
        if (cell.Failed > decided)
            return cell with { Skipped = MostlyFailed(cell, "samples") };
        double power = Math.Clamp((rejected + outside) / decided, 0, 1);
        double binomial = Math.Sqrt(power * (1 - power) / decided);
        return cell with { Power = power, StandardError = double.Hypot(binomial, error / decided) };
    }

    private static string MostlyFailed(StudyCell cell, string what) =>
        $"The fit of {cell.Family} failed, or {cell.Test} was not defined, in most of the {what}. Choose another law or family.";
}
