namespace Goodfit;

/// <summary>The t and χ² limits of a law that is normal on x or ln x, whose pivots need no simulation.</summary>
internal static class NormalLimits
{
    public static bool Suit(Model model) =>
        model.IntervalPivot is not null && model.Family is { Free.Count: 2, Fitter.LocationScale.Law: StandardLaw.Normal };

    public static (double Lower, double Upper) Of(FitResult fit, int parameter, double alpha)
    {
        var form = fit.Family.Fitter.LocationScale!;
        double location = fit.Parameters[form.LocationIndex].Estimate;
        double spread = fit.Parameters[form.SpreadIndex!.Value].Estimate;
        int count = fit.Model.Count;

        // The fitted spread divides by n.
        if (parameter == form.LocationIndex)
        {
            double reach = Family.StudentT.With(0, 1, count - 1).UpperQuantile(alpha / 2) * spread / Math.Sqrt(count - 1);
            return (location - reach, location + reach);
        }
        var squares = Family.Gamma.With((count - 1) / 2.0, 2.0 / count);
        return (spread / Math.Sqrt(squares.UpperQuantile(alpha / 2)), spread / Math.Sqrt(squares.Quantile(alpha / 2)));
    }
}
