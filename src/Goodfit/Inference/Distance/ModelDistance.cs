namespace Goodfit;

/// <summary>
/// How far the data's law lies from the model: Δ = ∫ z², which <c>elv</c> estimates by T/n. With the estimate ẑ = z + e, the
/// interval is built for √Δ = ‖z‖, whose spread hardly depends on Δ, and its lower end allows for the noise ‖e‖² in T/n.
/// </summary>
/// <param name="Estimate">T/n.</param>
/// <param name="Lower">The lower confidence limit.</param>
/// <param name="Upper">The upper confidence limit.</param>
internal readonly record struct ModelDistance(double Estimate, double Lower, double Upper)
{
    private const string Landmarks = "0.0002 from the logistic law, 0.001 from the uniform and 0.007 from the exponential";

    /// <summary>Adds the distance to the outcomes of <c>elv</c>, if there are any, and to the notes what went wrong.</summary>
    public static ObservedTests AddTo(ObservedTests observed, AnalysisOptions options, ReplicateLoop loop)
    {
        if (!observed.Running.Any(Estimates))
            return observed;
        List<Phrase> notes = [];
        var measured = Measure(observed.Fitted, observed.Fitted.Data, options, loop, notes);
        observed = observed with { Notes = [.. observed.Notes, .. Note.All(NoteKind.Fit, notes)] };
        if (measured is not { } distance)
            return observed;

        var (above, below) = KolmogorovSmirnov.Gaps(((UnivariateWorkspace)observed.Fitted.Workspace).Sample.Probabilities.Lower);
        string words = distance.Words(options.Alpha, Math.Max(above, below));
        return observed with
        {
            Outcomes = [.. observed.Outcomes.Select(outcome => Estimates(outcome) ? distance.AddTo(outcome, words) : outcome)],
        };
    }

    /// <summary>Null, with a note, when too many refits fail.</summary>
    public static ModelDistance? Measure(
        FittedData fitted, DataSample data, AnalysisOptions options, ReplicateLoop loop, List<Phrase> notes)
    {
        var sample = ((UnivariateWorkspace)fitted.Workspace).Sample;
        var model = fitted.Result.Model;
        double estimate = EbnerLiebenbergVisagie.Of(sample) / sample.Count;
        var measured = sample.Family.Free.IsEmpty && model.Scheme.IsExact
            ? DistanceNoise.WithKnownParameters(sample, estimate)
            : DistanceNoise.ByResampling(sample, data, model, options, loop, notes);
        if (measured is not { } noise)
            return null;
        double reach = -StandardNormal.Quantile(options.Alpha / 2) * Math.Sqrt(noise.Along);
        double lower = Math.Sqrt(Math.Max(estimate - noise.Total, 0)) - reach;
        return new ModelDistance(estimate, Square(Math.Max(lower, 0)), Square(Math.Sqrt(estimate) + reach));
    }

    private static bool Estimates(TestOutcome outcome) => outcome is { Test: EbnerLiebenbergVisagie, Statistic: not null };

    private TestOutcome AddTo(TestOutcome outcome, string words) => outcome with
    {
        Interpretation = words,
        Details = new Dictionary<string, double>(outcome.Details)
        {
            ["distance"] = Estimate,
            ["distanceLower"] = Lower,
            ["distanceUpper"] = Upper,
        },
    };

    private string Words(double alpha, double widestGap)
    {
        string level = Text.Exact(Math.Round(100 - 100 * alpha, 10));
        string caveat = Lower == 0 ? ", which chance alone could give" : "";
        return $"The distance from the model is {Short(Estimate)} ({level}% interval {Short(Lower)} to {Short(Upper)}){caveat}. "
            + $"For scale, a fitted normal is {Landmarks}. "
            + $"Here the share of values below any point is within {Short(100 * widestGap)} percentage points of the model's.";
    }

    private static string Short(double value) => Text.Rounded(value, 2);
}
