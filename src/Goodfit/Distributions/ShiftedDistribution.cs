namespace Goodfit;

/// <summary>The law of X + offset.</summary>
internal sealed class ShiftedDistribution(Distribution law, double offset) : Distribution
{
    public override double Minimum => law.Minimum + offset;

    public override double Maximum => law.Maximum + offset;

    internal override IEnumerable<(string Name, double Value)> NamedValues =>
        [.. law.NamedValues.Select(each => ("law." + each.Name, each.Value)), ("offset", offset)];

    private (Distribution Law, double Offset) Parts => (law, offset);

    public override double LogDensity(double x) => law.LogDensity(x - offset);

    public override double Cdf(double x) => law.Cdf(x - offset);

    public override double Survival(double x) => law.Survival(x - offset);

    public override double LogCdf(double x) => law.LogCdf(x - offset);

    public override double LogSurvival(double x) => law.LogSurvival(x - offset);

    public override Moments Moments()
    {
        var moments = law.Moments();
        return moments with { Mean = moments.Mean + offset };
    }

    internal override string Identity => $"shift({law.Identity},{Text.Exact(offset)})";

    public override string ToString() => $"shift({law},{Text.Exact(offset)})";

    public override bool Equals(object? obj) => obj is ShiftedDistribution other && other.Parts == Parts;

    public override int GetHashCode() => Parts.GetHashCode();

    internal override void Evaluate(LawFunction function, ReadOnlySpan<double> arguments, Span<double> results)
    {
        if (function.TakesProbabilities())
        {
            law.Evaluate(function, arguments, results);
            foreach (ref double quantile in results)
                quantile += offset;
            return;
        }
        for (int i = 0; i < arguments.Length; i++)
            results[i] = arguments[i] - offset;
        law.Evaluate(function, results, results);
    }

    internal override void Draw(ref RandomStream random, LaneArray values, Scratch scratch)
    {
        law.Draw(ref random, values, scratch);
        AddOffset(values);
    }

    internal override void DrawSorted(ref RandomStream random, LaneArray values, Scratch scratch)
    {
        law.DrawSorted(ref random, values, scratch);
        AddOffset(values);
    }

    protected override double QuantileAt(double lower, double upper) =>
        offset + (lower < upper ? law.Quantile(lower) : law.UpperQuantile(upper));

    private void AddOffset(LaneArray values)
    {
        for (int i = 0; i < values.Blocks; i++)
            values[i] += offset;
    }
}
