using Goodfit.Toolkit.Reports;

namespace Goodfit.Cli.Tests.Reports;

public class FigureTests
{
    [Fact]
    public void Every_tick_stands_at_the_value_that_its_label_and_the_title_state()
    {
        Assert.Contains(new Tick(0.5, "5"), new LinearScale("", 0, 10).Ticks(2));
        Assert.Contains(new Tick(0.75, "2"), new LinearScale("", 1e9 - 4, 1e9 + 4).Ticks(4));
        Assert.Equal(" + 1e9", new LinearScale("", -1e9 - 4, -1e9 + 4).Suffix);
        Assert.Contains(new Tick(0.5, "10"), new LogScale("", 0.1, 1000).Ticks(4));

        var compressed = new CompressedScale("", -1e4, 1e8, centre: 3, spread: 2);
        Assert.All(
            compressed.Ticks(6),
            tick => Assert.Equal(Read(tick.Label), compressed.ValueAt(tick.Position), 1e-9 * (1 + Math.Abs(Read(tick.Label)))));

        static double Read(string label) =>
            double.Parse(label.Replace('−', '-'), System.Globalization.CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("normal(0,1)")]
    [InlineData("normal(1e9,0.001)")]
    [InlineData("lognormal(0,5)")]
    [InlineData("cauchy(0,1e-150)")]
    public void The_bars_count_every_value_in_the_window(string law)
    {
        for (int count = 2; count < 3000; count *= 3)
        {
            double[] sorted = [.. Distribution.Parse(law).FixedSample(count, seed: count).Order()];
            var window = Window.Of(sorted);
            var bins = HistogramBins.For(new SortedValues(sorted), window, step: null);
            Assert.True(bins.Edges[0] <= window.Low && bins.Edges[^1] >= window.High);
            Assert.Equal(
                sorted.Count(value => value >= bins.Edges[0] && value <= bins.Edges[^1]),
                bins.Tally(new SortedValues(sorted)).Sum(bar => bar.Height));
        }
    }

    [Fact]
    public void Rounded_data_do_not_look_like_a_comb()
    {
        var sorted = new SortedValues([.. Enumerable.Range(0, 4700).Select(i => i / 100 * 0.1)]);
        Assert.Single(
            HistogramBins.For(sorted, Window.Of(sorted), step: 0.1).Tally(sorted).SkipLast(1).DistinctBy(bar => bar.Height));
    }

    [Fact]
    public void The_kernel_estimate_of_a_large_sample_is_its_density()
    {
        var law = Distribution.Parse("normal(0,1)");
        var axis = new LinearScale("", -5, 5);
        var sorted = new SortedValues([.. law.FixedSample(100_000).Order()]);
        var estimate = KernelEstimate.Along(sorted, axis.PositionOf, axis.ValueAt, leastBandwidth: 0);
        Assert.NotEmpty(estimate);
        Assert.All(estimate, point => Assert.Equal(law.Density(axis.ValueAt(point.Position)), point.Density / 10, 0.015));
    }

    [Fact]
    public void Every_source_is_about_something_that_exists_and_matches_its_citation()
    {
        string[] known =
        [
            "warp-speed", "approximation", "end-point-penalty", "coarsening", "Kaplan-Meier", "Turnbull", "counts", "rootogram",
            .. Statistic.All.Select(test => $"test:{test.Id}"),
            .. Family.All.Select(family => $"family:{family.Name}"),
            .. Family.All.SelectMany(
                family => family.Definition.Estimators.Select(estimator => $"estimator:{estimator.Name()}/{family.Name}")),
        ];
        Assert.Empty(MethodsSection.Sources.SelectMany(source => source.Subjects).Except(known));
        Assert.All(MethodsSection.Sources, source =>
        {
            Assert.StartsWith(source.Citation.Split(' ')[0], source.Reference);
            Assert.Contains($"({source.Citation[^4..]})", source.Reference);
        });
    }
}
