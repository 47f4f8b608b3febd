namespace Goodfit.Tests.TwoPiece;

/// <summary>Fits with the scale fixed, beside fits in which less is free.</summary>
public class FixedScaleTests
{
    private static readonly AnalysisOptions NoIntervals = new() { Replicates = 0 };

    [Theory]
    [InlineData(12, false)]
    [InlineData(30, true)]
    [InlineData(100, false)]
    public void No_point_of_a_grid_or_beside_the_fit_is_higher(int count, bool isPenalised)
    {
        double[] asymmetries = [.. Enumerable.Range(1, 19).Select(step => step / 20.0)];
        double[] powers = [1, 1.3, 1.7, 2.2, 3, 4.5, 7, 12, 20];
        for (int index = 0; index < 12; index++)
        {
            double[] data = Distribution.Parse("apd(0,1,0.35,1.8)").FixedSample(count, seed: index);
            double scale = Math.Pow(2, index % 4 - 1.5);
            var family = Family.AsymmetricPower.Fix("scale", scale);
            var fit = GoodnessOfFit.Fit(data, isPenalised ? family.WithEstimator(Estimator.Penalised) : family, NoIntervals);
            var (asymmetry, power) = (fit.Parameters[2].Estimate, fit.Parameters[3].Estimate);
            double height = fit.LogLikelihood + Penalty(asymmetry, power);

            (double Asymmetry, double Power)[] trials =
            [
                .. asymmetries.SelectMany(each => powers.Select(other => (each, other))),
                (asymmetry - 0.002, power), (asymmetry + 0.002, power), (asymmetry, 0.99 * power), (asymmetry, 1.01 * power),
            ];
            foreach (var trial in trials.Where(IsSearched))
            {
                double other = HeightAt(data, scale, trial.Asymmetry, trial.Power) + Penalty(trial.Asymmetry, trial.Power);
                Assert.True(other <= height + 1e-6, $"Sample {index}: {trial} gives {other}, and {fit.Law} only {height}.");
            }
        }

        bool IsSearched((double Asymmetry, double Power) trial) =>
            Math.Abs(1 - 2 * trial.Asymmetry) <= 1 - 1.0 / count && trial.Power is >= 1 and <= 20;

        double Penalty(double asymmetry, double power) =>
            isPenalised ? Math.Log(4 * asymmetry * (1 - asymmetry)) - Math.Pow(Math.Log(power / 2), 2) : 0;
    }

    [Theory]
    [InlineData("sgn", "shape")]
    [InlineData("epd", "power")]
    [InlineData("apd", "power")]
    public void A_scale_far_below_the_datas_gives_no_less_than_with_the_least_shape(string name, string shape)
    {
        foreach (int count in (int[])[12, 60, 300])
        {
            double[] data = Family.Gamma.With(3, 1).FixedSample(count, seed: count);
            foreach (int digits in Enumerable.Range(1, 15).Concat(Enumerable.Range(145, 10)).Append(250))
            {
                var family = Family.Parse(name).Fix("scale", Math.Pow(10, -digits));
                double least = GoodnessOfFit.Fit(data, family.Fix(shape, 1), NoIntervals).LogLikelihood;
                var fit = GoodnessOfFit.Fit(data, family, NoIntervals);
                Assert.True(fit.LogLikelihood >= least - 1e-9 * Math.Abs(least), $"{fit.Law} is below {least} at n = {count}.");
            }
        }
    }

    private static double HeightAt(double[] data, double scale, double asymmetry, double power)
    {
        double width = scale * Math.Pow(Math.Pow(asymmetry, -power) + Math.Pow(1 - asymmetry, -power), 1 / power);
        var family = Family.SkewedGeneralizedNormal
            .Fix("scale", width / Math.Pow(2, 1 + 1 / power)).Fix("skew", 1 - 2 * asymmetry).Fix("shape", power);
        return GoodnessOfFit.Fit(data, family, NoIntervals).LogLikelihood;
    }
}
