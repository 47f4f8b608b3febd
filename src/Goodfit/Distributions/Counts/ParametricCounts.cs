namespace Goodfit;

/// <summary>A count kernel with its parameters.</summary>
internal sealed class ParametricCounts(CountKernel kernel, double[] parameters) : CountDistribution, IFamilyMember
{
    // Within a wide cell, no mass exceeds the cell's average by this factor.
    private const double Envelope = 1.25;

    // The fit to a replicate can put all its mass on one value.
    private readonly double? onlyValue = kernel.Variance(parameters) == 0 ? kernel.Moments(parameters).Mean : null;
    private readonly Lazy<MassTable> table = new(() => MassTable.Of(kernel, parameters));

    public ParametricKernel Kernel => kernel;

    public ReadOnlySpan<double> Values => parameters;

    public override double Minimum => onlyValue ?? 0;

    public override double Maximum => onlyValue ?? kernel.Support(parameters).Upper;

    internal override MassTable Table => table.Value;

    internal override IEnumerable<(string Name, double Value)> NamedValues =>
        kernel.Parameters.Select(parameter => parameter.Name).Zip(parameters);

    public override Moments Moments() => kernel.Moments(parameters);

    public override string ToString() => kernel.Write(parameters);

    public override bool Equals(object? obj) => obj is ParametricCounts other && other.ToString() == ToString();

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    internal override void Draw(ref RandomStream random, LaneArray values, Scratch scratch)
    {
        var masses = Table;
        foreach (ref double value in values.Values)
            value = DrawOne(masses, ref random);
        values.Pad();
    }

    private protected override double LogMassWithin(double k) => kernel.LogMass(parameters, k);

    private protected override Tails TailsWithin(double k) => kernel.TailsAt(parameters, k);

    // Wide cells only propose a value, and its exact mass decides.
    private double DrawOne(MassTable masses, ref RandomStream random)
    {
        // Four in five proposals are accepted.
        const int MostProposals = 1000;

        for (int proposal = 0; proposal < MostProposals; proposal++)
        {
            int cell = Math.Min(OrderStatistics.CountBelow(masses.Lower.Values, random.NextUniform()), masses.Count - 1);
            double start = masses.Starts.Values[cell];
            if (masses.IsExact)
                return start;
            double width = masses.Widths.Values[cell];
            double value = start + Math.Floor(width * random.NextUniform());
            if (random.NextUniform() * Envelope * masses.Masses.Values[cell] / width <= Mass(value))
                return value;
        }
        throw new ArithmeticException($"The sampler of {this} accepts nothing.");
    }
}
