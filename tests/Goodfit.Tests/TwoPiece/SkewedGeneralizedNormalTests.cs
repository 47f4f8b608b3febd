using System.Text.Json;

namespace Goodfit.Tests.TwoPiece;

public class SkewedGeneralizedNormalTests
{
    private static readonly Family Sgn = Family.SkewedGeneralizedNormal;
    private static readonly AnalysisOptions NoIntervals = new() { Replicates = 0 };

    [Fact]
    public void The_fit_finds_the_brute_force_maximum_at_least_98_times_in_100()
    {
        var misses = new List<string>();
        for (int index = 0; index < 200; index++)
        {
            var random = new RandomStream(7, index);
            var law = SkewedGeneralizedNormalKernel.Instance.With(
                0, 1, 1.8 * random.NextUniform() - 0.9, 1 + 3 * random.NextUniform());
            double[] data = law.FixedSample(20 + random.NextIndex(281), seed: index);
            double shortfall = BruteForce.MaximumLikelihood(data) - GoodnessOfFit.Fit(data, Sgn, NoIntervals).LogLikelihood;
            if (shortfall > 1e-3)
                misses.Add($"{law}, n = {data.Length}: {shortfall}");
        }
        Assert.True(misses.Count <= 4, string.Join('\n', misses));
    }

    // From an independent implementation with 4,000 replicates, in the order of the ids below.
    [Theory]
    [InlineData("Wt", "female", new[] { 0.66, 0.56, 0.55, 0.52, 0.64, 0.48, 0.31, 0.66, 0.64, 0.61, 0.53 })]
    [InlineData("Wt", "male", new[] { 0.16, 0.28, 0.25, 0.25, 0.38, 0.31, 0.29, 0.25, 0.24, 0.26, 0.26 })]
    [InlineData("BMI", "female", new[] { 0.96, 0.98, 0.96, 0.96, 0.96, 0.98, 0.99, 0.99, 0.99, 0.99, 0.64 })]
    [InlineData("BMI", "male", new[] { 0.33, 0.16, 0.16, 0.14, 0.19, 0.56, 0.42, 0.25, 0.28, 0.12, 0.08 })]
    public void The_eleven_p_values_of_the_athletes_match(string column, string sex, double[] expected)
    {
        string[] ids =
        [
            "ks-gamma", "kuiper-gamma", "cvm-gamma", "watson-gamma", "ad-gamma", "ks", "kuiper", "cvm", "watson", "ad",
            "correlation",
        ];
        var result = GoodnessOfFit.Test(Repository.Column("ais.csv", column, sex), Sgn);

        Assert.Equal(ids.Order(), result.Tests.Select(test => test.Id).Order());
        foreach (var (id, pValue) in ids.PairedWith(expected))
            Close.Absolute(pValue, result.Test(id).PValue.Value, 0.04, id);
        Assert.Equal((9999, 0, false), (result.Replicates, result.FailedReplicates, result.Rejected));
    }

    // Table A7 of Lian et al. (2024).
    [Theory]
    [InlineData("Wt", "female", -379.752)]
    [InlineData("Wt", "male", -399.972)]
    [InlineData("BMI", "female", -235.371)]
    [InlineData("BMI", "male", -236.948)]
    public void The_papers_algorithm_reaches_the_papers_likelihoods(string column, string sex, double expected) => Close.Absolute(
        expected,
        GoodnessOfFit.Fit(Repository.Column("ais.csv", column, sex), Sgn.WithEstimator(Estimator.Lian), NoIntervals)
            .LogLikelihood,
        0.001);

    [Fact]
    public void The_half_range_mode_takes_the_fullest_and_then_the_narrowest_window()
    {
        Assert.Equal(5.25, LianAlgorithm.HalfRangeMode([0, 4, 5, 5.5, 6.5, 20]));
        Assert.Equal(3, LianAlgorithm.HalfRangeMode([1, 3, 3, 3, 9]));
    }

    [Fact]
    public void Standard_errors_come_from_the_expected_information()
    {
        var fit = GoodnessOfFit.Fit(Repository.Column("ais.csv", "BMI", "male"), Sgn, NoIntervals);
        foreach (var (expected, parameter) in new[] { 0.3563, 0.4575, 0.1050, 0.2498 }.PairedWith(fit.Parameters))
            Close.Absolute(expected, parameter.StandardError.Value, 6e-5, parameter.Name);
    }

    [Fact]
    public void A_fit_on_a_bound_says_so_and_the_penalised_fit_leaves_it()
    {
        double[] data = [.. Enumerable.Range(1, 20).Select(i => -Math.Log(1 - (i - 0.5) / 20))];
        var fit = GoodnessOfFit.Fit(data, Sgn, NoIntervals);

        Assert.Equal((0.95, true), (fit.Parameter("skew").Estimate, fit.Parameter("skew").IsOnBound));
        Assert.All(new[] { "location", "scale", "skew" }, name => Assert.Null(fit.Parameter(name).StandardError));
        Assert.Contains(fit.Notes, note => note.Contains("skew ended on its bound"));
        Assert.Contains(fit.Notes, note => note.Contains("WithEstimator(Estimator.Penalised)"));
        Assert.False(GoodnessOfFit.Fit(data, Sgn.WithEstimator(Estimator.Penalised), NoIntervals).Parameter("skew").IsOnBound);
    }

