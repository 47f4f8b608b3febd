namespace Goodfit;

/// <summary>W′, the squared correlation of the sorted values with Blom's scores, with Royston's p-value.</summary>
internal sealed class ShapiroFrancia() : NormalityStatistic("shapiro-francia", "Shapiro-Francia", leastCount: 5, Tail.Lower)
{
    private static readonly PerCount<LaneArray> Weights = new(n =>
    {
        double[] m = NormalOrderStatistics.Blom(n);
        double length = Math.Sqrt(n * m.Sum(Square));
        return LaneArray.OfRanks(n, i => m[i - 1] / length);
    });

    public override double Compute(FittedSample sample) =>
        Math.Min(1, Square(StandardScores.Of(sample).Z.Dot(Weights[sample.Count])));

    protected override double? PValue(double statistic, double n)
    {
        if (n > Goodfit.ShapiroWilk.GreatestFormulaCount)
            return null;
        double logN = Math.Log(n), logLogN = Math.Log(logN);
        double mean = -1.2725 + 1.0521 * (logLogN - logN), sd = 1.0308 - 0.26758 * (logLogN + 2 / logN);
        return StandardNormal.Cdf((mean - Math.Log(1 - statistic)) / sd);
    }
}
