namespace Goodfit;

/// <summary>
/// Turns a univariate fit into a <see cref="FitResult"/>: standard errors where they hold, and notes where they do not.
/// </summary>
internal static class UnivariateFitReport
{
    public static FitResult Create(
        Family family, DataSample data, FitState state, FitOutcome outcome, double[] estimates, double logLikelihood)
    {
        var fitter = (Fitter)family.Definition;
        var law = fitter.Kernel.With(estimates);
        var regular = family.Free.Without(fitter.Irregular(outcome.OnBound));
        double[] errors = regular.IsEmpty ? [] : fitter.StandardErrors(state.Parameters, regular, data.Count);
        var (lowest, highest) = fitter.EndPoints(family.Free);

        ParameterEstimate[] parameters = [.. fitter.Kernel.Parameters.Select((parameter, i) => new ParameterEstimate(
            parameter.Name, estimates[i])
        {
            IsFixed = !family.Free.Contains(i),
            IsOnBound = outcome.OnBound.Contains(i),
            IsEndPoint = i == lowest || i == highest,
            StandardError = regular.Contains(i) && double.IsFinite(errors[i])
                ? errors[i] * (parameter.Role is Role.Location or Role.Scale ? state.Units.Spread : 1)
                : null,
        })];

        List<Phrase> notes = [.. outcome.OnBound.Indices().Select(i => fitter.ExplainBound(i, estimates[i]))];
        var withheld = parameters.Where(parameter => parameter is { IsFixed: false, StandardError: null })
            .Select(parameter => parameter.Name).ToList();
        if (withheld.Count > 0)
            notes.Add($"The usual standard error does not hold here for {Text.List(withheld)}, so none is given.");
        bool couldPenalise = family.Estimator != Estimator.Penalised && fitter.Estimators.Contains(Estimator.Penalised);
        if (!outcome.OnBound.IsEmpty && couldPenalise)
            notes.Add("Try " + Remedies.Penalised + ", which draws the fit away from its bounds.");
        if (outcome.Status == FitStatus.OutsideSupport)
        {
            double outside = data.Sorted[0] < law.Minimum ? data.Sorted[0] : data.Sorted[^1];
            notes.Add($"{family} cannot produce the value {Text.Exact(outside)}: "
                + $"its values are {Interval.Closed(law.Minimum, law.Maximum)}. "
                + "That alone rejects it.");
        }
        if (!double.IsFinite(logLikelihood))
        {
            notes.Add(
                "The log-likelihood, AIC and BIC are infinite, because the density is zero or unbounded at an observation.");
        }

        return new FitResult(family, law, parameters, logLikelihood, data, state.Copy()) { Remarks = Note.All(NoteKind.Fit, notes) };
    }
}
