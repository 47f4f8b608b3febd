using Goodfit.Toolkit.Output;
using static Goodfit.Toolkit.Reports.MethodsSection;

namespace Goodfit.Toolkit.Reports;

/// <summary>
/// The methods paragraph of <c>compare</c>, <c>test</c> and <c>fit</c>. It is read off the results, so it says what was done.
/// </summary>
internal sealed class AnalysisMethods
{
    private readonly MethodsSection section = new();
    private readonly AnalysisFindings findings;
    private readonly List<Analysis> analysed;
    private readonly List<FitResult> fits;
    private readonly List<TestResult> results, calibrated;

    public AnalysisMethods(AnalysisFindings findings)
    {
        this.findings = findings;
        analysed = [.. findings.Analyses.Where(analysis => analysis.Skipped is null)];
        fits = [.. findings.Flatten().Select(finding => finding.Fit).OfType<FitResult>()];
        results = [.. findings.Flatten().Select(finding => finding.Test).OfType<TestResult>()];

        // The others had a value outside the law's support, and so needed no p-value.
        calibrated = results.FindAll(result => result.CombinedPValue > 0 || double.IsFinite(result.Fit.LogLikelihood));
    }

    public void Write(Html html, IReadOnlyList<QuantileBand> bands) =>
        section.Write(
            html,
            [.. Data(), .. Fits(), .. Tests(), .. PValues(), .. Decision(), .. Band(bands)],
            findings.Options.Seed,
            Product.Version);

    private static IEnumerable<TestOutcome> Ran(TestResult result) => result.Tests.Where(outcome => outcome.Skipped is null);

    private IEnumerable<string> Data()
    {
        int dimension = analysed[0].Data.Dimension;
        string size = Range(analysed.Select(analysis => (long)analysis.Data.Count)) + " observations"
            + (dimension > 1 ? $" of {dimension} variables" : "");
        long missing = analysed.Sum(analysis => (long)analysis.Data.Missing);
        string lead = analysed.Count == 1
            ? $"The sample had {size}"
            : $"We analysed {Text.Whole(analysed.Count)} samples separately, each with {size}";
        yield return missing == 0
            ? $"{lead}."
            : $"{lead}, after we left out a total of {Text.Whole(missing)} with a missing value.";
        if (findings.Analyses.Count - analysed.Count is > 0 and var skipped)
            yield return $"{Text.Count(skipped, "further sample")} could not be analysed.";

        var steps = fits.Select(fit => fit.Resolution).OfType<double>().Distinct().Order().ToList();
        if (steps.Count > 0)
        {
            string subject = fits.TrueForAll(fit => fit.Resolution is not null) ? "The data" : "Samples that lay on a grid";
            string range = string.Join(" to ", new[] { steps[0], steps[^1] }.Distinct().Select(Text.Exact));
            yield return $"{subject} were treated as rounded to steps of {range}: simulated samples were rounded likewise, and "
                + "tied values were spread evenly over their interval before fitting.";
        }
    }

    private IEnumerable<string> Fits()
    {
        var families = fits.Select(fit => fit.Family).DistinctBy(family => family.ToString()).ToList();
        foreach (var alike in families.Where(family => !family.Free.IsEmpty).GroupBy(family => family.Estimator))
            yield return $"We fitted {section.Fits([.. alike.Select(family => family.ToString())], alike.Key)}.";
        if (families.FindAll(family => family.Free.IsEmpty) is [_, ..] laws)
            yield return $"No parameter was estimated for {Text.List(laws.Select(law => law.ToString()))}.";
        if (analysed.Exists(analysis => analysis.Fit!.Parameters.Any(parameter => parameter.StandardError is not null)))
            yield return "Standard errors came from the Fisher information.";
        if (fits.FindAll(fit => fit.Confidence is not null) is [var first, ..] bootstrapped)
        {
            yield return $"The {Text.Percent(first.Confidence.GetValueOrDefault())} confidence intervals came from a parametric "
                + $"bootstrap with {Range(bootstrapped.Select(fit => (long)fit.Replicates))} refitted samples.";
        }
    }

