namespace Goodfit;

/// <summary>The density is log-concave, so the likelihood has one stationary point whatever is fixed.</summary>
internal sealed class LogisticFitter() : Fitter(LogisticKernel.Instance)
{
    private const int Location = 0, Scale = 1;

    public override LocationScaleForm LocationScale { get; } = LocationScaleForm.OnValues(StandardLaw.Logistic);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var values = problem.Sorted;
        var equations = new ScoreEquations<Score>(values);
        double median = OrderStatistics.Median(values.Values);
        if (!problem.Free.Contains(Scale))
        {
            parameters[Location] = equations.LocationAt(parameters[Scale], median);
            return FitOutcome.Fitted;
        }

        // For logistic data these starts are nearly as precise as the estimates.
        double location = problem.Free.Contains(Location) ? 0.7 * values.Mean() + 0.3 * median : parameters[Location];
        double scale = values.MeanDistanceFrom(location) / (2 * Ln2);
        (parameters[Location], parameters[Scale]) =
            problem.Free.Contains(Location) ? equations.Solve(location, scale) : (location, equations.ScaleAt(location, scale));
        return FitOutcome.Fitted;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        [parameters[Scale] * Math.Sqrt(3.0 / count), 3 * parameters[Scale] / Math.Sqrt(count * (3 + Math.PI * Math.PI))];

    // ψ(z) = tanh(z/2).
    private readonly struct Score : IScore
    {
        [MethodImpl(Inline)]
        public static (Lanes Value, Lanes Slope) At(Lanes z)
        {
            Lanes fall = ExpM1(-Abs(z)), size = fall / (2 + fall);
            return (Vector.CopySign(size, z), Polynomial(size * size, 0.5, -0.5));
        }
    }
}
