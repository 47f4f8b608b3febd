namespace Goodfit;

/// <summary><see cref="ZhangA"/> on the scores with divisor n − 1 (Zhang &amp; Wu 2005).</summary>
internal sealed class ZhangWuA() : NormalityStatistic("zhang-wu-za", "Zhang-Wu likelihood ratio ZA", leastCount: 4)
{
    public override double Compute(FittedSample sample) => Goodfit.ZhangA.Of(StandardScores.ProbabilitiesOf(sample));
}
