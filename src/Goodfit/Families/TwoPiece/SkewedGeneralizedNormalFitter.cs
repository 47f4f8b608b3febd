namespace Goodfit;

/// <summary>The fit of sgn, with the paper's own algorithm as a third estimator.</summary>
internal sealed class SkewedGeneralizedNormalFitter() : TwoPieceFitter(SkewedGeneralizedNormalKernel.Instance)
{
    private const int Shape = 3;

    public override IReadOnlyList<Estimator> Estimators => [.. base.Estimators, Estimator.Lian];

    /// <summary>The expected information of one observation about (μ, σ, r, b): Theorem 2.2 of Lian et al. (2024).</summary>
    public static double[,] Information(double scale, double skew, double shape)
    {
        double a = 1 / shape;
        double logGamma = GammaFunctions.LogGamma(a);
        double width = scale * Math.Pow(2, a);
        double narrowing = 1 - skew * skew;
        double digamma = Ln2 + GammaFunctions.Digamma(1 + a);

        // Up to shape ½ the location is known to better than 1/√n, and has no standard error.
        double location = shape > 0.5
            ? shape * shape * Math.Exp(GammaFunctions.LogGamma(2 - a) - logGamma) / (width * width * narrowing)
            : double.NaN;
        double locationSkew = shape * shape * Math.Exp(-logGamma) / (width * narrowing);
        double scaleShape = -a * (1 + digamma) / scale;
        double shapeShape = a * a * a * (Square(1 + digamma) + (1 + a) * GammaFunctions.Trigamma(1 + a) - 1);
        return new[,]
        {
            { location, 0, locationSkew, 0 },
            { 0, shape / (scale * scale), 0, scaleShape },
            { locationSkew, 0, (shape + 1) / narrowing, 0 },
            { 0, scaleShape, 0, shapeShape },
        };
    }

    public override string? Objection(ReadOnlySpan<double> parameters, ParameterSet free) =>
        !free.IsEmpty && !free.Contains(Skew) && Math.Abs(parameters[Skew]) == 1
            ? "With its skew fixed at 1 or -1, sgn has an end point and cannot be fitted. "
                + "Fix the skew between them, or fix every parameter."
            : null;

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        FisherInformation.StandardErrors(Information(parameters[Scale], parameters[Skew], parameters[Shape]), free, count);

    protected override ProfilePoint Maximise(in FitProblem problem, in TwoPieceSettings settings) =>
        problem.Estimator == Estimator.Lian
            ? LianAlgorithm.Run(problem.Sorted, settings, problem.Scratch)
            : base.Maximise(problem, settings);
}
