using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>How censored, truncated and rounded data were fitted and simulated, for a methods paragraph.</summary>
internal static class RecordingMethods
{
    public static IEnumerable<string> Of(IReadOnlyList<Analysis> analysed, MethodsSection section)
    {
        long zeros = analysed.Sum(analysis => (long)analysis.Data.Zeros.GetValueOrDefault());
        if (zeros > 0)
            yield return $"We set aside {Text.Count(zeros, "exact zero")} and fitted the other values.";

        var censored = analysed.Select(analysis => analysis.Data).Where(data => data.Censored.Total > 0).ToList();
        string?[] ways = [Censoring(censored), Truncation(analysed[0].Data.Window), Rounding(analysed)];
        string allowed = Text.List(ways.OfType<string>());
        if (allowed.Length == 0)
            yield break;

        // Bins and one common limit are reproduced as they are, and need no assumption.
        string ownLimits = censored.Exists(data => DistinctRows.Overlap(data.Rows))
            ? ", with limits drawn from the data's own on the assumption that censoring is unrelated to the value"
                + section.Cite("coarsening")
            : "";
        yield return $"The likelihood allowed for {allowed}, and simulated samples were recorded likewise{ownLimits}.";
        if (censored.Count == 0)
            yield break;

        var names = censored.Select(data => data.EstimateName()).Distinct();
        var estimates = names.Select(name => $"{name} estimate{section.Cite(name)}");
        string tests = analysed.Any(analysis => analysis.Test is { IsTested: true })
            ? "Tests placed the censored units where the fit expects them within their limits; figures"
            : "Figures";
        yield return $"{tests} show the {Text.List(estimates, "or")}.";
    }

    private static string? Censoring(List<DataSample> censored) => censored.Count == 0
        ? null
        : Text.Count(censored.Sum(data => (long)data.Censored.Total), "censored or binned observation");

    private static string? Truncation(Interval window) =>
        window == Interval.Real ? null : $"truncation to values {Interval.Closed(window.Lower, window.Upper)}";

    private static string? Rounding(IReadOnlyList<Analysis> analysed)
    {
        var grids = analysed.Select(analysis => analysis.Fit!.Model.Scheme.Grid?.ToString()).Distinct().ToList();
        return grids switch
        {
            [null] => null,
            [var only] => $"rounding to {only}",
            _ => "rounding to each sample's own step, where it had one",
        };
    }
}
