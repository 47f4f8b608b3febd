namespace Goodfit;

/// <summary>A kernel with its parameters. Single values go through the vector code too, so each formula exists once.</summary>
internal sealed class ParametricDistribution(DistributionKernel kernel, double[] parameters) : Distribution, IFamilyMember
{
    private readonly Interval support = kernel.Support(parameters);

    public DistributionKernel Kernel => kernel;

    ParametricKernel IFamilyMember.Kernel => kernel;

    public ReadOnlySpan<double> Values => parameters;

    public override double Minimum => support.Lower;

    public override double Maximum => support.Upper;

    internal override IEnumerable<(string Name, double Value)> NamedValues =>
        kernel.Parameters.Select(parameter => parameter.Name).Zip(parameters);

    public override double LogDensity(double x)
    {
        if (!Interval.Closed(Minimum, Maximum).Contains(x))
            return double.IsNaN(x) ? x : double.NegativeInfinity;
        Span<Lanes> result = [default];
        kernel.LogDensities(parameters, [new Lanes(x)], result);
        return result[0][0];
    }

    public override double Cdf(double x) => TailsAt(x).Lower[0];

    public override double Survival(double x) => TailsAt(x).Upper[0];

    public override double LogCdf(double x) => TailsAt(x).LogLower[0];

    public override double LogSurvival(double x) => TailsAt(x).LogUpper[0];

    public override Moments Moments() => kernel.Moments(parameters);

    public override string ToString() => kernel.Write(parameters);

    public override bool Equals(object? obj) =>
        obj is ParametricDistribution other && other.Kernel == kernel && other.Values.SequenceEqual(parameters);

    public override int GetHashCode() => parameters.Aggregate(kernel.GetHashCode(), HashCode.Combine);

    internal override void Evaluate(LawFunction function, ReadOnlySpan<double> arguments, Span<double> results) =>
        ArrayEvaluation.Run(this, function, arguments, results);

    internal override void Draw(ref RandomStream random, LaneArray values, Scratch scratch) =>
        kernel.Draw(parameters, ref random, values, scratch);

    internal override void DrawSorted(ref RandomStream random, LaneArray values, Scratch scratch) =>
        kernel.DrawSorted(parameters, ref random, values, scratch);

    protected override double QuantileAt(double lower, double upper)
    {
        Span<Lanes> x = [default];
        kernel.Quantiles(parameters, [new Lanes(lower)], [new Lanes(upper)], x);
        return Math.Clamp(x[0][0], Minimum, Maximum);
    }

    private Tails TailsAt(double x)
    {
        if (double.IsNaN(x))
            return new Tails(new Lanes(x), new Lanes(x), new Lanes(x), new Lanes(x));
        if (x <= Minimum || x >= Maximum)
        {
            var nothingBelow = new Tails(Lanes.Zero, Lanes.One, new Lanes(double.NegativeInfinity), Lanes.Zero);
            return x <= Minimum ? nothingBelow : nothingBelow.Swapped;
        }
        var result = new TailSpans(stackalloc Lanes[4]);
        kernel.TailsAt(parameters, [new Lanes(x)], result);
        return result[0];
    }
}
