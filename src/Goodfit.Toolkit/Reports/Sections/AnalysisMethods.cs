using Goodfit.Toolkit.Output;
using static Goodfit.Toolkit.Reports.MethodsSection;

namespace Goodfit.Toolkit.Reports;

/// <summary>
/// The methods paragraph of <c>compare</c>, <c>test</c> and <c>fit</c>: a few sentences for an author to paste into a paper.
/// </summary>
internal sealed class AnalysisMethods
{
    // Longer lists are counted, and left to the tables.
    private const int MostNamed = 4;

    private readonly MethodsSection section = new();
    private readonly AnalysisFindings findings;
    private readonly List<Analysis> analysed;
    private readonly List<FitResult> fits;
    private readonly List<TestResult> results;

    public AnalysisMethods(AnalysisFindings findings)
    {
        this.findings = findings;
        analysed = [.. findings.Analyses.Where(analysis => analysis.Skipped is null)];
        fits = [.. findings.Flatten().Select(finding => finding.Fit).OfType<FitResult>()];
        results = [.. findings.Flatten().Select(finding => finding.Test ?? finding.Fit?.Test).OfType<TestResult>()];
    }

    public void Write(Html html, IReadOnlyList<QuantileBand> bands)
    {
        string?[] sentences =
        [
            Data(), .. Fits(), .. RecordingMethods.Of(analysed, section), Intervals(), Tests(), .. CalibrationMethods.Of(results),
            .. CountMethods.Of(analysed, section), Level(), Choice(), Band(bands),
        ];
        section.Write(html, sentences.OfType<string>(), findings.Options.Seed, Product.Version);
    }

    private string Data()
    {
        int dimension = analysed[0].Data.Dimension, skipped = findings.Analyses.Count - analysed.Count;
        long missing = analysed.Sum(analysis => (long)analysis.Data.Missing);
        string size = $"{Range(analysed.Select(analysis => (long)analysis.Data.Total))} observations";
        string variables = dimension > 1 ? $" of {dimension} variables" : "";
        string subject = analysed.Count == 1
            ? "The sample had"
            : $"We analysed {Text.Whole(analysed.Count)} samples separately, each with";
        string leftOut = missing == 0 ? "" : $", after we left out a total of {Text.Whole(missing)} with a missing value";
        string others = skipped == 0 ? "" : $"; {Text.Count(skipped, "further sample")} could not be analysed";
        return $"{subject} {size}{variables}{leftOut}{others}.";
    }

    private IEnumerable<string> Fits()
    {
        var families = fits.Select(fit => fit.Family).Distinct().ToList();
        foreach (var alike in families.Where(family => !family.Free.IsEmpty).GroupBy(family => family.Estimator))
        {
            yield return alike.Count() > MostNamed
                ? $"We fitted {alike.Count()} families by {alike.Key.InWords()}{AmongThem(alike)}."
                : $"We fitted {section.Fits([.. alike.Select(family => family.ToString())], alike.Key)}.";
        }
        if (families.FindAll(family => family.Free.IsEmpty) is [_, ..] laws)
            yield return $"No parameter was estimated for {Text.List(laws.Select(law => law.ToString()))}.";
        if (analysed.Exists(analysis => analysis.Fit!.Penalty != 0))
        {
            yield return "Where the likelihood had no peak in the end point of the range, we maximised it under a penalty"
                + $"{section.Cite("end-point-penalty")}, which the information criteria include.";
        }
    }

    // Of a long list, the families whose fits are shown get their sources.
    private string AmongThem(IEnumerable<Family> families)
    {
        var shown = families.Intersect(analysed.Select(analysis => analysis.Fit!.Family)).ToList();
        var names = shown.Select(family => family + section.Cite($"family:{family.Name}"));
        return shown.Count == 0 ? "" : $", among them {Text.List(names)}";
    }

    private string? Intervals()
    {
        string sources = string.Join("; or from ", IntervalWords.Sources(fits));
        string level = Text.Percent(1 - findings.Options.Alpha);
        return sources.Length == 0 ? null : $"The {level} confidence intervals came from {sources}.";
    }

    // A comparison reports one family for each sample, so only that family's tests are named.
    private string? Tests()
    {
        var reported = analysed.Select(analysis => analysis.Test ?? analysis.Fit!.Test).OfType<TestResult>().ToList();
        var ids = reported.SelectMany(result => result.Ran).Select(outcome => outcome.Id).Distinct().ToList();
        if (ids.Count == 0)
            return null;
        string tests = ids.Count > MostNamed ? $"{ids.Count} tests" : section.Tests(ids);
        if (results.TrueForAll(result => result.Ran.Select(outcome => outcome.Id).SequenceEqual(ids)))
            return $"Goodness of fit was assessed with {tests}.";
        return reported is [var only]
            ? $"Each fit was given the tests that suit its family; {only.Fit.Family} had {tests}."
            : $"Each fit was given the tests that suit its family and size; the reported fits drew on {tests}.";
    }

    private string? Level()
    {
        string adjustment = analysed.Count > 1 ? ", with no adjustment for the number of samples" : "";
        return results.Exists(result => result.IsTested)
            ? $"A fit was rejected at p ≤ {Text.Exact(findings.Options.Alpha)}{adjustment}."
            : null;
    }

    private string? Choice() => analysed[0].Comparison?.Recommendation.Rule;

    private static string? Band(IReadOnlyList<QuantileBand> bands)
    {
        if (bands.FirstOrDefault(band => band.Replicates > 0) is not { } drawn)
            return null;
        string level = Text.Percent(drawn.Confidence);
        return $"Probability plots show a simultaneous {level} band from refitted samples of the fitted law.";
    }
}
