namespace Goodfit;

/// <summary>Confidence intervals for the parameters, from refits of samples drawn from the fitted law.</summary>
internal static class BootstrapIntervals
{
    // Unless told otherwise, a very large sample gets fewer replicates: about this many observations in all.
    private const double ObservationBudget = 5e7;
    private const int FewestReplicates = 199;

    public static FitResult AddTo(FitResult fit, AnalysisOptions options, ReplicateLoop loop)
    {
        int replicates = options.Replicates
            ?? (int)Math.Clamp(ObservationBudget / fit.Count, FewestReplicates, AnalysisOptions.DefaultReplicates);
        int size = fit.Parameters.Count;
        if (replicates == 0 || fit.FreeParameters == 0)
            return fit;
        if ((long)replicates * size > NullSimulator.MostValuesSimulated)
        {
            throw new InvalidInputException(
                $"{Text.Whole(replicates)} replicates of {size} parameters are too many to keep. Use fewer.");
        }

        var rows = new double[replicates * size];
        int onBound = 0;
        loop.Run(
            RandomStream.Key(options.Seed, "null"),
            0,
            replicates,
            () => Workspace.Create(fit.Model, []),
            (Workspace workspace, long index, ref RandomStream random) =>
            {
                var row = rows.AsSpan((int)index * size, size);
                workspace.DrawFromFit(fit.State, ref random);
                var outcome = workspace.Fit();
                if (!outcome.OnBound.IsEmpty)
                    Interlocked.Increment(ref onBound);
                if (outcome.Succeeded)
                    workspace.Estimates(row);
                else
                    row[0] = double.NaN;
            });

        int[] kept = [.. Enumerable.Range(0, replicates).Where(j => !double.IsNaN(rows[j * size]))];
        List<Phrase> notes = [];
        if (kept.Length < replicates)
        {
            notes.Add($"The fit failed in {Text.Whole(replicates - kept.Length)} of {Text.Whole(replicates)} replicates, "
                + "which are left out.");
        }
        if ((kept.Length + 1) * options.Alpha < 2)
        {
            double needed = Math.Ceiling(2 / options.Alpha) - 1;
            notes.Add($"Intervals at this level need at least {Text.Exact(needed)} replicates, so none is given.");
            return fit with { Remarks = Remarks() };
        }
        if (fit.IsOnBound)
        {
            notes.Add("After a fit on a bound, the bootstrap intervals are only a rough guide.");
        }
        else if (onBound > replicates * options.Alpha / 2)
        {
            notes.Add($"In {Text.Percent((double)onBound / replicates)} of the replicates a parameter diverged or ended on a "
                + "bound. Read an interval that reaches that far as open at that end.");
        }

        ParameterEstimate[] parameters =
            [.. fit.Parameters.Select((each, i) => each.IsFixed ? each : WithInterval(fit, i, Refits, options.Alpha))];
        var withheld = parameters.Where(parameter => parameter is { IsFixed: false, Lower: null })
            .Select(parameter => parameter.Name).ToList();
        if (withheld.Count > 0)
            notes.Add($"The refits vary too little to give an interval for {Text.List(withheld.Distinct())}.");
        return fit with { Parameters = parameters, Confidence = 1 - options.Alpha, Replicates = kept.Length, Remarks = Remarks() };

        Note[] Remarks() => [.. fit.Remarks, .. Note.All(NoteKind.Interval, notes)];
        double[] Refits(int parameter) => [.. kept.Select(j => rows[j * size + parameter])];
    }

    private static ParameterEstimate WithInterval(FitResult fit, int index, Func<int, double[]> refits, double alpha)
    {
        var parameter = fit.Parameters[index];
        var (lower, upper) = fit.Family.Definition is not Fitter fitter
            || fit.Model.Pivot(onlyProbabilities: true) is null
            ? BiasCorrected(parameter, refits(index), alpha)
            : parameter.IsEndPoint
                ? BeyondEndPoint(fit, fitter, index, Reflect(fit, fitter.Kernel.Parameters, index, refits), alpha)
            : Quantiles(Reflect(fit, fitter.Kernel.Parameters, index, refits), alpha / 2, 1 - alpha / 2);

        // Refits of coarsely rounded data can all agree, which does not make the estimate certain.
        return lower == upper && !parameter.IsOnBound ? parameter : parameter with { Lower = lower, Upper = upper };
    }

    // One-sided, because the truth lies beyond the most extreme value.
    private static (double, double) BeyondEndPoint(FitResult fit, Fitter fitter, int index, double[] reflected, double alpha)
    {
        double estimate = fit.Parameters[index].Estimate;
        var (lower, upper) = Quantiles(reflected, alpha, 1 - alpha);
        return index == fitter.EndPoints(fit.Family.Free).Lowest
            ? (Math.Min(lower, estimate), estimate)
            : (estimate, Math.Max(upper, estimate));
    }

    // For each refit, the true value that would stand to the estimate as the estimate stands to the refit. In a location-scale
    // family, the ratio of two scales and the error of a location in units of the scale have laws that are free of the
    // parameters, so the quantiles of these values are exact limits.
    private static double[] Reflect(FitResult fit, IReadOnlyList<Parameter> parameters, int index, Func<int, double[]> refits)
    {
        double estimate = fit.Parameters[index].Estimate;

        // After a shape, as in the Weibull, the log of the scale is a location and the shape the inverse of its scale.
        if (parameters[index].Role == Role.Scale && index > 0 && parameters[index - 1].Role == Role.Shape)
        {
            double shape = fit.Parameters[index - 1].Estimate;
            return [.. refits(index).Zip(
                refits(index - 1), (refit, refitShape) => estimate * Math.Pow(estimate / refit, refitShape / shape))];
        }
        if (parameters[index].Range == Interval.Positive)
            return [.. refits(index).Select(refit => estimate * (estimate / refit))];

        // The scale is the distance between two locations, as in the uniform, or else the parameter after the location.
        var (scale, refitScales) = parameters is [{ Role: Role.Location }, { Role: Role.Location }]
            ? (fit.Parameters[1].Estimate - fit.Parameters[0].Estimate, refits(1).Zip(refits(0), (high, low) => high - low))
            : (fit.Parameters[index + 1].Estimate, refits(index + 1));
        return [.. refits(index).Zip(refitScales, (refit, refitScale) => estimate - (refit - estimate) * (scale / refitScale))];
    }

    // Efron's (1981) bias-corrected percentiles. On a bound, the refits that share it say nothing about bias.
    private static (double, double) BiasCorrected(ParameterEstimate parameter, double[] refits, double alpha)
    {
        double below = (refits.Count(refit => refit < parameter.Estimate) + 0.5) / (refits.Length + 1);
        double shift = parameter.IsOnBound ? 0 : 2 * StandardNormal.Quantile(below), reach = -StandardNormal.Quantile(alpha / 2);
        return Quantiles(refits, StandardNormal.Cdf(shift - reach), StandardNormal.Cdf(shift + reach));
    }

    private static (double First, double Second) Quantiles(double[] values, double first, double second)
    {
        Array.Sort(values);
        return (OrderStatistics.Quantile(values, first), OrderStatistics.Quantile(values, second));
    }
}
