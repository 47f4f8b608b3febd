namespace Goodfit.Tests.Studies;

public class RecordingPlanTests
{
    private static readonly Distribution Life = Family.Weibull.With(2, 1);

    private static readonly Dictionary<string, RecordingPlan> Plans = new()
    {
        ["type I"] = new() { CensoredAbove = [Life.Quantile(0.5)] },
        ["type II"] = new() { Failures = 30 },
        ["random"] = new() { CensoringTimes = Life },
        ["limits"] = new() { CensoredBelow = [Life.Quantile(0.3), Life.Quantile(0.7)] },
        ["bins"] = new() { Bins = [0.3, 0.5, 0.7, 0.9, 1.2, 1.5] },
        ["truncated"] = new() { TruncatedBelow = 0.5 },
        ["rounded and censored"] = new() { Resolution = 0.1, CensoredAbove = [1] },
    };

    public static TheoryData<string> Names => [.. Plans.Keys];

    [Theory]
    [InlineData("type I", 0, 0.5)]
    [InlineData("random", 0, 0.5)]
    [InlineData("limits", 0.5, 0)]
    [InlineData("type II", 0, 0.997)]
    public void A_sample_is_censored_as_planned(string name, double left, double right)
    {
        const int Count = 10_000;

        var random = new RandomStream(0, 0);
        var censored = new PlannedSamples(Plans[name], Life, Count).Draw(ref random).SchemeFor(null).Censored;
        Close.Absolute(left, (double)censored.Left / Count, 4 * Math.Sqrt(left * (1 - left) / Count));
        Close.Absolute(right, (double)censored.Right / Count, 4 * Math.Sqrt(right * (1 - right) / Count));
    }

    [Fact]
    public void A_study_of_censored_samples_takes_maximum_likelihood_for_the_algorithm_of_Lian()
    {
        var family = Family.SkewedGeneralizedNormal.WithEstimator(Estimator.Lian);
        var options = new StudyOptions { Recording = Plans["type I"], Tests = [Study.Combined], Samples = 40, Alphas = [0.2] };
        Assert.Equal(Estimator.MaximumLikelihood, Assert.Single(Study.Power(family, [Life], [30], options)).Estimator);
    }

    // The samples and the critical value each contribute an error of √(0.16/2000).
    [Theory, MemberData(nameof(Names))]
    public void The_combined_test_keeps_its_level(string name)
    {
        var options = new StudyOptions { Recording = Plans[name], Tests = [Study.Combined], Samples = 2000, Alphas = [0.2] };
        var cell = Assert.Single(Study.Power(Family.Weibull, [Life], [60], options));
        Assert.Equal((0, Plans[name].ToString()), (cell.Failed, cell.Recording));
        Close.Absolute(0.2, cell.Power.Value, 3.5 * Math.Sqrt(2 * 0.16 / 2000));
    }

    [Fact]
    public void A_study_gives_the_power_of_the_analysis_itself()
    {
        const int Samples = 400;

        var (plan, truth) = (Plans["random"], Family.Lognormal.With(-0.5, 0.8));
        var options = new StudyOptions
        {
            Recording = plan,
            Tests = [Study.Combined],
            Samples = Samples,
            Replicates = 39,
            Alphas = [0.1],
        };
        double studied = Study.Power(Family.Weibull, [truth], [80], options)[0].Power.Value;
        int rejected = Enumerable.Range(0, Samples).Count(seed =>
        {
            var rows = truth.FixedSample(80, seed)
                .Zip(Life.FixedSample(80, -1 - seed), (life, time) =>
                    life < time ? Observation.Exact(life) : Observation.Above(time));
            var analysis = new AnalysisOptions { Replicates = 39, Alpha = 0.1, Seed = seed, Threads = 1 };
            return GoodnessOfFit.Test(new IncompleteSample(rows), Family.Weibull, analysis).Rejected;
        });
        Assert.True(studied > 0.3);
        Close.Absolute((double)rejected / Samples, studied, 3.5 * Math.Sqrt(2 * 0.25 / Samples));
    }

    [Fact]
    public void A_plan_that_makes_no_sense_is_refused_before_any_work()
    {
        StudyOptions[] wrong =
        [
            new() { Recording = new() { Bins = [2, 1] } },
            new() { Recording = new() { TruncatedBelow = 5 } },
            new() { Recording = new() { Resolution = 0 } },
            new() { Recording = new() { Failures = 0 } },
            new() { Recording = new() { CensoredAbove = [double.NaN] } },
            new() { Recording = Plans["bins"], NullLaw = Life },
        ];
        foreach (var options in wrong)
            Assert.Throws<InvalidInputException>(() => Study.Power(Family.Weibull, [Life], [30], options));
    }
}
