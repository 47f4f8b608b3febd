namespace Goodfit.Tests.Inference;

/// <summary>Quantiles and shares from the data alone, against R's quantile, qbinom, binom.test and survfit.</summary>
public class ObservedFigureTests
{
    private static readonly AnalysisOptions NoIntervals = new() { Replicates = 0 };

    private static double[] Rainfall => Repository.Column("rainfall.csv", "rainfall");

    [Theory]
    [InlineData(0.5, 1331.0, 962.0, 1544.0), InlineData(0.9, 2218.4, 1800.0, 3830.0), InlineData(0.999, null, 2718.0, null)]
    public void A_quantile_of_complete_data_has_order_statistics_for_limits(
        double probability, double? estimate, double? lower, double? upper)
    {
        var observed = Observed(Exactly(Rainfall), NoIntervals with { Quantiles = [probability] });
        Assert.Equal((estimate is null, lower, upper), (observed.Estimate is null, observed.Lower, observed.Upper));
        Close.Relative(estimate.GetValueOrDefault(), observed.Estimate.GetValueOrDefault(), 1e-12);
    }

    [Fact]
    public void A_share_of_complete_data_has_the_exact_binomial_limits()
    {
        var observed = Observed(Exactly(Rainfall), NoIntervals with { Above = 2000 });
        Close.Relative(6.0 / 47, observed.Estimate.Value, 1e-12);
        Close.Relative(0.04832221546, observed.Lower.Value, 1e-8);
        Close.Relative(0.25741417679, observed.Upper.Value, 1e-8);
    }

    [Theory]
    [InlineData(1, CensoringSide.Right), InlineData(-1, CensoringSide.Left)]
    public void Censored_data_give_the_figures_of_Kaplan_and_Meier(int sign, CensoringSide side)
    {
        double[] hours = [.. Repository.Column("fans.csv", "hours").Select(value => sign * value)];
        bool[] isCensored = [.. Repository.Column("fans.csv", "status").Select(status => status == 0)];
        var fans = IncompleteSample.FromStatus(hours, isCensored, side);
        var beyond = sign > 0 ? NoIntervals with { Above = 4000 } : NoIntervals with { Below = -4000 };

        Close.Relative(0.8523019489, Observed(fans, beyond).Estimate.Value, 1e-9);
        Assert.Equal(sign * 2080, Observed(fans, NoIntervals with { Quantiles = [0.5 - sign * 0.4] }).Estimate);
        Assert.Null(Observed(fans, NoIntervals with { Quantiles = [0.5] }).Estimate);
    }

    [Fact]
    public void Survivors_after_the_last_failure_bound_a_quantile_and_loosen_a_share()
    {
        var failures = Enumerable.Range(1, 10).Select(k => Observation.Exact(Math.PI * k));
        var lives = new IncompleteSample([.. failures, Observation.Above(500, 1000), Observation.Above(900)]);
        Assert.Equal(900, Observed(new([.. failures, Observation.Above(900, 1000)]), NoIntervals with { Quantiles = [0.1] }).Lower);
        Assert.True(Observed(lives, NoIntervals with { Below = 400 }).Upper < 0.02);
        Assert.True(Observed(lives, NoIntervals with { Below = 800 }).Upper > 0.9);
    }

    [Fact]
    public void The_limits_from_rounded_data_hold_the_figures_before_rounding()
    {
        var law = Family.Normal.With(10, 0.8);
        var whole = Exactly([.. Tested.Ideal("normal(10,0.8)", 2000).Select(value => Math.Round(value))]);
        var quantile = Observed(whole, NoIntervals with { Quantiles = [0.75] });
        var share = Observed(whole, NoIntervals with { Above = 12 });
        Assert.InRange(law.Quantile(0.75), quantile.Lower.Value, quantile.Upper.Value);
        Assert.InRange(law.Survival(12), share.Lower.Value, share.Upper.Value);
    }

    [Fact]
    public void The_capability_of_rounded_values_has_the_interval_of_those_values()
    {
        double[] whole = [.. Tested.Ideal("normal(10,0.8)", 500).Select(value => Math.Round(value))];
        var options = new AnalysisOptions { Above = 12, Replicates = 199 };
        var rounded = GoodnessOfFit.Fit(whole, Family.Normal, options);
        var exact = GoodnessOfFit.Fit(whole, Family.Normal, options with { DetectResolution = false });
        Assert.Equal((1, exact.Derived[1]), (rounded.Resolution, rounded.Derived[1]));
    }

    [Fact]
    public void Non_detects_are_not_taken_for_the_zeros_beside_them()
    {
        var amounts = new IncompleteSample([.. Exactly([0, 0, 1.37, 2.91, 7.03]).Rows, Observation.Below(1, 4)]);
        Assert.Null(Observed(amounts, NoIntervals with { SeparateZeros = true, Quantiles = [0.3] }));
    }

    [Fact]
    public void Zeros_that_are_set_aside_still_count()
    {
        var options = NoIntervals with { SeparateZeros = true, Above = 0 };
        Close.Relative(0.6, Observed(Exactly([0, 0, 1.37, 2.91, 7.03]), options).Estimate.Value, 1e-12);
    }

    [Theory]
    [InlineData(20, 0.1, 0.5), InlineData(60, 0.1, 1), InlineData(60, 0.5, 1), InlineData(200, 0.75, 2)]
    public void Under_random_censoring_each_limit_of_a_quantile_holds_its_level(int count, double probability, double limitScale)
    {
        const int Samples = 1000;

        var law = Family.Weibull.With(1.5, 1);
        var question = new QuantileQuestion(DerivedKind.Quantile, probability, probability, 1 - probability);
        int tooHigh = 0, tooLow = 0;
        for (int seed = 0; seed < Samples; seed++)
        {
            var limits = Family.Exponential.With(limitScale).FixedSample(count, Samples + seed);
            var rows = law.FixedSample(count, seed)
                .Zip(limits, (life, limit) => life < limit ? Observation.Exact(life) : Observation.Above(limit));
            var fit = GoodnessOfFit.Fit(new IncompleteSample(rows), Family.Parse("exponential(1)"), NoIntervals);
            var observed = ObservedFigures.Of(fit, alpha: 0.05)?.Answer(question);
            tooHigh += observed?.Lower > law.Quantile(probability) ? 1 : 0;
            tooLow += observed?.Upper < law.Quantile(probability) ? 1 : 0;
        }

        // A true 2.5% stays within three standard errors of that.
        Assert.InRange(Math.Max(tooHigh, tooLow), 0, 40);
    }

    [Fact]
    public void A_return_level_of_minima_is_the_low_quantile()
    {
        var fit = GoodnessOfFit.Fit(Rainfall, Family.Weibull, NoIntervals with { ReturnPeriods = [10], Minima = true });
        Close.Relative(fit.Distribution.Quantile(0.1), fit.Derived[0].Estimate, 1e-12);
        Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Fit(Rainfall, Family.Weibull, new() { Minima = true }));
    }

    private static IncompleteSample Exactly(double[] values) => new(values.Select(value => Observation.Exact(value)));

    private static ObservedFigure Observed(IncompleteSample sample, AnalysisOptions options) =>
        GoodnessOfFit.Fit(sample, Family.Normal, options).Derived[0].Observed;
}
