namespace Goodfit;

/// <summary><see cref="ZhangC"/> on the scores with divisor n − 1 (Zhang &amp; Wu 2005).</summary>
internal sealed class ZhangWuC() : NormalityStatistic("zhang-wu-zc", "Zhang-Wu likelihood ratio ZC", leastCount: 4)
{
    public override double Compute(FittedSample sample) => Goodfit.ZhangC.Of(StandardScores.ProbabilitiesOf(sample));
}
