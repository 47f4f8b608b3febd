using System.Diagnostics.CodeAnalysis;

namespace Goodfit;

public sealed partial class Family : IParsable<Family>
{
    /// <summary>Reads a family such as <c>sgn</c>, <c>pareto(minimum=1)</c> or <c>normal(0,1)</c>.</summary>
    /// <exception cref="InvalidInputException">The text is not a family, or a parameter is impossible.</exception>
    public static Family Parse(string notation)
    {
        ArgumentNullException.ThrowIfNull(notation);
        if (FamilyAliases.Find(notation) is { } named)
            return named;

        var parsed = NotationParser.Parse(notation);
        if (parsed is Notation.Call call && All.FirstOrDefault(family => family.Name == call.Name) is { } found)
            return found.Definition.Bind(call);
        if (parsed is Notation.Call aliased)
            FamilyAliases.Refuse(aliased.Name);
        if (parsed is Notation.Call unknown && LawCatalogue.Entries.All(entry => entry.Name != unknown.Name))
            throw new InvalidInputException(Names.Unknown("family", unknown.Name, All.Select(family => family.Name)));

        // Any other law has nothing to fit, but can be tested as it stands.
        return Of(LawCatalogue.Create(parsed) as Distribution ?? throw new InvalidInputException(
            $"Of the multivariate laws, only {MultivariateNormal} and {MultivariateSkewNormal} can be tested. Choose one."));
    }

    /// <summary>As <see cref="Parse"/>, but gives false where that would throw.</summary>
    public static bool TryParse([NotNullWhen(true)] string? notation, [NotNullWhen(true)] out Family? result) =>
        Parsing.Try(notation, Parse, out result);

    /// <inheritdoc/>
    static Family IParsable<Family>.Parse(string s, IFormatProvider? provider) => Parse(s);

    /// <inheritdoc/>
    static bool IParsable<Family>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Family result) =>
        TryParse(s, out result);
}
