namespace Goodfit.Tests.Families;

public class BetaAndStudentTFitTests
{
    [Theory]
    [InlineData("beta(0.8,2)")]
    [InlineData("beta(0.03,0.3)")]
    [InlineData("beta(400,0.7)")]
    public void The_beta_fit_solves_the_likelihood_equations(string law)
    {
        double[] data = Distribution.Parse(law).FixedSample(40, seed: 1);
        foreach (string family in new[] { "beta", "beta(b=2)", "beta(a=2)" })
        {
            var fit = Fits.Of(family, data);
            double[] meanLogs = [data.Average(Math.Log), data.Average(x => VectorMath.Log1P(-x))];
            foreach (var (shape, meanLog) in fit.Parameters.PairedWith(meanLogs).Where(pair => !pair.First.IsFixed))
                Close.Relative(meanLog, Digamma(shape.Estimate) - Digamma(fit.Estimates().Sum()), 1e-9, family);
        }

        static double Digamma(double x) => MathNet.Numerics.SpecialFunctions.DiGamma(x);
    }

    [Fact]
    public void A_beta_fit_with_a_tiny_spread_matches_the_moments()
    {
        double[] data = Distribution.Parse("normal(0.3,1e-9)").FixedSample(50, seed: 2);
        double mean = data.Average(), sum = mean * (1 - mean) / data.Average(x => (x - mean) * (x - mean));
        var fit = Fits.Of("beta", data);
        Close.Relative(mean * sum, fit.Parameter("a").Estimate, 1e-6);
        Close.Relative(mean * sum * Math.Sqrt(2.0 / data.Length), fit.Parameter("a").StandardError.Value, 1e-6);
    }

    [Fact]
    public void Beta_refuses_a_value_on_an_end() =>
        Assert.Contains(
            "the data hold 1", Assert.Throws<InvalidInputException>(() => Fits.Of("beta", [0.2, 0.5, 0.7, 1])).Message);

    [Theory]
    [InlineData("uniform(0,1)", 1000, "normal")]
    [InlineData("student-t(0,1,0.06)", 0.1, "Cauchy")]
    public void A_df_on_a_bound_is_explained_and_has_no_standard_error(string law, double df, string words)
    {
        var fit = Fits.Of("student-t", Distribution.Parse(law).FixedSample(200, seed: 3));
        Assert.Equal(
            (df, true, null), (fit.Parameter("df").Estimate, fit.Parameter("df").IsOnBound, fit.Parameter("df").StandardError));
        Assert.NotNull(fit.Parameter("location").StandardError);
        Assert.Contains(fit.Notes, note => note.Contains(words, StringComparison.Ordinal));
    }

    [Fact]
    public void No_fixed_df_beats_the_fitted_one_in_small_samples()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            double[] data = Distribution.Parse("0.6*normal(0,0.1)+0.4*normal(0,2)").FixedSample(8, seed);
            double best = Fits.Of("student-t", data).LogLikelihood;
            foreach (int df in new[] { 1, 2, 5, 30, 1000 })
                Assert.True(Fits.Of($"student-t(df={df})", data).LogLikelihood <= best + 1e-8, $"seed {seed}, df {df}");
        }
    }

    [Fact]
    public void With_a_small_fixed_scale_the_tightest_cluster_wins() =>
        Close.Absolute(
            20, Fits.Of("student-t(scale=0.1,df=1)", [-9, -4, 0, 3, 8, 19.99, 20, 20.01]).Parameter("location").Estimate, 0.01);

    [Fact]
    public void Student_t_has_no_fit_when_most_values_coincide() =>
        Assert.Throws<InvalidInputException>(() => Fits.Of("student-t", [0, 0, 0, 0, 0, 0, 1, -2, 3]));
}
