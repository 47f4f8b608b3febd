using System.Diagnostics.CodeAnalysis;

namespace Goodfit;

// Reading a law takes the catalogue of families, so these members stand here and not with the rest of their types.
public abstract partial class Law : IParsable<Law>
{
    /// <summary>
    /// Reads a law such as <c>normal(0,1)</c>, <c>shift(gamma(2,1),1)</c> or <c>0.7*normal(3,2)+0.3*normal(-3,1)</c>.
    /// </summary>
    /// <exception cref="InvalidInputException">The text is not a law, or a parameter is impossible.</exception>
    public static Law Parse(string notation) => LawCatalogue.Create(NotationParser.Parse(notation));

    /// <summary>As <see cref="Parse"/>, but gives false where that would throw.</summary>
    public static bool TryParse([NotNullWhen(true)] string? notation, [NotNullWhen(true)] out Law? result) =>
        Parsing.Try(notation, Parse, out result);

    /// <inheritdoc/>
    static Law IParsable<Law>.Parse(string s, IFormatProvider? provider) => Parse(s);

    /// <inheritdoc/>
    static bool IParsable<Law>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Law result) =>
        TryParse(s, out result);
}

public abstract partial class Distribution : IParsable<Distribution>
{
    /// <summary>Reads a univariate law such as <c>sgn(0,1,0.3,1.5)</c>.</summary>
    /// <exception cref="InvalidInputException">The text is not a univariate law, or a parameter is impossible.</exception>
    public static new Distribution Parse(string notation) => LawCatalogue.CreateUnivariate(NotationParser.Parse(notation));

    /// <summary>As <see cref="Parse"/>, but gives false where that would throw.</summary>
    public static bool TryParse([NotNullWhen(true)] string? notation, [NotNullWhen(true)] out Distribution? result) =>
        Parsing.Try(notation, Parse, out result);

    /// <inheritdoc/>
    static Distribution IParsable<Distribution>.Parse(string s, IFormatProvider? provider) => Parse(s);

    /// <inheritdoc/>
    static bool IParsable<Distribution>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Distribution result) =>
        TryParse(s, out result);
}

public abstract partial class CountDistribution
{
    /// <summary>Reads a law of counts such as <c>poisson(3)</c> or <c>0.9*poisson(3)+0.1*poisson(12)</c>.</summary>
    /// <exception cref="InvalidInputException">The text is not a law of counts, or a parameter is impossible.</exception>
    public static new CountDistribution Parse(string notation) => Law.Parse(notation) as CountDistribution
        ?? throw new InvalidInputException($"{Names.Shorten(notation)} is not a law of counts. Write a law such as poisson(3).");
}

public abstract partial class MultivariateDistribution : IParsable<MultivariateDistribution>
{
    /// <summary>Reads a law such as <c>multivariate-skew-normal([1,2],[[1,0.4],[0.4,1]],[4,2])</c>.</summary>
    /// <exception cref="InvalidInputException">The text is not a multivariate law, or a parameter is impossible.</exception>
    public static new MultivariateDistribution Parse(string notation) => Law.Parse(notation) as MultivariateDistribution
        ?? throw new InvalidInputException(
            "A univariate law stands where a multivariate one should. "
            + "Write a law such as multivariate-normal([0,0],[[1,0],[0,1]]).");

    /// <summary>As <see cref="Parse"/>, but gives false where that would throw.</summary>
    public static bool TryParse([NotNullWhen(true)] string? notation, [NotNullWhen(true)] out MultivariateDistribution? result) =>
        Parsing.Try(notation, Parse, out result);

    /// <inheritdoc/>
    static MultivariateDistribution IParsable<MultivariateDistribution>.Parse(string s, IFormatProvider? provider) =>
        Parse(s);

    /// <inheritdoc/>
    static bool IParsable<MultivariateDistribution>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out MultivariateDistribution result) =>
        TryParse(s, out result);
}
