namespace Goodfit.Tests.Inference;

public class IntervalTests
{
    // Of n uniform values, (gap to an end)/range exceeds t with probability (1 + t)^(1 − n). The same holds for the logarithms of
    // Pareto values, with their total excess over the least, divided by n, in place of the range.
    [Fact]
    public void The_interval_of_an_end_point_is_the_exact_one()
    {
        double[] data = [1, 2, 4, 8, 16];
        double reach = Math.Pow(0.05, -0.25) - 1;
        var options = new AnalysisOptions { Replicates = 199_999 };
        var uniform = GoodnessOfFit.Fit(data, Family.Uniform, options);
        var minimum = GoodnessOfFit.Fit(data, Family.Pareto, options).Parameter("minimum");

        Close.Relative(15 * reach, 1 - uniform.Parameter("lower").Lower.Value, 0.02);
        Close.Relative(15 * reach, uniform.Parameter("upper").Upper.Value - 16, 0.02);
        Close.Relative(2 * Math.Log(2) * reach, -Math.Log(minimum.Lower.Value), 0.02);
        Assert.Equal((1, 16, 1), (uniform.Parameter("lower").Upper, uniform.Parameter("upper").Lower, minimum.Upper));
    }

    [Fact]
    public void The_end_points_of_rounded_data_are_covered()
    {
        const int Samples = 200;
        var fits = Enumerable.Range(0, Samples).Select(seed => GoodnessOfFit.Fit(
            Distribution.Parse("uniform(0,1)").Sample(30, seed).Select(x => Math.Round(x, 2)),
            Family.Uniform,
            new() { Resolution = 0.01, Replicates = 199, Seed = seed, Threads = 1 })).ToList();
        foreach (int end in (int[])[0, 1])
            Assert.InRange(fits.Count(fit => fit.Parameters[end].Lower <= end && end <= fit.Parameters[end].Upper), 180, 199);
    }
}
