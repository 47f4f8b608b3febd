namespace Goodfit;

/// <summary>
/// With the scale free, the likelihood has one stationary point as long as fewer than half of the values coincide (Copas 1975).
/// With the scale fixed it can have a peak at every value, and <see cref="CauchyLocationSearch"/> finds the highest.
/// </summary>
internal sealed class CauchyFitter() : Fitter(CauchyKernel.Instance)
{
    private const int Location = 0, Scale = 1;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        if (!problem.Free.Contains(Scale))
        {
            parameters[Location] = CauchyLocationSearch.Best(problem.Sorted, parameters[Scale], problem.Scratch);
            return FitOutcome.Fitted;
        }

        // Half of the values at the location would draw the scale to zero. So many ties must cover a middle rank.
        ReadOnlySpan<double> sorted = problem.Sorted.Values;
        bool fitsLocation = problem.Free.Contains(Location);
        if (fitsLocation
            ? HoldsHalf(sorted, sorted[(sorted.Length - 1) / 2]) || HoldsHalf(sorted, sorted[sorted.Length / 2])
            : HoldsHalf(sorted, parameters[Location]))
        {
            return FitOutcome.Failed;
        }

        var equations = new ScoreEquations<Score>(problem.Sorted);
        double location = fitsLocation ? OrderStatistics.Median(sorted) : parameters[Location];
        double scale =
            0.5 * (Math.Abs(sorted[^(1 + sorted.Length / 4)] - location) + Math.Abs(sorted[sorted.Length / 4] - location));
        (parameters[Location], parameters[Scale]) =
            fitsLocation ? equations.Solve(location, scale) : (location, equations.ScaleAt(location, scale));
        return FitOutcome.Fitted;
    }

    public override double? LeastTailIndex(ReadOnlySpan<double> parameters, ParameterSet free) => 1;

    public override bool CanHaveSeveralMaxima(ParameterSet free) => !free.Contains(Scale);

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        [parameters[Scale] * Math.Sqrt(2.0 / count), parameters[Scale] * Math.Sqrt(2.0 / count)];

    private static bool HoldsHalf(ReadOnlySpan<double> sorted, double value) =>
        2L * OrderStatistics.CountEqual(sorted, value) >= sorted.Length;

    /// <summary>ψ(z) = 2z/(1 + z²).</summary>
    internal readonly struct Score : IScore
    {
        [MethodImpl(Inline)]
        public static (Lanes Value, Lanes Slope) At(Lanes z)
        {
            var weight = 2 / (1 + z * z);
            return (z * weight, weight * (weight - 1));
        }
    }
}
