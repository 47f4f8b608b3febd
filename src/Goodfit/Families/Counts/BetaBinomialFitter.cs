using static Goodfit.BetaBinomialKernel;

namespace Goodfit;

/// <summary>
/// Fits the binomial and beta-binomial families. The likelihood is concave in the probability, so only the correlation is
/// searched, by its odds.
/// </summary>
internal sealed class BetaBinomialFitter(BetaBinomialKernel kernel) : CountFitter(kernel)
{
    // A correlation of 0.999.
    private const double MostOdds = 999;
    private const double GridFactor = 8;

    public override FitOutcome Fit(in CountProblem problem, Span<double> parameters)
    {
        var (sample, free, sums) = problem;
        var given = Form(parameters);
        var profile = new OddsProfile(sample, sums[0], sums[1], sums[2], given, free.Contains(ProbabilityIndex));
        bool fitsCorrelation = free.Contains(CorrelationIndex);
        if (fitsCorrelation || given.Odds > 0)
            profile.Load();
        var law = profile.BestAt(fitsCorrelation ? profile.Search() : given.Odds);
        if (double.IsNaN(law.Probability + law.Odds))
            return FitOutcome.Failed;

        parameters[ProbabilityIndex] = law.Probability;
        if (fitsCorrelation)
            parameters[CorrelationIndex] = law.Correlation;
        var onBound = ParameterSet.None
            .With(ProbabilityIndex, law.Probability is 0 or 1)
            .With(CorrelationIndex, fitsCorrelation && law.Odds is 0 or MostOdds);
        return new FitOutcome(FitStatus.Fitted, onBound);
    }

    public override string ExplainBound(int index, double value) => value == 0
        ? $"The correlation ended at 0: the counts vary no more than {Binomial.Name} allows, "
            + "and the fit is that simpler family's."
        : $"The correlation ended at its bound of {Text.Rounded(value)}: the trials succeed or fail all together.";

    /// <summary>The likelihood at its best for each value of the correlation's odds.</summary>
    private record struct OddsProfile(
        Frequencies Sample, RisingSum Successes, RisingSum Failures, RisingSum Trials, BetaBinomialForm Given,
        bool FitsProbability)
        : IScoredProfile
    {
        public readonly double TotalFailures => Sample.Size * Given.Trials - Sample.Total;

        private readonly bool IsDegenerate => FitsProbability && (Sample.Total == 0 || TotalFailures == 0);

        public readonly void Load()
        {
            Successes.Load(Sample.Values, Sample.Counts);
            Failures.Load(Sample.Values, Sample.Counts, origin: Given.Trials);
            Trials.Load([Given.Trials], [Sample.Size]);
        }

        public double Search() => IsDegenerate
            ? 0
            : ScoreSearch.Highest(ref this, Interval.Closed(0, MostOdds), 0.5 / Given.Trials, GridFactor, hasOnePeak: false);

        public readonly BetaBinomialForm BestAt(double odds) =>
            new(Given.Trials, FitsProbability ? BestProbability(odds) : Given.Probability, odds);

        public readonly double At(double x)
        {
            var law = BestAt(x);
            double sum = 0;
            for (int i = 0; i < Sample.Values.Length; i++)
                sum += Sample.Counts[i] * LogMass(law, Sample.Values[i]);
            return sum;
        }

        public readonly double ScoreAt(double x)
        {
            double p = BestAt(x).Probability, q = 1 - p;
            return ScoreSearch.Difference(Successes.SlopeAt(x / p) / p + Failures.SlopeAt(x / q) / q, Trials.SlopeAt(x));
        }

        private readonly double BestProbability(double odds)
        {
            double share = Sample.Total / (Sample.Size * Given.Trials);
            if (odds == 0 || IsDegenerate)
                return share;

            // At the one extreme every success counts, and at the other only the first of each observation; so too for failures.
            double someSuccess = Sample.Size - Sample.Zeros;
            double someFailure = Sample.Between(0, Given.Trials - 1);
            var range = Interval.Closed(someSuccess / (someSuccess + TotalFailures), Sample.Total / (Sample.Total + someFailure));
            var profile = new ProbabilityProfile(this, odds);
            return ScoreSearch.Highest(ref profile, range, share, double.PositiveInfinity, hasOnePeak: true);
        }
    }

    /// <summary>The likelihood in the probability, at given odds of the correlation.</summary>
    private readonly record struct ProbabilityProfile(OddsProfile Outer, double Odds) : IScoredProfile
    {
        public double At(double x) =>
            (Outer with { Given = Outer.Given with { Probability = x }, FitsProbability = false }).At(Odds);

        public double ScoreAt(double x)
        {
            double p = x, q = 1 - x;
            double gain = q * Outer.Sample.Total + p * (Odds / q) * Outer.Failures.SlopeAt(Odds / q);
            double loss = p * Outer.TotalFailures + q * (Odds / p) * Outer.Successes.SlopeAt(Odds / p);
            return ScoreSearch.Difference(gain, loss);
        }
    }
}
