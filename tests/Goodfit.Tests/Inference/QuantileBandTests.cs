namespace Goodfit.Tests.Inference;

public class QuantileBandTests
{
    private static readonly ReplicateLoop OneThread = new(Threads: 1);

    // Under a null distribution that is free of the parameters, one band serves any number of fresh samples. Its coverage is a
    // beta variable with sd √(0.05 · 0.95/800) = 0.008, and counting 2,000 samples adds 0.005.
    [Theory]
    [InlineData("normal", "normal(3,2)", 5)]
    [InlineData("normal", "normal(3,2)", 60)]
    [InlineData("normal(3,2)", "normal(3,2)", 60)]
    [InlineData("normal", "normal(3,2)", 700)]
    [InlineData("weibull", "weibull(0.7,5)", 40)]
    [InlineData("laplace", "laplace(0,1)", 41)]
    [InlineData("uniform", "uniform(2,9)", 30)]
    public void One_band_holds_95_percent_of_fresh_samples_whole(string family, string law, int count) =>
        Assert.InRange(ShareInside(family, law, count, samples: 2000), 0.92, 0.98);

    [Fact]
    public void A_band_from_a_smaller_stand_in_keeps_its_coverage() =>
        Assert.InRange(ShareInside("normal", "normal(0,1)", count: 30_000, samples: 400), 0.91, 0.995);

    [Fact]
    public void Coverage_holds_for_a_family_with_a_shape()
    {
        var options = new AnalysisOptions { Alpha = 0.2 };
        int inside = Enumerable.Range(0, 150)
            .Count(seed => Band("gamma", Draw("gamma(2,1)", 20, seed), options with { Seed = seed }).Outside == 0);

        // Three standard errors around 120.
        Assert.InRange(inside, 105, 135);
    }

    [Fact]
    public void Coverage_holds_for_the_radii_of_a_multivariate_fit()
    {
        var law = MultivariateDistribution.Parse("multivariate-normal([1,2],[[1,0.5],[0.5,4]])");
        int inside = Enumerable.Range(0, 150).Count(seed =>
        {
            var data = DataSample.FromRows(law.FixedSample(15, seed));
            var options = new AnalysisOptions { Alpha = 0.2, Seed = seed };
            var band = QuantileBand.Of(data, FitOf("multivariate-normal", data, options), options, OneThread);

            // Squared distances under the fitted covariance always average the dimension.
            Assert.Equal(2, band.Points.Average(point => point.Observed.Value), 1e-9);
            return band.Outside == 0;
        });
        Assert.InRange(inside, 105, 135);
    }

    [Fact]
    public void Rounded_data_are_covered_only_if_the_rounding_is_stated()
    {
        Assert.InRange(Inside(new AnalysisOptions { Resolution = 1 }, samples: 100), 88, 100);
        Assert.Equal(0, Inside(new AnalysisOptions(), samples: 10));

        static int Inside(AnalysisOptions options, int samples) => Enumerable.Range(0, samples).Count(seed =>
        {
            double[] rounded = [.. Draw("normal(0,1)", 100, seed).Select(value => Math.Round(value))];
            return Band("normal", rounded, options with { Seed = seed }).Outside == 0;
        });
    }

    [Fact]
    public void Refitting_narrows_the_band_in_the_middle()
    {
        // Estimating the mean takes 2/π of the median's variance, so the width falls to about √(1 − 2/π) = 0.60.
        double[] values = Draw("normal(0,1)", 201, seed: 1);
        Assert.InRange(MiddleWidth(Band("normal", values)) / MiddleWidth(Band("normal(0,1)", values)), 0.5, 0.75);

        static double MiddleWidth(QuantileBand band) =>
            band.Points.Skip(90).Take(21).Average(point => point.Upper.Probability - point.Lower.Probability);
    }

    [Fact]
    public void Skewed_data_leave_the_band_of_a_normal_fit_and_the_flags_agree_with_the_limits()
    {
        var band = Band("normal", Draw("exponential(1)", 100, seed: 2));
        Assert.True(band.Outside > 10);
        Assert.All(band.Points, point =>
            Assert.Equal(point.Observed.Value < point.Lower.Value || point.Observed.Value > point.Upper.Value, point.IsOutside));
    }

    [Fact]
    public void A_large_sample_gets_few_points_that_include_its_extremes()
    {
        double[] values = Draw("normal(0,1)", 200_000, seed: 3);
        var band = Band("normal", values);
        Assert.InRange(band.Points.Count, 200, 340);
        Assert.Equal((values.Min(), values.Max()), (band.Points[0].Observed.Value, band.Points[^1].Observed.Value));
        Assert.Equal(1000, band.StandInCount);
    }

    [Fact]
    public void The_band_depends_on_the_seed_and_not_on_the_threads()
    {
        var data = DataSample.From([Draw("gamma(3,1)", 50, seed: 4)]);
        var fit = FitOf("gamma", data, new AnalysisOptions());
        var band = QuantileBand.Of(data, fit, new AnalysisOptions(), OneThread);
        Assert.Equal(band.Points, QuantileBand.Of(data, fit, new AnalysisOptions(), new ReplicateLoop(Threads: 3)).Points);
        Assert.NotEqual(band.Points, QuantileBand.Of(data, fit, new AnalysisOptions { Seed = 1 }, OneThread).Points);
    }

    private static double[] Draw(string law, int count, int seed) => Distribution.Parse(law).FixedSample(count, seed);

    private static FitResult FitOf(string family, DataSample data, AnalysisOptions options) =>
        FittedData.Create(data, Family.Parse(family), [], options).Result;

    private static QuantileBand Band(string family, double[] values, AnalysisOptions options = null)
    {
        var data = DataSample.From([values]);
        return QuantileBand.Of(data, FitOf(family, data, options ??= new AnalysisOptions()), options, OneThread);
    }

    // Each fresh sample is judged through the public CDF of its own fit, not through the code under test.
    private static double ShareInside(string family, string law, int count, int samples)
    {
        double[] first = [.. Draw(law, count, seed: 0).Order()];
        var points = Band(family, first).Points.Where(point => point.Lower != point.Upper).ToList();
        int[] ranks = [.. points.Select(point => Array.BinarySearch(first, point.Observed.Value))];
        return Enumerable.Range(1, samples).Count(seed =>
        {
            var data = DataSample.From([Draw(law, count, seed)]);
            var fitted = FitOf(family, data, new AnalysisOptions()).Distribution;
            return points.PairedWith(ranks).All(each =>
            {
                double u = fitted.Cdf(data.Sorted[each.Second]);
                return u >= each.First.Lower.Probability - 1e-12 && u <= each.First.Upper.Probability + 1e-12;
            });
        }) / (double)samples;
    }
}
