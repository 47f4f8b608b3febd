namespace Goodfit;

/// <summary>
/// The formulas of a parametric law of counts. It holds no state, and allocates nothing except for its moments. The parameters
/// are valid, or are those of a fit that puts all its mass on one value; every k is a whole number in the support.
/// </summary>
internal abstract class CountKernel(string name, string description, params Parameter[] parameters)
    : ParametricKernel(name, description, parameters)
{
    public virtual Interval Support(ReadOnlySpan<double> parameters) => Interval.NonNegative;

    /// <summary>The position of the parameter that adds zeros, if there is one.</summary>
    public virtual int? Inflation => null;

    /// <summary>The position of the number of trials, if there is one. It is never estimated.</summary>
    public virtual int? Trials => null;

    public abstract double LogMass(ReadOnlySpan<double> parameters, double k);

    /// <summary>P(X ≤ k) and P(X &gt; k), for a k below the greatest.</summary>
    public abstract Tails TailsAt(ReadOnlySpan<double> parameters, double k);

    public abstract double Variance(ReadOnlySpan<double> parameters);

    public abstract Moments Moments(ReadOnlySpan<double> parameters);

    /// <summary>Fills the table as far as tails of e^−<paramref name="depth"/>, or further.</summary>
    public abstract void Tabulate(ReadOnlySpan<double> parameters, double depth, MassTable table);

    public override Distribution With(params ReadOnlySpan<double> values) => new ParametricCounts(this, Checked(values));

    public override Distribution Fitted(ReadOnlySpan<double> values) => new ParametricCounts(this, values.ToArray());

    /// <summary>ln(xᵃ(1 − x)ᵇ/B(a, b)) without cancellation, of which every mass here is a simple multiple.</summary>
    protected static double LogBetaTerm(double a, double b, in Tails x) => new IncompleteBeta(a, b).LogDensityOfLogOdds(x)[0];

    /// <summary>The point x of the unit interval with x : (1 − x) = <paramref name="part"/> : <paramref name="rest"/>.</summary>
    protected static Tails Share(double part, double rest) => new(
        new Lanes(part / (part + rest)), new Lanes(rest / (part + rest)),
        new Lanes(LogShare(part, rest)), new Lanes(LogShare(rest, part)));

    private static double LogShare(double part, double rest) =>
        part > rest ? -Log1P(rest / part) : Math.Log(part) - Math.Log(part + rest);
}
