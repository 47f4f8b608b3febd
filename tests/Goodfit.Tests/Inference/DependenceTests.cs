namespace Goodfit.Tests.Inference;

public class DependenceTests
{
    private static readonly Distribution Normal = Distribution.Parse("normal(0,1)");

    [Fact]
    public void The_note_appears_for_95_percent_of_autoregressive_series() =>
        Assert.InRange(Enumerable.Range(0, 300).Count(seed => IsNoted(Series(200, seed))), 285, 300);

    [Theory]
    [InlineData(20)]
    [InlineData(60)]
    [InlineData(200)]
    public void The_note_appears_for_at_most_1_percent_of_independent_samples(int count)
    {
        Func<double, double>[] recordings = [z => z, z => Math.Round(z), z => Math.Max(z - 1, 0), z => z > 2 ? 1 : 0];
        Assert.All(recordings, record =>
            Assert.InRange(Enumerable.Range(0, 1000).Count(seed => IsNoted(Noise(count, seed).Select(record))), 0, 10));
    }

    [Fact]
    public void The_trend_is_Spearmans_correlation_with_the_row_number()
    {
        // Swapping neighbours moves every rank by 1, so 1 − 6Σd²/(n(n² − 1)) is 1 − 6/399 for the 20 that have a successor.
        var order = Assert.Single(DataSample.FromValues(Enumerable.Range(0, 21).Select(i => Math.Exp(i ^ 1))).Orders);
        Close.Relative(1 - 6.0 / 399, order.Trend, 1e-12);
    }

    [Fact]
    public void Sorted_data_get_no_note_in_either_direction_or_within_groups()
    {
        double[] values = Noise(120, seed: 1);
        Assert.False(IsNoted(values.Order()));
        Assert.False(IsNoted(values.OrderDescending()));
        Assert.False(IsNoted(values.Chunk(12).SelectMany((group, index) => group.Order().Select(z => z + index))));
        Assert.False(IsNoted(values.Chunk(40).SelectMany(group => group.Select(z => (double)Math.Sign(z)).Order())));
    }

    [Fact]
    public void A_weak_correlation_gets_no_note_however_clear_it_is()
    {
        Assert.False(IsNoted(Series(100_000, seed: 1, correlation: 0.15)));
        Assert.True(IsNoted(Series(100_000, seed: 1, correlation: 0.4)));
    }

    [Fact]
    public void Counted_rows_have_no_order()
    {
        var rows = Series(200, seed: 1).Select(z => Observation.Exact(z, count: 2));
        Assert.Null(Dependence.Of(DataSample.From(new IncompleteSample(rows))));
    }

    [Fact]
    public void Censoring_neither_makes_a_note_nor_hides_one()
    {
        double[] lives = Noise(300, seed: 2);
        var staggered = lives.Select((life, i) => Censor(life, limit: 1.5 - i / 100.0));
        var survivorsLast = lives.Select(life => Censor(life, limit: 0)).OrderBy(row => !row.IsExact);
        Assert.Null(Of(staggered));
        Assert.Null(Of(survivorsLast));
        Assert.NotNull(Of(Series(300, seed: 2).Select(life => Censor(life, limit: 1))));

        static Observation Censor(double life, double limit) => life > limit ? Observation.Above(limit) : Observation.Exact(life);

        static Dependence Of(IEnumerable<Observation> rows) => Dependence.Of(DataSample.From(new IncompleteSample(rows)));
    }

    [Fact]
    public void Every_verdict_carries_the_caveat_and_the_note_names_the_sign()
    {
        var options = new AnalysisOptions { Replicates = 99 };
        double[] drifting = [.. Noise(100, seed: 3).Select((z, i) => z - i / 25.0)];
        Assert.Contains("cannot be trusted", GoodnessOfFit.Test(drifting, Family.Normal, options).Verdict);
        Assert.Contains("cannot be trusted", GoodnessOfFit.Compare(drifting, [Family.Normal, Family.Logistic], options).Verdict);
        Assert.Contains(GoodnessOfFit.Fit(drifting, Family.Normal, options).Notes, note => note.Contains("values fall along"));

        var columns = DataSample.From([Noise(200, seed: 4), Series(200, seed: 5)], ["a", "b"]);
        Assert.Contains("in b, neighbouring values are alike", Dependence.Check(columns).ToString());
    }

    private static bool IsNoted(IEnumerable<double> values) => Dependence.Check(DataSample.FromValues(values)) is not null;

    private static double[] Noise(int count, int seed) => Normal.Sample(count, new Random(seed));

    private static double[] Series(int count, int seed, double correlation = 0.8)
    {
        double[] values = Noise(count, seed);
        for (int i = 1; i < count; i++)
            values[i] = correlation * values[i - 1] + Math.Sqrt(1 - Square(correlation)) * values[i];
        return values;
    }

    private static double Square(double x) => x * x;
}
