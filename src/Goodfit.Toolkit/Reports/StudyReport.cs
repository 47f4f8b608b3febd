using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The report of <c>power</c> or <c>merge</c>.</summary>
internal static class StudyReport
{
    public const int MostFigures = 100;

    public static Report Create(StudyFindings findings, string? command, string? needs, CancellationToken cancellation)
    {
        var parts = StudyPart.Of(findings.Result);
        var cells = findings.Result.Cells;
        var families = cells.Select(cell => cell.Family).Distinct().ToList();
        string title = (findings.Result.Powers.Count > 0 ? "Power study" : "Critical values")
            + (families is [var only and not StudyDesign.TrueParameters] ? $": tests of {Names.Shorten(only)}" : "");

        var html = new Html();
        html.Element("h1", title);
        int tests = cells.DistinctBy(cell => cell.Test).Count();
        int laws = findings.Result.Powers.DistinctBy(cell => cell.Against).Count();
        string against = laws > 0 ? $" against {Text.Count(laws, "law")}" : "";
        html.Aside($"goodfit {findings.Command} · {Text.Count(tests, "test")}{against}");
        StudyVerdict.Write(html, parts);

        // Sizes go first when not all figures fit, because a power means little if the size is wrong.
        int sizes = parts.Sum(part => part.SizeFigures().Count()), powers = parts.Sum(part => part.PowerFigures().Count());
        int sizeRoom = Math.Min(sizes, Math.Max(MostFigures / 2, MostFigures - powers)), powerRoom = MostFigures - sizeRoom;
        string? leftOut = sizes + powers > MostFigures
            ? $"Only {MostFigures} of the {Text.Whole(sizes + powers)} figures are drawn. The tables hold every result."
            : null;
        if (leftOut is not null)
            html.Aside(leftOut);
        foreach (var (index, part) in parts.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            string prefix = parts.Count > 1 ? $"{index + 1}" : "";
            string subject = part.Example.Wanted is null ? "Power of" : "Sample sizes for";
            powerRoom -= Write(html, $"{subject} {part.Subject}", prefix, part.PowerFigures().Take(powerRoom), part.Undrawn());
            sizeRoom -= Write(html, $"Size of {part.Subject}", prefix, part.SizeFigures().Take(sizeRoom), remark: null);
        }

        foreach (var section in StudyTables.Of(findings))
            (section with { Title = $"Table: {section.Title}" }).WriteText(html);
        StudyMethods.Write(html, findings.Result, findings.Seed, findings.Version);
        ReproductionSection.Write(html, command, findings.Seed, needs);
        return new Report(title, html, leftOut);
    }

    private static int Write(Html html, string heading, string prefix, IEnumerable<Func<Plot>> figures, string? remark)
    {
        List<Plot> plots = [.. figures.Select(draw => draw())];
        if (plots.Count == 0)
            return 0;
        var part = new Html(heading, prefix);
        part.Title(heading);
        part.Lines(remark is null ? [] : [remark]);
        part.Panels(plots);
        html.Append(part);
        return plots.Count;
    }
}
