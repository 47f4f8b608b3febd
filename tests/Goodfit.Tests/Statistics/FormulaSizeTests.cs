namespace Goodfit.Tests;

/// <summary>A formula that is trusted must reject true samples as often as it claims.</summary>
public class FormulaSizeTests
{
    private const int Samples = 40_000;

    [Theory]
    [InlineData("normal", "normal(0,1)", 7)]
    [InlineData("normal", "normal(0,1)", 25)]
    [InlineData("normal", "normal(0,1)", 201)]
    [InlineData("normal(3,2)", "normal(3,2)", 30)]
    [InlineData("laplace", "laplace(0,1)", 51)]
    [InlineData("laplace", "laplace(0,1)", 60)]
    public void Trusted_formulas_hold_their_level(string family, string truth, int count)
    {
        var setting = new Model(Family.Parse(family), count);
        Statistic[] tests = [.. Statistic.All.Where(test => test.Suits(setting.Family) && test.TrustsFormula(setting))];
        Assert.NotEmpty(tests);

        var (workspace, law) = (Workspace.Create(setting, tests), Distribution.Parse(truth));
        var (statistics, rejections) = (new double[tests.Length], new double[tests.Length]);
        for (int sample = 0; sample < Samples; sample++)
        {
            var random = new RandomStream(RandomStream.Key(0, "size"), sample);
            workspace.Draw(law, ref random);
            Assert.True(workspace.FitAndCompute(statistics));
            for (int i = 0; i < tests.Length; i++)
                rejections[i] += tests[i].FormulaPValue(statistics[i], setting) <= 0.05 ? 1 : 0;
        }

        // What trust allows, 0.3 points, and two standard errors.
        foreach (var (test, rejected) in tests.PairedWith(rejections))
            Close.Absolute(0.05, rejected / Samples, 0.003 + 0.0022, test.Id);
    }
}
