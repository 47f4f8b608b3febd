namespace Goodfit;

// Reading a law takes the catalogue of families, so these members stand here and not with the rest of their types.
public abstract partial class Law
{
    /// <summary>
    /// Reads a law such as <c>normal(0,1)</c>, <c>shift(gamma(2,1),1)</c> or <c>0.7*normal(3,2)+0.3*normal(-3,1)</c>.
    /// </summary>
    /// <exception cref="InvalidInputException">The text is not a law, or a parameter is impossible.</exception>
    public static Law Parse(string notation) => LawCatalogue.Create(NotationParser.Parse(notation));
}

public abstract partial class Distribution
{
    /// <summary>Reads a univariate law such as <c>sgn(0,1,0.3,1.5)</c>.</summary>
    /// <exception cref="InvalidInputException">The text is not a univariate law, or a parameter is impossible.</exception>
    public static new Distribution Parse(string notation) => LawCatalogue.CreateUnivariate(NotationParser.Parse(notation));
}
