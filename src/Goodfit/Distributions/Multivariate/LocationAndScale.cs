namespace Goodfit;

/// <summary>
/// A location ξ and a positive definite scale matrix Ω, as the map y = ξ + ωLz from standard coordinates z. Here ω holds the
/// roots of Ω's diagonal and LL′ is its correlation matrix.
/// </summary>
internal sealed class LocationAndScale
{
    private readonly double[] location, matrix, scales, lower;

    private LocationAndScale(double[] location, double[] matrix)
    {
        int d = location.Length;
        (this.location, this.matrix) = (location, matrix);
        scales = [.. Enumerable.Range(0, d).Select(i => Math.Sqrt(matrix[i * d + i]))];
        lower = [.. matrix.Select((entry, index) => entry / scales[index / d] / scales[index % d])];
    }

    public int Dimension => location.Length;

    /// <summary>ln √det Ω.</summary>
    public double LogVolume => scales.Select((scale, i) => Math.Log(scale * lower[i * Dimension + i])).Sum();

    public static LocationAndScale Standard(int dimension)
    {
        double[] identity = new double[dimension * dimension];
        SmallMatrix.SetIdentity(identity, dimension);
        return From(new double[dimension], identity)!;
    }

    /// <summary>Null unless the symmetric matrix is positive definite.</summary>
    public static LocationAndScale? From(double[] location, double[] matrix)
    {
        // A correlation of 1 can come out a rounding error short of it.
        const double LeastPivot = 3e-8;

        var result = new LocationAndScale(location, matrix);
        int d = location.Length;
        return SmallMatrix.Cholesky(result.lower, d) && Enumerable.Range(0, d).All(i => result.lower[i * d + i] > LeastPivot)
            ? result
            : null;
    }

    /// <summary>From the first two arguments of a law.</summary>
    public static LocationAndScale Read(Notation.Call call, IReadOnlyList<string> names)
    {
        var arguments = call.BindAll(names);
        double[] location = call.VectorIn(arguments[0], Parameter.Location(names[0]));
        int d = location.Length;
        if (d < 2)
            throw new InvalidInputException($"The {names[0]} of {call.Name} must have at least 2 entries, one for each column.");

        double[] matrix = call.MatrixIn(arguments[1], names[1], d);
        for (int index = 0; index < matrix.Length; index++)
        {
            var (i, j) = Math.DivRem(index, d);
            double entry = matrix[index], mirror = matrix[j * d + i];
            if (Math.Abs(entry - mirror) > 1e-12 * Math.Sqrt(matrix[i * d + i]) * Math.Sqrt(matrix[j * d + j]))
            {
                throw new InvalidInputException($"The {names[1]} of {call.Name} must be symmetric, but holds {Text.Exact(entry)} "
                    + $"in row {i + 1}, column {j + 1} and {Text.Exact(mirror)} in row {j + 1}, column {i + 1}.");
            }
        }
        return From(location, matrix) ?? throw new InvalidInputException(
            $"The {names[1]} of {call.Name} must be positive definite. "
            + "Make its diagonal positive and its other entries smaller.");
    }

    /// <summary>The z of a point y.</summary>
    public double[] Standardise(ReadOnlySpan<double> point)
    {
        double[] z = new double[Dimension];
        for (int i = 0; i < z.Length; i++)
            z[i] = (point[i] - location[i]) / scales[i];
        SmallMatrix.SolveLower(lower, Dimension, z);
        return z;
    }

    /// <summary>Overwrites points y with their z.</summary>
    public void Standardise(ReadOnlySpan<LaneArray> columns)
    {
        for (int i = 0; i < Dimension; i++)
        {
            Columns.ShiftAndScale(columns[i], -location[i], 1 / scales[i]);
            for (int j = 0; j < i; j++)
                Columns.AddScaled(columns[i], -lower[i * Dimension + j], columns[j]);
            Columns.ShiftAndScale(columns[i], 0, 1 / lower[i * Dimension + i]);
        }
    }

    /// <summary>Writes ξ, and ωL row by row.</summary>
    public void WriteMap(Span<double> shift, Span<double> axes)
    {
        location.CopyTo(shift);
        for (int index = 0; index < axes.Length; index++)
        {
            var (i, j) = Math.DivRem(index, Dimension);
            axes[index] = j <= i ? scales[i] * lower[index] : 0;
        }
    }

    /// <summary>L′α: the vector whose product with z is that of the slant α with (y − ξ)/ω.</summary>
    public double[] StandardSlant(ReadOnlySpan<double> slant)
    {
        double[] result = new double[Dimension];
        for (int i = 0; i < result.Length; i++)
            SmallMatrix.AddScaled(result.AsSpan(..(i + 1)), slant[i], lower.AsSpan(i * Dimension));
        return result;
    }

    /// <summary>Overwrites points z with their y.</summary>
    public void Place(ReadOnlySpan<LaneArray> columns)
    {
        for (int i = Dimension - 1; i >= 0; i--)
        {
            var column = columns[i];
            Columns.ShiftAndScale(column, 0, lower[i * Dimension + i]);
            for (int j = 0; j < i; j++)
                Columns.AddScaled(column, lower[i * Dimension + j], columns[j]);
            for (int block = 0; block < column.Blocks; block++)
                column[block] = Polynomial(column[block], location[i], scales[i]);
        }
    }

    /// <summary>The entries, under a law's first two names.</summary>
    public IEnumerable<(string Name, double Value)> NamedValues(IReadOnlyList<string> names) =>
    [
        .. VectorNotation.Named(names[0], location),
        .. matrix.Select((entry, index) => ($"{names[1]}[{index / Dimension},{index % Dimension}]", entry)),
    ];

    /// <summary>The two arguments in the notation.</summary>
    public override string ToString() => $"{VectorNotation.Write(location)},{VectorNotation.WriteMatrix(matrix, Dimension)}";
}
