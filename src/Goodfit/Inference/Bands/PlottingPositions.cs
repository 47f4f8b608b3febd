namespace Goodfit;

/// <summary>A value, and the share of the law below it as the data alone estimate it.</summary>
internal readonly record struct PlottingPosition(double Value, double Share);

/// <summary>
/// The points of a probability plot of censored, binned or rounded data. They come from Turnbull's estimate, and owe nothing to
/// any fit. An exact value stands at the middle of its step, which is (i − ½)/n in a complete sample. An interval stands at an
/// end, as the estimate is not defined within it.
/// </summary>
internal static class PlottingPositions
{
    // Turnbull's iteration settles to within a plot's resolution long before it converges.
    private const double MostRowVisits = 5e4;

    private const int MostPoints = 300, ExtremePoints = 20;

    /// <param name="rows">As <see cref="DistinctRows"/> gives them.</param>
    public static List<PlottingPosition> Of(Observation[] rows)
    {
        var law = new EmpiricalLaw(TurnbullEstimate.Of(rows, MostRowVisits));
        var points = new List<PlottingPosition>();
        for (int i = 0; i < law.Masses.Count; i++)
        {
            var mass = law.Masses[i];
            if (i > 0 && EndBetween(law.Masses[i - 1], mass, law.ShareBefore(i)) is { } end)
                points.Add(new PlottingPosition(end, law.ShareBefore(i)));
            if (mass.Lower == mass.Upper)
                points.Add(new PlottingPosition(mass.Lower, law.ShareBefore(i) + mass.Probability / 2));
        }
        return points;
    }

    // The estimate is flat across a gap. The end of the outer interval is taken, so that an outlier shows in either tail.
    private static double? EndBetween(TurnbullMass before, TurnbullMass after, double share)
    {
        if (before.Upper == after.Lower && before.Lower < before.Upper && after.Lower < after.Upper)
            return before.Upper;
        if (IsBounded(before) && (share < 0.5 || !IsBounded(after)))
            return before.Upper;
        return IsBounded(after) ? after.Lower : null;
    }

    private static bool IsBounded(TurnbullMass mass) => mass.Lower < mass.Upper && double.IsFinite(mass.Upper - mass.Lower);

    /// <summary>At most a few hundred of the points of a sample of this many units, with the extremes.</summary>
    public static List<PlottingPosition> Thinned(List<PlottingPosition> points, int count)
    {
        if (points.Count <= MostPoints)
            return points;

        // Steps in probability serve the middle, and steps in log-odds the tails.
        double Place(double share) => share + Math.Log(share / (1 - share)) / (2 * Math.Log(count));

        double step = (Place(points[^1].Share) - Place(points[0].Share)) / (MostPoints - 2 * ExtremePoints);
        var kept = new List<PlottingPosition>();
        double next = double.NegativeInfinity;
        for (int i = 0; i < points.Count; i++)
        {
            double place = Place(points[i].Share);
            if (place < next && i >= ExtremePoints && i < points.Count - ExtremePoints)
                continue;
            kept.Add(points[i]);
            next = place + step;
        }
        return kept;
    }
}