    private IEnumerable<string> Tests()
    {
        var ids = results.SelectMany(Ran).Select(outcome => outcome.Id).Distinct().ToList();
        if (ids.Count > 0)
            yield return $"Goodness of fit was assessed with {section.Tests(ids)}.";
        var sets = results.GroupBy(result => Text.List(Ran(result).Select(outcome => outcome.Id)))
            .Select(set => (Tests: set.Key, Families: set.Select(result => result.Fit.Family.ToString()).Distinct().ToList()))
            .OrderBy(set => set.Families.Count)
            .ToList();
        if (sets.Sum(set => set.Families.Count) > sets.SelectMany(set => set.Families).Distinct().Count())
        {
            yield return $"Each fit was given {Range(results.Select(result => (long)Ran(result).Count()))} of these, according "
                + "to its family and sample size.";
        }
        else if (sets.Count > 1)
        {
            var uses = sets.Select((set, i) => $"{set.Tests} for "
                + $"{(i == sets.Count - 1 && set.Families.Count > 2 ? "the other families" : Text.List(set.Families))}");
            yield return $"We used {Series([.. uses])}.";
        }
        if (calibrated.Count < results.Count)
            yield return "A law that could not produce one of the observations was rejected outright.";
    }

    private IEnumerable<string> PValues()
    {
        var byMethod = calibrated.SelectMany(Ran).ToLookup(outcome => outcome.Method, outcome => outcome.Id);
        var (formulas, others) = (byMethod[PValueMethod.Formula].Distinct().ToList(), byMethod[PValueMethod.Simulation]);
        if (formulas.Count > 0)
        {
            yield return $"The {(formulas.Count == 1 ? "p-value" : "p-values")} of {Text.List(formulas)} came from closed-form "
                + "approximations"
                + (others.Intersect(formulas).Any() ? " where those applied." : ".");
        }

        var simulations = calibrated.Select(result => result.Simulation).OfType<SimulationSummary>().ToList();
        if (simulations.Count == 0)
            yield break;
        string kind = fits.TrueForAll(fit => fit.Family.Free.IsEmpty)
            ? "samples simulated from the law under test"
            : "parametric bootstrap samples, with the parameters estimated anew in each";
        string samples = $"{Range(simulations.Select(each => (long)each.Replicates))} {kind}";
        yield return !others.Any()
            ? $"To combine them, we used {samples}."
            : $"{(formulas.Count > 0 ? "Other p" : "P")}-values came from {samples}.";
        if (findings.Options.Replicates is null
            && simulations.Exists(each => each.Replicates + each.Failed < AnalysisOptions.DefaultReplicates))
        {
            yield return "A simulation ended early once its p-value was clearly large, under a rule that keeps the level of the "
                + "test.";
        }
        if (simulations.Exists(each => each.IsRescaled))
        {
            yield return $"Above {Text.Whole(DefaultTests.LargeSample)} observations, null distributions with a limit were "
                + $"simulated at n = {Text.Whole(NullSimulator.StandInCount)} and rescaled.";
        }
        if (simulations.Sum(each => (long)each.Failed) is > 0 and var failed)
            yield return $"We left out {Text.Count(failed, "further bootstrap sample")} in which the fit or a statistic failed.";
    }

    private IEnumerable<string> Decision()
    {
        var ways = calibrated.Where(result => Ran(result).Count() > 1)
            .Select(result => result.Simulation is null
                ? "by Bonferroni's bound"
                : "by referring the smallest to its own simulated distribution")
            .Distinct()
            .ToList();
        if (ways.Count > 0)
            yield return $"The p-values of a fit were combined into one {Text.List(ways, "or")}.";
        if (results.Count > 0)
        {
            yield return $"A fit was rejected if its {(ways.Count > 0 ? "combined " : "")}p-value was at most "
                + $"{Text.Exact(findings.Options.Alpha)}"
                + (analysed.Count > 1 ? ", with no adjustment for the number of samples." : ".");
        }
        if (analysed[0].Comparison is not null)
        {
            yield return "Families were ranked by Akaike's information criterion (AIC), and the first that was not rejected, if "
                + "any, was chosen.";
        }
    }

    private static IEnumerable<string> Band(IReadOnlyList<QuantileBand> bands)
    {
        if (bands.Where(band => band.Replicates > 0).ToList() is not [var first, ..] drawn)
            yield break;
        long failed = drawn.Sum(band => band.Failed);
        yield return $"Probability plots show a simultaneous {Text.Percent(first.Confidence)} band from "
            + $"{Range(drawn.Select(band => (long)band.Replicates))} samples drawn from the fitted law and treated like the data"
            + (failed == 0 ? "" : $" (the fit failed in {Text.Whole(failed)} more)")
            + (drawn.Max(band => band.StandInCount) is { } count
                ? $"; above {Text.Whole(count)} observations they were drawn at that size and rescaled."
                : ".");
    }
}
