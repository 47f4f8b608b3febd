namespace Goodfit;

/// <summary>The two second-power Z scores of a sample, which are independent and standard normal for normal data.</summary>
/// <param name="Skewness">Positive for data that are skewed to the right.</param>
/// <param name="Tails">Positive for long tails, net of skewness.</param>
/// <param name="Alpha">The level at which they are judged.</param>
/// <param name="Words">How the data depart.</param>
/// <param name="WereTested">Whether their test was among those behind the verdict.</param>
internal sealed record ShapeScores(double Skewness, double Tails, double Alpha, string? Words, bool WereTested)
{
    private static readonly Statistic Test = Statistic.Parse("apd");

    public double Distance => double.Hypot(Skewness, Tails);

    /// <summary>The distance beyond which normality is rejected: the root of the upper quantile of χ² with 2 degrees.</summary>
    public double CriticalDistance => Math.Sqrt(-2 * Math.Log(Alpha));

    /// <summary>The scores, or null where they do not apply: to other families, incomplete data and very small samples.</summary>
    public static ShapeScores? Of(DataSample data, TestResult result, AnalysisOptions options)
    {
        if (!Test.Suits(result.Fit.Family) || !result.Fit.Model.Scheme.IsComplete || data.Count < Test.LeastCount)
            return null;
        var explanation = FittedData.Create(data, result.Fit.Family, [Test], options).Workspace.Explain(0, result.Alpha)!;
        bool wereTested = result.Tests.Any(outcome => outcome.Id == Test.Id);
        var figures = SecondPowerFigures.In(explanation.Details)!;
        var scores = new ShapeScores(
            figures.SkewnessScore, figures.NetKurtosisScore, result.Alpha, explanation.Words, wereTested);
        return double.IsFinite(scores.Distance) ? scores : null;
    }
}
