namespace Goodfit;

/// <summary>Units that are inspected once each, at the data's own times. Only whether each has failed by then is drawn.</summary>
internal sealed class InspectedUnits : UnitSource
{
    private readonly (double Time, int Count, double Chance)[] inspections;
    private readonly int[] failures;

    public InspectedUnits((double Time, int Count)[] times, Interval window, StandardisedLaw law, int count)
    {
        var tails = TailsAt(law, [window.Lower, .. times.Select(each => each.Time), window.Upper]);
        double logWindow = tails.LogBetween(0, times.Length + 1);
        long units = times.Sum(each => each.Count), before = 0;
        inspections = new (double, int, double)[times.Length];
        failures = new int[times.Length];
        for (int i = 0; i < times.Length; i++)
        {
            // A smaller sample that stands in for the data takes its share of each inspection.
            long after = before + times[i].Count;
            int share = (int)(after * count / units - before * count / units);
            inspections[i] = (law.Units.ToStandard(times[i].Time), share, Math.Exp(tails.LogBetween(0, i + 1) - logWindow));
            before = after;
        }
        Rows.Capacity = 2 * times.Length;
    }

    public override ReadOnlySpan<double> Values => [];

    public override void Draw(ref RandomStream random)
    {
        Rows.Clear();
        for (int i = 0; i < inspections.Length; i++)
        {
            failures[i] = 0;
            for (int unit = 0; unit < inspections[i].Count; unit++)
                failures[i] += random.NextUniform() < inspections[i].Chance ? 1 : 0;
            Rows.Add(new Observation(double.NegativeInfinity, inspections[i].Time, failures[i]));
        }
        for (int i = 0; i < inspections.Length; i++)
            Rows.Add(new Observation(inspections[i].Time, double.PositiveInfinity, inspections[i].Count - failures[i]));
    }
}
