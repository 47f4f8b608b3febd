using MathNet.Numerics.Distributions;
using static Goodfit.Tests.Studies.KnownPower;

namespace Goodfit.Tests.Studies;

public sealed class CriticalValueTests
{
    [Fact]
    public void Values_and_errors_are_those_of_normal_and_chi_squared_quantiles()
    {
        var cells =
            Study.CriticalValues(Standard, [9], new StudyOptions { Tests = [Mean(Tail.Both), Mean(Tail.Lower), Scatter] });
        double z = Normal.InvCDF(0, 1, 0.975), error = Math.Sqrt(0.025 * 0.975 / 200_000) / Normal.PDF(0, 1, z);
        Close.Absolute(-z, cells[0].Lower!.Value, 4 * error);
        Close.Absolute(z, cells[0].Upper!.Value, 4 * error);
        Close.Relative(error, cells[0].LowerError!.Value, 0.25);
        Close.Relative(error, cells[0].UpperError!.Value, 0.25);
        Close.Absolute(Normal.InvCDF(0, 1, 0.05), cells[1].Lower!.Value, 4 * cells[1].LowerError!.Value);
        Close.Absolute(ChiSquared.InvCDF(8, 0.95), cells[2].Upper!.Value, 4 * cells[2].UpperError!.Value);
        Assert.Null(cells[1].Upper);
        Assert.Null(cells[2].Lower);
    }

    // Ebner, Liebenberg & Visagie, Tables 1, 4 and 7, at n = 10.
    [Theory]
    [InlineData("uniform(0,1)", 0.328, 0.453, 0.763)]
    [InlineData("normal", 0.052, 0.064, 0.096)]
    [InlineData("pareto(minimum=1)", 0.058, 0.074, 0.116)]
    public void Those_of_elv_are_the_printed_ones(string family, params double[] printed)
    {
        var options = new StudyOptions { Tests = [Statistic.Parse("elv")], Alphas = [0.1, 0.05, 0.01] };
        foreach (var (expected, cell) in printed.PairedWith(Study.CriticalValues(Family.Parse(family), [10], options)))
            Close.Absolute(expected, cell.Upper!.Value, Math.Max(0.02 * expected, 0.001));
    }

    [Fact]
    public void A_family_with_a_shape_asks_for_a_law_and_still_fits_it()
    {
        var options = new StudyOptions { Tests = [Statistic.Parse("ad")], Samples = 20_000 };
        var gamma = Family.Parse("gamma");
        Assert.Contains(
            "gamma(shape,scale)", Assert.Throws<InvalidInputException>(() => Study.CriticalValues(gamma, [50], options)).Message);

        // At so large a shape the law is nearly normal, for which Stephens (1974) gives 0.752 after a fit, against 2.492 without.
        var cell = Assert.Single(Study.CriticalValues(gamma, [50], options with { NullLaw = Law.Parse("gamma(100,3)") }));
        Close.Absolute(0.752 / (1 + 0.75 / 50), cell.Upper!.Value, 0.025);
    }

    [Fact]
    public void A_test_that_needs_more_values_is_skipped_alone()
    {
        var options =
            new StudyOptions { Tests = [Statistic.Parse("apd"), Statistic.Parse("ad"), Study.Combined], Samples = 5000 };
        var cells = Study.CriticalValues(Family.Normal, [5], options);
        Assert.Equal("apd needs n of at least 10.", cells[0].Skipped);
        Assert.NotNull(cells[1].Upper);
        Close.Absolute(0.05, cells[2].Lower!.Value, 0.002);
    }
}
