namespace Goodfit.Tests.Likelihood;

/// <summary>What the <see cref="LikelihoodFitter"/> makes of a recording, in the data's own units.</summary>
internal sealed record GeneralFit(FitOutcome Outcome, double[] Estimates, double Maximum, Func<double[]> StandardErrors)
{
    public static GeneralFit Of(
        Recording recording, Family family, bool usesFastPath = true, double[] start = null, HeldQuantile? held = null)
    {
        var roles = family.Kernel.Parameters.Select(parameter => parameter.Role).ToList();
        var fitter = new LikelihoodFitter(family) { UsesFastPath = usesFastPath };
        var sample = recording.ToSample();
        var units = fitter.Standardise(sample);
        double[] parameters = ToStandard(family.FixedValues.ToArray());
        var outcome = held is { } quantile
            ? fitter.FitHolding(sample, quantile with { Value = units.ToStandard(quantile.Value) }, parameters, ToStandard(start))
            : fitter.Fit(sample, parameters, ToStandard(start));
        return new GeneralFit(
            outcome,
            [.. parameters.Select(FromStandard)],
            fitter.Maximum - sample.ExactCount * Math.Log(units.Spread),
            () => [.. fitter.StandardErrors(sample, parameters, outcome)
                .Select((error, i) => roles[i] is Role.Location or Role.Scale ? error * units.Spread : error)]);

        double FromStandard(double value, int i) =>
            family.Free.Contains(i) ? units.FromStandard(value, roles[i]) : family.FixedValues[i];

        double[] ToStandard(double[] values) => [.. (values ?? []).Select((value, i) => units.ToStandard(value, roles[i]))];
    }
}
