namespace Goodfit;

/// <summary>A family's place in a comparison for which no families are named.</summary>
internal enum Standing
{
    /// <summary>Compared, and familiar to most readers.</summary>
    Common,

    /// <summary>Compared, but less familiar.</summary>
    Uncommon,

    /// <summary>Left out, as a family in the comparison has nearly the same members.</summary>
    OnlyWhenNamed,
}
