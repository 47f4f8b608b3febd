namespace Goodfit.Tests.Families;

public class SimpleFamilyTests
{
    [Theory]
    [InlineData("lognormal(1,0.5)")]
    [InlineData("exponential(3)")]
    [InlineData("rayleigh(3)")]
    [InlineData("gamma(0.4,3)")]
    [InlineData("gamma(30,3)")]
    [InlineData("weibull(1.7,3)")]
    [InlineData("logistic(1,3)")]
    [InlineData("cauchy(1,3)")]
    [InlineData("gumbel(1,3)")]
    public void Closed_standard_errors_match_the_information_by_quadrature(string notation)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        var fitter = (Fitter)Family.Parse(law.Kernel.Name).Definition;
        for (uint bits = 1; bits < 1u << law.Values.Length; bits++)
        {
            var free = new ParameterSet(bits);
            double[] closed = fitter.StandardErrors(law.Values, free, 50);
            double[] summed =
                FisherInformation.StandardErrors(FisherInformation.ByQuadrature(law.Kernel, law.Values, free), free, 50);
            Assert.All(free.Indices(), i => Close.Relative(summed[i], closed[i], 1e-6, $"parameter {i} of set {bits}"));
        }
    }

    // The corner spoils quadrature, but both scores are known: ±1/scale, and a standard exponential less 1 over the scale.
    [Fact]
    public void Both_Laplace_standard_errors_are_the_scale_over_root_n()
    {
        var fit = Fits.Of("laplace", [0, 3, 5, 10]);
        Assert.Equal([4, 3], fit.Estimates());
        Assert.All(fit.Parameters, parameter => Close.Relative(1.5, parameter.StandardError.Value, 1e-15));
    }

    [Fact]
    public void End_points_are_the_extremes_with_the_exact_standard_errors_of_an_extreme()
    {
        // The least of four uniforms is beta(1, 4), with variance 4/150.
        var uniform = Fits.Of("uniform", [0.1, 4, 7, 10.1]);
        Assert.Equal([0.1, 10.1], uniform.Estimates());
        Assert.All(
            uniform.Parameters, parameter => Close.Relative(10 * Math.Sqrt(4.0 / 150), parameter.StandardError.Value, 1e-14));

        // The least of four values of pareto(1, 3) is pareto(4, 3), with variance 2.
        var minimum = Fits.Of("pareto(shape=1)", [3, 4, 7, 20]).Parameter("minimum");
        Assert.Equal(3, minimum.Estimate);
        Close.Relative(Math.Sqrt(2), minimum.StandardError.Value, 1e-14);
        Assert.Null(Fits.Of("pareto(shape=0.5)", [3, 4, 7, 20]).Parameter("minimum").StandardError);
    }

    [Theory]
    [InlineData("lognormal", -2.5, "above 0")]
    [InlineData("gamma", 0, "above 0")]
    [InlineData("weibull", 0, "above 0")]
    [InlineData("rayleigh", -1e-9, "above 0")]
    [InlineData("exponential", -3, "at least 0")]
    [InlineData("pareto", 0, "above 0")]
    [InlineData("pareto(minimum=1)", 0.99, "at least 1")]
    [InlineData("uniform(lower=1)", 0.5, "at least 1")]
    [InlineData("uniform(upper=6)", 6.25, "at most 6")]
    public void A_value_that_the_family_cannot_take_is_named(string family, double value, string range) => Assert.Contains(
        $"{range}, but the data hold {Text.Exact(value)}.",
        Assert.Throws<InvalidInputException>(() => Fits.Of(family, [2, 3, value, 4, 5])).Message);

    [Fact]
    public void The_exponential_takes_zeros() => Assert.Equal([2], Fits.Of("exponential", [0, 0, 0, 8]).Estimates());

    [Theory]
    [InlineData("lognormal(1,1)", -2.5)]
    [InlineData("gamma(2,1)", -1)]
    [InlineData("weibull(2,3)", -1)]
    [InlineData("rayleigh(3)", -1)]
    [InlineData("exponential(3)", -0.001)]
    [InlineData("pareto(1,1)", 0.5)]
    [InlineData("uniform(0,6)", 6.5)]
    [InlineData("truncated-normal(3,2,1,6)", 6.5)]
    public void A_value_outside_a_known_law_rejects_it_with_a_note(string law, double value)
    {
        var result = GoodnessOfFit.Test([2, 3, value, 4, 5], Family.Parse(law), new AnalysisOptions { Replicates = 99 });
        Assert.True(result.Rejected);
        Assert.Contains(result.Fit.Notes, note => note.Contains($"cannot produce the value {Text.Exact(value)}:"));
    }

    [Theory]
    [InlineData("uniform", 1, 1)]
    [InlineData("uniform(lower=0)", 0, 1)]
    [InlineData("pareto", 1, 0)]
    [InlineData("pareto(minimum=1)", 0, 0)]
    public void The_values_that_define_end_points_are_left_out_of_the_statistic(string family, int low, int high)
    {
        double[] data = [1.5, 1.7, 2.2, 3, 4.5, 5, 9];
        var result = Fits.AndersonDarling(family, data);
        var known = Fits.AndersonDarling(result.Fit.ToString(), data[low..^high]);
        Close.Relative(known.Tests[0].Statistic.Value, result.Tests[0].Statistic.Value, 1e-12);
    }

    [Theory]
    [InlineData("uniform", "uniform(-3,8)")]
    [InlineData("pareto", "pareto(0.6,40)")]
    [InlineData("weibull", "weibull(0.7,5)")]
    public void The_test_keeps_its_size(string family, string law)
    {
        const int Count = 8, Samples = 20_000;

        // The null comes from the standard member, as it does for a user.
        var (standard, member) = Family.Parse(family).Definition.Pivot(Family.Parse(family), 1, onlyProbabilities: true).Value;
        double critical = OrderStatistics.Quantile(Statistics(standard, member, 1), 0.95);
        double size = Statistics(Family.Parse(family), Law.Parse(law), 2).Count(value => value > critical) / (double)Samples;
        Assert.True(double.IsFinite(critical));
        Close.Absolute(0.05, size, 4 * Math.Sqrt(2 * 0.05 * 0.95 / Samples));

        static double[] Statistics(Family family, Law law, ulong key)
        {
            var workspace = Workspace.Create(new Model(family, Count), [Statistic.Parse("ad")]);
            var values = new double[Samples];
            for (int index = 0; index < Samples; index++)
            {
                var random = new RandomStream(key, index);
                workspace.Draw(law, ref random);
                Assert.True(workspace.FitAndCompute(values.AsSpan(index, 1)));
            }
            return [.. values.Order()];
        }
    }

    [Theory]
    [InlineData("uniform", "uniform(0,10)", 1)]
    [InlineData("uniform(lower=0)", "uniform(0,9.8)", 1)]
    [InlineData("pareto", "pareto(2,1)", 0.25)]
    public void The_test_keeps_its_size_when_an_end_point_lies_inside_a_rounding_cell(string family, string law, double step)
    {
        const int Samples = 300;
        Statistic[] tests = [Statistic.Parse("ad")];
        int rejected = Enumerable.Range(0, Samples).Count(seed => GoodnessOfFit.Test(
            Distribution.Parse(law).FixedSample(200, seed).Select(x => step * Math.Round(x / step)),
            Family.Parse(family),
            new AnalysisOptions { Tests = tests, Replicates = 39, Resolution = step, Seed = seed, Threads = 1 }).Rejected);
        Close.Absolute(0.05, rejected / (double)Samples, 3 * Math.Sqrt(0.05 * 0.95 / Samples));
    }

    [Theory]
    [InlineData("gamma", "gamma(0.001,1)")]
    [InlineData("gamma", "gamma(0.005,1e150)")]
    [InlineData("weibull", "weibull(0.003,1)")]
    [InlineData("lognormal", "lognormal(0,300)")]
    [InlineData("pareto", "pareto(0.004,1)")]
    public void Draws_beyond_the_range_of_doubles_stay_inside_the_family(string family, string law)
    {
        double[] data = Distribution.Parse(law).FixedSample(200, seed: 1);
        Assert.All(data, x => Assert.True(Interval.Positive.Contains(x)));
        var result = Fits.AndersonDarling(family, data);
        Assert.Equal(0, result.FailedReplicates);
        Assert.True(double.IsFinite(result.Fit.LogLikelihood));
    }

    [Theory]
    [InlineData("gamma")]
    [InlineData("weibull")]
    [InlineData("logistic")]
    [InlineData("cauchy")]
    [InlineData("gumbel")]
    public void Searches_reach_the_maximum_for_data_and_fixed_values_that_suit_the_family_badly(string name)
    {
        string[] laws =
            ["pareto(0.1,1)", "uniform(5,6)", "0.9*uniform(100,100.01)+0.1*exponential(1)", "0.5*gamma(9,1)+0.5*gamma(900,1)"];
        var family = Family.Parse(name);
        Family[] families =
            [family, .. family.ParameterNames.SelectMany(each => new[] { family.Fix(each, 0.01), family.Fix(each, 300) })];
        for (int seed = 0; seed < 120; seed++)
        {
            double[] data = Distribution.Parse(laws[seed % laws.Length]).FixedSample(3 + seed * seed / 100, seed);
            foreach (var partly in families)
            {
                var fit = Fits.Of(partly.ToString(), data);
                var kernel = ((Fitter)family.Definition).Kernel;
                var (values, scratch) = (LaneArray.From(data), new Scratch(data.Length));
                double peak = kernel.LogLikelihood(fit.Estimates(), values, scratch);
                foreach (var (index, step) in partly.Free.Indices().SelectMany(index => new[] { (index, -1e-3), (index, 1e-3) }))
                {
                    double[] moved = fit.Estimates();
                    moved[index] += step * moved[kernel.Parameters[index].Role == Role.Location ? 1 : index];
                    double nearby = kernel.LogLikelihood(moved, values, scratch);
                    Assert.True(
                        nearby <= peak + 1e-12 * Math.Abs(peak),
                        $"{partly}, seed {seed}: {fit} gives {peak}, a neighbour {nearby}");
                }
            }
        }
    }

    [Fact]
    public void The_interval_for_a_Weibull_scale_is_that_of_the_Gumbel_location()
    {
        double[] data = Distribution.Parse("weibull(0.8,5)").FixedSample(6, seed: 1);
        var options = new AnalysisOptions { Replicates = 19_999, Alpha = 0.1 };
        var scale = GoodnessOfFit.Fit(data, Family.Weibull, options).Parameter("scale");
        var location = GoodnessOfFit.Fit(data.Select(x => -Math.Log(x)), Family.Gumbel, options).Parameter("location");
        double width = location.Upper.Value - location.Lower.Value;
        Close.Absolute(-location.Upper.Value, Math.Log(scale.Lower.Value), 0.03 * width);
        Close.Absolute(-location.Lower.Value, Math.Log(scale.Upper.Value), 0.03 * width);
    }
}
