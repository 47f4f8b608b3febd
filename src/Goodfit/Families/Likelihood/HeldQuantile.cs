namespace Goodfit;

/// <summary>
/// The condition F(<paramref name="Value"/>) = <paramref name="Lower"/> on the whole, untruncated law. It holds a quantile at a
/// value, and equally a tail probability.
/// </summary>
/// <param name="Value">In the sample's present units.</param>
/// <param name="Lower">The probability below the value, above 0.</param>
/// <param name="Upper">The probability above the value, above 0.</param>
internal readonly record struct HeldQuantile(double Value, double Lower, double Upper)
{
    private const int MostSteps = 100;

    /// <summary>The parameter that the condition takes up: a free location, or else a free scale, or else the first.</summary>
    public static int SolvedParameter(DistributionKernel kernel, ParameterSet free)
    {
        var locations = WithRole(kernel, Role.Location);
        var shapes = WithRole(kernel, Role.Shape);
        if (!locations.IsEmpty && locations.Without(free).IsEmpty)
            return BitOperations.TrailingZeroCount(locations.Bits);
        var scales = free.Without(shapes);
        return BitOperations.TrailingZeroCount(scales.IsEmpty ? free.Bits : scales.Bits);
    }

    /// <summary>Moves the law until it meets the condition, and says whether it can.</summary>
    public bool Impose(DistributionKernel kernel, ParameterSet free, int solved, Span<double> parameters)
    {
        var locations = WithRole(kernel, Role.Location);
        var fixedWithUnits = ParameterSet.All(parameters.Length).Without(free).Without(WithRole(kernel, Role.Shape));
        if (locations.Contains(solved) && locations.Without(free).IsEmpty)
            return Transform(kernel, locations, new Units(Value - QuantileOf(kernel, parameters), 1), parameters);

        // A law can be stretched about 0, or about its one fixed location.
        bool canStretch = fixedWithUnits.Count <= 1 && fixedWithUnits.Without(locations).IsEmpty;
        if (!canStretch || kernel.Parameters[solved].Role == Role.Shape)
            return Solve(kernel, solved, parameters);
        double centre = fixedWithUnits.IsEmpty ? 0 : parameters[BitOperations.TrailingZeroCount(fixedWithUnits.Bits)];
        double factor = (Value - centre) / (QuantileOf(kernel, parameters) - centre);
        return Transform(kernel, free, new Units(centre * (1 - factor), factor), parameters);
    }

    private static ParameterSet WithRole(DistributionKernel kernel, Role role)
    {
        var set = ParameterSet.None;
        for (int i = 0; i < kernel.Parameters.Count; i++)
            set = set.With(i, kernel.Parameters[i].Role == role);
        return set;
    }

    private static bool Transform(DistributionKernel kernel, ParameterSet moved, Units change, Span<double> parameters)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            if (moved.Contains(i))
                parameters[i] = change.FromStandard(parameters[i], kernel.Parameters[i].Role);
        }
        return change.Spread > 0 && double.IsFinite(change.Centre + change.Spread);
    }

    private double QuantileOf(DistributionKernel kernel, ReadOnlySpan<double> parameters)
    {
        Span<Lanes> x = [default];
        kernel.Quantiles(parameters, [new Lanes(Lower)], [new Lanes(Upper)], x);
        return x[0][0];
    }

    // The secant method on the log odds, with bounded steps until the root is bracketed and bisection as a safeguard after.
    private bool Solve(DistributionKernel kernel, int index, Span<double> parameters)
    {
        var parameter = kernel.Parameters[index];
        var coordinate = new SearchCoordinate(parameter, parameter.Range, 0, 1);
        double x = coordinate.Of(parameters[index]), previous = x + 1e-3;
        parameters[index] = coordinate.ValueAt(previous);
        double previousMiss = Miss(kernel, parameters), opposite = double.NaN;
        for (int step = 0; step < MostSteps; step++)
        {
            parameters[index] = coordinate.ValueAt(x);
            double miss = Miss(kernel, parameters);
            if (Math.Abs(miss) < 1e-13 || Math.Abs(x - opposite) < 1e-15 || x == previous)
                return Math.Abs(miss) < 1e-8;
            if (miss * previousMiss < 0)
                opposite = previous;
            double next = x - Math.Clamp(miss * (x - previous) / (miss - previousMiss), -2, 2);
            if (!double.IsNaN(opposite) && !((next - x) * (next - opposite) < 0))
                next = 0.5 * (x + opposite);
            if (!double.IsFinite(next))
                return false;
            (previous, previousMiss, x) = (x, miss, next);
        }
        return false;
    }

    private double Miss(DistributionKernel kernel, ReadOnlySpan<double> parameters)
    {
        if (kernel.Objection(parameters) is not null)
            return double.NaN;
        var support = kernel.Support(parameters);
        if (Value <= support.Lower || Value >= support.Upper)
            return Value <= support.Lower ? double.NegativeInfinity : double.PositiveInfinity;
        var tails = new TailSpans(stackalloc Lanes[4]);
        kernel.TailsAt(parameters, [new Lanes(Value)], tails);
        return tails.LogLower[0][0] - tails.LogUpper[0][0] - Math.Log(Lower / Upper);
    }
}
