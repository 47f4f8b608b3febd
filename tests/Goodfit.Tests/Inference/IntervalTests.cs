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
    public void A_normal_fit_takes_the_t_and_chi_squared_limits_without_simulating()
    {
        // The mean is 6.2 and the sum of squares 148.8. On 4 degrees of freedom t is 2.776445, and χ² runs from 0.4844186.
        var fit = GoodnessOfFit.Fit([1, 2, 4, 8, 16], Family.Normal);
        Close.Relative(6.2 + 2.776445 * Math.Sqrt(148.8 / 20), fit.Parameter("mean").Upper.Value, 1e-6);
        Close.Relative(Math.Sqrt(148.8 / 0.4844186), fit.Parameter("sd").Upper.Value, 1e-6);
        Assert.Equal((0, 0.95), (fit.Replicates, fit.Confidence));
    }

    // 2n·estimate/scale is χ² with 2n − 2 degrees of freedom. The threshold, which is the location, comes after the scale.
    [Fact]
    public void A_pivot_does_not_depend_on_the_order_of_the_parameters()
    {
        var fit = GoodnessOfFit.Fit([1, 2, 4, 8, 16], Family.ThresholdExponential, new() { Replicates = 99_999 });
        Close.Relative(10 * 5.2 / 17.535, fit.Parameter("scale").Lower.Value, 0.01);
        Close.Relative(5.2 * (Math.Pow(0.05, -0.25) - 1), 1 - fit.Parameter("threshold").Lower.Value, 0.03);
    }
}
