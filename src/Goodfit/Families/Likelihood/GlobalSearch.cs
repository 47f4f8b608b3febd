namespace Goodfit;

/// <summary>
/// The numerical fit of one sample: where its climbs start, and the rule for a moving end. The starts are what the family's
/// own solver makes of a <see cref="StandInSample"/>. A buffer for one thread.
/// </summary>
internal sealed class GlobalSearch(Fitter fitter, Estimator estimator, LikelihoodSurface surface, StandInSample standIn)
{
    // In a replicate larger than this, a second maximum is too rare to pay for the trial shapes.
    private const int MostCountForTrials = 300;

    // A fit that stopped short starts afresh from its best point for as long as that gains this much.
    private const int MostRestarts = 20;
    private const double LeastGain = 1e-4;

    // From a standard shape, in its search coordinate. At the standard itself the likelihood can be level.
    private static readonly double[] Offsets = [0.1, -0.7, 0.7, -2, 2];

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
        search.Begin(problem, isThorough: start.IsEmpty || problem.Restriction.NeedsEveryDigit);
        if (!start.IsEmpty)
        {
            Merge(parameters, free, start);
            ClimbFromTrial(problem);
        }
        bool isDone = problem.Restriction.IsLocal && search.Outcome.Succeeded;
        if (!search.Outcome.Succeeded)
            ClimbFromScratch(problem, parameters, start);
        if (!isDone && fitter.CanHaveSeveralMaxima(free) && double.IsFinite(search.Value))
            ClimbFromFurtherStarts(problem, problem.Held is null || start.IsEmpty ? search.Best : start);
        if (start.IsEmpty && problem.Restriction.IsWhole && !IsComplete(sample) && double.IsFinite(search.Value))
            Finish(problem);
        if (!search.Outcome.Succeeded)
            return search.Outcome;
        if (problem.Extent.HasCommonPoint && search.IsOnPlateau())
            return FitOutcome.NoEstimate;

