namespace Goodfit;

/// <summary>
/// Finds the parameters that a sample leaves undetermined. A climb ends where it gains nothing more, and that may be on a
/// plateau, or partway along a ridge that leads to a law outside the family.
/// </summary>
/// <remarks>The height is the sample's log-likelihood at the estimates, in its present units.</remarks>
internal sealed class LevelRidge(
    Family family, LikelihoodFitter likelihood, RecordedSample sample, double[] estimates, double height, FitOutcome outcome)
{
    // Level means that the log-likelihood changes by less than this while the parameter moves by a factor of e², or by twice
    // the spread of the data.
    public const double Immaterial = 0.01, Far = 2;

    // The others can follow a bent ridge only in short steps.
    private const int Steps = 8;

    /// <summary>The standard errors of the fit, with NaN for one that is withheld.</summary>
    public required double[] Errors { get; init; }

    // A parameter on a bound stays there, so that the ridge which led it there does not count.
    private ParameterSet Moving => family.Free.Without(outcome.OnBound);

    /// <summary>Those that can move far, one way or the other, while the rest follow and the likelihood stays level.</summary>
    public ParameterSet LevelParameters()
    {
        if (!outcome.Succeeded || outcome.Penalty != 0)
            return ParameterSet.None;

        // A standard error shows how well the data determine a parameter. But one that is taken across a corner misses a
        // plateau that begins at a bound of truncation.
        bool doubtsErrors = family.Fitter.HasKinks && sample.IsTruncated;
        return Moving.Where(index => (doubtsErrors || double.IsNaN(Errors[index])) && CanMoveFar(index));
    }

    private bool CanMoveFar(int index) => IsLevel(index, Far) || IsLevel(index, -Far);

    private bool IsLevel(int index, double distance)
    {
        var kernel = family.Fitter.Kernel;
        var range = likelihood.RangeOfHeld(sample, index, estimates);
        var coordinate = new SearchCoordinate(kernel.Parameters[index], range, estimates[index], spread: 1);
        var restriction = new Restriction(Moving) { IsLocal = true, NeedsEveryDigit = true }.Holding(index);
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
