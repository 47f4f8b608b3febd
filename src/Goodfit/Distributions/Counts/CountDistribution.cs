namespace Goodfit;

/// <summary>
/// A law on 0, 1, 2, and so on. Its density is its <see cref="Mass"/>. The CDF is P(X ≤ x) and the survival function P(X &gt; x),
/// so both step at whole numbers, and P(X ≥ k) is <c>Survival(k - 1)</c>. <c>Quantile(p)</c> is the least k with
/// P(X ≤ k) ≥ p, and <c>UpperQuantile(p)</c> the least k with P(X &gt; k) ≤ p.
/// </summary>
public abstract partial class CountDistribution : Distribution
{
    /// <summary>The largest count, mean or shift that is taken.</summary>
    internal const double Largest = 1e9;

    // A tail that is p but for rounding has reached p.
    private const double QuantileSlack = 1e-14;

    private protected CountDistribution()
    {
    }

    /// <inheritdoc/>
    public override double Minimum => 0;

    /// <summary>The masses that matter, for drawing a whole table of frequencies at once; null if the law keeps none.</summary>
    internal virtual MassTable? Table => null;

    /// <summary>P(X = k), which is 0 unless <paramref name="k"/> is a whole number.</summary>
    public double Mass(double k) => Math.Exp(LogMass(k));

    /// <summary>ln P(X = k).</summary>
    public double LogMass(double k)
    {
        if (double.IsNaN(k))
            return k;
        return double.IsInteger(k) && k >= Minimum && k <= Maximum ? LogMassWithin(k) : double.NegativeInfinity;
    }

    /// <summary>The same as <see cref="LogMass"/>.</summary>
    public sealed override double LogDensity(double x) => LogMass(x);

    /// <inheritdoc/>
    public sealed override double Cdf(double x) => TailsAt(x).Lower[0];

    /// <inheritdoc/>
    public sealed override double Survival(double x) => TailsAt(x).Upper[0];

    /// <inheritdoc/>
    public sealed override double LogCdf(double x) => TailsAt(x).LogLower[0];

    /// <inheritdoc/>
    public sealed override double LogSurvival(double x) => TailsAt(x).LogUpper[0];

    /// <summary>Mean, variance, skewness and kurtosis.</summary>
    public abstract override Moments Moments();

    internal Tails TailsAt(double x)
    {
        if (double.IsNaN(x))
            return new Tails(new Lanes(x), new Lanes(x), new Lanes(x), new Lanes(x));
        var nothingBelow = new Tails(Lanes.Zero, Lanes.One, new Lanes(double.NegativeInfinity), Lanes.Zero);
        if (x < Minimum)
            return nothingBelow;
        return x >= Maximum ? nothingBelow.Swapped : TailsWithin(Math.Floor(x));
    }

    internal sealed override Distribution Shifted(double offset) => double.IsInteger(offset) && offset is >= 0 and <= Largest
        ? new CombinedCounts(new ShiftedDistribution(this, offset))
        : throw new InvalidInputException(
            $"A law of counts can be shifted only by a whole number from 0 to {Text.Whole((long)Largest)}, "
            + $"not by {Text.Exact(offset)}.");

    /// <summary>For a whole number in the support.</summary>
    private protected abstract double LogMassWithin(double k);

    /// <summary>For a whole number in the support, below its greatest.</summary>
    private protected abstract Tails TailsWithin(double k);

    /// <inheritdoc/>
    protected sealed override double QuantileAt(double lower, double upper)
    {
        // Where neither probability was rounded, the caller may have meant either.
        bool areExact = 1 - lower == upper && 1 - upper == lower;
        double below = Minimum - 1;
        double reached = Minimum;
        while (reached < Maximum && !Reaches(reached))
            (below, reached) = (reached, Math.Min(2 * reached + 1, Maximum));
        for (double middle = Middle(); middle > below && middle < reached; middle = Middle())
            (below, reached) = Reaches(middle) ? (below, middle) : (middle, reached);
        return reached;

        double Middle() => Math.Floor(below / 2 + reached / 2);

        bool Reaches(double k)
        {
            var tails = TailsAt(k);
            if (areExact && (tails.Lower[0] >= lower || tails.Upper[0] <= upper))
                return true;
            return lower < upper ? tails.Lower[0] >= lower * (1 - QuantileSlack) : tails.Upper[0] <= upper * (1 + QuantileSlack);
        }
    }
}
