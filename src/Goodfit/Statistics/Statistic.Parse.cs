using System.Diagnostics.CodeAnalysis;

namespace Goodfit;

public abstract partial class Statistic : IParsable<Statistic>
{
    /// <summary>Reads a test such as <c>ad</c> or <c>hme1(a=1.5)</c>.</summary>
    /// <exception cref="InvalidInputException">There is no such test, or a setting is impossible.</exception>
    public static Statistic Parse(string notation)
    {
        var call = NotationParser.ParseCall(notation);
        var statistic = All.FirstOrDefault(each => each.Id == call.Name)
            ?? throw new InvalidInputException(Names.Unknown("test", call.Name, All.Select(each => each.Id), ByFullName()));
        return statistic.WithSettings(call);

        string? ByFullName() =>
            All.FirstOrDefault(each =>
                each.Description.Replace(' ', '-').Replace('é', 'e').Equals(call.Name, StringComparison.OrdinalIgnoreCase))?.Id;
    }

    /// <summary>As <see cref="Parse"/>, but gives false where that would throw.</summary>
    public static bool TryParse([NotNullWhen(true)] string? notation, [NotNullWhen(true)] out Statistic? result) =>
        Parsing.Try(notation, Parse, out result);

    /// <inheritdoc/>
    static Statistic IParsable<Statistic>.Parse(string s, IFormatProvider? provider) => Parse(s);

    /// <inheritdoc/>
    static bool IParsable<Statistic>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Statistic result) =>
        TryParse(s, out result);
}
