namespace Goodfit.Tests.Likelihood;

/// <summary>A user's family, checked against the built-in one that it copies.</summary>
public class OwnFamilyTests
{
    private static readonly AnalysisOptions NoIntervals = new() { Replicates = 0 };

    private static readonly Family Weibull = Family.Define(
        "own", [new("shape", 1) { Above = 0 }, new("scale", 1) { Above = 0 }], values => Family.Weibull.With(values));

    private static readonly Family Normal = Family.Define(
        "own", [new("mean", 0), new("sd", 1) { Above = 0 }], values => Family.Normal.With(values));

    [Theory]
    [InlineData("weibull(1.7,3)"), InlineData("weibull(0.4,1e9)"), InlineData("weibull(30,1e-6)")]
    [InlineData("normal(5,2)"), InlineData("normal(-1e6,3)"), InlineData("normal(2e-9,1e-9)")]
    public void A_start_far_from_the_data_still_gives_the_estimates_and_standard_errors(string notation)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        double[] data = law.FixedSample(80, seed: 1);
        var (own, builtIn) = law.Kernel.Name == "normal" ? (Normal, Family.Normal) : (Weibull, Family.Weibull);
        AssertSameFit(data, builtIn, own);
        AssertSameFit(data, builtIn.Fix(own.ParameterNames[0], law.Values[0]), own.Fix(own.ParameterNames[0], law.Values[0]));
    }

    [Fact]
    public void Its_statistics_are_those_of_the_same_fit_and_impossible_values_are_named()
    {
        double[] data = Family.Gamma.With(3, 2).FixedSample(40, seed: 2);
        var options = new AnalysisOptions { Replicates = 39, Tests = [Statistic.AndersonDarling], Threads = 1 };
        Close.Relative(
            GoodnessOfFit.Test(data, Family.Weibull, options).Tests[0].Statistic.Value,
            GoodnessOfFit.Test(data, Weibull, options).Tests[0].Statistic.Value,
            1e-5);
        Assert.Contains("-1", Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Fit([-1, .. data], Weibull)).Message);
    }

    [Theory, InlineData("fans"), InlineData("manganese"), InlineData("cracks")]
    public void Both_kinds_of_definition_take_incomplete_data(string name)
    {
        var withEstimator = Family.Define(
            "own",
            ["shape", "scale"],
            sorted => [1, Math.Exp(sorted.ToArray().Average(Math.Log))],
            values => Family.Weibull.With(values));
        double expected = GeneralFit.Of(Recordings.Example(name), Family.Weibull).Maximum;
        Close.Absolute(expected, GeneralFit.Of(Recordings.Example(name), Weibull).Maximum, 1e-6);
        Close.Absolute(expected, GeneralFit.Of(Recordings.Example(name), withEstimator).Maximum, 1e-6);
    }

    [Fact]
    public void A_moving_end_stays_clear_of_the_data_and_has_no_standard_error()
    {
        var own = Family.Define("own", [new("upper", 1) { Above = 0 }], values => Family.Uniform.With(0, values[0]));
        double[] data = [.. Family.Uniform.With(0, 50).FixedSample(30, seed: 3).Order()];
        var upper = GoodnessOfFit.Fit(data, own, NoIntervals).Parameters[0];

        // The penalised likelihood is level where n/upper = g/(δ(δ + g)).
        double distance = upper.Estimate - data[^1], gap = data[^1] - data[^2];
        Close.Relative(data.Length / upper.Estimate, gap / (distance * (distance + gap)), 1e-4);
        Assert.Null(upper.StandardError);
    }

    [Fact]
    public void A_faulty_definition_is_refused()
    {
        Assert.Contains("must be above 0, but starts at 0", Refusal(new ParameterDefinition("scale", 0) { Above = 0 }));
        Assert.Contains("two parameters called a", Refusal(new("a", 1), new("a", 1)));

        static string Refusal(params ParameterDefinition[] parameters) =>
            Assert.Throws<InvalidInputException>(() => Family.Define("own", parameters, _ => Family.Normal.With(0, 1))).Message;
    }

    private static void AssertSameFit(double[] data, Family builtIn, Family own)
    {
        var expected = GoodnessOfFit.Fit(data, builtIn, NoIntervals).Parameters;
        foreach (var (known, found) in expected.PairedWith(GoodnessOfFit.Fit(data, own, NoIntervals).Parameters))
        {
            Close.Absolute(known.Estimate, found.Estimate, 1e-4 * (known.StandardError ?? 0), known.Name);
            Close.Relative(known.StandardError ?? 0, found.StandardError ?? 0, 0.01, known.Name);
        }
    }
}
