namespace Goodfit;

/// <summary>f(x) = z^(shape − 1) exp(−z)/(scale Γ(shape)), with z = x/scale.</summary>
internal class GammaKernel(string name, string description, params Parameter[] parameters)
    : DistributionKernel(name, description, parameters)
{
    // Above this shape the law is so narrow that the rounding of ln x shows in a quantile.
    private const double NarrowShape = 1e4;

    public static GammaKernel Instance { get; } =
        new("gamma", "Positive and skewed right, as a sum of waiting times is", Parameter.Shape(), Parameter.Scale());

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Positive;

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var (shape, scale) = ShapeAndScale(parameters);
        return new(shape * scale, shape * scale * scale, 2 / Math.Sqrt(shape), 6 / shape);
    }

    public override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        var (shape, scale) = ShapeAndScale(parameters);
        var gamma = new IncompleteGamma(shape);
        var unit = new LogUnit(scale);
        double logScale = Math.Log(scale);
        var atZero = PositiveLaws.LogOfPower(new Lanes(double.NegativeInfinity), shape - 1);
        for (int i = 0; i < x.Length; i++)
        {
            Lanes z = Min(x[i] / scale, double.MaxValue), log = unit.ToLog(x[i]);
            result[i] = Select(x[i] > 0, gamma.LogDensityOfLog(z, log) - log, atZero) - logScale;
        }
    }

    public override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var (shape, scale) = ShapeAndScale(parameters);
        new LogUnit(scale).ToLogs(x, result.LogLower);
        for (int i = 0; i < x.Length; i++)
            result.Upper[i] = x[i] / scale;
        new IncompleteGamma(shape).Complete(result);
    }

    public override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        var (shape, scale) = ShapeAndScale(parameters);
        var gamma = new IncompleteGamma(shape);
        var unit = new LogUnit(scale);
        gamma.LogQuantiles(lower, upper, x);
        for (int i = 0; i < x.Length; i++)
            x[i] = shape > NarrowShape ? scale * Polish(gamma, x[i], lower[i], upper[i]) : unit.FromLog(x[i]);
    }

    public override void Draw(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch)
    {
        var (shape, scale) = ShapeAndScale(parameters);
        if (shape < 1)
        {
            var unit = new LogUnit(scale);
            Variates.LogGamma(ref random, shape, values, scratch);
            for (int i = 0; i < values.Blocks; i++)
                values[i] = unit.FromLog(values[i]);
        }
        else
        {
            Variates.Gamma(ref random, shape, values, scratch);
            for (int i = 0; i < values.Blocks; i++)
                values[i] *= scale;
        }
        PositiveLaws.KeepInRange(values);
    }

    protected virtual (double Shape, double Scale) ShapeAndScale(ReadOnlySpan<double> parameters) =>
        (parameters[0], parameters[1]);

    // One Newton step on the log of the smaller tail, in z itself.
    private static Lanes Polish(in IncompleteGamma gamma, Lanes log, Lanes lower, Lanes upper)
    {
        var z = Exp(log);
        var logTail = gamma.TailsAt(z, log).SwappedWhere(lower > upper).LogLower;
        var step = (Log(Min(lower, upper)) - logTail) * Exp(logTail - gamma.LogDensityOfLog(z, log));
        return z + z * Select(lower > upper, -step, step);
    }
}
