namespace Goodfit;

/// <summary>How far a sample's units are known to reach, taking an exact value as a row whose ends coincide.</summary>
/// <param name="Admitted">The values that the family can take.</param>
/// <param name="LeastUpper">Some unit lies at or below this.</param>
/// <param name="GreatestLower">Some unit lies at or above this.</param>
/// <param name="LeastLower">The least lower end among the rows that are bounded above.</param>
/// <param name="GreatestUpper">The greatest upper end among the rows that are bounded below.</param>
/// <param name="IsAllOpen">Whether every unit is known only to lie on one side of a value.</param>
internal readonly record struct SampleExtent(
    Interval Admitted, double LeastUpper, double GreatestLower, double LeastLower, double GreatestUpper, bool IsAllOpen)
{
    /// <summary>Whether one point lies in, or on the edge of, every row.</summary>
    public bool HasCommonPoint => GreatestLower <= LeastUpper;

    public bool IsOneSided => double.IsInfinity(LeastUpper) || double.IsInfinity(GreatestLower);

    /// <summary>An end at or beyond the edge of the window, or of what the family admits, counts as open.</summary>
    public static SampleExtent Of(RecordedSample sample, Interval admitted)
    {
        var exact = sample.Exact.Values;
        double least = exact.IsEmpty ? double.PositiveInfinity : exact[0];
        double greatest = exact.IsEmpty ? double.NegativeInfinity : exact[^1];
        double leastUpper = least, leastLower = least, greatestLower = greatest, greatestUpper = greatest;
        double floor = Math.Max(admitted.Lower, sample.WindowLower), ceiling = Math.Min(admitted.Upper, sample.WindowUpper);
        bool isAllOpen = exact.IsEmpty;
        var ends = sample.Ends;
        foreach (var row in sample.Rows)
        {
            double lower = ends[row.Lower], upper = ends[row.Upper];
            isAllOpen &= lower <= floor || upper >= ceiling;
            if (upper < ceiling)
                (leastLower, leastUpper) = (double.MinNative(leastLower, lower), double.MinNative(leastUpper, upper));
            if (lower > floor)
                (greatestLower, greatestUpper) = (double.MaxNative(greatestLower, lower), double.MaxNative(greatestUpper, upper));
        }
        return new SampleExtent(admitted, leastUpper, greatestLower, leastLower, greatestUpper, isAllOpen);
    }

    /// <summary>Whether every unit can lie within the range.</summary>
    public static bool Fits(RecordedSample sample, Interval admitted)
    {
        var exact = sample.Exact.Values;
        if (!exact.IsEmpty && !(admitted.Contains(exact[0]) && admitted.Contains(exact[^1])))
            return false;
        var ends = sample.Ends;
        foreach (var row in sample.Rows)
        {
            if (ends[row.Upper] <= admitted.Lower || ends[row.Lower] >= admitted.Upper)
                return false;
        }
        return true;
    }

    /// <summary>
    /// With one inspection a unit: whether those found below their value were inspected later, on average, than those found
    /// above it. If not, the spread of a location-scale family runs to infinity. Positive families compare logarithms.
    /// </summary>
    public static bool FailuresRise(RecordedSample sample, Interval admitted)
    {
        double floor = Math.Max(admitted.Lower, sample.WindowLower), ceiling = Math.Min(admitted.Upper, sample.WindowUpper);
        double failed = 0, failedSum = 0, survived = 0, survivedSum = 0;
        var ends = sample.Ends;
        foreach (var (lower, upper, weight) in sample.Rows)
        {
            bool hasFailed = ends[upper] < ceiling;
            if (!hasFailed && ends[lower] <= floor)
                continue;
            double time = hasFailed ? ends[upper] : ends[lower];
            double term = weight * (admitted.Lower == 0 ? Math.Log(time) : time);
            if (hasFailed)
                (failed, failedSum) = (failed + weight, failedSum + term);
            else
                (survived, survivedSum) = (survived + weight, survivedSum + term);
        }
        double later = failedSum / failed, earlier = survivedSum / survived;
        return later - earlier > 1e-12 * (Math.Abs(later) + Math.Abs(earlier));
    }
}
