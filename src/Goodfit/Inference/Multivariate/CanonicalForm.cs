namespace Goodfit;

/// <summary>
/// The affine map under which a fitted multivariate skew-normal has independent coordinates: the first is
/// <c>skew-normal(0,1,Slant)</c> and the others are standard normal.
/// </summary>
/// <remarks>
/// The model leaves the normal coordinates free to turn. They are taken along the eigenvectors of mean(|g|² gg′) over the data's
/// normal part g, by falling eigenvalue, and signed so that no third moment is negative. The data's canonical coordinates then
/// depend on neither the order nor the units of the columns.
/// </remarks>
public sealed class CanonicalForm
{
    private readonly double[][] weights;

    private CanonicalForm(CanonicalFit fit)
    {
        Slant = fit.Slant;
        Location = [.. fit.Location];
        weights = [.. Location.Select((_, k) =>
        {
            double[] row = new double[fit.Dimension];
            fit.WriteWeights(k, row);
            return row.Select((weight, i) => weight / fit.Scale(i)).ToArray();
        })];
        Weights = [.. weights.Select(Array.AsReadOnly)];
    }

    /// <summary>α*, the slant of the first coordinate: never negative, and 1e8 where maximum likelihood diverges.</summary>
    public double Slant { get; }

    /// <summary>The fitted location, which the map takes to the origin.</summary>
    public IReadOnlyList<double> Location { get; }

    /// <summary>Canonical coordinate k of a point y is the sum of <c>Weights[k][i] * (y[i] - Location[i])</c>.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Weights { get; }

    /// <summary>The canonical form of a fit of <see cref="Family.MultivariateSkewNormal"/>.</summary>
    /// <exception cref="InvalidInputException">The fit is of another family.</exception>
    public static CanonicalForm Of(FitResult fit)
    {
        ArgumentNullException.ThrowIfNull(fit);
        Require(fit.Family);
        return new CanonicalForm(new CanonicalFit(fit.State.Parameters, fit.Law.Dimension));
    }

    /// <summary>The canonical form of the penalised fit to a table with one observation a row.</summary>
    /// <exception cref="InvalidInputException">The family cannot be fitted to these data.</exception>
    public static CanonicalForm Of(double[,] data)
    {
        ArgumentNullException.ThrowIfNull(data);
        return Of(FittedData.Create(DataSample.FromRows(data), Family.MultivariateSkewNormal, [], new AnalysisOptions()).Result);
    }

    /// <summary>The canonical coordinates of each row. A row with a missing value becomes all NaN.</summary>
    /// <exception cref="InvalidInputException">The number of columns is not that of the fit.</exception>
    public double[,] Transform(double[,] rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        int d = weights.Length;
        if (rows.GetLength(1) != d)
            throw new InvalidInputException($"The rows must have the {d} columns of the fit, but have {rows.GetLength(1)}.");

        var result = new double[rows.GetLength(0), d];
        double[] centred = new double[d];
        for (int row = 0; row < rows.GetLength(0); row++)
        {
            for (int i = 0; i < d; i++)
                centred[i] = rows[row, i] - Location[i];
            for (int k = 0; k < d; k++)
                result[row, k] = SmallMatrix.Dot(weights[k], centred);
        }
        return result;
    }

    internal static bool Exists(Family family) => family.Definition is MultivariateSkewNormalFamily;

    internal static void Require(Family family)
    {
        if (!Exists(family))
        {
            throw new InvalidInputException(
                $"A fit of {family.Name} has no canonical form. Fit {MultivariateSkewNormal.Entry.Name}.");
        }
    }
}
