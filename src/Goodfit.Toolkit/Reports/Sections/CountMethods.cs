namespace Goodfit.Toolkit.Reports;

/// <summary>What is particular to counts, for a methods paragraph.</summary>
internal static class CountMethods
{
    public static IEnumerable<string> Of(IReadOnlyList<Analysis> analysed, MethodsSection section)
    {
        var counts = analysed.Where(analysis => analysis.Fit!.Family.Kind == DataKind.Counts).ToList();
        if (counts.Count == 0)
            yield break;
        var tests = counts.SelectMany(analysis => analysis.Test?.Ran ?? []).Select(outcome => outcome.Test).Distinct().ToList();
        string distances = Text.List(tests.Where(test => test is not CountStatistic).Select(test => test.Id));
        if (distances.Length > 0)
            yield return $"For counts, {distances} took the discrete form{section.Cite("counts")}.";
        if (tests.Count > 0)
            yield return "A simulated statistic that tied with the data's counted as at least as extreme.";
        yield return $"Counts are shown in hanging rootograms{section.Cite("rootogram")}, with a pointwise band from refits.";
    }
}
