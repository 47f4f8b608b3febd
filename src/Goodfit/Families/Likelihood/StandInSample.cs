namespace Goodfit;

/// <summary>
/// A few exact values that resemble a recorded sample, so that a family's solver for exact data can supply starting values.
/// A buffer for one thread.
/// </summary>
internal sealed class StandInSample(Fitter fitter)
{
    private const int LeastCount = 12, MostCount = 64;

    // Multiples of this, modulo 1, spread any run of units evenly over their row.
    private const double GoldenStep = 0.6180339887498949;

    private readonly LaneList lower = new(MostCount), upper = new(MostCount), quantiles = new(MostCount);
    private LaneArray values = new(MostCount), standard = new(MostCount);
    private Scratch scratch = new(MostCount);

    /// <summary>Ascending.</summary>
    public ReadOnlySpan<double> Values => values.Values;

    /// <summary>Spreads each row's units evenly over it. An open row is taken to reach further the more units it holds.</summary>
    /// <param name="sample">The rows.</param>
    /// <param name="admitted">The values that the family can take.</param>
    /// <param name="stretch">What the reach of an open row is multiplied by.</param>
    public void SpreadEvenly(RecordedSample sample, Interval admitted, double stretch = 1)
    {
        var censored = TakeExact(sample);
        var walk = new RowWalk(sample, censored.Length);
        var reach = ReachOf(sample, admitted);
        reach = reach with { Length = stretch * reach.Length };
        for (int i = 0; i < censored.Length; i++)
            censored[i] = reach.Within(sample, walk.Next(), ShareOf(i));
        scratch.Sort(values);
    }

    /// <summary>Spreads each row's units as a law would, which must give every row some probability.</summary>
    public void SpreadByLaw(RecordedSample sample, ReadOnlySpan<double> parameters)
    {
        var censored = TakeExact(sample);
        var walk = new RowWalk(sample, censored.Length);
        var tails = sample.TailsAtEnds(fitter.Kernel, parameters);
        lower.Clear();
        upper.Clear();
        for (int i = 0; i < censored.Length; i++)
        {
            var (from, to, _) = walk.Next();
            lower.Add(Math.Max(SmallestNormal, double.Lerp(tails.Lower[from], tails.Lower[to], ShareOf(i))));
            upper.Add(Math.Max(SmallestNormal, double.Lerp(tails.Upper[from], tails.Upper[to], ShareOf(i))));
        }
        if (!censored.IsEmpty)
        {
            lower.Values.Sort();
            upper.Values.Sort();
            upper.Values.Reverse();
            lower.Pad();
            upper.Pad();
            quantiles.Resize(censored.Length);
            fitter.Kernel.Quantiles(parameters, lower.Blocks, upper.Blocks, quantiles.Blocks);
            quantiles.Values.CopyTo(censored);
        }
        scratch.Sort(values);
    }

    /// <summary>Moves the outermost values out until a law that can produce them can also produce every unit.</summary>
    public void Cover(RecordedSample sample, Interval admitted)
    {
        var x = values.Values;
        var reach = ReachOf(sample, admitted);
        if (sample.ExactCount > 0)
        {
            x[0] = Math.Min(x[0], sample.Exact.Values[0]);
            x[^1] = Math.Max(x[^1], sample.Exact.Values[^1]);
        }
        foreach (var row in sample.Rows)
        {
            if (sample.Ends[row.Upper] <= x[0])
                x[0] = reach.Within(sample, row, 0.8);
            if (sample.Ends[row.Lower] >= x[^1])
                x[^1] = reach.Within(sample, row, 0.2);
        }
        values.Pad();
    }

    /// <summary>The median, and the median of the non-zero distances from it.</summary>
    public (double Median, double Spread) Centre()
    {
        double median = OrderStatistics.Median(Values);
        for (int i = 0; i < standard.Blocks; i++)
            standard[i] = Abs(values[i] - median);
        scratch.Sort(standard);
        var distances = standard.Values;
        int zeros = OrderStatistics.CountAtMost(distances, 0);
        return (median, zeros == distances.Length ? 1 : OrderStatistics.Median(distances[zeros..]));
    }

