namespace Goodfit;

/// <summary>The formulas of a user's family, which come from a <see cref="Distribution"/> made for each call.</summary>
internal sealed class CustomKernel(string name, Parameter[] declared, Func<ReadOnlySpan<double>, Distribution> create)
    : DistributionKernel(name, name, declared)
{
    /// <summary>Whether the user's code takes these parameters. A search may try ones that it refuses.</summary>
    public bool Accepts(ReadOnlySpan<double> parameters)
    {
        try
        {
            create(parameters);
            return true;
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidInputException)
        {
            return false;
        }
    }

    public override Distribution With(params ReadOnlySpan<double> values)
    {
        var law = create(values);
        return law is CountDistribution
            ? throw new InvalidInputException($"A family of your own must be continuous, but {Name} makes the count law {law}. "
                + "Choose a built-in family of counts.")
            : law;
    }

    public override Interval Support(ReadOnlySpan<double> parameters)
    {
        var law = create(parameters);
        return Interval.Closed(law.Minimum, law.Maximum);
    }

    public override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        var law = create(parameters);
        for (int i = 0; i < x.Length; i++)
            result[i] = EachLane(x[i], law.LogDensity);
    }

    public override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var law = create(parameters);
        for (int i = 0; i < x.Length; i++)
        {
            Lanes logLower = EachLane(x[i], law.LogCdf), logUpper = EachLane(x[i], law.LogSurvival);
            result[i] = new Tails(Exp(logLower), Exp(logUpper), logLower, logUpper);
        }
    }

    public override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x) =>
        create(parameters).Quantiles(lower, upper, x);

    public override void Draw(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch) =>
        create(parameters).Draw(ref random, values, scratch);
}
