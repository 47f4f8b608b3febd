namespace Goodfit;

/// <summary>
/// The numerical fit of one sample: where its climbs start, and the rule for a moving end. The starts are what the family's
/// own solver makes of a <see cref="StandInSample"/>. A buffer for one thread.
/// </summary>
internal sealed class GlobalSearch(Fitter fitter, Estimator estimator, LikelihoodSurface surface, StandInSample standIn)
{
    // In a replicate larger than this, a second maximum is too rare to pay for the trial shapes.
    private const int MostCountForTrials = 300;

    private readonly LocalSearch search = new(surface, fitter.ParameterNames.Count);
    private readonly double[] trial = new double[fitter.ParameterNames.Count];
    private readonly double[] standard = [.. fitter.Kernel.Parameters.Select(parameter => parameter.Standard)];

    /// <summary>The height of the latest fit.</summary>
    public double Maximum { get; private set; }

    /// <summary>Writes the free parameters. Without a start the search is thorough. The stand-in arrives spread evenly.</summary>
    public FitOutcome Run(in LikelihoodProblem problem, Span<double> parameters, ReadOnlySpan<double> start)
    {
        var (sample, free) = (problem.Sample, problem.Setting.Free);
        Maximum = double.NegativeInfinity;
        surface.Begin(problem);
        search.Begin(sample, isThorough: start.IsEmpty);
        if (!start.IsEmpty)
            search.Climb(Merge(parameters, free, start));
        if (!search.Outcome.Succeeded)
            ClimbFromScratch(problem, parameters, start);
        if (fitter.CanHaveSeveralMaxima(free) && double.IsFinite(search.Value))
            ClimbFromFurtherStarts(problem);
        if (!search.Outcome.Succeeded)
            return FitOutcome.Failed;
        if (problem.Extent.HasCommonPoint && search.IsOnPlateau())
            return FitOutcome.NoEstimate;

        var outcome = Take(parameters);
        if (surface.Rule == EndRule.Penalise)
            outcome = SeekPeak(sample, outcome, parameters);
        if (!sample.IsTruncated)
            return outcome.HasNoMaximum ? FitOutcome.NoEstimate : outcome;
        sample.LogLikelihood(fitter.Kernel, parameters);
        return outcome.HasNoMaximum || surface.HasLeftWindow ? outcome with { OnBound = free, HasNoMaximum = true } : outcome;
    }

    private void ClimbFromScratch(in LikelihoodProblem problem, ReadOnlySpan<double> parameters, ReadOnlySpan<double> start)
    {
        var free = problem.Setting.Free;
        parameters.CopyTo(trial);
        standIn.Cover(problem.Sample, problem.Extent.Admitted);
        ClimbFromStandIn(free);
        if (search.Outcome.Succeeded)
            return;

        // The solver can fail on ties that the likelihood of the rows takes in its stride.
        if (!standIn.Solve(free, estimator, trial))
            Merge(parameters, free, start.IsEmpty ? standard : start);
        search.ClimbNear(trial);
    }

    // The solver searches the stand-in globally, and then again with each shape held at each of its trial values.
    private void ClimbFromFurtherStarts(in LikelihoodProblem problem)
    {
        var (sample, free) = (problem.Sample, problem.Setting.Free);
        standIn.SpreadByLaw(sample, search.Best);
        standIn.Cover(sample, problem.Extent.Admitted);
        search.Best.CopyTo(trial);
        ClimbFromStandIn(free);
        if (!search.IsThorough && sample.Count > MostCountForTrials)
            return;

        bool isComplete = sample.ExactCount == sample.Count && !sample.IsTruncated;
        Span<double> buffer = stackalloc double[Fitter.MostTrialValues];
        for (int index = 0; index < trial.Length; index++)
        {
            if (!free.Contains(index) || fitter.Kernel.Parameters[index].Role != Role.Shape)
                continue;
            var range = fitter.SearchRange(index, search.Best, problem.Setting);
            int count = fitter.TrialValues(index, range, buffer);
            foreach (double value in buffer[..count])
                ClimbWithShape(free, index, value);
            if (!search.IsThorough || isComplete)
                continue;

            // The stand-in is only a guess at incomplete data, so their own fit also starts around the standard shape.
            var parameter = fitter.Kernel.Parameters[index];
            var coordinate = new SearchCoordinate(parameter, range, 0, 1);
            foreach (double offset in (ReadOnlySpan<double>)[-2, -0.7, 0.1, 0.7, 2])
                ClimbWithShape(free, index, coordinate.ValueAt(coordinate.Of(parameter.Standard) + offset));
        }
    }

    private void ClimbWithShape(ParameterSet free, int index, double value)
    {
        search.Best.CopyTo(trial);
        trial[index] = value;
        ClimbFromStandIn(free.Without(index));
    }

    // The parameters that are not to be solved for are already in the trial.
    private void ClimbFromStandIn(ParameterSet solved)
    {
        if (solved.IsEmpty || standIn.Solve(solved, estimator, trial))
            search.Climb(trial);
    }

    // The rule for a moving end: from the penalised maximum, take the likelihood's own peak if the climb finds one.
    private FitOutcome SeekPeak(RecordedSample sample, FitOutcome penalised, Span<double> parameters)
    {
        surface.Follow(EndRule.Watch);
        search.Begin(sample, search.IsThorough);
        search.Climb(parameters);
        return search.Outcome.Succeeded
            ? Take(parameters)
            : penalised with { Penalty = surface.Ends.Penalty(fitter.Kernel.Support(parameters)) };
    }

    private FitOutcome Take(Span<double> parameters)
    {
        search.Best.CopyTo(parameters);
        Maximum = search.Value;
        return search.Outcome;
    }

    // The fixed parameters with a start's free ones.
    private double[] Merge(ReadOnlySpan<double> parameters, ParameterSet free, ReadOnlySpan<double> start)
    {
        for (int i = 0; i < trial.Length; i++)
            trial[i] = free.Contains(i) ? start[i] : parameters[i];
        return trial;
    }
}
