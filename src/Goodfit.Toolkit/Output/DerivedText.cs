namespace Goodfit.Toolkit.Output;

/// <summary>The tables of quantiles, return levels, shares and capability indices.</summary>
internal sealed class DerivedText(AnalysisFindings findings, IPage page)
{
    private const string Rivals = "family";

    /// <summary>The fitted figures, and then the data's own.</summary>
    public void Write(Analysis analysis)
    {
        if (analysis.HasAnswers)
            WriteFitted(analysis);
        if (FromDataAlone(analysis.Fit!) is not [_, ..] observed)
            return;
        page.Heading("From the data alone");
        page.Table(TableOf("", observed.ConvertAll(each => (Label(each), each))));
    }

    /// <summary>A table for each figure, with a row for each sample.</summary>
    public void WriteOverview(IReadOnlyList<Analysis> analyses)
    {
        WriteEach("sample", analyses.Select(analysis => (NameOf(analysis), FiguresOf(analysis))), "");
        var sources = IntervalWords.Sources(analyses.Where(analysis => analysis.HasAnswers).Select(analysis => analysis.Fit!));
        page.Lines(sources.Select(source => $"Intervals come from {source}."));
    }

    // One table for a fit. A comparison has one for each figure, with a row for each plausible family.
    private void WriteFitted(Analysis analysis)
    {
        var fit = analysis.Fit!;
        var fits = analysis.Comparison?.Answering.Select(result => result.Fit).ToList() ?? [fit];
        if (fits.Count == 1)
        {
            page.Heading($"From the fitted {fit.Family.Name}");
            page.Table(TableOf("", [.. fit.Derived.Select(each => (Label(each), each))]));
        }
        else
        {
            WriteEach(Rivals, fits.Select(each => (each.Family.ToString(), each.Derived)), ", by each plausible family");
        }
        if (analysis.Comparison is not null)
            page.Lines(Sources(fits));
    }

    private string NameOf(Analysis analysis) => findings.TitleOf(analysis) + analysis switch
    {
        { HasAnswers: false } => ", from the data alone",
        { Rejected: true } => ", rejected",
        _ => "",
    };

    private static IReadOnlyList<DerivedEstimate> FiguresOf(Analysis analysis) =>
        analysis.HasAnswers || analysis.Fit is null ? analysis.Fit?.Derived ?? [] : FromDataAlone(analysis.Fit);

    // In the form of fitted figures, so that they are shown alike.
    private static List<DerivedEstimate> FromDataAlone(FitResult fit) =>
    [
        .. from derived in fit.Derived
           let own = derived.Observed
           where own is not null
           let lower = own.Lower ?? double.NegativeInfinity
           let upper = own.Upper ?? double.PositiveInfinity
           select new DerivedEstimate(derived.Kind, derived.At, own.Estimate ?? double.NaN)
           {
               IsOfRecorded = derived.IsOfRecorded,
               Limits = new Limits(lower, upper, own.Lower is null, own.Upper is null),
           },
    ];

    private static IEnumerable<string> Sources(List<FitResult> fits)
    {
        var groups = IntervalWords.ByMethod(fits).ToList();
        return groups.Select(alike =>
        {
            string names = alike.Count() == fits.Count ? "" : " of " + Text.List(alike.Select(fit => fit.Family.ToString()));
            return $"The intervals{names} come from {IntervalWords.Source(alike)}.";
        });
    }

    private string Label(DerivedEstimate derived)
    {
        string at = Text.Exact(derived.At.GetValueOrDefault());
        string label = derived.Kind switch
        {
            DerivedKind.Quantile => $"quantile {at}",
            DerivedKind.ReturnLevel => $"{at}-year {(findings.Options.Minima ? "low" : "level")}",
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
        if (figures.All(figure => double.IsInteger(figure) || !double.IsFinite(figure)))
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

    private void WriteEach(string subject, IEnumerable<(string Name, IReadOnlyList<DerivedEstimate> Figures)> rows, string scope)
    {
        var figures = rows.SelectMany(each => each.Figures.Select(derived => (each.Name, derived)));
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
            // Rows of one figure are read against each other, so one without an interval takes its digits from the first.
            var guide = derived.Limits is null && subject == Rivals ? rows[0].Derived : derived;
            var (lower, upper) = derived.Limits.Cells(Cell);
            bool isBeyondData = double.IsNaN(derived.Estimate) && derived.Limits is not null;
            table.Add(name, isBeyondData ? "beyond the data" : Cell(derived.Estimate), lower, upper, PerMillion(derived));

            TableCell Cell(double value) => TableCell.Number(value, Shown(guide, value));
        }
        return table;
    }
}
