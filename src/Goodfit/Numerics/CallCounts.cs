using System.Diagnostics;

namespace Goodfit;

/// <summary>
/// Counts the vector exponentials and logarithms of one thread, for the benchmark of their share. They are inlined, so no
/// profiler sees them. The compiler drops the counting from every build but one with <c>-p:CountCalls=true</c>.
/// </summary>
internal static class CallCounts
{
    public static long Exponentials { get; private set; }

    public static long Logarithms { get; private set; }

    [Conditional("COUNT_CALLS")]
    public static void AddExponential() => Exponentials++;

    [Conditional("COUNT_CALLS")]
    public static void AddLogarithm() => Logarithms++;
}
