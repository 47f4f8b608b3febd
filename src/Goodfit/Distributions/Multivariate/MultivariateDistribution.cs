namespace Goodfit;

/// <summary>A continuous law of two or more variables. <see cref="object.ToString"/> gives its notation.</summary>
public abstract partial class MultivariateDistribution : Law
{
    private protected MultivariateDistribution()
    {
    }

    /// <summary>The normal law with a mean vector and a covariance matrix.</summary>
    /// <exception cref="InvalidInputException">The sizes differ, or the matrix is not symmetric positive definite.</exception>
    public static MultivariateDistribution Normal(ReadOnlySpan<double> mean, double[,] covariance) =>
        Create(MultivariateNormal.Entry, VectorNotation.Of(mean), VectorNotation.Of(covariance));

    /// <summary>The skew-normal law of Azzalini and Capitanio (1999), with a location, a scale matrix and a slant.</summary>
    /// <inheritdoc cref="Normal" path="/exception"/>
    public static MultivariateDistribution SkewNormal(
        ReadOnlySpan<double> location, double[,] scale, ReadOnlySpan<double> slant) =>
        Create(MultivariateSkewNormal.Entry, VectorNotation.Of(location), VectorNotation.Of(scale), VectorNotation.Of(slant));

    /// <summary>The skew-t law of Azzalini and Capitanio (2003), with <paramref name="df"/> degrees of freedom.</summary>
    /// <inheritdoc cref="Normal" path="/exception"/>
    public static MultivariateDistribution SkewT(
        ReadOnlySpan<double> location, double[,] scale, ReadOnlySpan<double> slant, double df) =>
        Create(
            MultivariateSkewT.Entry,
            VectorNotation.Of(location), VectorNotation.Of(scale), VectorNotation.Of(slant), new Notation.Number(df));

    /// <summary>The law that draws from each part with the probability of its weight.</summary>
    /// <exception cref="InvalidInputException">The weights do not add up to 1, or the dimensions differ.</exception>
    public static MultivariateDistribution Mixture(params IReadOnlyList<(double Weight, MultivariateDistribution Law)> parts) =>
        new MultivariateMixture(MixtureParts.Of(parts));

    /// <summary>The logarithm of the density at a point; −∞ outside the support, and NaN if a coordinate is NaN.</summary>
    /// <exception cref="InvalidInputException">The point does not have <see cref="Law.Dimension"/> coordinates.</exception>
    public double LogDensity(params ReadOnlySpan<double> point)
    {
        if (point.Length != Dimension)
            throw new InvalidInputException($"A point of this law has {Dimension} coordinates, but this one has {point.Length}.");
        if (point.Contains(double.NaN))
            return double.NaN;
        bool isInfinite = point.ContainsAny(double.NegativeInfinity, double.PositiveInfinity);
        return isInfinite ? double.NegativeInfinity : LogDensityAt(point);
    }

    /// <summary>The density at a point.</summary>
    /// <exception cref="InvalidInputException">The point does not have <see cref="Law.Dimension"/> coordinates.</exception>
    public double Density(params ReadOnlySpan<double> point) => Math.Exp(LogDensity(point));

    /// <summary>Independent draws, one a row, fresh at every call.</summary>
    public double[,] Sample(int count) => Sample(count, Random.Shared);

    /// <summary>
    /// Independent draws, one a row. The same seed gives the same rows, and a larger count extends them. Another law's are
    /// independent.
    /// </summary>
    public double[,] Sample(int count, long seed) => Collect(count, DrawBatches(count, seed));

    /// <summary>Independent draws, one a row, seeded by your generator, which advances with every call.</summary>
    public double[,] Sample(int count, Random generator) => Collect(count, DrawBatches(count, generator));

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => obj is MultivariateDistribution other && other.ToString() == ToString();

    /// <inheritdoc/>
    public sealed override int GetHashCode() => HashCode.Combine(ToString());

    /// <summary>The point is finite and has the right length.</summary>
    private protected abstract double LogDensityAt(ReadOnlySpan<double> point);

    // Going through the notation's tree gives numbers the same checks as text.
    private static MultivariateDistribution Create(LawEntry entry, params Notation[] arguments)
    {
        var call = new Notation.Call(entry.Name, [.. arguments.Select(argument => ((string?)null, argument))]);
        return (MultivariateDistribution)entry.Create(call);
    }

    internal double[,] Collect(int count, IEnumerable<(LaneArray[] Columns, int Count)> batches)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var rows = new double[count, Dimension];
        int filled = 0;
        foreach (var (columns, drawn) in batches)
        {
            for (int i = 0; i < drawn; i++, filled++)
            {
                for (int k = 0; k < columns.Length; k++)
                    rows[filled, k] = columns[k].Values[i];
            }
        }
        return rows;
    }
}
