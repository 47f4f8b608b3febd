using CsCheck;

namespace Goodfit.Tests.Studies;

public sealed class PoolingTests
{
    [Fact]
    public void Positions_keep_the_order_and_lead_back_to_the_value()
    {
        var bins = new Bins(0.96875, 1.0 / 64);
        Gen.Select(Gen.Double[-1e4, 1e4], Gen.Double[0, 10]).Sample(
            (value, step) =>
            {
                Assert.True(bins.PositionOf(value) <= bins.PositionOf(value + step));
                Assert.Equal((int)bins.PositionOf(value), bins.IndexOf(value));
                Close.Absolute(value, bins.ValueAt(bins.PositionOf(value)), 1e-10 * (1 + Math.Abs(value)));
            },
            seed: "0000000000001",
            iter: 2000,
            threads: 1);
        Assert.Equal(0, bins.IndexOf(double.NegativeInfinity));
        Assert.Equal(Bins.Count - 1, bins.IndexOf(double.PositiveInfinity));
    }

    // Evenly spaced quantiles stand in for a sample without noise, so all the error is the bins'.
    [Theory]
    [InlineData("normal(0.9999999,1e-8)")]
    [InlineData("student-t(5,1e6,1)")]
    [InlineData("beta(200,0.8)")]
    [InlineData("beta(0.5,1e4)")]
    public void Bins_add_less_error_than_a_hundred_million_samples_leave(string notation)
    {
        const int Count = 100_000;

        var law = Distribution.Parse(notation);
        var tally = Tally.Empty([Bins.Around(law.FixedSample(500))]);
        for (int i = 0; i < Count; i++)
            tally.Count([law.Quantile((i + 1.0) / (Count + 1))], 0);
        var histogram = tally.Histogram(0);
        var tail = notation == "beta(200,0.8)" ? Tail.Lower : Tail.Upper;
        foreach (double alpha in new[] { 0.2, 0.05, 0.01, 0.001 })
        {
            var region = histogram.Region(tail, alpha);
            double value = histogram.Bins.ValueAt((region.Lower ?? region.Upper)!.Value);
            Close.Absolute(alpha, tail == Tail.Lower ? law.Cdf(value) : law.Survival(value), 2e-5, $"alpha {alpha}");
        }
    }

    [Fact]
    public void A_test_whose_null_is_often_infinite_never_rejects()
    {
        var tally = Tally.Empty([new Bins(0, 1)]);
        for (int i = 0; i < 100; i++)
            tally.Count([i < 20 ? double.PositiveInfinity : i], 0);
        var histogram = tally.Histogram(0);
        Assert.Equal(0, histogram.CountIn(histogram.Region(Tail.Upper, 0.05)));
    }

    [Fact]
    public void Tallies_with_other_bins_are_not_pooled() =>
        Assert.Throws<InvalidInputException>(() => Tally.Sum([Tally.Empty([new Bins(0, 1)]), Tally.Empty([new Bins(0, 2)])]));

    [Fact]
    public void Memory_does_not_grow_with_the_samples()
    {
        Allocated(200_000);
        Assert.InRange(Allocated(1_000_000) - Allocated(200_000), -20_000, 20_000);

        static long Allocated(long samples)
        {
            var options =
                new StudyOptions { Tests = [Statistic.Parse("jarque-bera"), Study.Combined], Samples = samples, Threads = 1 };
            long before = GC.GetAllocatedBytesForCurrentThread();
            Study.Power(Family.Normal, [Law.Parse("normal(0,1)")], [4], options);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
