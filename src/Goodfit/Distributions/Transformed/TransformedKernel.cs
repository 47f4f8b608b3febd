namespace Goodfit;

/// <summary>An increasing map from a law's values to those of a simpler law. Implement it as a struct.</summary>
internal interface ITransform
{
    Lanes Apply(Lanes x);

    /// <summary>The logarithm of the map's derivative at x, given also the <paramref name="image"/> of x.</summary>
    Lanes LogSlope(Lanes x, Lanes image);

    Lanes Invert(Lanes image);
}

/// <summary>
/// A law that a transform turns into a <paramref name="parent"/> law on the whole line. The parent's parameters are a location,
/// a scale and at most one shape, and its formulas may overwrite their input.
/// </summary>
internal abstract class TransformedKernel<TTransform>(
    DistributionKernel parent, string name, string description, params Parameter[] parameters)
    : DistributionKernel(name, description, parameters)
    where TTransform : struct, ITransform
{
    public sealed override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        // The images wait in a buffer of fixed size, so that each is computed once.
        const int Batch = 32;

        var transform = Prepare(parameters);
        var (location, scale, shape) = ParentParameters(parameters);
        var support = Support(parameters);
        var end = new Lanes(double.IsFinite(support.Upper) ? support.Upper : support.Lower);
        Span<Lanes> buffer = stackalloc Lanes[Batch];
        for (int start = 0; start < x.Length; start += Batch)
        {
            var images = buffer[..Math.Min(Batch, x.Length - start)];
            var part = result.Slice(start, images.Length);
            Apply(transform, x.Slice(start, images.Length), images);
            parent.LogDensities([location, scale, shape], images, part);
            for (int i = 0; i < images.Length; i++)
            {
                // Where the image is infinite, a density of zero meets an infinite slope.
                var log = part[i] + transform.LogSlope(x[start + i], images[i]);
                var onEnd = Vector.Equals<double>(x[start + i], end);
                part[i] = Select(Vector.IsNaN(log), new Lanes(double.NegativeInfinity), log);
                if (Any(onEnd))
                    part[i] = Select(onEnd, new Lanes(LogDensityAtEnd(parameters)), part[i]);
            }
        }
    }

    public sealed override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var (location, scale, shape) = ParentParameters(parameters);
        Apply(Prepare(parameters), x, result.Upper);
        parent.TailsAt([location, scale, shape], result.Upper, result);
    }

    public sealed override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        var (location, scale, shape) = ParentParameters(parameters);
        parent.Quantiles([location, scale, shape], lower, upper, x);
        var transform = Prepare(parameters);
        foreach (ref var value in x)
            value = transform.Invert(value);
    }

    public sealed override void Draw(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch)
    {
        var (location, scale, shape) = ParentParameters(parameters);
        parent.Draw([location, scale, shape], ref random, values, scratch);
        InvertDraws(parameters, values);
    }

    public sealed override void DrawSorted(
        ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch)
    {
        var (location, scale, shape) = ParentParameters(parameters);
        parent.DrawSorted([location, scale, shape], ref random, values, scratch);
        InvertDraws(parameters, values);
    }

    protected abstract TTransform Prepare(ReadOnlySpan<double> parameters);

    protected virtual (double Location, double Scale, double Shape) ParentParameters(ReadOnlySpan<double> parameters) =>
        (0, 1, 0);

    /// <summary>The limit at the upper end of the support if that is finite, and otherwise at the lower.</summary>
    protected virtual double LogDensityAtEnd(ReadOnlySpan<double> parameters) => double.NegativeInfinity;

    private static void Apply(in TTransform transform, ReadOnlySpan<Lanes> x, Span<Lanes> images)
    {
        var local = transform;
        for (int i = 0; i < x.Length; i++)
            images[i] = local.Apply(x[i]);
    }

    // A draw that rounds onto an end of the support moves just inside it, where a fit can take it.
    private void InvertDraws(ReadOnlySpan<double> parameters, LaneArray values)
    {
        var transform = Prepare(parameters);
        var support = Support(parameters);
        double least = Math.Max(Math.BitIncrement(support.Lower), support.Lower + SmallestNormal);
        double most = Math.BitDecrement(support.Upper);
        for (int i = 0; i < values.Blocks; i++)
            values[i] = Min(Max(transform.Invert(values[i]), least), most);
    }
}
