namespace Goodfit;

/// <summary>
/// Finds the parameters that a sample leaves undetermined. A climb ends where it gains nothing more, and that may be on a
/// plateau, or partway along a ridge that leads to a law outside the family.
/// </summary>
/// <remarks>The height is the sample's log-likelihood at the estimates, in its present units.</remarks>
internal sealed class LevelRidge(
    Family family, LikelihoodFitter likelihood, RecordedSample sample, double[] estimates, double height)
{
    // Level means that the log-likelihood changes by less than this while the parameter moves by a factor of e², or by twice
    // the spread of the data.
    private const double Immaterial = 0.01, Far = 2;

    // The others can follow a bent ridge only in short steps.
    private const int Steps = 8;

    /// <summary>Whether the likelihood stays level as a parameter moves one way or the other, and the rest follow.</summary>
    public bool CanMoveFar(int index) => IsLevel(index, Far) || IsLevel(index, -Far);

    private bool IsLevel(int index, double distance)
    {
        var kernel = family.Fitter.Kernel;
        var range = likelihood.RangeOfHeld(sample, index, estimates);
        var coordinate = new SearchCoordinate(kernel.Parameters[index], range, estimates[index], spread: 1);
        var restriction = new Restriction(family.Free) { IsLocal = true, NeedsEveryDigit = true }.Holding(index);
        double[] parameters = [.. estimates];
        for (int step = 1; step <= Steps; step++)
        {
            parameters[index] = coordinate.Moved(estimates[index], distance * step / Steps);
            double[] start = [.. parameters];
            if (!range.Contains(parameters[index]) || !likelihood.Fit(sample, restriction, parameters, start).Succeeded)
                return false;
            if (!(Math.Abs(sample.LogLikelihood(kernel, parameters) - height) < Immaterial))
                return false;
        }
        return true;
    }
}
