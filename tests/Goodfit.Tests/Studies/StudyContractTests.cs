namespace Goodfit.Tests.Studies;

public sealed class StudyContractTests
{
    private static readonly Law Lognormal = Law.Parse("lognormal(0,1)");
    private static readonly Statistic AndersonDarling = Statistic.Parse("ad");
    private static readonly StudyOptions Small =
        new() { Samples = 700, NullSamples = 3000, Tests = [AndersonDarling], Threads = 1 };

    public static TheoryData<StudyOptions, int, string> Refusals => new()
    {
        { Small with { Alphas = [] }, 20, "alphas" },
        { Small with { Alphas = [double.NaN] }, 20, "Alpha must be" },
        { Small with { Alphas = [0.001] }, 20, "Use at least 5000" },
        { Small with { Samples = long.MaxValue }, 20, "number of samples" },
        { Small with { Samples = 10_000_000_000, Replicates = 100_000 }, 20, "limit of 1e15" },
        { Small with { Replicates = 19, Alphas = [0.01] }, 20, "too few replicates" },
        { Small with { Replicates = 99, Bootstrap = Bootstrap.WarpSpeed }, 20, "one replicate per sample" },
        { Small with { Replicates = 99, NullLaw = Lognormal }, 20, "Choose one" },
        { Small with { Dimension = 2 }, 20, "number of columns" },
        { Small with { Tests = [Statistic.Parse("ad-gamma")] }, 20, "not a test of normal" },
        { Small, 2, "needs n of at least 3" },
        { Small, 100_001, "sample size" },
    };

    // The Weibull has a pivot for ad but none for correlation, and the gamma has none.
    [Theory]
    [InlineData("weibull", null)]
    [InlineData("gamma", null)]
    [InlineData("gamma", 19)]
    public void A_cell_depends_on_nothing_else_in_the_study(string notation, int? replicates)
    {
        var family = Family.Parse(notation);
        var options = Small with { Replicates = replicates };
        var alone = Assert.Single(Study.Power(family, [Lognormal], [12], options));

        var erratic = Statistic.Define("erratic", Tail.Upper, sample => sample.Cdf[0] < 0.02 ? double.NaN : sample.Cdf[0]);
        Statistic[] tests = [erratic, Study.Combined, Statistic.Parse("correlation"), AndersonDarling];
        var crowd = Study.Power(family, [Law.Parse("gamma(2,1)"), Lognormal], [8, 12],
            options with { Tests = tests, Alphas = [0.1, 0.05], Threads = 3 });
        Assert.Equal(alone, crowd[^1]);
        Assert.True(crowd[0].Failed > 0);
        Assert.NotEqual(alone.Power, Study.Power(family, [Lognormal], [12], options with { Seed = 1 })[0].Power);
    }

    [Fact]
    public void The_combined_test_covers_the_defaults_when_it_stands_alone()
    {
        var defaults = Study.Power(Family.Normal, [Lognormal], [12], Small with { Tests = null });
        Assert.Equal([.. DefaultTests.For(new Model(Family.Normal, 12)).Select(test => test.Id), "combined"],
            defaults.Select(cell => cell.Test));
        Assert.Equal(
            defaults[^1], Assert.Single(Study.Power(Family.Normal, [Lognormal], [12], Small with { Tests = [Study.Combined] })));
    }

    [Theory]
    [InlineData(Bootstrap.Auto)]
    [InlineData(Bootstrap.WarpSpeed)]
    public void Stretches_run_apart_add_up_to_the_whole(Bootstrap bootstrap)
    {
        var sampler = Sampler.Against(Lognormal, Calibration.OfSimulation(new Model(Family.Normal, 8), [AndersonDarling]), 0);
        var simulation = new PooledSimulation(new NullSource(sampler, 21_000, bootstrap == Bootstrap.WarpSpeed, [0]));
        Assert.Equal(Run(0, 21_000).Counts, Tally.Sum([Run(20_500, 21_000), Run(0, 333), Run(333, 20_500)]).Counts);

        Tally Run(long first, long end) => simulation.Run(first, end, new PilotCache(), new ReplicateLoop());
    }

    [Fact]
    public void Progress_rises_to_one_and_cancellation_stops_the_work()
    {
        var shares = new List<double>();
        Study.Power(Family.Normal, [Lognormal], [10, 20], Small, new Reporter(shares.Add));
        Assert.All(shares.Zip(shares.Skip(1)), pair => Assert.True(pair.Second >= pair.First - 1e-12));
        Close.Absolute(1, shares[^1], 1e-12);

        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            Study.Power(Family.Normal, [Lognormal], [10], Small with { Samples = 10_000_000_000 },
                new Reporter(_ => stop.Cancel()), stop.Token));
    }

    [Theory]
    [MemberData(nameof(Refusals), DisableDiscoveryEnumeration = true)]
    public void A_study_that_cannot_run_is_refused_before_any_work(StudyOptions options, int count, string phrase)
    {
        var work = new Reporter(_ => Assert.Fail("The work began."));
        Assert.Contains(phrase, Assert.Throws<InvalidInputException>(() =>
            Study.Power(Family.Normal, [Lognormal], [20, count], options, work)).Message);
    }

    [Fact]
    public void A_multivariate_family_takes_its_dimension_from_the_law()
    {
        var family = Family.Parse("multivariate-normal");
        Law[] members = [Law.Parse("multivariate-normal([1,2],[[1,0.4],[0.4,9]])"),
            Law.Parse("multivariate-normal([0,0,5],[[2,1,0],[1,2,0],[0,0,1]])")];
        var options = new StudyOptions { Samples = 3000, NullSamples = 6000 };
        Assert.All(Study.Power(family, members, [15], options), cell => KnownPower.AssertNear(0.05, cell));
        Assert.NotNull(Study.CriticalValues(family, [15], options with { Dimension = 2 })[^1].Lower);
        Assert.Throws<InvalidInputException>(() => Study.CriticalValues(family, [15]));
        Assert.Throws<InvalidInputException>(() => Study.Power(family, [Lognormal], [15]));
        Assert.Throws<InvalidInputException>(() => Study.Power(Family.Normal, members, [15]));
    }

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
