namespace Goodfit;

/// <summary>Standard errors from the curvature of a likelihood at its maximum.</summary>
internal static class ObservedInformation
{
    // The widths of the differences, in standard errors. The widest spans many of the kinks that a Laplace likelihood has.
    private const double Narrowest = 1e-3, Narrow = 3e-3, Middling = 0.1, Wide = 1.5;

    // Those of a smooth likelihood hardly change with the width.
    private const double SmoothAgreement = 0.1;

    /// <summary>Writes those that exist, with the parameters in <paramref name="still"/> held at their estimates.</summary>
    public static void StandardErrors(
        LikelihoodSurface surface, ReadOnlySpan<double> estimates, ParameterSet still, long count, bool hasKinks,
        Span<double> errors)
    {
        // An end of the range that rests on an end of its row is at a corner of the likelihood.
        var point = surface.Enter(estimates, new double[estimates.Length], still);
        for (int i = 0; i < point.Length; i++)
        {
            var (index, range) = (surface.ParameterOf(i), surface.CoordinateOf(i).Range);
            still = still.With(index, estimates[index] == range.Lower || estimates[index] == range.Upper);
        }
        point = surface.Enter(estimates, new double[estimates.Length], still, isInset: false);
        if (point.IsEmpty)
            return;

        // Wide differences would overstate the curvature of a bent ridge, so they serve only where kinks are expected.
        double[] chosen = AtWidth(surface, point, count, Narrow);
        double[] check = AtWidth(surface, point, count, hasKinks ? Middling : Narrowest);
        bool isSmooth = chosen.Zip(check).All(pair => Math.Abs(pair.First / pair.Second - 1) < SmoothAgreement);
        if (!isSmooth && !hasKinks)
            return;
        if (!isSmooth)
            chosen = AtWidth(surface, point, count, Wide);
        for (int i = 0; i < point.Length; i++)
            errors[surface.ParameterOf(i)] = chosen[i];
    }

    // One for each coordinate, in its parameter's own units.
    private static double[] AtWidth(LikelihoodSurface surface, ReadOnlySpan<double> point, long count, double width)
    {
        const int Rounds = 5;
        const double Step = 1e-4;

        var model = new LocalQuadratic(point.Length);
        model.Reset(point.Length, 1 / Math.Sqrt(count));
        double value = surface.At(point);
        bool isRegular = true;
        for (int round = 0; round < Rounds && isRegular; round++)
            isRegular = model.Measure(surface, point, value, width, isPrecise: true);

        // The axes are conjugate, so each adds its own share to a parameter's variance.
        var variances = new double[point.Length];
        for (int axis = 0; axis < point.Length; axis++)
        {
            double[] ahead = Along(surface, point, model.Axis(axis), Step);
            double[] behind = Along(surface, point, model.Axis(axis), -Step);
            double bend = isRegular && model.Bend(axis) > 1e-3 ? model.Bend(axis) : double.NaN;
            for (int i = 0; i < point.Length; i++)
                variances[i] += Square((ahead[surface.ParameterOf(i)] - behind[surface.ParameterOf(i)]) / (2 * Step)) / bend;
        }
        return [.. variances.Select(Math.Sqrt)];
    }

    private static double[] Along(LikelihoodSurface surface, ReadOnlySpan<double> point, ReadOnlySpan<double> axis, double share)
    {
        double[] moved = point.ToArray();
        SmallMatrix.AddScaled(moved, share, axis);
        surface.MoveTo(moved);
        return surface.Parameters.ToArray();
    }
}
