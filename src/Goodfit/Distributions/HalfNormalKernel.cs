namespace Goodfit;

/// <summary>The law of |X|, where X is normal with mean 0 and sd equal to the scale.</summary>
internal sealed class HalfNormalKernel() : FormulaKernel<TruncatedNormalFormulas>(
    "half-normal", "The size of a centred normal value", Parameter.Scale())
{
    public static HalfNormalKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.NonNegative;

    protected override TruncatedNormalFormulas Prepare(ReadOnlySpan<double> parameters) =>
        new(0, parameters[0], 0, double.PositiveInfinity);
}
