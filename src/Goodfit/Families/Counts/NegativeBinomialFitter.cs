namespace Goodfit;

/// <summary>
/// Fits the Poisson, geometric and negative binomial families, with or without added zeros. At a given dispersion the rate and
/// the inflation follow from one equation, so only the dispersion is searched.
/// </summary>
internal sealed class NegativeBinomialFitter(NegativeBinomialKernel kernel) : CountFitter(kernel)
{
    private const double GridFactor = 8;

    // The points at which a likelihood with a fixed share of added zeros is searched for its two peaks in the rate.
    private const int RatePoints = 8;

    public override FitOutcome Fit(in CountProblem problem, Span<double> parameters)
    {
        var free = problem.Free;
        var sample = problem.Sample;
        var profile = new DispersionProfile(
            sample, problem.Sums[0], kernel.Form(parameters), free.Contains(0), IsFree(kernel.Inflation, free));
        var law = profile.BestAt(IsFree(kernel.Dispersion, free) ? profile.Search() : profile.Given.Dispersion);
        if (double.IsNaN(law.Rate + law.Dispersion + law.Inflation))
            return FitOutcome.Failed;

        parameters[0] = law.Rate;
        var onBound = ParameterSet.None.With(0, law.Rate == 0);
        if (kernel.Dispersion is { } dispersion && free.Contains(dispersion))
        {
            parameters[dispersion] = law.Dispersion;
            onBound = onBound.With(dispersion, law.Dispersion is 0 or NegativeBinomialKernel.MostDispersion);
        }
        if (kernel.Inflation is { } inflation && free.Contains(inflation))
        {
            parameters[inflation] = law.Inflation;
            onBound = onBound.With(inflation, law.Inflation is 0 or 1);
        }
        return new FitOutcome(FitStatus.Fitted, onBound);
    }

    public override string ExplainBound(int index, double value)
    {
        if (value > 0)
            return base.ExplainBound(index, value);
        if (index == kernel.Dispersion)
        {
            var simpler = kernel.Inflation is null ? NegativeBinomialKernel.Poisson : NegativeBinomialKernel.InflatedPoisson;
            return $"The dispersion ended at 0: the counts vary no more than {simpler.Name} allows, "
                + "and the fit is that simpler family's.";
        }
        var plain = kernel.Dispersion is null ? NegativeBinomialKernel.Poisson : NegativeBinomialKernel.NegativeBinomial;
        return $"The inflation ended at 0: there are no more zeros than {plain.Name} expects, "
            + "and the fit is that simpler family's.";
    }

    private static bool IsFree(int? index, ParameterSet free) => index is { } position && free.Contains(position);

    private static double LogLikelihood(Frequencies sample, NegativeBinomialForm law)
    {
        double sum = 0;
        for (int i = 0; i < sample.Values.Length; i++)
            sum += sample.Counts[i] * NegativeBinomialKernel.LogMass(law, sample.Values[i]);
        return sum;
    }

    // How many of the observations are expected to be counts of the plain law, and not added zeros.
    private static double PlainSize(Frequencies sample, NegativeBinomialForm law)
    {
        if (law.Inflation == 0)
            return sample.Size;
        double plainZero = (1 - law.Inflation) * Math.Exp(law.LogPlainZero);
        return sample.Size - sample.Zeros + sample.Zeros * plainZero / (law.Inflation + plainZero);
    }

    /// <summary>The likelihood at its best for each dispersion.</summary>
    private record struct DispersionProfile(
        Frequencies Sample, RisingSum Sum, NegativeBinomialForm Given, bool FitsRate, bool FitsInflation) : IScoredProfile
    {
        public double Search()
        {
            // Without added zeros there is one peak (Levin & Reeds 1977).
            bool hasOnePeak = FitsRate && !FitsInflation && Given.Inflation == 0;
            Sum.Load(Sample.Values, Sample.Counts);
            var range = Interval.Closed(0, NegativeBinomialKernel.MostDispersion);
            return ScoreSearch.Highest(ref this, range, 0.5 / (1 + Sample.Highest), GridFactor, hasOnePeak);
        }

        public readonly NegativeBinomialForm BestAt(double dispersion)
        {
            var law = Given with { Dispersion = dispersion };
            if (FitsRate)
                return WithBestRate(law);
            if (!FitsInflation)
                return law;
            double positiveShare = 1 - Sample.Zeros / Sample.Size;
            return law with { Inflation = Math.Max(0, 1 + positiveShare / ExpM1(law.LogPlainZero)) };
        }

        public readonly double At(double x) => LogLikelihood(Sample, BestAt(x));

        public readonly double ScoreAt(double x)
        {
            var law = BestAt(x);
            double size = PlainSize(Sample, law);
            double loss = size * RisingSum.Integral(new Lanes(law.Rate), x)[0];

            // At the best rate, the total is what the plain counts are expected to add up to.
            if (!FitsRate)
                loss += (Sample.Total - size * law.Rate) * law.Rate / (1 + law.Excess);
            return ScoreSearch.Difference(Sum.SlopeAt(x), loss);
        }

        // The rate lies between the mean of all the values and the mean of the positive ones.
        private readonly NegativeBinomialForm WithBestRate(NegativeBinomialForm law)
        {
            double inflation = FitsInflation ? 0 : law.Inflation;
            if (Sample.Zeros == 0 || Sample.Total == 0 || (inflation == 0 && !FitsInflation))
                return new NegativeBinomialForm(Sample.Mean, law.Dispersion, inflation);

            var range = Interval.Closed(Sample.Mean, Sample.Total / (Sample.Size - Sample.Zeros));
            double factor = Math.Pow(range.Upper / range.Lower, FitsInflation ? 1 : 1.0 / RatePoints);
            var profile = new RateProfile(Sample, law, FitsInflation);
            double rate = ScoreSearch.Highest(ref profile, range, range.Lower * factor, factor, hasOnePeak: FitsInflation);
            return new NegativeBinomialForm(rate, law.Dispersion, FitsInflation ? 1 - Sample.Mean / rate : inflation);
        }
    }

    /// <summary>The likelihood in the rate. A free inflation matches the zeros, and leaves it to the other values.</summary>
    private readonly record struct RateProfile(Frequencies Sample, NegativeBinomialForm Given, bool FitsInflation)
        : IScoredProfile
    {
        public double At(double x) => LogLikelihood(Sample, Given with { Rate = x });

        public double ScoreAt(double x)
        {
            var law = Given with { Rate = x };
            return FitsInflation
                ? ScoreSearch.Difference(Sample.Total * -ExpM1(law.LogPlainZero), (Sample.Size - Sample.Zeros) * x)
                : ScoreSearch.Difference(Sample.Total, PlainSize(Sample, law) * x);
        }
    }
}
