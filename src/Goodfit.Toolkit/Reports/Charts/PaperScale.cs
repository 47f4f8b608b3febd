namespace Goodfit.Toolkit.Reports;

/// <summary>
/// The percent axis of probability paper. A share stands where the law's quantile would on another axis, so that against any
/// axis of that kind the law is a straight line.
/// </summary>
/// <param name="name">What the shares are.</param>
/// <param name="law">The law that the paper is ruled for.</param>
/// <param name="quantiles">An axis for its quantiles.</param>
/// <param name="leastTail">No smaller tail gets a tick.</param>
internal sealed class PaperScale(string name, Distribution law, Scale quantiles, double leastTail) : Scale(name)
{
    // Smaller tails, in the order in which they get a tick where there is room.
    private static readonly double[] Tails =
        [0.5, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 0.05, 0.2, 0.3, 0.02, 0.005, 0.002, 0.4];

    public override double PositionOf(double value) => double.IsNaN(value) ? value : quantiles.PositionOf(law.Quantile(value));

    public override double ValueAt(double position) => law.Cdf(quantiles.ValueAt(position));

    public override IEnumerable<Tick> Ticks(int count)
    {
        // Paper is ruled more closely than other axes.
        double leastGap = 0.55 / count;

        var ticks = new List<Tick>();
        foreach (double share in Tails.Where(tail => tail >= leastTail).SelectMany(tail => new[] { tail, 1 - tail }))
        {
            double position = PositionOf(share);
            if (position is >= 0 and <= 1 && ticks.TrueForAll(tick => Math.Abs(tick.Position - position) >= leastGap))
                ticks.Add(new Tick(position, Label(100 * share) + "%"));
        }
        return ticks.OrderBy(tick => tick.Position);
    }
}
