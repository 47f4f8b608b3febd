namespace Goodfit.Toolkit.Output;

/// <summary>The tables of quantiles, return levels, shares and capability indices.</summary>
internal sealed class DerivedText(AnalysisFindings findings, IPage page)
{
    /// <summary>One table for a fit. A comparison has one for each figure, with a row for each plausible family.</summary>
    public void Write(Analysis analysis)
    {
        var fit = analysis.Fit!;
        if (!analysis.HasAnswers)
            return;
        var fits = analysis.Comparison?.Answering.Select(result => result.Fit).ToList() ?? [fit];
        if (fits.Count == 1)
        {
            page.Heading($"From the fitted {fit.Family.Name}");
            page.Table(TableOf("", [.. fit.Derived.Select(each => (Label(each), each))]));
        }
        else
        {
            WriteEach("family", [.. fits.Select(each => (each.Family.ToString(), each))], ", by each plausible family");
        }
        if (analysis.Comparison is not null)
            page.Lines(Sources(fits));
    }

    /// <summary>A table for each figure, with a row for each sample.</summary>
    public void WriteOverview(IReadOnlyList<Analysis> analyses)
    {
        var answered = analyses.Where(analysis => analysis.HasAnswers).ToList();
        if (answered.Count == 0)
            return;
        WriteEach("sample", [.. answered.Select(analysis => (NameOf(analysis), analysis.Fit!))], "");
        var sources = IntervalWords.Sources(answered.Select(analysis => analysis.Fit!));
        page.Lines(sources.Select(source => $"Intervals come from {source}."));
    }

    private string NameOf(Analysis analysis) => findings.TitleOf(analysis) + (analysis.Rejected ? ", rejected" : "");

    private static IEnumerable<string> Sources(List<FitResult> fits)
    {
        var groups = IntervalWords.ByMethod(fits).ToList();
        return groups.Select(alike =>
        {
            string names = groups.Count == 1 ? "" : " of " + Text.List(alike.Select(fit => fit.Family.ToString()));
            return $"The intervals{names} come from {IntervalWords.Source(alike)}.";
        });
    }

    private static string Label(DerivedEstimate derived)
    {
        string at = Text.Exact(derived.At.GetValueOrDefault());
        string label = derived.Kind switch
        {
            DerivedKind.Quantile => $"quantile {at}",
            DerivedKind.ReturnLevel => $"{at}-year level",
            DerivedKind.Below => $"share below {at}",
            DerivedKind.Above => $"share above {at}",
            DerivedKind.Outside => "share outside",
            _ => derived.Kind.ToString(),
        };
        return derived is { IsOfRecorded: true, Kind: not DerivedKind.ReturnLevel } ? $"{label} of the recorded values" : label;
    }

    private static bool IsShare(DerivedEstimate derived) =>
        derived.Kind is DerivedKind.Below or DerivedKind.Above or DerivedKind.Outside;

    // A value among the data gets the digits that its distance from the other figures calls for, and a share or an index three.
    private static string Shown(DerivedEstimate derived, double value)
    {
        if (derived.Kind is not (DerivedKind.Quantile or DerivedKind.ReturnLevel))
            return Figures.Significant(value, 3);
        double[] figures = derived.Limits is { } limits ? [derived.Estimate, limits.Lower, limits.Upper] : [derived.Estimate];
        if (figures.All(figure => double.IsInteger(figure) || double.IsInfinity(figure)))
            return Figures.Decimals(value, 0);
        var distances = figures.Select(figure => Math.Abs(figure - value)).Where(Interval.Positive.Contains).ToList();
        return distances.Count > 0 ? Figures.Beside(value, distances.Min()) : Figures.Significant(value, 6);
    }

    private static string? PerMillion(DerivedEstimate derived)
    {
        if (!IsShare(derived))
            return null;
        string range = derived.Limits is { } limits ? $" ({Parts(limits.Lower)} to {Parts(limits.Upper)})" : "";
        return Parts(derived.Estimate) + range;
    }

    // To three digits.
    private static string Parts(double share)
    {
        double parts = 1e6 * share;
        if (parts < 1000)
            return Figures.Significant(parts, 3);
        double step = Math.Pow(10, Math.Floor(Math.Log10(parts)) - 2);
        return Text.Whole((long)(Math.Round(parts / step) * step));
    }

    private void WriteEach(string subject, List<(string Name, FitResult Fit)> fits, string scope)
    {
        var figures = fits.SelectMany(each => each.Fit.Derived.Select(derived => (each.Name, derived)));
        foreach (var alike in figures.GroupBy(each => Label(each.derived)))
        {
            page.Heading(char.ToUpperInvariant(alike.Key[0]) + alike.Key[1..] + scope);
            page.Table(TableOf(subject, [.. alike]));
        }
    }

    private Table TableOf(string subject, List<(string Name, DerivedEstimate Derived)> rows)
    {
        string level = Text.Percent(1 - findings.Options.Alpha);
        var table = new Table(subject, "estimate", $"{level} from", "to", "parts per million");
        foreach (var (name, derived) in rows)
        {
            var (lower, upper) = derived.Limits.Cells(Cell);
            table.Add(name, Cell(derived.Estimate), lower, upper, PerMillion(derived));

            TableCell Cell(double value) => TableCell.Number(value, Shown(derived, value));
        }
        return table;
    }
}
