namespace Goodfit;

/// <summary>What the data hold of one component of a fitted mixture. An open row shows nothing of it.</summary>
/// <param name="Mean">The position of its mean among the parameters.</param>
/// <param name="Spread">The position of its spread.</param>
/// <param name="Places">The distinct values and bins that are credited to it, each up to one unit.</param>
/// <param name="ExactUnits">The units with an exact value that are credited to it.</param>
internal readonly record struct MixtureComponent(int Mean, int Spread, double Places, double ExactUnits)
{
    // Credit is shared, so a count is taken to the nearest whole number.
    private const double One = 0.5, Two = 1.5;

    /// <summary>A mean needs one place, and a spread two.</summary>
    public ParameterSet Unsupported => ParameterSet.None.With(Mean, Places < One).With(Spread, Places < Two);

    /// <summary>Whether it holds nothing but one value that several units share.</summary>
    public bool IsOnTies => Places < Two && ExactUnits >= Two;

    /// <summary>The same with some units of one row credited to it.</summary>
    public MixtureComponent Credit(double units, bool isExact) =>
        this with { Places = Places + Math.Min(1, units), ExactUnits = ExactUnits + (isExact ? units : 0) };
}