    [Theory]
    [InlineData("sgn")]
    [InlineData("sgn(scale=1.3)")]
    [InlineData("sgn(location=0.1)")]
    public void No_random_parameters_beat_the_penalised_fit(string notation)
    {
        var family = Family.Parse(notation).WithEstimator(Estimator.Penalised);
        for (int index = 0; index < 20; index++)
        {
            double[] data = Distribution.Parse("sgn(0,1,-0.5,1.8)").FixedSample(20, seed: index);
            double[] best = [.. GoodnessOfFit.Fit(data, family, NoIntervals).Parameters.Select(parameter => parameter.Estimate)];
            var random = new RandomStream(8, index);
            for (int trial = 0; trial < 300; trial++)
            {
                double reach = Math.Pow(10, -4 * random.NextUniform());
                double[] other = [.. best.Select((value, i) =>
                    family.Free.Contains(i) ? value + reach * (2 * random.NextUniform() - 1) : value)];
                if (other[1] > 0 && Math.Abs(other[2]) <= 0.95 && other[3] >= 1)
                    Assert.True(Objective(other) <= Objective(best) + 1e-7, $"sample {index}: {string.Join(' ', other)}");
            }

            double Objective(double[] p) =>
                data.Sum(SkewedGeneralizedNormalKernel.Instance.With(p).LogDensity)
                + Math.Log(1 - p[2] * p[2]) - Math.Pow(Math.Log(p[3] / 2), 2);
        }
    }

    [Fact]
    public void The_asymmetric_power_distribution_matches_the_reference_values()
    {
        using var reference = JsonDocument.Parse(
            File.ReadAllText(Repository.PathOf("tests/Goodfit.Tests/Reference/normality.json")));
        foreach (var row in reference.RootElement.GetProperty("apd_distribution").EnumerateArray())
        {
            var law = AsymmetricPowerKernel.Instance.With(
                0, 1, row.GetProperty("alpha").GetDouble(), row.GetProperty("lambda").GetDouble());
            foreach (var (argument, result, function) in new (string, string, Func<double, double>)[]
                { ("x", "density", law.Density), ("x", "cdf", law.Cdf), ("p", "quantile", law.Quantile) })
            {
                var cases = row.GetProperty(argument).EnumerateArray().PairedWith(row.GetProperty(result).EnumerateArray());
                foreach (var (at, expected) in cases)
                    Close.Relative(expected.GetDouble(), function(at.GetDouble()), 1e-11, $"{law} {result}");
            }
        }
    }

    [Fact]
    public void Sgn_and_apd_fit_the_same_law()
    {
        double[] data = Repository.Column("volcanoes.csv", "height");
        Distribution first = GoodnessOfFit.Fit(data, Sgn, NoIntervals).Distribution;
        Distribution second = GoodnessOfFit.Fit(data, Family.AsymmetricPower, NoIntervals).Distribution;
        Assert.All(data, x => Close.Relative(first.Cdf(x), second.Cdf(x), 1e-10));
    }

    [Theory]
    [InlineData("sgn(3,2,0,2)", 3, 4, 0, 0)]
    [InlineData("sgn(0,1,0,1)", 0, 8, 0, 3)]
    [InlineData("sgn(0,1,1,1)", 4, 16, 2, 6)]
    public void The_moments_are_those_of_the_normal_laplace_and_exponential(
        string law, double mean, double variance, double skewness, double kurtosis)
    {
        var moments = Distribution.Parse(law).Moments();
        Close.Absolute(mean, moments.Mean, 1e-12);
        Close.Absolute(variance, moments.Variance, 1e-12);
        Close.Absolute(skewness, moments.Skewness, 1e-12);
        Close.Absolute(kurtosis, moments.ExcessKurtosis, 1e-11);
    }

    [Theory]
    [InlineData("sgn(shape=0.6)", "sgn(0,1,0.3,0.6)")]
    [InlineData("sgn(shape=60)", "sgn(0,1,0.3,60)")]
    [InlineData("sgn", "sgn(0,1,0.3,1)")]
    public void Extreme_shapes_and_large_samples_beat_the_truth(string family, string truth)
    {
        var law = Distribution.Parse(truth);
        foreach (int count in new[] { 30, 300, 50_000 })
        {
            double[] data = law.FixedSample(count, seed: 9);
            var fit = GoodnessOfFit.Fit(data, Family.Parse(family), NoIntervals);
            Assert.True(fit.LogLikelihood >= data.Sum(law.LogDensity), $"n = {count}");
        }
    }
}
