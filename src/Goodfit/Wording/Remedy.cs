using System.Globalization;

namespace Goodfit;

/// <summary>
/// An option that a message advises. Each host spells it in its own way: <c>--resolution 1</c> in a terminal,
/// <c>resolution=1</c> in Python, <c>Resolution = 1</c> in C#.
/// </summary>
/// <param name="Option">The option's name, in lower case with hyphens: <c>resolution</c>, <c>p-value</c>.</param>
/// <param name="Value">The value to give it; null for a switch, or where the user must choose.</param>
public sealed record Remedy(string Option, string? Value = null)
{
    /// <summary>The C# for it, where that is not a property named after the option.</summary>
    internal string? Code { get; init; }

    /// <summary>The option as a C# caller sets it.</summary>
    public override string ToString()
    {
        if (Code is not null)
            return Code;
        string property = CultureInfo.InvariantCulture.TextInfo.ToTitleCase(Option).Replace("-", "", StringComparison.Ordinal);
        if (Value is null)
            return property;
        bool isNumber = double.TryParse(Value, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        return isNumber ? $"{property} = {Value}" : $"{property} = \"{Value}\"";
    }
}
