namespace Goodfit;

/// <summary>P(X &gt; x) = (1 + shape (x − threshold)/scale)^(−1/shape), from the threshold on.</summary>
internal sealed class GeneralizedParetoKernel() : FormulaKernel<GeneralizedParetoKernel.Formulas>(
    "generalized-pareto", "Peaks over a threshold, with a bounded, exponential or heavy tail",
    Parameter.Location("threshold"), Parameter.Scale(), Parameter.SignedShape())
{
    public static GeneralizedParetoKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) =>
        Interval.Closed(parameters[0], new GeneralizedLog(parameters[0], parameters[1], parameters[2]).Domain.Upper);

    // A standardised moment needs a finite variance to exist at all.
    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var (threshold, scale, shape) = (parameters[0], parameters[1], parameters[2]);
        double mean = shape < 1 ? threshold + scale / (1 - shape) : double.PositiveInfinity;
        if (shape >= 0.5)
            return new(mean, double.PositiveInfinity, double.NaN, double.NaN);

        double skewness = 2 * (1 + shape) * Math.Sqrt(1 - 2 * shape) / (1 - 3 * shape);
        double kurtosis = 3 * (1 - 2 * shape) * Polynomial(shape, 3, 1, 2) / ((1 - 3 * shape) * (1 - 4 * shape));
        return new(
            mean,
            Square(scale / (1 - shape)) / (1 - 2 * shape),
            3 * shape < 1 ? skewness : double.PositiveInfinity,
            4 * shape < 1 ? kurtosis - 3 : double.PositiveInfinity);
    }

    protected override Formulas Prepare(ReadOnlySpan<double> parameters) => new(parameters[0], parameters[1], parameters[2]);

    internal readonly struct Formulas(double threshold, double scale, double shape) : IFormulas
    {
        private readonly GeneralizedLog hazard = new(threshold, scale, shape);
        private readonly double logScale = Math.Log(scale);

        public Lanes LogDensity(Lanes x) => PositiveLaws.LogOfPower(-hazard.Apply(x), 1 + shape) - logScale;

        public Tails TailsAt(Lanes x) => Hazard.ToTails(hazard.Apply(x));

        public Lanes Quantile(Lanes lower, Lanes upper) => hazard.Invert(Hazard.At(lower, upper));
    }
}
