namespace Goodfit;

/// <summary>
/// Turns a univariate fit into a <see cref="FitResult"/>: standard errors where they hold, and notes where they do not.
/// </summary>
internal sealed class UnivariateFitReport(Family family, DataSample data, Workspace workspace, FitOutcome outcome)
{
    private readonly UnivariateFamily fitter = family.Univariate;
    private readonly FitState state = workspace.State.Copy();

    /// <summary>The likelihood around a fit by the general search.</summary>
    public LevelRidge? Ridge { get; init; }

    /// <param name="logLikelihood">In the user's units.</param>
    /// <param name="errors">The standard errors in standard units, with NaN for one that is withheld; or none at all.</param>
    public FitResult Create(double logLikelihood, double[] errors)
    {
        double[] estimates = new double[state.Parameters.Length];
        workspace.Estimates(estimates);
        var law = fitter.Kernel.With(estimates);
        var indeterminacy = Indeterminacy.Of(family, outcome, WeakestComponent(estimates), Ridge);
        var regular = family.Free.Without(fitter.Irregular(outcome.OnBound)).Without(indeterminacy?.Parameters ?? default);
        ParameterEstimate[] parameters = [.. estimates.Select((estimate, index) => Describe(index, estimate, errors, regular))];
        Phrase?[] notes =
            [.. OnBounds(estimates), OnPenalty(), OnErrors(parameters), OnEstimator(), OnSupport(law), OnInfinite(logLikelihood)];
        Note[] doubts = indeterminacy is null ? [] : [indeterminacy.Note];
        return new FitResult(family, law, parameters, logLikelihood, data, state)
        {
            Penalty = outcome.Penalty,
            IsDetermined = indeterminacy is null,
            Remarks = [.. doubts, .. Note.All(NoteKind.Fit, notes.OfType<Phrase>())],
        };
    }

    // A spike on ties would shrink for ever, and only the bound on its spread keeps its likelihood finite.
    private MixtureComponent? WeakestComponent(double[] estimates)
    {
        var component = (fitter as Fitter)?.WeakestComponent(estimates, data, state.Scheme);
        if (component is not { IsOnTies: true } spike || !family.Free.Contains(spike.Spread) || outcome.OnBound.IsEmpty)
            return component;
        throw Refusals.Spike(family);
    }

    private ParameterEstimate Describe(int index, double estimate, double[] errors, ParameterSet regular)
    {
        var parameter = fitter.Kernel.Parameters[index];
        var (lowest, highest) = fitter.EndPoints(family.Free);
        bool hasError = regular.Contains(index) && errors.Length > 0 && double.IsFinite(errors[index]);
        double unit = parameter.Role is Role.Location or Role.Scale ? state.Units.Spread : 1;
        return new ParameterEstimate(parameter.Name, estimate)
        {
            IsFixed = !family.Free.Contains(index),
            IsOnBound = outcome.OnBound.Contains(index),
            IsEndPoint = index == lowest || index == highest,
            StandardError = hasError ? errors[index] * unit : null,
        };
    }

    private IEnumerable<Phrase> OnBounds(double[] estimates) => outcome.HasNoMaximum
        ? []
        : outcome.OnBound.Indices().Select(Phrase (index) => fitter.ExplainBound(index, estimates[index]));

    private string? OnPenalty() => outcome.Penalty == 0
        ? null
        : "The likelihood has no peak, as it grows without limit when the end of the range nears the data. The fit is the peak "
            + "under a penalty that keeps it away (Hall and Wang 2005). "
            + $"AIC and BIC include that penalty, {Text.Rounded(outcome.Penalty)}.";

    private static string? OnErrors(ParameterEstimate[] parameters)
    {
        var withheld = parameters.Where(parameter => parameter is { IsFixed: false, StandardError: null });
        string names = Text.List(withheld.Select(parameter => parameter.Name));
        return names.Length == 0 ? null : $"The usual standard error does not hold here for {names}, so none is given.";
    }

    private Phrase? OnEstimator()
    {
        bool couldPenalise = family.Estimator != Estimator.Penalised && fitter.Estimators.Contains(Estimator.Penalised);
        return outcome.OnBound.IsEmpty || !couldPenalise
            ? null
            : "Try " + Remedies.Penalised + ", which draws the fit away from its bounds.";
    }

    private string? OnSupport(Distribution law)
    {
        if (outcome.Status != FitStatus.OutsideSupport)
            return null;
        var support = Interval.Closed(law.Minimum, law.Maximum);
        return $"{family} cannot produce the value {Refusals.FirstOutside(data, state.Scheme, support).Range()}: "
            + $"its values are {support}. That alone rejects it.";
    }

    private static string? OnInfinite(double logLikelihood) => double.IsFinite(logLikelihood)
        ? null
        : "The log-likelihood, AIC and BIC are infinite, because the density is zero or unbounded at an observation.";
}
