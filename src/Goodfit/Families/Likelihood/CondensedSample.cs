namespace Goodfit;

/// <summary>
/// A few hundred rows whose likelihood is nearly that of a large sample, so that a search costs little more at any n. Each run of
/// neighbouring rows of one kind becomes two, as in Gauss's quadrature: they keep its weight, its mean, its variance and, as far
/// as whole weights can, its skewness. Runs shrink to single rows towards the extremes. A buffer for one thread.
/// </summary>
internal sealed class CondensedSample
{
    // A smooth likelihood is followed closely with this many runs.
    private const int SmoothRuns = 40;

    // Beside a corner in the density, runs of √n over this move the peak by under a tenth of its standard error.
    private const double KinkedShare = 4;

    // Rows whose widths differ by less than this share are cells of one grid.
    private const double SameWidth = 1e-6;

    public RecordedSample Sample { get; } = new();

    /// <summary>Fills the <see cref="Sample"/>.</summary>
    /// <param name="sample">The whole sample.</param>
    /// <param name="setting">Its median and spread.</param>
    /// <param name="hasKinks">See <see cref="Fitter.HasKinks"/>.</param>
    public void Fill(RecordedSample sample, in SearchSetting setting, bool hasKinks)
    {
        Sample.Clear(sample.WindowLower, sample.WindowUpper);
        double smooth = (double)sample.Count / SmoothRuns, kinked = Math.Sqrt(sample.Count) / KinkedShare;
        Span<double> exact = sample.Exact.Values, weights = sample.ExactWeights.Values;
        if (!exact.IsEmpty)
        {
            var limits = new RunLimits(exact[0], exact[^1], setting.Median, setting.Spread, hasKinks ? kinked : smooth);
            AddExact(exact, weights, limits);
        }

        // A tail is smooth enough even where the density has a corner.
        var ends = sample.Ends;
        if (ends.Length > 2)
            AddRows(sample, new RunLimits(ends[1], ends[^2], setting.Median, setting.Spread, smooth), hasKinks ? kinked : smooth);
        else if (sample.Count > sample.ExactCount)
            Sample.AddRow(ends[0], ends[^1], (int)(sample.Count - sample.ExactCount));
    }

    private void AddExact(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, in RunLimits limits)
    {
        for (int next = 0; next < values.Length;)
        {
            double first = values[next], reach = limits.ReachFrom(first);
            var run = new Run((int)weights[next]);
            for (next++; next < values.Length && values[next] - first < reach && run.Weight < limits.MostWeight; next++)
                run.Add(values[next] - first, (int)weights[next]);
            var (low, high) = run.Nodes();
            Sample.AddExact(first + low.Offset, low.Weight);
            Sample.AddExact(first + high.Offset, high.Weight);
        }
    }

    private void AddRows(RecordedSample sample, in RunLimits limits, double mostClosedWeight)
    {
        var ends = sample.Ends;
        var all = sample.Rows;
        for (int next = 0; next < all.Length;)
        {
            var first = new MovableRow(all[next], ends);
            double reach = limits.ReachFrom(first.Place);
            double mostWeight = first.IsClosed ? mostClosedWeight : limits.MostWeight;
            var run = new Run(all[next].Weight);
            for (next++; next < all.Length && run.Weight < mostWeight; next++)
            {
                double offset = first.OffsetTo(new MovableRow(all[next], ends));
                if (!(offset >= run.Length && offset < reach))
                    break;
                run.Add(offset, all[next].Weight);
            }
            var (low, high) = run.Nodes();
            first.AddTo(Sample, low);
            first.AddTo(Sample, high);
        }
    }

    private readonly record struct Node(double Offset, int Weight);

    private readonly record struct RunLimits(double Least, double Greatest, double Median, double Spread, double MostWeight)
    {
        // A log density may be singular just beyond either extreme, and in a heavy tail bends less the further out it is.
        public double ReachFrom(double first)
        {
            double fromExtremes = Math.Min(first - Least, 0.5 * (Greatest - first));
            return Math.Min(fromExtremes, 0.5 * Math.Max(Math.Abs(first - Median), Spread));
        }
    }

    // A row whose ends slide along the axis, but for an end that lies on the edge of the window.
    private readonly struct MovableRow(CensoredRow row, ReadOnlySpan<double> ends)
    {
        private readonly double lower = ends[row.Lower], upper = ends[row.Upper];
        private readonly bool movesLower = row.Lower > 0, movesUpper = row.Upper < ends.Length - 1;

        public double Place => movesLower ? lower : upper;

        public bool IsClosed => movesLower && movesUpper;

        // NaN unless sliding this row gives the other.
        [MethodImpl(Inline)]
        public double OffsetTo(in MovableRow other)
        {
            bool isAlike = movesLower == other.movesLower && movesUpper == other.movesUpper;
            bool isAsWide = !IsClosed || Math.Abs(other.upper - other.lower - (upper - lower)) < SameWidth * (upper - lower);
            return isAlike && isAsWide ? other.Place - Place : double.NaN;
        }

        public void AddTo(RecordedSample sample, Node node) =>
            sample.AddRow(lower + (movesLower ? node.Offset : 0), upper + (movesUpper ? node.Offset : 0), node.Weight);
    }

    // Weighted offsets from a first point, ascending.
    private struct Run(int firstWeight)
    {
        private double sum, squares, cubes;

        public int Weight { get; private set; } = firstWeight;

        public double Length { get; private set; }

        [MethodImpl(Inline)]
        public void Add(double offset, int weight)
        {
            Weight += weight;
            Length = offset;
            sum += weight * offset;
            squares += weight * offset * offset;
            cubes += weight * offset * offset * offset;
        }

        // The second has no weight where one will do.
        public readonly (Node Low, Node High) Nodes()
        {
            double mean = sum / Weight, variance = squares / Weight - mean * mean;
            double skewness = (cubes / Weight - mean * (3 * variance + mean * mean)) / (variance * Math.Sqrt(variance));
            if (!double.IsFinite(skewness))
                return (new Node(mean, Weight), default);

            double share = 0.5 + 0.5 * skewness / Math.Sqrt(4 + skewness * skewness);
            int below = Math.Clamp((int)Math.Round(share * Weight), 1, Weight - 1), above = Weight - below;
            double low = mean - Math.Sqrt(variance * above / below), high = mean + Math.Sqrt(variance * below / above);
            return (new Node(Math.Max(low, 0), below), new Node(Math.Min(high, Length), above));
        }
    }
}
