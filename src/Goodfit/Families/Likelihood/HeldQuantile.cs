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

    /// <summary>
    /// The parameter that the condition takes up: a location, or else a scale, or else the first. An end of the range is
    /// taken last, because the search must be able to rest it on a value.
    /// </summary>
    public static int SolvedParameter(DistributionKernel kernel, ParameterSet free, ParameterSet endPoints)
    {
        var candidates = free.Without(endPoints).IsEmpty ? free : free.Without(endPoints);
        var locations = WithRole(kernel, Role.Location);
        if (!locations.IsEmpty && locations.Without(candidates).IsEmpty)
            return locations.First;
        var scales = candidates.Without(WithRole(kernel, Role.Shape));
        return scales.IsEmpty ? candidates.First : scales.First;
    }

    /// <summary>
    /// The scale, where the held value lies so far from the location that a shift would throw the law off the data at the least
    /// change of shape; otherwise null.
    /// </summary>
    public int? ScaleIfFar(DistributionKernel kernel, ParameterSet free, ReadOnlySpan<double> parameters, double spread)
    {
        const double Far = 10;

        var locations = WithRole(kernel, Role.Location);
        var scales = ParameterSet.All(parameters.Length).Without(WithRole(kernel, Role.Shape)).Without(locations);
        if (locations.Count != 1 || scales.Count != 1 || !free.Contains(scales.First))
            return null;
        return Math.Abs(Value - parameters[locations.First]) > Far * spread ? scales.First : null;
    }

    /// <summary>Moves the law until it meets the condition, and says whether it can.</summary>
    public bool Impose(DistributionKernel kernel, ParameterSet free, int solved, Span<double> parameters)
    {
        var locations = WithRole(kernel, Role.Location);
        if (locations.Contains(solved) && locations.Without(free).IsEmpty)
            return Transform(kernel, locations, new Units(Value - QuantileOf(kernel, parameters), 1), parameters);

        // A law can be stretched about 0, or about its one other location.
        var withUnits = ParameterSet.All(parameters.Length).Without(WithRole(kernel, Role.Shape));
        var anchors = locations.Without(solved);
        var moved = withUnits.Without(anchors);
        if (anchors.Count > 1 || !moved.Contains(solved) || !moved.Without(free).IsEmpty)
            return Solve(kernel, solved, parameters);
        return Stretch(kernel, moved, anchors.IsEmpty ? 0 : parameters[anchors.First], parameters);
    }

    /// <summary>
    /// Meets the condition by stretching the law, with its opposite tail held in place. That often keeps more of the data
    /// covered than a shift does, and so makes a better start. It needs a location, and every parameter with units free.
    /// </summary>
    public bool StretchFromOppositeTail(DistributionKernel kernel, ParameterSet free, Span<double> parameters)
    {
        const double Tail = 0.02;

        var withUnits = ParameterSet.All(parameters.Length).Without(WithRole(kernel, Role.Shape));
        if (WithRole(kernel, Role.Location).IsEmpty || !withUnits.Without(free).IsEmpty)
            return false;
        var opposite = Lower > Upper ? new HeldQuantile(0, Tail, 1 - Tail) : new HeldQuantile(0, 1 - Tail, Tail);
        return Stretch(kernel, withUnits, opposite.QuantileOf(kernel, parameters), parameters);
    }

    private bool Stretch(DistributionKernel kernel, ParameterSet moved, double centre, Span<double> parameters)
    {
        double factor = (Value - centre) / (QuantileOf(kernel, parameters) - centre);
        return Transform(kernel, moved, new Units(centre * (1 - factor), factor), parameters);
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
