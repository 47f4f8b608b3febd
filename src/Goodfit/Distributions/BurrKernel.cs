namespace Goodfit;

/// <summary>Burr's type XII: P(X &gt; x) = (1 + (x/scale)^shape)^−tail.</summary>
internal sealed class BurrKernel() : FormulaKernel<BurrKernel.Formulas>(
    "burr", "Losses and incomes: between the Weibull and a power-law tail",
    Parameter.Shape(), Parameter.Shape("tail"), Parameter.Scale())
{
    public static BurrKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Positive;

    // (X/scale)^shape is an exponential value over a gamma value of shape tail.
    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var (shape, tail, scale) = (parameters[0], parameters[1], parameters[2]);
        return PowerMoments.From(LogRaw, scale) ?? base.Moments(parameters);

        double LogRaw(int order) => PowerMoments.LogGamma(1 + order / shape)
            + PowerMoments.LogOfGammaPower(tail, -order / shape) - order / shape * Math.Log(tail);
    }

    protected override Formulas Prepare(ReadOnlySpan<double> parameters) => new(parameters[0], parameters[1], parameters[2]);

    protected override void Confine(LaneArray draws) => PositiveLaws.KeepInRange(draws);

    internal readonly struct Formulas(double shape, double tail, double scale) : IFormulas
    {
        // Below this, ln(1 + eᶻ) and eᶻ are the same double.
        private const double FarLeft = -40;

        private readonly LogUnit unit = new(scale);
        private readonly double logTail = Math.Log(tail);
        private readonly double logFactor = Math.Log(shape) + Math.Log(tail) - Math.Log(scale);

        public Lanes LogDensity(Lanes x)
        {
            var log = unit.ToLog(x);
            return logFactor + PositiveLaws.LogOfPower(log, shape - 1) - (tail + 1) * LogAddExp(Lanes.Zero, shape * log);
        }

        public Tails TailsAt(Lanes x)
        {
            var z = shape * unit.ToLog(x);
            var softPlus = LogAddExp(Lanes.Zero, z);
            return Hazard.ToTails(tail * softPlus, logTail + Select(z < FarLeft, z, Log(softPlus)));
        }

        public Lanes Quantile(Lanes lower, Lanes upper)
        {
            var softPlus = Hazard.At(lower, upper) / tail;
            return unit.FromLog((softPlus + Log(-ExpM1(-softPlus))) / shape);
        }
    }
}
