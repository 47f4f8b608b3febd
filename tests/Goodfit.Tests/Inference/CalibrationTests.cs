namespace Goodfit.Tests.Inference;

public class CalibrationTests
{
    // A p-value from 1,999 replicates has a standard error of at most 0.011; a difference of two, 0.016.
    [Theory]
    [InlineData("gamma", "gamma(3,1)", "ad,watson,elv,ks,kuiper")]
    [InlineData("normal", "normal(0,1)", "lilliefors,cvm,frosini,ad-star")]
    public void A_rescaled_null_gives_the_p_values_of_one_at_full_size(string family, string law, string tests)
    {
        double[] data = Distribution.Parse(law).FixedSample(4000, seed: 1);
        var options = new AnalysisOptions { Tests = [.. tests.Split(',').Select(Statistic.Parse)], Replicates = 1999 };
        var rescaled = GoodnessOfFit.Test(data, Family.Parse(family), options);
        var full = GoodnessOfFit.Test(data, Family.Parse(family), options with { PValues = PValuePolicy.Simulate });
        Assert.Equal(1000, rescaled.Calibration.StandInCount);
        Assert.Null(full.Calibration.StandInCount);
        foreach (var (first, second) in rescaled.Tests.PairedWith(full.Tests))
            Close.Absolute(second.PValue.Value, first.PValue.Value, 3.5 * 0.016);
        Close.Absolute(full.CombinedPValue, rescaled.CombinedPValue, 3.5 * 0.016);
    }

    [Theory]
    [InlineData("normal", 50, null, null)]
    [InlineData("normal", 50, "shapiro-wilk", null)]
    [InlineData("normal", 3000, null, null)]
    [InlineData("normal", 3000, "apd,epd", null)]
    [InlineData("normal", 3000, "apd,zhang-za", null)]
    [InlineData("normal", 3000, null, PValuePolicy.Simulate)]
    [InlineData("normal", 50, "apd,epd", PValuePolicy.Formula)]
    [InlineData("gamma", 50, null, null)]
    [InlineData("gamma", 3000, null, null)]
    public void A_study_judges_the_combined_test_as_an_analysis_does(string name, int count, string? ids, PValuePolicy? policy)
    {
        var family = Family.Parse(name);
        var law = family.With(3, 1);
        Statistic[] tests = ids is null ? null : [.. ids.Split(',').Select(Statistic.Parse)];
        var model = new Model(family, count);
        var expected = Calibration.For(model, tests ?? DefaultTests.For(model), policy ?? PValuePolicy.Auto);

        var options = new StudyOptions { Tests = [.. tests ?? [], Study.Combined], ChosenPolicy = policy };
        var entry = StudyPlan.Create(new StudyDesign(family, [Alternative.Of(law)], [count], options)).Layout.Rows[0].Entries[^1];
        Assert.Equal(expected.StandInCount, entry.StandInCount);
        Assert.Equal(expected.Simulates, entry.Method != PowerMethod.Formula);
    }

    [Theory, InlineData("gamma", Bootstrap.WarpSpeed), InlineData("weibull", Bootstrap.Auto)]
    public void The_default_test_of_a_large_sample_keeps_its_level(string name, Bootstrap bootstrap)
    {
        var family = Family.Parse(name);
        var options = new StudyOptions
        {
            Tests = [Study.Combined],
            Samples = 2000,
            NullSamples = 4000,
            Alphas = [0.1],
            Bootstrap = bootstrap,
        };
        var cell = Assert.Single(Study.Power(family, [family.With(3, 1)], [3000], options));
        Assert.Equal(1000, cell.StandInCount);

        // The samples and the critical value each contribute an error of at most √(0.09/2000).
        Close.Absolute(0.1, cell.Power.Value, 3.5 * Math.Sqrt(2 * 0.09 / 2000));
    }

    // Under the null hypothesis the data's statistic is exchangeable with the replicates', so one series of replicates and an
    // even grid of observed values give the stopped p-value's law, but for the series' own error, which averages out.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Early_stopping_keeps_every_level_and_every_decision(bool areDear)
    {
        const int Series = 40, Points = 1000, Replicates = 9999;

        var pValues = new List<double>();
        var stops = new HashSet<Stop>();
        for (int series = 0; series < Series; series++)
        {
            double[] rows = Family.Uniform.With(0, 1).FixedSample(Replicates, series);
            int[] ends = [.. EarlyStopping.Looks.Where(look => look < Replicates), Replicates];
            var nulls = ends.ToDictionary(end => end, end => new NullDistribution([Tail.Upper], rows.AsSpan(0, end)));
            for (int point = 0; point < Points; point++)
            {
                double[] observed = [(point + (series + 0.5) / Series) / Points];
                var stopped = EarlyStopping.Run(end => nulls[end], Replicates, observed, alpha: 0.05, areDear);
                pValues.Add(stopped.CombinedPValue(observed));
                stops.Add(stopped.Stop);
                Assert.Equal(nulls[Replicates].CombinedPValue(observed) <= 0.05, pValues[^1] <= 0.05);
            }
        }

        Assert.Equal(3, stops.Count);
        foreach (double level in new[] { 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5 })
        {
            double error = Math.Sqrt(level / (level < 0.25 ? 1999 : 499) / Series);
            double rate = (double)pValues.Count(p => p <= level) / pValues.Count;
            Assert.InRange(rate, level == 0.05 ? level - 3 * error : 0, level + 3 * error);
        }
    }

    [Fact]
    public void A_run_that_passes_a_chance_to_stop_reports_no_less_than_it_had_there()
    {
        // Thirty of the first 1,999 replicates are beyond the data, and none of the rest.
        double[] rows = [.. Enumerable.Range(0, 9999).Select(j => j < 30 ? 2.0 : 0)];
        var stopped = EarlyStopping.Run(end => new NullDistribution([Tail.Upper], rows.AsSpan(0, end)), 9999, [1], alpha: 0.05);
        Assert.Equal(4999, stopped.Replicates);
        Assert.Equal(31 / 2000.0, stopped.CombinedPValue([1]));
    }
}
