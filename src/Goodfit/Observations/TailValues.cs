namespace Goodfit;

/// <summary>Both tails and their logarithms at ascending points.</summary>
internal readonly ref struct TailValues(
    ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, ReadOnlySpan<double> logLower, ReadOnlySpan<double> logUpper)
{
    public readonly ReadOnlySpan<double> Lower = lower, Upper = upper, LogLower = logLower, LogUpper = logUpper;

    /// <summary>The probability between two of the points, from the smaller tail.</summary>
    [MethodImpl(Inline)]
    public double Between(int from, int to)
    {
        double difference = Lower[to] < Upper[from] ? Lower[to] - Lower[from] : Upper[from] - Upper[to];
        return double.MaxNative(0, difference);
    }

    /// <summary>The logarithms of the two tails, on the smaller side, whose difference lies between two of the points.</summary>
    [MethodImpl(Inline)]
    public (double Outer, double Inner) NestedLogTails(int from, int to) =>
        LogLower[to] < LogUpper[from] ? (LogLower[to], LogLower[from]) : (LogUpper[from], LogUpper[to]);
}
