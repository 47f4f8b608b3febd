namespace Goodfit;

/// <summary>
/// The expected information of a law whose end point moves. Its scores grow without limit towards that end, so each central
/// difference takes a step in proportion to the distance from it.
/// </summary>
internal static class EndPointInformation
{
    private const double RelativeStep = 1e-4;

    // Nodes closer to the end than this share of the spread are lost in rounding, and left out.
    private const double Closest = 1e-10;

    public static double[,] Of(DistributionKernel kernel, ReadOnlySpan<double> parameters, ParameterSet free, double end)
    {
        var nodes = kernel.GridQuantiles(parameters).Values;
        double spread = nodes[nodes.Length / 2 + 12] - nodes[nodes.Length / 2 - 13];
        int[] indices = [.. free.Indices()];
        var information = new double[parameters.Length, parameters.Length];
        var scores = new double[parameters.Length];
        for (int node = 0; node < nodes.Length; node++)
        {
            double nearness = Math.Min(1, Math.Abs(nodes[node] - end) / spread);
            if (!(nearness > Closest))
                continue;

            // A change of shape swings a far end point by many times its own size.
            double share = RelativeStep * nearness / Math.Max(1, Math.Min(10, Math.Abs(nodes[nodes.Length / 2] - end) / spread));
            foreach (int index in indices)
                scores[index] = Score(kernel, parameters, index, nodes[node], share * Size(kernel, parameters, index, spread));
            foreach (int row in indices)
            {
                foreach (int column in indices)
                    information[row, column] += ProbabilityGrid.Weights.Values[node] * scores[row] * scores[column];
            }
        }
        return information;
    }

    private static double Size(DistributionKernel kernel, ReadOnlySpan<double> parameters, int index, double spread)
    {
        var parameter = kernel.Parameters[index];
        if (parameter.Role == Role.Location)
            return spread;
        return parameter.Range.Lower == 0 ? parameters[index] : 1;
    }

    private static double Score(DistributionKernel kernel, ReadOnlySpan<double> parameters, int index, double x, double step)
    {
        double[] above = [.. parameters], below = [.. parameters];
        above[index] += step;
        below[index] -= step;
        double rise = new ParametricDistribution(kernel, above).LogDensity(x)
            - new ParametricDistribution(kernel, below).LogDensity(x);
        return double.IsFinite(rise) ? rise / (above[index] - below[index]) : 0;
    }
}