    /// <summary>Writes the free parameters by the family's own solver, and says whether it found them.</summary>
    public bool Solve(ParameterSet free, Estimator estimator, Span<double> parameters)
    {
        var admitted = fitter.Admits(parameters, free);
        if (!(values.First < values.Last && admitted.Contains(values.First) && admitted.Contains(values.Last)))
            return false;

        var units = fitter.UnitsFor(Values);
        var declared = fitter.Kernel.Parameters;
        Span<double> solved = stackalloc double[parameters.Length];
        for (int i = 0; i < standard.Blocks; i++)
            standard[i] = (values[i] - units.Centre) / units.Spread;
        for (int i = 0; i < solved.Length; i++)
            solved[i] = units.ToStandard(parameters[i], declared[i].Role);

        bool isSolved = fitter.FindStart(new FitProblem(standard, free, estimator, scratch), solved).Succeeded;
        for (int i = 0; i < solved.Length; i++)
        {
            if (free.Contains(i))
                parameters[i] = units.FromStandard(solved[i], declared[i].Role);
            isSolved &= declared[i].Range.Contains(parameters[i]);
        }
        return isSolved;
    }

    private static double ShareOf(int unit) => 0.02 + 0.96 * ((0.5 + unit * GoldenStep) % 1);

    private static Reach ReachOf(RecordedSample sample, Interval admitted)
    {
        var ends = sample.Ends[1..^1];
        var exact = sample.Exact.Values;
        double least = double.PositiveInfinity, greatest = double.NegativeInfinity;
        if (!ends.IsEmpty)
            (least, greatest) = (ends[0], ends[^1]);
        if (!exact.IsEmpty)
            (least, greatest) = (Math.Min(least, exact[0]), Math.Max(greatest, exact[^1]));

        // A user's estimator may take only positive values without saying so.
        double floor = least > 0 ? Math.Max(admitted.Lower, 0) : admitted.Lower;
        if (greatest > least)
            return new Reach(Math.Clamp(OpenOdds(sample), 0.5, 10) * (greatest - least), floor, admitted.Upper);
        return new Reach(greatest == least && least != 0 ? Math.Abs(least) : 1, floor, admitted.Upper);
    }

    // The units beyond the outermost ends, for each unit within them.
    private static double OpenOdds(RecordedSample sample)
    {
        var ends = sample.Ends;
        double open = 0;
        foreach (var (lower, upper, weight) in sample.Rows)
        {
            if (upper - lower == 1 && double.IsInfinity(ends[upper] - ends[lower]))
                open += weight;
        }
        return open / (sample.Count - open);
    }

    // Fills the exact values' share of the places with their quantiles, and gives the places that remain.
    private Span<double> TakeExact(RecordedSample sample)
    {
        int count = (int)Math.Clamp(sample.Count, LeastCount, MostCount);
        if (count != values.Count)
            (values, standard, scratch) = (new LaneArray(count), new LaneArray(count), new Scratch(count));

        int taken = (int)Math.Round(count * (double)sample.ExactCount / sample.Count);
        Span<double> exact = sample.Exact.Values, weights = sample.ExactWeights.Values;
        double passed = 0;
        int next = 0;
        for (int i = 0; i < taken; i++)
        {
            for (; passed <= (i + 0.5) * sample.ExactCount / taken; next++)
                passed += weights[next];
            values.Values[i] = exact[next - 1];
        }
        return values.Values[taken..];
    }

    // How far an open row is taken to extend, and the limits of any row.
    private readonly record struct Reach(double Length, double Floor, double Ceiling)
    {
        public double Within(RecordedSample sample, CensoredRow row, double share)
        {
            double from = sample.Ends[row.Lower], to = sample.Ends[row.Upper];
            if (double.IsInfinity(from))
                from = double.IsInfinity(to) ? 0 : to - Length;
            if (double.IsInfinity(to))
                to = Math.Max(from, Floor) + Length;
            return double.Lerp(to > Floor ? Math.Max(from, Floor) : from, Math.Min(to, Ceiling), share);
        }
    }

    // The rows of evenly spaced units among the censored ones.
    private ref struct RowWalk(RecordedSample sample, int count)
    {
        private readonly ReadOnlySpan<CensoredRow> rows = sample.Rows;
        private readonly double spacing = (double)(sample.Count - sample.ExactCount) / count;
        private long passed;
        private int taken, next;

        public CensoredRow Next()
        {
            for (; passed <= (taken + 0.5) * spacing; next++)
                passed += rows[next].Weight;
            taken++;
            return rows[next - 1];
        }
    }
}
