using MathNet.Numerics.LinearAlgebra;

namespace Goodfit;

/// <summary>The expected information of one observation, and the standard errors that follow from it.</summary>
internal static class FisherInformation
{
    // With more of a parameter's variance than this owed to the others, the numerical scores cannot resolve it.
    private const double LargestInflation = 1e9;

    /// <summary>E[score · score′] for the free parameters, with each score a central difference of the log density.</summary>
    public static double[,] ByQuadrature(DistributionKernel kernel, ReadOnlySpan<double> parameters, ParameterSet free) =>
        ByQuadrature(kernel, parameters, free, kernel.GridQuantiles(parameters), ProbabilityGrid.Weights);

    /// <summary>The same sum over other nodes, in order, and their weights.</summary>
    public static double[,] ByQuadrature(
        DistributionKernel kernel, ReadOnlySpan<double> parameters, ParameterSet free, LaneArray x, LaneArray weights)
    {
        var scores = new LaneArray[parameters.Length];
        foreach (int index in free.Indices())
            scores[index] = Score(kernel, parameters, index, x);

        var information = new double[parameters.Length, parameters.Length];
        foreach (int row in free.Indices())
        {
            foreach (int column in free.Indices())
            {
                for (int i = 0; i < x.Blocks; i++)
                    information[row, column] += Sum(weights[i] * scores[row][i] * scores[column][i]);
            }
        }
        return information;
    }

    /// <summary>One per parameter: NaN for those that are not free, and for all where the information is singular.</summary>
    public static double[] StandardErrors(double[,] information, ParameterSet free, int count)
    {
        double[] errors = [.. Enumerable.Repeat(double.NaN, information.GetLength(0))];
        int[] indices = [.. free.Indices()];
        if (indices.Length == 0)
            return errors;

        double[] root = [.. indices.Select(index => Math.Sqrt(information[index, index]))];
        var inflation = CreateMatrix.Dense(
            indices.Length, indices.Length, (i, j) => information[indices[i], indices[j]] / (root[i] * root[j]))
            .Inverse().Diagonal();
        if (inflation.All(factor => factor is > 0 and < LargestInflation))
        {
            for (int i = 0; i < indices.Length; i++)
                errors[indices[i]] = Math.Sqrt(inflation[i] / count) / root[i];
        }
        return errors;
    }

    private static LaneArray Score(DistributionKernel kernel, ReadOnlySpan<double> parameters, int index, LaneArray x)
    {
        const double RelativeStep = 1e-5;

        var parameter = kernel.Parameters[index];
        double value = parameters[index], middleSpread = x.Values[x.Count / 2 + 12] - x.Values[x.Count / 2 - 13];
        double size = parameter switch
        {
            { Role: Role.Location } => middleSpread,
            { Range.Lower: 0 } => value,
            _ => Math.Max(1, Math.Abs(value)),
        };
        double step = RelativeStep * size;

        double[] moved = parameters.ToArray();
        LaneArray above = new(x.Count), below = new(x.Count);
        double high = Math.Min(value + step, parameter.Range.Upper), low = Math.Max(value - step, parameter.Range.Lower);
        moved[index] = high;
        kernel.LogDensities(moved, x, above);
        moved[index] = low;
        kernel.LogDensities(moved, x, below);

        // The outermost quantiles can round onto an edge of the support; their weight is negligible.
        for (int i = 0; i < x.Blocks; i++)
        {
            var change = above[i] - below[i];
            var isFinite = Abs(change) < double.PositiveInfinity;
            above[i] = (change / (high - low)) & isFinite;
        }
        return above;
    }
}
