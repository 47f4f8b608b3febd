namespace Goodfit;

/// <summary>The fit of sgn, with the paper's own algorithm as a third estimator.</summary>
internal sealed class SkewedGeneralizedNormalFitter() : TwoPieceFitter(SkewedGeneralizedNormalKernel.Instance)
{
    private const int Shape = 3;

    public override IReadOnlyList<Estimator> Estimators => [.. base.Estimators, Estimator.Lian];

    public override string? Objection(ReadOnlySpan<double> parameters, ParameterSet free) =>
        !free.IsEmpty && !free.Contains(Skew) && Math.Abs(parameters[Skew]) == 1
            ? "With its skew fixed at 1 or -1, sgn has an end point and cannot be fitted. "
                + "Fix the skew between them, or fix every parameter."
            : null;

    protected override double[,] InformationAt(ReadOnlySpan<double> parameters) =>
        Information(parameters[Scale], parameters[Skew], parameters[Shape]);

    protected override ProfilePoint Maximise(in FitProblem problem, in TwoPieceSettings settings) =>
        problem.Estimator == Estimator.Lian
            ? LianAlgorithm.Run(problem.Sorted, settings, problem.Scratch)
            : base.Maximise(problem, settings);
}
