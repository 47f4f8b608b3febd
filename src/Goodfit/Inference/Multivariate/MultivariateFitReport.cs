namespace Goodfit;

/// <summary>
/// Turns a multivariate fit into a <see cref="FitResult"/>, with one estimate per entry of each vector and matrix.
/// </summary>
internal static class MultivariateFitReport
{
    public static string BoundedSearch =>
        $"The search at infinite slant was bounded, as it always is beyond {NearestFacet.MostDimensions} columns, so the "
        + "likelihood may be higher elsewhere. The replicates are fitted in the same way.";

    private static Phrase Divergence =>
        "The slant diverges: the likelihood is highest at an infinite slant. The slant shown is a stand-in of size "
        + $"{Text.Exact(SlantFitter.InfiniteSlant)}; only its direction has meaning, and no standard error holds. "
        + "Use " + Remedies.Penalised + " for a finite fit.";

    private static string NoSlant =>
        "The fitted slant is zero or nearly so, where no standard error holds. "
        + $"{MultivariateNormal.Entry.Name} describes these data as well.";

    /// <summary>Without a log-likelihood from the fit, it is summed over the data.</summary>
    public static FitResult Create(
        Family family, DataSample data, FitState state, FitOutcome outcome, double[] estimates, double? logLikelihood)
    {
        var definition = family.Vectors;
        int d = data.Dimension;
        var fit = new CanonicalFit(state.Parameters, d);
        var frame = LocationAndScale.From(estimates[..d], estimates[d..(d + d * d)]) ?? throw new InvalidInputException(
            $"The fitted {family.ParameterNames[1]} matrix is singular: the columns are too close to collinear. Leave one out.");
        bool diverges = !outcome.OnBound.IsEmpty;
        double[]? errors = diverges || family.Free.IsEmpty ? null : definition.StandardErrors(fit, data.Count);
        bool lacksErrors = errors is null && !family.Free.IsEmpty;
        var whyNoErrors = diverges ? Divergence : NoSlant;

        var entries = family.ParameterNames
            .SelectMany((name, index) => Positions(d, isMatrix: index == MultivariateFamily.Scale)
                .Select(position => (name, index, position)));
        ParameterEstimate[] parameters = [.. entries.Select((entry, i) => new ParameterEstimate(entry.name, estimates[i])
        {
            Position = entry.position,
            IsFixed = !family.Free.Contains(entry.index),
            StandardError = family.Free.Contains(entry.index) ? errors?[i] : null,
            IsOnBound = outcome.OnBound.Contains(entry.index),
        })];

        var law = definition.Member(frame, estimates.AsSpan(d + d * d));
        return new FitResult(family, law, parameters, logLikelihood ?? LogLikelihood(law, data), data, state)
        {
            // A symmetric pair counts once.
            FreeParameters = parameters.Count(each => !each.IsFixed && (each.Position is not [var i, var j] || i <= j)),
            Remarks = lacksErrors ? Note.All(NoteKind.Fit, whyNoErrors) : [],
        };
    }

    private static double LogLikelihood(MultivariateDistribution law, DataSample data) =>
        Enumerable.Range(0, data.Count).Sum(row => law.LogDensity([.. data.Columns.Select(column => column[row])]));

    private static IEnumerable<int[]> Positions(int size, bool isMatrix) =>
        Enumerable.Range(0, isMatrix ? size * size : size).Select(i => isMatrix ? [i / size, i % size] : new[] { i });
}
