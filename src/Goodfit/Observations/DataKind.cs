namespace Goodfit;

/// <summary>What a family describes. Families of different kinds cannot be ranked together.</summary>
public enum DataKind
{
    /// <summary>Measurements in one column, which have a density.</summary>
    Continuous,

    /// <summary>Whole numbers from 0 up, each of which has a probability.</summary>
    Counts,

    /// <summary>Several columns together.</summary>
    Vectors,
}
