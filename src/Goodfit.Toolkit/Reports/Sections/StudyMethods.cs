using static Goodfit.Toolkit.Reports.MethodsSection;

namespace Goodfit.Toolkit.Reports;

/// <summary>The methods paragraph of a study.</summary>
internal static class StudyMethods
{
    private const int MostNamed = 8;

    public static void Write(Html html, StudyResult result, long seed, string version)
    {
        var section = new MethodsSection();
        section.Write(html, [.. Sentences(section, [.. result.Cells.Where(cell => cell.Skipped is null)])], seed, version);
    }

    private static IEnumerable<string> Sentences(MethodsSection section, List<StudyCell> cells)
    {
        if (cells.Count == 0)
            yield break;
        var powers = cells.OfType<PowerCell>().ToList();
        var ids = cells.Select(cell => cell.Test).Distinct().ToList();
        bool combined = ids.Remove(StudyTests.Combined.Id);
        if (ids.Count > 0)
            yield return $"We studied {section.Tests(ids)}.";
        if (combined)
        {
            yield return "The combined test rejects on the smallest p-value of several tests, with a level that allows for that "
                + "choice.";
        }
        yield return $"The level was {Text.List(cells.Select(cell => Text.Exact(cell.Alpha)).Distinct(), "or")}.";

        foreach (var alike in cells.Where(cell => IsFitted(cell.Family)).GroupBy(cell => cell.Estimator, cell => cell.Family))
            yield return $"To each sample we fitted {section.Fits([.. alike.Distinct()], alike.Key)}.";
        foreach (string family in cells.Select(cell => cell.Family).Distinct().Where(family => !IsFitted(family)))
        {
            string law = family == StudyDesign.TrueParameters ? "the law that they came from" : family;
            yield return $"Samples were tested against {law}, with no parameter estimated.";
        }

        var finite = cells.Where(cell => !cell.IsLimit).ToList();
        if (powers.Count == 0 && finite.Count > 0)
            yield return $"Critical values came from {Range(finite.Select(cell => cell.Samples))} samples at {Counts(finite)}.";
        if (finite.Count < cells.Count)
            yield return "Critical values at n = ∞ came from the limit laws.";
        if (powers.FindAll(cell => cell.Samples > 0) is [_, ..] simulated)
        {
            yield return $"Each rejection rate is the share of {Range(simulated.Select(cell => cell.Samples))} samples from "
                + $"{Laws(simulated)}, at {Counts(simulated)}.";
        }
        if (powers.Select(cell => cell.Recording).OfType<string>().Distinct().ToList() is [_, ..] plans)
        {
            string recorded = string.Join("; or ", plans);
            yield return $"Samples were {recorded}, and each one's replicates were recorded as its own rows were.";
        }
        if (powers.Find(cell => cell.Wanted is not null) is { Wanted: { } wanted })
            yield return $"The sample sizes were found by a search for a power of {Text.Percent(wanted)}.";

        var methods = powers.GroupBy(cell => cell.Method).ToList();
        foreach (var method in methods)
        {
            var tests = method.Select(cell => cell.Test).Distinct().ToList();
            bool always = powers.TrueForAll(cell => cell.Method == method.Key || !tests.Contains(cell.Test));
            string where = always ? "" : ", in some settings";
            string scope = methods.Count == 1 ? "We" : $"For {Text.List(tests)}{where}, we";
            yield return $"{scope} {Calibration(section, [.. method])}.";
        }
        if (powers.Select(cell => (long?)cell.StandInCount).OfType<long>().ToList() is [_, ..] standIns)
            yield return $"As in an analysis, the null samples for large n had n = {Range(standIns)} and were rescaled.";
        if (cells.Exists(cell => cell.Failed > 0 || cell is PowerCell { NullFailed: > 0 }))
            yield return "Samples in which the fit or a statistic failed were left out.";
        if (powers.Exists(cell => cell.OutsideSupport > 0))
            yield return "Samples with a value that the family cannot produce counted as rejected.";
    }

    private static string Calibration(MethodsSection section, List<PowerCell> cells)
    {
        string nullSamples = Range(cells.Select(cell => cell.NullSamples.GetValueOrDefault()));
        return cells[0].Method switch
        {
            PowerMethod.CriticalValues =>
                $"simulated critical values from {nullSamples} null samples, as the null distribution is free of the parameters",
            PowerMethod.Fixed => $"simulated fixed critical values from {nullSamples} samples of "
                + $"{Text.List(cells.Select(cell => cell.NullLaw!).Distinct(), "or")}",
            PowerMethod.WarpSpeed => $"took critical values from the warp-speed bootstrap{section.Cite("warp-speed")}, with one "
                + "refitted replicate of each sample",
            PowerMethod.Nested => $"gave each sample its own parametric bootstrap, with "
                + $"{Range(cells.Select(cell => (long)cell.Replicates.GetValueOrDefault()))} replicates",
            PowerMethod.Formula => "took p-values from closed-form approximations",
            _ => $"computed the power from its normal approximation{section.Cite("approximation")}, with no simulation",
        };
    }

    // A fully stated law has values without names.
    private static bool IsFitted(string family) =>
        family != StudyDesign.TrueParameters && (!family.Contains('(') || family.Contains('='));

    private static string Laws(List<PowerCell> cells) => cells.Select(cell => cell.Against).Distinct().ToList() switch
    {
        [var only] => only,
        { Count: <= MostNamed } laws => $"one of {Text.List(laws)}",
        var laws => $"one of {Text.Whole(laws.Count)} laws",
    };

    private static string Counts(IEnumerable<StudyCell> cells)
    {
        var counts = cells.Select(cell => (long)cell.Count).Distinct().Order().ToList();
        return $"n = {(counts.Count <= MostNamed ? Text.List(counts.Select(Text.Whole), "or") : Range(counts))}";
    }
}
