using System.Globalization;
using System.Text.RegularExpressions;

namespace Goodfit.Toolkit.Input;

/// <summary>
/// A way of writing values that one cell alone cannot show: a unit after every number, or durations. 12A may be a label and
/// 10:30 a time of day, so it takes most of a column.
/// </summary>
/// <param name="Unit">The unit, or null for durations.</param>
internal sealed partial record ValueFormat(string? Unit)
{
    private const int LongestValue = 60;

    /// <summary>What a list of columns calls such values.</summary>
    public string Description => Unit is null ? ColumnMeaning.Dates : $"values in {Wording.Quote(Unit)}";

    /// <summary>The format of more than half of the cells that are not missing.</summary>
    public static ValueFormat? SharedBy(IEnumerable<string> cells)
    {
        const int EnoughCells = 50;

        var formats = cells.Select(cell => CellText.Trim(cell).ToString())
            .Where(text => NumberText.Parse(text).Kind != CellKind.Missing)
            .Take(EnoughCells).Select(Of).ToList();
        return formats.Find(format => format is not null && 2 * formats.Count(other => other == format) > formats.Count);
    }

    /// <summary>A cell's content. Durations are in seconds, and a bare number among them is text.</summary>
    public Cell Parse(ReadOnlySpan<char> text)
    {
        text = CellText.Trim(text);
        if (Unit is not null)
            return NumberText.Parse(text.EndsWith(Unit) && text.Length > Unit.Length ? text[..^Unit.Length] : text);
        if (ParseDuration(text) is { } duration)
            return duration;
        var cell = NumberText.Parse(text);
        return cell.IsNumber ? Cell.Text : cell;
    }

    /// <summary>What the user should know about a column that was read in this way, given one of its cells.</summary>
    public string Note(string column, string example)
    {
        if (Unit is not null)
            return $"Read the values in column {Wording.Quote(column)} without their unit, {Wording.Quote(Unit)}.";
        string hours = example.AsSpan().Count(':') == 1 ? " If they are hours and minutes, the results are in minutes." : "";
        return $"Read the durations in column {Wording.Quote(column)} as seconds: "
            + $"{Wording.Quote(example)} is {Text.Exact(Parse(example).Value)}.{hours}";
    }

    private static ValueFormat? Of(string text)
    {
        if (text.Length > LongestValue || char.IsLetter(text[0]) || NumberText.Parse(text).Kind != CellKind.Text)
            return null;
        if (text.Contains(':'))
            return ParseDuration(text) is null ? null : new ValueFormat(Unit: null);
        if (text is [.., var last, >= '0' and <= '9'] && !char.IsLetter(last))
            return null;
        var unit = TrailingUnit().Match(text);
        return unit.Success && NumberText.Parse(text.AsSpan(0, unit.Index)).IsNumber ? new ValueFormat(unit.Value) : null;
    }

    private static Cell? ParseDuration(ReadOnlySpan<char> text)
    {
        var bound = NumberText.TakeBound(ref text);
        var duration = Duration().Match(text.ToString());
        return duration.Success ? Cell.Of(Seconds(duration)) with { Bound = bound } : null;
    }

    private static double Seconds(Match duration)
    {
        decimal Part(string name) => duration.Groups[name].Success
            ? decimal.Parse(duration.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture)
            : 0;
        return (double)((86_400 * Part("days")) + (3600 * Part("hours")) + (60 * Part("minutes")) + Part("seconds"));
    }

    // 2:05.3, 01:02:03, and pandas' "1 days 01:02:03".
    [GeneratedRegex(@"^((?<days>[0-9]{1,9}) days?,? )?((?<hours>[0-9]{1,9}):(?=[0-5][0-9]:))?"
        + @"(?<minutes>[0-9]{1,9}):(?<seconds>[0-5][0-9]([.,][0-9]{1,9})?)$")]
    private static partial Regex Duration();

    // ms, °C, mg/L, m3/s.
    [GeneratedRegex(@"(?<=[0-9]\p{Zs}?)[\p{L}°][\p{L}°/²³^·]{0,11}([23](/\p{L}{1,4})?)?$")]
    private static partial Regex TrailingUnit();
}
