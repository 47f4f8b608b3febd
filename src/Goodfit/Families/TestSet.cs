namespace Goodfit;

/// <summary>The sets of default tests that a family can ask for. Statistics/DefaultTests.cs lists their members.</summary>
internal enum TestSet
{
    /// <summary>Three tests of u = F(x), which suit any continuous family.</summary>
    General,

    /// <summary>For a family whose fitted slant is often extreme, which makes Zhang's test reject too seldom.</summary>
    WithoutZhang,

    /// <summary>For a family whose fitted power is often extreme, which makes Anderson-Darling reject too seldom.</summary>
    WithoutAndersonDarling,

    /// <summary>Tests of the normal shape.</summary>
    Normality,

    /// <summary>The general tests, and the score test of the Laplace law.</summary>
    LaplaceScore,

    /// <summary>The eleven tests of Lian et al. (2024), five of which read the distances from the peak.</summary>
    DistancesFromPeak,

    /// <summary>Tests of a table of frequencies.</summary>
    Counts,

    /// <summary>Tests of the whitened sample.</summary>
    MultivariateNormality,

    /// <summary>Tests of the skew-normal's canonical coordinates.</summary>
    CanonicalForm,
}
