using Goodfit.Tests.Likelihood;

namespace Goodfit.Tests.Incomplete;

/// <summary>What the figures of incomplete data are drawn from.</summary>
public class PlotTests
{
    private static readonly ReplicateLoop OneThread = new(Threads: 1);

    [Fact]
    public void A_failure_is_plotted_at_the_middle_of_its_Kaplan_Meier_step()
    {
        // One of 5 fails, then one of the 3 still watched: the share left is 4/5, then 8/15.
        Observation[] rows = [Observation.Exact(1), Observation.Above(2), Observation.Exact(3), Observation.Above(4, count: 2)];
        var points = PlottingPositions.Of(rows);
        Assert.Equal([1, 3], points.Select(point => point.Value));
        Assert.All(points.PairedWith([0.1, 1.0 / 3]), each => Close.Relative(each.Second, each.First.Share, 1e-14));
    }

    [Fact]
    public void Rounded_data_are_plotted_as_recorded_whatever_the_family()
    {
        var data = DataSample.FromValues([3, 3, 4, 4, 4, 5, 5, 5, 6, 12]);
        var options = new AnalysisOptions { Resolution = 1 };
        Assert.All([Family.Normal, Family.Lognormal], family =>
        {
            var points = BandOf(data, family, options).Points;
            Assert.Equal([3.5, 4.5, 5.5, 11.5], points.Select(point => point.Observed.Value));
            Assert.Equal([0.2, 0.5, 0.8, 0.9], points.Select(point => Math.Round(point.Expected.Probability, 12)));
        });
    }

    [Fact]
    public void Within_a_bin_only_the_limits_of_the_share_are_known()
    {
        var estimate = DataSample.From(IncompleteSample.FromBins([0, 1, 2, double.PositiveInfinity], [1, 2, 1])).Empirical;
        Assert.Equal([(0.25, 0.25), (0.25, 0.75), (0.75, 1)], new[] { 1, 1.5, 9 }.Select(estimate.ShareAt));
        Assert.Equal((new TurnbullMass(1, 2, 0.5), (0.0, 2.0)), (estimate.Median, estimate.Seen));
    }

    [Fact]
    public void An_exponential_law_forgets_its_truncation_however_far_out()
    {
        var data = DataSample.From(new IncompleteSample([Observation.Exact(201), Observation.Exact(203)]).Truncate(lower: 200));
        var law = ConditionalLaw.Of(FittedData.Create(data, Family.Parse("exponential(2)"), [], new AnalysisOptions()).Result);
        Close.Relative(1 - Math.Exp(-0.5), law.Cdf(201), 1e-12);
        Close.Relative(Math.Exp(-0.5) / 2, law.Density(201), 1e-12);
        Close.Relative(200 + 2 * Math.Log(10), law.UpperQuantile(0.1), 1e-12);
        Assert.Equal(0, law.Cdf(199));
    }

    [Theory]
    [InlineData("right-censored")]
    [InlineData("detection limits")]
    [InlineData("bins")]
    [InlineData("truncated")]
    public void The_band_holds_its_share_of_samples_and_shows_a_wrong_family(string scheme)
    {
        // Three standard errors around 64 of 80.
        Assert.InRange(Enumerable.Range(0, 80).Count(seed => Band("weibull(1.5,10)", 40, seed).Outside == 0), 53, 75);
        Assert.NotEqual(0, Band("0.5*lognormal(0,0.2)+0.5*lognormal(2,0.2)", 200, seed: 0).Outside);

        QuantileBand Band(string law, int count, int seed)
        {
            var data = DataSample.From(Samples.Of(Recordings.Draw(Distribution.Parse(law), scheme, count, seed)));
            return BandOf(data, Family.Weibull, new AnalysisOptions { Alpha = 0.2, Seed = seed });
        }
    }

    [Fact]
    public void Very_many_rounded_values_take_a_small_stand_in_and_still_show_one_outlier()
    {
        double[] values = [.. Distribution.Parse("normal(0,2)").FixedSample(200_000).Select(value => Math.Round(value)), 16];
        var band = BandOf(DataSample.FromValues(values), Family.Normal, new AnalysisOptions { Resolution = 1 });
        Assert.Equal(1000, band.StandInCount);
        Assert.Equal(15.5, Assert.Single(band.Points, point => point.IsOutside).Observed.Value);
    }

    private static QuantileBand BandOf(DataSample data, Family family, AnalysisOptions options) =>
        RecordedBand.Of(data, FittedData.Create(data, family, [], options).Result, options, OneThread, budget: 0);
}
