namespace Goodfit.Tests;

public class DefaultTestsTests
{
    public static TheoryData<string> Families =>
    [
        .. Family.OfKind(DataKind.Continuous).Select(family => family.Name),
        "normal(0,1)", "normal(sd=2)", "sgn(0,1,0,2)",
    ];

    [Theory, MemberData(nameof(Families))]
    public void Every_default_can_run_at_any_size_that_the_family_takes(string notation)
    {
        var family = Family.Parse(notation);
        int least = family.Definition.LeastCount(family, 1);
        foreach (int count in new[] { least, 9, 10, Model.LargeSample, Model.LargeSample + 1, 1_000_000 })
        {
            var tests = DefaultTests.For(new Model(family, count));
            Assert.NotEmpty(tests);
            Assert.All(tests, test => Assert.True(test.Suits(family) && test.LeastCount <= count, $"{test} at n = {count}"));
        }
    }

    [Theory, MemberData(nameof(Families))]
    public void A_large_sample_gets_the_distance_and_only_tests_with_a_limit(string notation)
    {
        var tests = DefaultTests.For(new Model(Family.Parse(notation), 1_000_000));
        Assert.Contains(tests, test => test.Id == "elv");
        Assert.All(tests, test => Assert.NotNull(test.LimitScale(1_000_000)));
    }

    [Theory, InlineData("normal(0,1)"), InlineData("normal(mean=0)"), InlineData("normal(sd=1)")]
    public void A_wrong_fixed_parameter_is_noticed_although_the_shape_is_right(string family)
    {
        var options = new AnalysisOptions { Replicates = 199 };
        Assert.True(GoodnessOfFit.Test(Tested.Ideal("normal(2,2)", 50), Family.Parse(family), options).Rejected);
    }
}
