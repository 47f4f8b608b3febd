namespace Goodfit;

/// <summary>Standard errors of a fit to counts, from the expected information: a sum over the fitted law's table.</summary>
internal static class CountInformation
{
    // As a share of a parameter's distance from the nearer end of its range.
    private const double RelativeStep = 1e-4;

    /// <summary>One per parameter, with those outside <paramref name="free"/> held still. NaN withholds one.</summary>
    public static double[] StandardErrors(CountKernel kernel, double[] parameters, ParameterSet free, int count)
    {
        var table = MassTable.Of(kernel, parameters);
        var information = new double[parameters.Length, parameters.Length];
        var scores = new double[parameters.Length];
        int[] indices = [.. free.Indices()];
        for (int cell = 0; cell < table.Count; cell++)
        {
            double mass = table.Masses.Values[cell];
            if (mass == 0)
                continue;
            double middle = table.Starts.Values[cell] + Math.Floor(table.Widths.Values[cell] / 2);
            foreach (int index in indices)
                scores[index] = Score(kernel, parameters, index, middle);
            foreach (int row in indices)
            {
                foreach (int column in indices)
                    information[row, column] += mass * scores[row] * scores[column];
            }
        }
        return FisherInformation.StandardErrors(information, free, count);
    }

    private static double Score(CountKernel kernel, double[] parameters, int index, double k)
    {
        double value = parameters[index];
        bool isShare = kernel.Parameters[index].Range.Upper == 1;
        double step = RelativeStep * (isShare ? Math.Min(value, 1 - value) : value);
        double[] above = [.. parameters], below = [.. parameters];
        above[index] += step;
        below[index] -= step;
        return (kernel.LogMass(above, k) - kernel.LogMass(below, k)) / (above[index] - below[index]);
    }
}
