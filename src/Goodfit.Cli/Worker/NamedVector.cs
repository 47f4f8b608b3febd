using System.Globalization;

namespace Goodfit.Cli.Worker;

/// <summary>A column of data, or the values of an option.</summary>
/// <param name="Name">The column's name, or the option's keyword.</param>
/// <param name="Values">Numbers, in which NaN is missing; or texts or truth values, in which null is.</param>
/// <param name="Label">What the caller calls a column that is given as an option's value.</param>
/// <param name="Misaligned">Why the values do not follow the data's rows, if they do not.</param>
internal sealed record NamedVector(string Name, Array Values, string? Label = null, string? Misaligned = null)
{
    /// <summary>The values as a command line would hold them.</summary>
    public IEnumerable<string> Texts => Values.Cast<object?>().Select(value => value switch
    {
        null => "NA",
        bool truth => truth ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    });

    public string Text => Values.Length == 1
        ? Texts.Single()
        : throw new InvalidInputException($"{Name} takes one value, not {Values.Length}.");
}
