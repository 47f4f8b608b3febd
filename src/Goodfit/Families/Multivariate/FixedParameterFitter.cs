namespace Goodfit;

/// <summary>
/// One thread's fit of a multivariate family that has fixed parameters. It works in coordinates in which a fixed location is
/// zero, a fixed scale is the identity and a fixed slant lies along the first axis. Draws from a fit are made in those already.
/// </summary>
internal sealed class FixedParameterFitter
{
    // A fixed parameter can put a point further out than this. It rejects the same, and its square keeps enough digits.
    private const double Farthest = 1e6;

    private readonly ParameterSet free;
    private readonly LocationAndScale frame;
    private readonly double slant;
    private readonly double[] slantDirection, firstAxis;
    private readonly double[] shift, matrix;

    public FixedParameterFitter(Family family, int dimension)
    {
        free = family.Free;
        frame = MultivariateFamily.FixedFrame(family);
        shift = new double[dimension];
        matrix = new double[dimension * dimension];
        firstAxis = [1, .. new double[dimension - 1]];

        bool isSkewed = family.ParameterNames.Count > MultivariateFamily.Slant;
        var entries = MultivariateFamily.Entries(MultivariateFamily.Slant, dimension);
        slantDirection = isSkewed ? frame.StandardSlant(family.FixedValues[entries]) : [];
        slant = slantDirection.Aggregate(0.0, double.Hypot);
        if (slant > 0)
            slantDirection = Array.ConvertAll(slantDirection, entry => entry / slant);
        else if (isSkewed)
            slantDirection = firstAxis;
    }

    /// <summary>Takes points in the user's coordinates, and a fit that has been reset, to those of the fixed values.</summary>
    public void Standardise(ReadOnlySpan<LaneArray> points, CanonicalFit fit, Scratch scratch)
    {
        frame.Standardise(points);
        frame.WriteMap(shift, matrix);
        fit.Substitute(shift, matrix);
        fit.Slant = slant;
        if (slantDirection.Length == 0)
            return;
        Clamp(points);
        CanonicalRotation.Apply(points, slantDirection, 0, 1, fit, scratch);
    }

    /// <summary>Fits what is free, overwrites z with its canonical coordinates, and moves the fit to them.</summary>
    public FitOutcome Fit(ReadOnlySpan<LaneArray> z, CanonicalFit fit, Scratch scratch)
    {
        if (free.Contains(MultivariateFamily.Scale))
        {
            if (Whitening.Apply(z, shift, matrix, aboutZero: true) < z.Length)
                return FitOutcome.Failed;
            fit.Substitute(shift, matrix);
        }
        else if (free.Contains(MultivariateFamily.Location))
        {
            Centre(z, fit);
        }

        Clamp(z);
        if (slantDirection.Length > 0)
            CanonicalRotation.Apply(z, firstAxis, 0, 1, fit, scratch);
        return FitOutcome.Fitted;
    }

    private static void Clamp(ReadOnlySpan<LaneArray> z)
    {
        foreach (Span<Lanes> column in z)
        {
            foreach (ref var block in column)
                block = Min(Max(block, -Farthest), Farthest);
        }
    }

    private void Centre(ReadOnlySpan<LaneArray> z, CanonicalFit fit)
    {
        for (int k = 0; k < z.Length; k++)
        {
            shift[k] = z[k].Mean();
            Columns.ShiftAndScale(z[k], -shift[k], 1);
        }
        SmallMatrix.SetIdentity(matrix, z.Length);
        fit.Substitute(shift, matrix);
    }
}
