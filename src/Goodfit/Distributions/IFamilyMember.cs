namespace Goodfit;

/// <summary>A univariate law that is one kernel with its parameters.</summary>
internal interface IFamilyMember
{
    ParametricKernel Kernel { get; }

    ReadOnlySpan<double> Values { get; }
}
