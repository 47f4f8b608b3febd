using System.Text.Json;

namespace Goodfit.Toolkit.Output;

/// <summary>
/// Derived figures and the ends of intervals in JSON and CSV. An open end has no number, and a flag of its own.
/// </summary>
internal static class DerivedRecords
{
    public static readonly string[] OpenFlags = ["lowerOpen", "upperOpen"];

    private static readonly string[] Fields = ["estimate", "lower", "upper", .. OpenFlags];

    public static double? ClosedLower(this Limits? limits) => limits is { IsLowerOpen: false } ends ? ends.Lower : null;

    public static double? ClosedUpper(this Limits? limits) => limits is { IsUpperOpen: false } ends ? ends.Upper : null;

    /// <summary>"quantile(0.1)", "ppk".</summary>
    public static string Name(this DerivedEstimate derived) =>
        KindOf(derived) + (derived.At is { } at ? $"({Text.Exact(at)})" : "");

    public static void Write(Utf8JsonWriter json, FitResult fit)
    {
        json.WriteStartArray("derived");
        foreach (var derived in fit.Derived)
        {
            json.WriteStartObject();
            json.WriteString("kind", KindOf(derived));
            json.WriteFigure("at", derived.At);
            json.WriteFigure("estimate", derived.Estimate);
            json.WriteFigure("lower", derived.Limits.ClosedLower());
            json.WriteFigure("upper", derived.Limits.ClosedUpper());
            json.WriteBoolean("lowerOpen", derived.IsLowerOpen);
            json.WriteBoolean("upperOpen", derived.IsUpperOpen);
            json.WriteBoolean("ofRecorded", derived.IsOfRecorded);
            if (derived.Observed is { } own)
                json.WriteFigures("observed", ("estimate", own.Estimate), ("lower", own.Lower), ("upper", own.Upper));
            else
                json.WriteNull("observed");
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    /// <summary>The names of the figures that any of the fits has. A family of counts has no capability indices.</summary>
    public static string[] NamesIn(IEnumerable<FitResult> fits) =>
        [.. fits.SelectMany(fit => fit.Derived).Select(Name).Distinct()];

    /// <summary>The headings for <see cref="Columns"/>.</summary>
    public static IEnumerable<string> Headings(IEnumerable<string> names) =>
        names.SelectMany(name => Fields.Select(field => $"{name}.{field}"));

    /// <summary>The named figures of a fit side by side, with empty cells for any that it lacks.</summary>
    public static IEnumerable<TableCell> Columns(FitResult fit, IEnumerable<string> names) =>
        names.SelectMany(name => CellsOf(fit.Derived.FirstOrDefault(derived => derived.Name() == name)));

    private static TableCell[] CellsOf(DerivedEstimate? derived)
    {
        if (derived is null)
            return new TableCell[Fields.Length];
        var limits = derived.Limits;
        return [derived.Estimate, limits.ClosedLower(), limits.ClosedUpper(), derived.IsLowerOpen, derived.IsUpperOpen];
    }

    private static string KindOf(DerivedEstimate derived) => JsonNamingPolicy.CamelCase.ConvertName(derived.Kind.ToString());
}
