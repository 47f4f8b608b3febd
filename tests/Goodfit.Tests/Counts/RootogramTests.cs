namespace Goodfit.Tests.Counts;

public class RootogramTests
{
    private static readonly AnalysisOptions NoIntervals = new() { Replicates = 0, Threads = 1 };

    [Fact]
    public void The_horse_kicks_give_the_classic_table()
    {
        // The fitted numbers are von Bortkiewicz's.
        var cells = Of(Repository.Column("horse-kicks.csv", "deaths"), "poisson").Cells;
        Assert.Equal(["0", "1", "2", "3", "4 or more"], cells.Select(cell => cell.Label));
        Assert.Equal([109, 65, 22, 3, 1], cells.Select(cell => cell.Observed));
        Assert.Equal([108.7, 66.3, 20.2, 4.1, 0.7], cells.Select(cell => Math.Round(cell.Expected, 1)));
    }

    [Theory]
    [InlineData("poisson(0.03)", "poisson")]
    [InlineData("poisson(45)", "poisson")]
    [InlineData("poisson(5000)", "geometric")]
    [InlineData("zero-inflated-poisson(1e6,0.3)", "zero-inflated-poisson")]
    [InlineData("0.99*poisson(2)+0.01*poisson(1e8)", "poisson")]
    [InlineData("binomial(1,0.5)", "binomial(trials=1)")]
    [InlineData("binomial(900,0.999)", "binomial(trials=900)")]
    [InlineData("poisson(30)", "binomial(3,0.5)")]
    [InlineData("poisson(1e-9)", "poisson(500)")]
    public void The_cells_are_few_and_hold_all_the_data_and_all_the_fit(string law, string family)
    {
        var rootogram = Of(Distribution.Parse(law).FixedSample(300), family);
        var cells = rootogram.Cells;
        Assert.InRange(cells.Count, 2, 40);
        Assert.Equal((0, 0), (cells[0].First, cells[0].Last));
        Assert.All(cells.SkipLast(1).PairedWith(cells.Skip(1)), pair => Assert.Equal(pair.Item1.Last + 1, pair.Item2.First));
        Assert.All(cells.Skip(2).SkipLast(1), cell => Assert.Equal(rootogram.Width, cell.Last - cell.First + 1));
        Assert.Equal(300, cells.Sum(cell => cell.Observed));
        Close.Absolute(300, cells.Sum(cell => cell.Expected), 1e-8);
    }

    [Fact]
    public void The_band_holds_each_bar_about_as_often_as_it_says()
    {
        var outside = new List<bool>();
        for (int seed = 0; seed < 100; seed++)
        {
            double[] values = Family.Poisson.With(4).FixedSample(300, seed);
            var fit = GoodnessOfFit.Fit(values, Family.Poisson, NoIntervals);
            var rootogram = Rootogram.Of(DataSample.FromValues(values), fit)
                .WithBand(fit, NoIntervals with { Seed = seed }, new ReplicateLoop(1));
            outside.AddRange(rootogram.Cells.Take(10).Select(cell => cell.IsOutside));
        }
        Assert.InRange(outside.Count(isOutside => isOutside) / (double)outside.Count, 0.025, 0.075);
    }

    private static Rootogram Of(double[] values, string family) =>
        Rootogram.Of(DataSample.FromValues(values), GoodnessOfFit.Fit(values, Family.Parse(family), NoIntervals));
}
