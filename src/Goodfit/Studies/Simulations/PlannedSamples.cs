namespace Goodfit;

/// <summary>One thread's means to draw samples from a law, and record them as a <see cref="RecordingPlan"/> says.</summary>
internal sealed class PlannedSamples(RecordingPlan plan, Distribution law, int count)
{
    // Truncated samples are drawn by rejection, so the window must hold this much of the law.
    private const double LeastInWindow = 0.01;
    private const int MostBatches = 100_000;

    private readonly LaneArray batch = new(count), times = new(count);
    private readonly Scratch scratch = new(count);
    private readonly double[] edges = [double.NegativeInfinity, .. plan.Bins, double.PositiveInfinity];

    /// <summary>The scheme of a typical sample, by which its default tests and their calibration are chosen.</summary>
    /// <exception cref="InvalidInputException">Hardly any of the law's values would enter a sample.</exception>
    public Scheme TypicalScheme()
    {
        if (!(law.Cdf(plan.Window.Upper) - law.Cdf(plan.Window.Lower) >= LeastInWindow))
        {
            throw new InvalidInputException($"The bounds of truncation keep out over {Text.Percent(1 - LeastInWindow)} of "
                + $"{Names.Shorten(law.ToString() ?? "the law")}. Widen them, or choose another law.");
        }
        var random = new RandomStream(RandomStream.Key(0, "typical"), 0);
        var rows = Rows(ref random);

        // One sample may happen to escape the censoring that others will meet.
        if (!plan.IsComplete)
            rows.Add(Observation.Above(Math.BitDecrement(Math.Min(plan.Window.Upper, double.MaxValue))));
        return Scheme.Of(DataOf(rows), plan.Grid);
    }

    public DataSample Draw(ref RandomStream random) => DataOf(Rows(ref random));

    private static double OneOf(IReadOnlyList<double> limits, double otherwise, ref RandomStream random) =>
        limits.Count == 0 ? otherwise : limits[random.NextIndex(limits.Count)];

    private DataSample DataOf(List<Observation> rows) =>
        DataSample.From(new IncompleteSample(rows).Truncate(plan.Window.Lower, plan.Window.Upper));

    private List<Observation> Rows(ref RandomStream random)
    {
        var values = Values(ref random);
        plan.CensoringTimes?.Draw(ref random, times, scratch);
        double end = plan.Failures < count ? values.Order().ElementAt(plan.Failures.Value - 1) : double.PositiveInfinity;
        var rows = new List<Observation>(count + edges.Length);
        for (int unit = 0; unit < count; unit++)
        {
            double withdrawal = plan.CensoringTimes is null ? end : Math.Min(end, times.Values[unit]);
            double upper = Math.Min(withdrawal, OneOf(plan.CensoredAbove, double.PositiveInfinity, ref random));
            double lower = OneOf(plan.CensoredBelow, double.NegativeInfinity, ref random);
            rows.Add(Record(values[unit], lower, upper));
        }

        // Empty bins tell replicates where the edges are.
        for (int bin = 1; plan.Bins.Count > 0 && bin < edges.Length; bin++)
            rows.Add(Observation.Between(edges[bin - 1], edges[bin], count: 0));
        return rows;
    }

    private Observation Record(double value, double lower, double upper)
    {
        if (value > upper)
            return Observation.Above(upper);
        if (value < lower)
            return Observation.Below(lower);
        if (plan.Grid is { } grid)
            return Observation.Exact(Math.Clamp(grid.Round(value), plan.Window.Lower, plan.Window.Upper));
        if (plan.Bins.Count == 0)
            return Observation.Exact(value);
        int above = OrderStatistics.CountBelow(edges, value);
        return Observation.Between(edges[above - 1], edges[above]);
    }

    private List<double> Values(ref RandomStream random)
    {
        var values = new List<double>(count);
        for (int batches = 0; values.Count < count; batches++)
        {
            if (batches == MostBatches)
                throw new ArithmeticException($"{law} gives no finite values within the bounds of truncation.");
            law.Draw(ref random, batch, scratch);
            foreach (double value in batch.Values)
            {
                if (values.Count < count && plan.Window.Contains(value))
                    values.Add(value);
            }
        }
        return values;
    }
}