        var outcome = Take(parameters);
        if (surface.Rule == EndRule.Penalise && !problem.Restriction.KeepsPenalty)
            outcome = SeekPeak(problem, outcome, parameters);
        if (sample.IsTruncated)
            sample.LogLikelihood(fitter.Kernel, parameters);
        if (!sample.IsTruncated || !surface.IsCutByWindow)
            return outcome.HasNoMaximum ? FitOutcome.NoEstimate : outcome;
        return outcome.HasNoMaximum || surface.HasLeftWindow ? outcome with { OnBound = free, HasNoMaximum = true } : outcome;
    }

    private void ClimbFromScratch(in LikelihoodProblem problem, ReadOnlySpan<double> parameters, ReadOnlySpan<double> start)
    {
        var free = problem.Setting.Free;
        parameters.CopyTo(trial);
        standIn.Cover(problem.Sample, problem.Extent.Admitted);
        ClimbFromStandIn(problem, free);
        if (search.Outcome.Succeeded)
            return;

        // The solver can fail on ties that the likelihood of the rows takes in its stride.
        if (!standIn.Solve(free, estimator, trial))
            Merge(parameters, free, start.IsEmpty ? standard : start);
        search.ClimbNear(trial);
    }

    // The solver searches the stand-in globally, and then again with each shape held at each of its trial values.
    private void ClimbFromFurtherStarts(in LikelihoodProblem problem, ReadOnlySpan<double> likeTheData)
    {
        var (sample, free) = (problem.Sample, problem.Setting.Free);
        standIn.SpreadByLaw(sample, likeTheData);
        standIn.Cover(sample, problem.Extent.Admitted);
        search.Best.CopyTo(trial);
        ClimbFromStandIn(problem, free);
        if (!search.IsThorough && sample.Count > MostCountForTrials)
            return;

        var offsets = OffsetsFromStandard(problem);
        Span<double> buffer = stackalloc double[Fitter.MostTrialValues];
        for (int index = 0; index < trial.Length; index++)
        {
            if (!IsFreeShape(problem, index))
                continue;
            var range = fitter.SearchRange(index, search.Best, problem.Setting);
            int count = fitter.TrialValues(index, range, buffer);
            foreach (double value in buffer[..count])
                ClimbWithShape(problem, index, value);

            var parameter = fitter.Kernel.Parameters[index];
            var coordinate = new SearchCoordinate(parameter, range, 0, 1);
            foreach (double offset in offsets)
                ClimbWithShape(problem, index, coordinate.ValueAt(coordinate.Of(parameter.Standard) + offset));
        }
    }

    // The data's own fit goes further, since where a climb stops short depends on the last digits of the data.
    private void Finish(in LikelihoodProblem problem)
    {
        if (fitter.CanHaveSeveralMaxima(problem.Setting.Free))
        {
            ClimbFromUntriedBounds(problem);
            ClimbWithOpenRowsNear(problem);
        }
        if (!search.HasStoppedShort)
            return;
        if (fitter.HasMovingEnd(problem.Setting.Free))
            EdgeSearch.Climb(fitter, surface, search, problem);
        double before = double.NegativeInfinity;
        for (int round = 0; round < MostRestarts && search.Value > before + LeastGain; round++)
        {
            before = search.Value;
            search.Best.CopyTo(trial);
            search.Climb(trial);
        }
    }

    // A shape that diverges can have a peak of its own at the bound, which a climb from a trial value reaches only by luck.
    private void ClimbFromUntriedBounds(in LikelihoodProblem problem)
    {
        Span<double> buffer = stackalloc double[Fitter.MostTrialValues];
        for (int index = 0; index < trial.Length; index++)
        {
            if (!IsFreeShape(problem, index))
                continue;
            var range = fitter.SearchRange(index, search.Best, problem.Setting);
            var tried = buffer[..fitter.TrialValues(index, range, buffer)];
            foreach (double bound in (ReadOnlySpan<double>)[range.Lower, range.Upper])
            {
                if (range.Contains(bound) && !tried.Contains(bound))
                    ClimbWithShape(problem, index, bound);
            }
        }
    }

    private bool IsFreeShape(in LikelihoodProblem problem, int index) =>
        problem.Setting.Free.Contains(index) && fitter.Kernel.Parameters[index].Role == Role.Shape;

    // The units of an open row may as well crowd just beyond its limit.
    private void ClimbWithOpenRowsNear(in LikelihoodProblem problem)
    {
        const double Near = 0.1;
        if (!HasOpenRow(problem.Sample))
            return;
        standIn.SpreadEvenly(problem.Sample, problem.Extent.Admitted, Near);
        standIn.Cover(problem.Sample, problem.Extent.Admitted);
        search.Best.CopyTo(trial);
        ClimbFromStandIn(problem, problem.Setting.Free);
    }

    private static bool IsComplete(RecordedSample sample) => sample.ExactCount == sample.Count && !sample.IsTruncated;

    private static bool HasOpenRow(RecordedSample sample)
    {
        foreach (var row in sample.Rows)
        {
            if (double.IsInfinity(sample.Ends[row.Upper] - sample.Ends[row.Lower]))
                return true;
        }
        return false;
    }

    // The solver knows nothing of a held quantile, and only guesses at incomplete data, so more shapes are then tried.
    private ReadOnlySpan<double> OffsetsFromStandard(in LikelihoodProblem problem)
    {
        if (search.IsThorough && (!IsComplete(problem.Sample) || problem.Held is not null))
            return Offsets;
        return problem.Held is null ? [] : Offsets.AsSpan(0, 1);
    }

    private void ClimbWithShape(in LikelihoodProblem problem, int index, double value)
    {
        search.Best.CopyTo(trial);
        trial[index] = value;
        ClimbFromStandIn(problem, problem.Setting.Free.Without(index));
    }

    // The parameters that are not to be solved for are already in the trial.
    private void ClimbFromStandIn(in LikelihoodProblem problem, ParameterSet solved)
    {
        if (solved.IsEmpty || standIn.Solve(solved, estimator, trial))
            ClimbFromTrial(problem);
    }

    private void ClimbFromTrial(in LikelihoodProblem problem)
    {
        if (problem.Held is { } held)
        {
            Span<double> stretched = stackalloc double[trial.Length];
            trial.CopyTo(stretched);
            bool canStretch = held.StretchFromOppositeTail(fitter.Kernel, problem.Setting.Free, stretched);
            if (canStretch && search.HeightOf(stretched) > search.HeightOf(trial))
                stretched.CopyTo(trial);
        }
        search.Climb(trial);
    }

    // The rule for a moving end: from the penalised maximum, take the likelihood's own peak if the climb finds one.
    private FitOutcome SeekPeak(in LikelihoodProblem problem, FitOutcome penalised, Span<double> parameters)
    {
        surface.Follow(EndRule.Watch);
        search.Begin(problem, search.IsThorough);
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

    // Makes the trial of the fixed parameters and a start's free ones.
    private void Merge(ReadOnlySpan<double> parameters, ParameterSet free, ReadOnlySpan<double> start)
    {
        for (int i = 0; i < trial.Length; i++)
            trial[i] = free.Contains(i) ? start[i] : parameters[i];
    }
}
