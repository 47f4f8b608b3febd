namespace Goodfit.Tests.Multivariate;

public class CanonicalStatisticTests
{
    private static readonly Statistic[] Canonical = [Statistic.CanonicalShapiro, Statistic.CanonicalEcf, Statistic.CanonicalMgf];

    // From a separate implementation in Python, whose closed forms match Gauss-Hermite quadrature and whose W matches R's.
    [Theory]
    [InlineData(null, "BMI", Estimator.MaximumLikelihood, 0.01412053, 0.4111566, 0.03227324)]
    [InlineData(null, "Ht Wt", Estimator.Penalised, 0.01199539, 0.2129633, 0.1057554)]
    [InlineData(null, "Ht Wt", Estimator.MaximumLikelihood, null, 0.2090550, 0.09385887)]
    [InlineData("female", "BMI Bfat LBM", Estimator.Penalised, 0.01808766, 0.4475614, 0.2811790)]
    [InlineData("male", "BMI SSF Bfat LBM", Estimator.Penalised, 0.04164544, 1.078110, 2.848530)]
    [InlineData("male", "BMI SSF Bfat LBM", Estimator.MaximumLikelihood, null, 1.129256, 3.220849)]
    public void The_statistics_match_their_reference_values(
        string? group, string columns, Estimator estimator, double? shapiro, double ecf, double mgf)
    {
        double[,] data = Tables.Read("ais.csv", group, columns.Split(' '));
        var family = data.GetLength(1) == 1 ? Family.SkewNormal : Tables.SkewNormal(estimator);
        var tests = GoodnessOfFit.Test(data, family, new() { Tests = Canonical, Replicates = 1 }).Tests;
        if (shapiro is { } expected)
            Close.Relative(expected, tests[0].Statistic.Value, 1e-6, "shapiro");
        else
            Assert.Contains("rejects too often", tests[0].Skipped);
        Close.Relative(ecf, tests[1].Statistic.Value, 1e-6, "ecf");
        Close.Relative(mgf, tests[2].Statistic.Value, 1e-6, "mgf");
    }

    [Theory, InlineData("skew-normal(0,1,2)"), InlineData("exponential(1)")]
    public void One_column_gives_the_same_statistics_in_a_mirror_and_in_any_units(string law)
    {
        double[] data = Distribution.Parse(law).FixedSample(41, seed: 1);
        var options = new AnalysisOptions { Tests = Canonical, Replicates = 1 };
        var plain = GoodnessOfFit.Test(data, Family.SkewNormal, options);
        var mirrored = GoodnessOfFit.Test(data.Select(x => 7 - 1e3 * x), Family.SkewNormal, options);
        foreach (var (before, after) in plain.Tests.PairedWith(mirrored.Tests))
            Close.Relative(before.Statistic.Value, after.Statistic.Value, 1e-6, before.Id);
    }

    [Fact]
    public void The_pooled_crabs_are_rejected()
    {
        double[,] crabs = Tables.Read("crabs.csv", null, "FL", "RW", "CL", "CW", "BD");
        var result = Tables.Test(crabs, Family.MultivariateSkewNormal, 499);
        Assert.InRange(result.CombinedPValue, 0, 0.02);
    }

    [Theory]
    [InlineData(Estimator.Penalised, 1000, "canonical-shapiro canonical-ecf")]
    [InlineData(Estimator.Penalised, 2000, "canonical-shapiro")]
    [InlineData(Estimator.Penalised, 2001, "")]
    [InlineData(Estimator.MaximumLikelihood, 100, "canonical-ecf")]
    public void They_join_the_papers_tests_within_their_limits(Estimator estimator, int count, string added) => Assert.Equal(
        $"hme1 hme2 gurtler-henze {added}".Trim(), string.Join(' ', Statistic.DefaultsFor(Tables.SkewNormal(estimator), count)));

    // Drawn at the penalised slant, the replicates make this test reject 10% of such samples.
    [Fact]
    public void A_small_sample_with_a_strong_slant_is_not_rejected_too_often()
    {
        var options = new StudyOptions { Tests = [Statistic.CanonicalShapiro], Samples = 4000, Threads = 1 };
        var cell = Study.Power(Family.MultivariateSkewNormal, [Tables.Canonical(2, 1000)], [20], options).Single();
        Assert.InRange(cell.Power.Value, 0.03, 0.075);
    }

    [Fact]
    public void The_papers_tests_have_the_same_power_beside_them_as_alone()
    {
        var alone = new StudyOptions { Tests = [Statistic.HenzeMeintanisEbner1], Samples = 200, Threads = 1 };
        Assert.Equal(Power(alone), Power(alone with { Tests = null }));

        static double? Power(StudyOptions options) =>
            Study.Power(Family.MultivariateSkewNormal, [Tables.Canonical(2, 9)], [20], options)[0].StandardError;
    }

    [Fact]
    public void A_vast_outlier_makes_the_generating_function_infinite_and_no_statistic_undefined()
    {
        double[] data = [.. Family.Normal.With(0, 1).FixedSample(30), 1e200];
        var result = GoodnessOfFit.Test(data, Family.Parse("skew-normal(0,1,2)"), new() { Tests = Canonical, Replicates = 99 });
        Assert.Equal([true, true, false], result.Tests.Select(test => double.IsFinite(test.Statistic.Value)));
        Assert.True(result.Rejected);
    }

    [Theory, InlineData("canonical-mgf(v=0.5)"), InlineData("canonical-ecf(v=0)"), InlineData("canonical-shapiro(v=1)")]
    public void An_impossible_setting_is_refused(string notation) =>
        Assert.Throws<InvalidInputException>(() => Statistic.Parse(notation));

    [Fact]
    public void A_setting_is_used_and_named()
    {
        Statistic[] tests = [Statistic.CanonicalEcf, Statistic.Parse("canonical-ecf(v=1)"), Statistic.Parse("canonical-ecf(2)")];
        var result = GoodnessOfFit.Test(
            Tables.Canonical(2, 3).FixedSample(30), Family.MultivariateSkewNormal, new() { Tests = tests, Replicates = 1 });
        Assert.Equal(["canonical-ecf", "canonical-ecf(v=1)", "canonical-ecf(v=2)"], result.Tests.Select(test => test.Id));
        Assert.Equal(result.Tests[0].Statistic, result.Tests[1].Statistic);
        Assert.NotEqual(result.Tests[0].Statistic, result.Tests[2].Statistic);
    }
}
