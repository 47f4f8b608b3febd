namespace Goodfit.Tests.Inference;

public class SearchBoundTests
{
    private const string Caveat = "members beyond it are not ruled out";

    private static TestResult Test(string law, string family) =>
        GoodnessOfFit.Test(Distribution.Parse(law).FixedSample(1000, 1), Family.Parse(family), new() { Replicates = 99 });

    [Theory]
    [InlineData("epd(0,1,0.15)", "epd")]
    [InlineData("student-t(0,1,0.05)", "student-t")]
    [InlineData("normal-mixture(0.5,0,1,0,20)", "normal-mixture")]
    public void Rejecting_a_member_beyond_the_search_says_that_it_is_not_ruled_out(string law, string family)
    {
        var result = Test(law, family);
        Assert.True(result.Rejected);
        Assert.Contains(Caveat, result.Verdict);
    }

    [Fact]
    public void A_bound_that_stands_for_a_limit_of_the_family_casts_no_doubt()
    {
        var result = Test("uniform(0,1)", "student-t");
        Assert.True(result.Rejected);
        Assert.True(result.Fit.Parameter("df").IsOnBound);
        Assert.DoesNotContain(Caveat, result.Verdict);
    }
}
