namespace Goodfit;

/// <summary>
/// The formulas of a parametric distribution, on vectors. A kernel holds no state: the parameters come with each call, so the
/// replicate loop can use a new fit without allocating. Parameters are valid, and every x is finite and in the closed support.
/// </summary>
internal abstract class DistributionKernel(string name, string description, params Parameter[] parameters)
    : ParametricKernel(name, description, parameters)
{
    /// <summary>False where each lane of the tails and quantiles is computed by itself, so that any order will do.</summary>
    public virtual bool NeedsAscendingOrder => true;

    public virtual Interval Support(ReadOnlySpan<double> parameters) => Interval.Real;

    public abstract void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result);

    /// <summary>The x come in ascending order.</summary>
    public abstract void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result);

    /// <summary>The quantiles at ascending probabilities p, given p and 1 − p, both above zero.</summary>
    public abstract void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x);

    /// <summary>Fills <paramref name="values"/> with independent draws, padded.</summary>
    public abstract void Draw(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch);

    public virtual void DrawSorted(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch)
    {
        Draw(parameters, ref random, values, scratch);
        scratch.Sort(values);
    }

    /// <summary>By quadrature. Override it where a tail is heavy enough for a moment to diverge or converge slowly.</summary>
    public virtual Moments Moments(ReadOnlySpan<double> parameters) => Goodfit.Moments.FromQuantiles(GridQuantiles(parameters));

    /// <summary>The quantiles at the nodes of the <see cref="ProbabilityGrid"/>.</summary>
    public LaneArray GridQuantiles(ReadOnlySpan<double> parameters)
    {
        var quantiles = new LaneArray(ProbabilityGrid.Count);
        Quantiles(parameters, ProbabilityGrid.Lower, ProbabilityGrid.Upper, quantiles);
        return quantiles;
    }

    public double LogLikelihood(ReadOnlySpan<double> parameters, LaneArray values, Scratch scratch)
    {
        using var frame = scratch.Open();
        var terms = frame.Take();
        LogDensities(parameters, values, terms);
        return terms.Mean() * terms.Count;
    }

    public override Distribution With(params ReadOnlySpan<double> values) => new ParametricDistribution(this, Checked(values));

    public sealed override Distribution Fitted(ReadOnlySpan<double> values) => new ParametricDistribution(this, values.ToArray());
}
