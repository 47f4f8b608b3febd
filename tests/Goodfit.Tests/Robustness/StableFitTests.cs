using static Goodfit.Observation;

namespace Goodfit.Tests.Robustness;

/// <summary>What says nothing about the distribution must not move its fit.</summary>
public class StableFitTests
{
    private static readonly AnalysisOptions EstimatesOnly = new() { Replicates = 0, DetectResolution = false };
    private static readonly AnalysisOptions WholeWithZeros = EstimatesOnly with { Resolution = 1, SeparateZeros = true };

    private static readonly Observation[] Tally =
        [Exact(0, 60), Exact(1, 90), Exact(2, 60), Exact(3, 40), Exact(4, 20), Exact(6, 10)];

    [Theory]
    [InlineData(0.3, double.PositiveInfinity, 1)]
    [InlineData(double.NegativeInfinity, 100, 1)]
    [InlineData(-1, 0.2, 0)]
    public void A_row_that_says_nothing_keeps_the_correction_for_rounding_to_zero(double lower, double upper, int count)
    {
        var without = GoodnessOfFit.Fit(new IncompleteSample([.. Tally, Above(5)]), Family.Weibull, WholeWithZeros);
        var sample = new IncompleteSample([.. Tally, Above(5), Between(lower, upper, count)]);
        var fit = GoodnessOfFit.Fit(sample, Family.Weibull, WholeWithZeros);
        Close.Relative(without.Parameter("shape").Estimate, fit.Parameter("shape").Estimate, 1e-6);
    }

    [Fact]
    public void A_row_among_the_values_that_round_to_zero_is_refused()
    {
        var sample = new IncompleteSample([.. Tally, Below(0.3)]);
        var refusal = Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Fit(sample, Family.Weibull, WholeWithZeros));
        Assert.Contains("the data also hold <0.3", refusal.Message);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1)]
    [InlineData(1e9)]
    public void Censored_light_tails_rest_on_the_most_df(double unit)
    {
        (double Value, int Count)[] failed =
        [
            (7.35859, 5), (2.61489, 3), (11.12178, 2), (1.33201, 3), (6.66565, 5), (2.55985, 2), (4.34363, 5), (14.10112, 3),
            (7.30614, 3), (7.60934, 3), (10.67963, 1), (4.48398, 1), (4.73416, 1), (10.42498, 1), (11.72573, 1),
        ];
        (double Value, int Count)[] running =
            [(5.16, 5), (2.08, 1), (1.19, 1), (0.43, 5), (0.88, 5), (0.92, 5), (0.66, 1), (6.54, 3), (2.44, 1)];
        var sample = new IncompleteSample(
        [
            .. failed.Select(row => Exact(unit * row.Value, row.Count)),
            .. running.Select(row => Above(unit * row.Value, row.Count)),
        ]);

        var fit = GoodnessOfFit.Fit(sample, Family.StudentT, EstimatesOnly);
        Assert.Equal(1000, fit.Parameter("df").Estimate);
        var held = GoodnessOfFit.Fit(sample, Family.StudentT.Fix("df", 1000), EstimatesOnly);
        Close.Absolute(held.LogLikelihood, fit.LogLikelihood, 1e-6);
    }

    // The highest of SciPy's climbs from 40 random starts. Most of them end on a lesser peak, at −197.75.
    [Theory]
    [InlineData(0)]
    [InlineData(1e6)]
    public void A_mixture_finds_the_component_just_beyond_a_limit(double origin)
    {
        Observation[] rows =
        [
            Below(origin + 5.25, 8), Exact(origin + 6, 37), Exact(origin + 8, 21), Exact(origin + 10, 14), Exact(origin + 12, 7),
            Above(origin + 12.25, 41),
        ];
        var sample = new IncompleteSample(rows).Truncate(lower: origin + 4.25);
        var fit = GoodnessOfFit.Fit(sample, Family.NormalMixture, EstimatesOnly with { Resolution = 2 });
        Close.Absolute(-191.54, fit.LogLikelihood, 0.005);
    }

    // The likelihood rises as the law splits into a spike at 5 and a tail without end.
    [Theory]
    [InlineData(1)]
    [InlineData(1e9)]
    public void A_likelihood_that_rises_along_the_edge_of_a_row_has_no_estimate(double unit)
    {
        Observation[] rows = [Below(5.25 * unit, 78), Exact(6 * unit, 25), Above(7.25 * unit, 145)];
        var sample = new IncompleteSample(rows).Truncate(1.25 * unit);
        var options = EstimatesOnly with { Resolution = 2 * unit };
        var refusal = Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Fit(sample, Family.LogPearsonIII, options));
        Assert.Contains("no estimate exists", refusal.Message);
    }
}
