namespace Goodfit;

/// <summary>A sample of counts beside the law that was fitted to it: what the statistics of counts read.</summary>
/// <param name="kernel">The family's formulas.</param>
/// <param name="parameters">The latest fit, which the owner overwrites.</param>
/// <param name="sample">The latest sample, which the owner overwrites.</param>
internal sealed class FittedCounts(CountKernel kernel, double[] parameters, Frequencies sample)
{
    // The table reaches this much further than the sample, in the logarithm of a tail, so that the tails there keep their digits.
    private const double Margin = 10;

    // Masses further out would underflow.
    private const double GreatestDepth = 660;

    private const int Capacity = 64;

    private readonly MassTable table = new();
    private readonly double[] tabulated = new double[parameters.Length];
    private readonly LaneList atMost = new(Capacity), gaps = new(Capacity), weights = new(Capacity);
    private double tabulatedDepth;

    public Frequencies Sample => sample;

    /// <summary>The variance of the fitted law. It is 0 for counts that are all on an end of the support.</summary>
    public double Variance => kernel.Variance(parameters);

    /// <summary>The fitted law's probability of 0.</summary>
    public double ZeroMass => kernel.Support(parameters).Lower > 0 ? 0 : Math.Exp(kernel.LogMass(parameters, 0));

    /// <summary>The fitted law. A value beyond the table counts in the nearest cell.</summary>
    public MassTable Table => table;

    /// <summary>For each cell, the number of observations in it and before it.</summary>
    public ReadOnlySpan<double> AtMost => atMost.Values;

    /// <summary>For each cell, <see cref="AtMost"/> less its expected value. The padding is zero.</summary>
    public ReadOnlySpan<Lanes> Gaps => gaps.Blocks;

    /// <summary>For each cell, the mean of its mass and the next one's. The padding is zero.</summary>
    public ReadOnlySpan<Lanes> Weights => weights.Blocks;

    /// <summary>Brings the table and the gaps up to date with the latest fit.</summary>
    public void Prepare()
    {
        Tabulate(MassTable.UsualDepth);
        while (tabulatedDepth < GreatestDepth && !CoversSample())
            Tabulate(Math.Min(2 * tabulatedDepth, GreatestDepth));
        Tally();

        // The smaller tail has the digits.
        gaps.Resize(table.Count);
        Span<Lanes> result = gaps.Blocks, seen = atMost.Blocks, lower = table.Lower.Blocks, upper = table.Upper.Blocks;
        double size = sample.Size;
        for (int i = 0; i < result.Length; i++)
            result[i] = Select(lower[i] < upper[i], seen[i] - size * lower[i], size * upper[i] - (size - seen[i]));
        gaps.PadWith(0);
    }

    // The table is kept while the law stays the same, as one with nothing to fit does.
    private void Tabulate(double depth)
    {
        if (depth == tabulatedDepth && parameters.SequenceEqual(tabulated))
            return;
        kernel.Tabulate(parameters, depth, table);
        parameters.CopyTo(tabulated, 0);
        tabulatedDepth = depth;
    }

    private bool CoversSample()
    {
        double least = Math.Exp(Margin - tabulatedDepth);
        var support = kernel.Support(parameters);
        bool coversLowest = table.Starts.Values[0] <= support.Lower || table.TailsAt(sample.Lowest).Lower > least;
        bool coversHighest = table.Starts.Values[^1] >= support.Upper || table.TailsAt(sample.Highest - 1).Upper > least;
        return coversLowest && coversHighest;
    }

    private void Tally()
    {
        atMost.Resize(table.Count);
        weights.Resize(table.Count);
        ReadOnlySpan<double> values = sample.Values, counts = sample.Counts;
        ReadOnlySpan<double> starts = table.Starts.Values, masses = table.Masses.Values;
        Span<double> seen = atMost.Values, means = weights.Values;
        double sum = 0;
        int next = 0;
        for (int cell = 0; cell < starts.Length - 1; cell++)
        {
            for (; next < values.Length && values[next] < starts[cell + 1]; next++)
                sum += counts[next];
            seen[cell] = sum;
            means[cell] = 0.5 * (masses[cell] + masses[cell + 1]);
        }
        seen[^1] = sample.Size;
        means[^1] = 0.5 * masses[^1];
        weights.PadWith(0);
    }
}
