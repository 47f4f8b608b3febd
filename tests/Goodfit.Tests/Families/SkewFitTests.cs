using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Goodfit.Tests.Families;

public class SkewFitTests
{
    private static readonly double[] Volcanoes = Repository.Column("volcanoes.csv", "height");
    private static readonly double[] Rainfall = Repository.Column("rainfall.csv", "rainfall");

    [Fact]
    public void The_volcanoes_reach_the_known_maximum()
    {
        var fit = Fits.Of("skew-exponential-power", Volcanoes);
        Close.Absolute(-1114.2433, fit.LogLikelihood, 1e-4);
        foreach (var (expected, actual) in new[] { 11.1994, 73.2331, 9.1211, -0.2094 }.PairedWith(fit.Estimates()))
            Close.Absolute(expected, actual, 1e-4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_rainfall_sends_the_slant_to_infinity(int sign)
    {
        var fit = Fits.Of("skew-exponential-power", Rainfall.Select(x => sign * x));
        Close.Absolute(-365.1485, fit.LogLikelihood, 1e-4);
        Assert.Equal((sign * 1e8, true), (fit.Parameter("slant").Estimate, fit.Parameter("slant").IsOnBound));
        Assert.All(fit.Parameters, parameter => Assert.Null(parameter.StandardError));
        Assert.Contains(fit.Notes, note => note.Contains("slant diverges", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_diverging_skew_normal_is_the_half_normal_and_can_be_tested(int sign)
    {
        double[] data = [.. Distribution.Parse("exponential(1)").FixedSample(30, seed: 1).Order()];
        double scale = Math.Sqrt(data.Average(x => (x - data[0]) * (x - data[0])));
        var result = Fits.AndersonDarling("skew-normal", data.Select(x => sign * x));
        double[] standIn = [sign * (data[0] - 6e-8 * scale), scale, sign * 1e8];
        foreach (var (expected, actual) in standIn.PairedWith(result.Fit.Estimates()))
            Close.Relative(expected, actual, 1e-7);

        double[] u = [.. data.Select(x => Math.Max(2 * StandardNormal.Cdf((x - data[0]) / scale) - 1, 0.25 / 30))];
        double statistic = -30 - u.Select((each, i) => (2 * i + 1) * Math.Log(each * (1 - u[29 - i]))).Sum() / 30;
        Close.Relative(statistic, result.Test("ad").Statistic.Value, 1e-5);
        Assert.Equal(199, result.Test("ad").Replicates);
    }

    [Fact]
    public void The_stationary_point_at_slant_zero_does_not_trap_the_fit()
    {
        double normal = Fits.Of("normal", Volcanoes).LogLikelihood;
        Close.Absolute(normal, Fits.Of("skew-normal(slant=0)", Volcanoes).LogLikelihood, 1e-8);
        Close.Absolute(-1115.302106, Fits.Of("skew-normal", Volcanoes).LogLikelihood, 1e-6);
        Close.Absolute(-1115.302106, Fits.Of("skew-exponential-power(tail=0)", Volcanoes).LogLikelihood, 1e-6);
    }

    [Fact]
    public void A_steep_finite_slant_is_not_mistaken_for_a_diverging_one()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            double[] data = Distribution.Parse(seed % 2 == 0 ? "skew-normal(0,1,30)" : "gamma(1.5,1)").FixedSample(400, seed);
            double searched = Fits.Of("skew-exponential-power(tail=0)", data).LogLikelihood;
            Close.Absolute(searched, Fits.Of("skew-normal", data).LogLikelihood, 1e-3, $"seed {seed}");
        }
    }

    // From SciPy's Nelder-Mead on the penalised likelihood in the family's own parameters.
    [Theory]
    [InlineData("skew-normal", false, new[] { 15.249944, 69.494373, 5.662719 })]
    [InlineData("skew-normal", true, new[] { 552.69026, 1047.87749, 5.542804 })]
    [InlineData("skew-exponential-power(tail=0)", true, new[] { 552.69026, 1047.87749, 5.542804, 0 })]
    [InlineData("skew-exponential-power", false, new[] { 14.340006, 70.199518, 6.125338, -0.0452972 })]
    public void The_penalised_fit_matches_an_independent_optimiser(string family, bool rainfall, double[] expected)
    {
        foreach (var (wanted, actual) in expected.PairedWith(Penalised(family, rainfall ? Rainfall : Volcanoes).Estimates()))
            Close.Relative(wanted, actual, 1e-5);
    }

    [Fact]
    public void Symmetric_data_get_slant_zero_and_no_standard_errors()
    {
        var fit = Penalised("skew-normal", [.. Enumerable.Range(1, 41).Select(rank => 3 + StandardNormal.Quantile(rank / 42.0))]);
        Assert.Equal(0, fit.Parameter("slant").Estimate);
        Close.Relative(3, fit.Parameter("location").Estimate, 1e-14);
        Assert.All(fit.Parameters, parameter => Assert.Null(parameter.StandardError));
    }

    [Fact]
    public void A_fixed_location_below_all_data_makes_the_slant_diverge()
    {
        var fit = Fits.Of("skew-normal(location=0)", Volcanoes);
        Assert.True(fit.Parameter("slant").IsOnBound);
        Close.Relative(Math.Sqrt(Volcanoes.Average(x => x * x)), fit.Parameter("scale").Estimate, 1e-8);
    }

    // For one observation: from R's sn.infoUv, and from SciPy's adaptive quadrature.
    [Theory]
    [InlineData("skew-normal(0,1,3)", new[] { 1.039711, 1.058002, 10.68737 }, 1e-5)]
    [InlineData("skew-exponential-power(0,1,-3,-0.4)", new[] { 1.350530, 1.157163, 10.74909, 1.783793 }, 1e-5)]
    [InlineData("skew-exponential-power(0,1,2,0.3)", new[] { 1.284640, 1.240742, 9.626191, 2.804397 }, 0.01)]
    public void Standard_errors_match_the_expected_information(string notation, double[] expected, double tolerance)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        var family = Family.Parse(law.Kernel.Name);
        var errors = ((Fitter)family.Definition).StandardErrors(law.Values, family.Free, 1);
        foreach (var (wanted, actual) in expected.PairedWith(errors))
            Close.Relative(wanted, actual, tolerance);
    }

    [Theory]
    [InlineData("skew-normal", 1.0)]
    [InlineData("skew-exponential-power", 0.9)]
    public void A_search_from_many_starts_seldom_does_better(string family, double leastShare)
    {
        string[] laws = ["normal(0,1)", "skew-normal(0,1,-6)", "student-t(0,1,2)", "0.7*normal(3,2)+0.3*normal(-3,1)"];
        int matched = Enumerable.Range(0, 24).Count(seed =>
        {
            double[] data = [.. Distribution.Parse(laws[seed % 4]).FixedSample(15 + 2 * seed, seed).Order()];
            return Fits.Of(family, data).LogLikelihood > SimplexSearch(Family.Parse(family), data) - 1e-3;
        });
        Assert.InRange(matched, leastShare * 24, 24);
    }

    private static FitResult Penalised(string family, double[] data) =>
        GoodnessOfFit.Fit(data, Family.Parse(family).WithEstimator(Estimator.Penalised), new AnalysisOptions { Replicates = 0 });

    // The highest log-likelihood that Nelder and Mead's method meets, from five locations across the sample.
    private static double SimplexSearch(Family family, double[] sorted)
    {
        var (kernel, x, scratch) = (((Fitter)family.Definition).Kernel, LaneArray.From(sorted), new Scratch(sorted.Length));
        double best = double.NegativeInfinity;
        var objective = ObjectiveFunction.Value(point =>
        {
            double[] parameters = [point[0], Math.Exp(point[1]), Math.Sinh(Math.Clamp(point[2], -19, 19)),
                0.05 + 0.95 * Math.Sin(point[3])];
            double value = kernel.LogLikelihood(parameters.AsSpan(0, family.Free.Count), x, scratch);
            best = value > best ? value : best;
            return double.IsFinite(value) ? -value : 1e300;
        });
        foreach (double share in new[] { 0.05, 0.25, 0.5, 0.75, 0.95 })
        {
            double location = OrderStatistics.Quantile(sorted, share);
            var start = CreateVector.Dense([location, 0.5 * Math.Log(x.MeanSquareAbout(location)), Math.Log(1 / share - 1), 0]);
            try
            {
                NelderMeadSimplex.Minimum(objective, start, CreateVector.Dense(4, 0.3), 1e-8, 500);
            }
            catch (MaximumIterationsException)
            {
                // A diverging slant never converges, but the best value so far still counts.
            }
        }
        return best;
    }
}
