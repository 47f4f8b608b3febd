namespace Goodfit;

/// <summary>2 sinh(h)/shape is standard normal, with h = ½ ln(X/scale).</summary>
internal sealed class BirnbaumSaundersKernel() : TransformedKernel<BirnbaumSaundersKernel.Transform>(
    NormalKernel.Instance, "birnbaum-saunders", "Fatigue life: the cycles until a growing crack fails",
    Parameter.Shape(), Parameter.Scale())
{
    public static BirnbaumSaundersKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Positive;

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var (shape, scale) = (parameters[0], parameters[1]);
        double square = shape * shape;
        double spread = 5 * square + 4;
        return new(
            scale * (1 + square / 2),
            Square(scale * shape) * spread / 4,
            4 * shape * (11 * square + 6) / Math.Pow(spread, 1.5),
            6 * square * (93 * square + 40) / (spread * spread));
    }

    protected override Transform Prepare(ReadOnlySpan<double> parameters) => new(parameters[0], parameters[1]);

    internal readonly struct Transform(double shape, double scale) : ITransform
    {
        private readonly LogUnit unit = new(scale);
        private readonly double logFactor = -Math.Log(shape) - Math.Log(scale);

        public Lanes Apply(Lanes x) => 2 / shape * Hyperbolic.Sinh(0.5 * unit.ToLog(x));

        public Lanes LogSlope(Lanes x, Lanes image)
        {
            var log = unit.ToLog(x);
            return logFactor + Hyperbolic.LogCosh(0.5 * log) - log;
        }

        public Lanes Invert(Lanes image) => unit.FromLog(2 * Hyperbolic.Asinh(0.5 * shape * image));
    }
}
