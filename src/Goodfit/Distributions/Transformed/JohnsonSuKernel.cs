namespace Goodfit;

/// <summary>gamma + delta · asinh z is standard normal. A gamma above 0 skews the law to the left.</summary>
internal sealed class JohnsonSuKernel() : TransformedKernel<JohnsonSuKernel.Transform>(
    NormalKernel.Instance, "johnson-su", "Unbounded, with any skewness and tails heavier than the normal's",
    Parameter.Location(), Parameter.Scale(), Parameter.SignedShape("gamma"), Parameter.Shape("delta"))
{
    public static JohnsonSuKernel Instance { get; } = new();

    // Johnson (1949), in w = exp(1/delta²) and the ratio gamma/delta.
    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var (location, scale, ratio) = (parameters[0], parameters[1], parameters[2] / parameters[3]);
        double excess = ExpM1(1 / Square(parameters[3]));
        double w = 1 + excess;
        double spread = w * Math.Cosh(2 * ratio) + 1;
        double third = w * (w + 2) * Math.Sinh(3 * ratio) + 3 * Math.Sinh(ratio);
        double fourth = w * w * (Polynomial(w, -3, 0, 3, 2, 1) * Math.Cosh(4 * ratio) + 4 * (w + 2) * Math.Cosh(2 * ratio))
            + 3 * (2 * w + 1);
        return new(
            location - scale * Math.Sqrt(w) * Math.Sinh(ratio),
            0.5 * scale * scale * excess * spread,
            -Math.Sqrt(0.5 * w * excess) * third / Math.Pow(spread, 1.5),
            fourth / (2 * spread * spread) - 3);
    }

    protected override Transform Prepare(ReadOnlySpan<double> parameters) => new(parameters[0], parameters[1]);

    protected override (double Location, double Scale, double Shape) ParentParameters(ReadOnlySpan<double> parameters) =>
        (-parameters[2] / parameters[3], 1 / parameters[3], 0);

    internal readonly struct Transform(double location, double scale) : ITransform
    {
        private readonly double logScale = Math.Log(scale);

        public Lanes Apply(Lanes x) => Hyperbolic.Asinh((x - location) / scale);

        public Lanes LogSlope(Lanes x, Lanes image) => -logScale - Hyperbolic.LogCosh(image);

        public Lanes Invert(Lanes image) => location + scale * Hyperbolic.Sinh(image);
    }
}
