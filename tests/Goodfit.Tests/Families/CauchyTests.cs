namespace Goodfit.Tests.Families;

public class CauchyTests
{
    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e-4)]
    [InlineData(0.05)]
    [InlineData(0.5)]
    [InlineData(3)]
    public void With_a_fixed_scale_the_highest_of_many_peaks_is_found(double scale)
    {
        var clusters = Distribution.Parse("0.3*normal(-9,0.1)+0.4*cauchy(0,4)+0.3*normal(6,0.3)");
        for (int seed = 0; seed < 60; seed++)
        {
            double[] data = clusters.FixedSample(2 + seed % 20, seed);
            var (values, scratch) = (LaneArray.From(data), new Scratch(data.Length));

            // Every peak lies within one scale of a value.
            double best = data.SelectMany(x => Enumerable.Range(-50, 101).Select(step => x + scale * step / 50))
                .Max(location => CauchyKernel.Instance.LogLikelihood([location, scale], values, scratch));
            var fit = GoodnessOfFit.Fit(data, Family.Cauchy.Fix("scale", scale), new AnalysisOptions { Replicates = 0 });
            Assert.True(fit.LogLikelihood >= best - 1e-8, $"seed {seed}: {fit.LogLikelihood} against {best}");
        }
    }

    [Fact]
    public void Four_values_give_the_closed_form_of_Ferguson()
    {
        // Ferguson (1978). Two tight pairs make the likelihood nearly flat along a ridge.
        foreach (string law in new[] { "cauchy(0,1)", "0.5*normal(0,0.01)+0.5*normal(1,0.01)" })
        {
            for (int seed = 0; seed < 200; seed++)
            {
                double[] x = [.. Distribution.Parse(law).FixedSample(4, seed).Order()];
                double[] estimates = Fits.Of("cauchy", x).Estimates();
                double divisor = x[3] - x[2] + x[1] - x[0];
                double scale = Math.Sqrt((x[3] - x[2]) * (x[2] - x[1]) * (x[1] - x[0]) * (x[3] - x[0])) / divisor;
                Close.Absolute((x[1] * x[3] - x[0] * x[2]) / divisor, estimates[0], 1e-6 * scale, $"{law}, seed {seed}");
                Close.Relative(scale, estimates[1], 1e-6, $"{law}, seed {seed}");
            }
        }
    }

    [Theory]
    [InlineData("cauchy", new double[] { 1, 2, 2, 2, 7 })]
    [InlineData("cauchy", new double[] { 1, 1, 1, 2, 3, 7 })]
    [InlineData("cauchy", new double[] { 1, 2, 3, 7, 7, 7 })]
    [InlineData("cauchy(location=2)", new double[] { 1, 2, 2, 7 })]
    public void There_is_no_fit_when_half_of_the_values_coincide(string family, double[] data)
    {
        var workspace = Workspace.Create(new Model(Family.Parse(family), data.Length), []);
        workspace.Load(DataSample.From([[.. data]]));
        Assert.Equal(FitOutcome.Failed, workspace.Fit());
        Assert.Contains("ties", Assert.Throws<InvalidInputException>(() => Fits.Of(family, data)).Message);
    }

    [Fact]
    public void Ties_away_from_a_fixed_location_are_harmless() =>
        Close.Relative(3, Fits.Of("cauchy(location=2)", [-1, 5, 5, 5, 5]).Estimates()[1], 1e-12);
}
