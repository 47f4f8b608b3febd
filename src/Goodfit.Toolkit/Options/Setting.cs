using System.Globalization;
using System.Text.Json;

namespace Goodfit.Toolkit;

/// <summary>
/// What was given for one option, or for one key of a study file, as typed. It is read here, so that every host and locale
/// reads it alike and a refusal names the option.
/// </summary>
/// <param name="Name">The option as the user wrote it.</param>
/// <param name="Values">At least one value, each with its place.</param>
internal sealed record Setting(string Name, IReadOnlyList<(string Text, Place Place)> Values)
{
    public Place Place => Values[0].Place;

    /// <summary>The only value.</summary>
    public string Text => One(text => text);

    /// <summary>Every value.</summary>
    public List<string> Texts => Each(text => text);

    public static Setting Of(string name, IEnumerable<string> values) =>
        new(name, [.. values.Select(value => (value, default(Place)))]);

    /// <summary>A choice as it is typed and printed: <c>warp-speed</c>.</summary>
    public static string NameOf(Enum choice) => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    /// <summary>A number with a decimal point, or an infinity; null for any other text.</summary>
    public static double? TryNumber(string typed)
    {
        string text = typed.Trim().Replace('\u2212', '-').ToLowerInvariant();
        text = text.EndsWith("inf", StringComparison.Ordinal) ? text + "inity" : text;
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && !double.IsNaN(value) ? value : null;
    }

    public List<T> Each<T>(Func<string, T> read) => [.. Values.Select(value => value.Place.Read(() => read(value.Text)))];

    public T One<T>(Func<string, T> read) => Values.Count == 1
        ? Each(read)[0]
        : throw Values[1].Place.Refusal($"{Name} takes one value, not {Values.Count}.");

    public bool IsOn() => One(text => bool.TryParse(text, out bool isOn) ? isOn : throw Refusal("true or false", text));

    public double Number() => One(ReadNumber);

    public long Whole(long least, long most) => One(text => ReadWhole(text, least, most));

    public long Whole(WholeRange range) => Whole(range.Least, range.Most);

    /// <summary>One of <paramref name="choices"/> by its name, or any value of the enum if none are listed.</summary>
    public T Choice<T>(params T[] choices)
        where T : struct, Enum
    {
        var named = (choices.Length > 0 ? choices : Enum.GetValues<T>())
            .ToDictionary(choice => NameOf(choice), StringComparer.OrdinalIgnoreCase);
        return One(text => named.TryGetValue(text, out var choice)
            ? choice
            : throw new InvalidInputException(Names.Unknown(Name, text, named.Keys)));
    }

    public double ReadNumber(string typed) => TryNumber(typed) ?? throw Refusal("a number, such as 0.05", typed);

    /// <summary>A whole number, written 10000, 10_000 or 1e4.</summary>
    public long ReadWhole(string typed, long least, long most)
    {
        string digits = typed.Replace("_", "");
        bool isNumber = decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value);
        if (isNumber && decimal.IsInteger(value) && value >= least && value <= most)
            return (long)value;
        throw Refusal(most == long.MaxValue ? "a whole number" : $"a whole number from {least} to {most}", typed);
    }

    public InvalidInputException Refusal(string takes, string typed) =>
        new($"{Name} takes {takes}, not '{Names.Shorten(typed)}'.");
}
