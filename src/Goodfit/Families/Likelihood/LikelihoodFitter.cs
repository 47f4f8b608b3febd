namespace Goodfit;

/// <summary>
/// Fits any continuous family to any <see cref="RecordedSample"/> by maximum likelihood, with any parameters fixed. It serves one
/// thread, allocates nothing after its first fit, and carries nothing over from one fit to the next.
/// </summary>
/// <remarks>
/// A log-concave location-scale family takes <see cref="LocationScaleAscent"/>, and any other <see cref="GlobalSearch"/>,
/// by way of <see cref="CondensedSearch"/> if the sample is large.
/// </remarks>
internal sealed class LikelihoodFitter
{
    private readonly Family family;
    private readonly Fitter fitter;
    private readonly StandInSample standIn;
    private readonly LikelihoodSurface surface;
    private readonly GlobalSearch search;
    private readonly CondensedSearch? condensed;
    private readonly SharpPeakSearch? sharp;
    private readonly LocationScaleAscent? locationScale;
    private readonly Spikes spikes;

    public LikelihoodFitter(Family family)
    {
        this.family = family;
        fitter = family.Fitter;
        spikes = new Spikes(family);
        standIn = new StandInSample(fitter);
        surface = new LikelihoodSurface(fitter, family.Estimator);
        search = new GlobalSearch(fitter, family.Estimator, surface, standIn);

        // A user's own density may have corners or jumps anywhere.
        condensed = family.IsBuiltIn ? new CondensedSearch(fitter, search) : null;
        sharp = fitter is TwoPieceFitter twoPiece ? new SharpPeakSearch(twoPiece, search, surface) : null;
        locationScale = fitter.LocationScale is { } form ? new LocationScaleAscent(form) : null;
    }

    /// <summary>The log-likelihood of the latest fit, with any penalty, in the sample's present units.</summary>
    public double Maximum { get; private set; }

    /// <summary>The number of likelihoods that the numerical search has computed so far.</summary>
    public long Evaluations => surface.Evaluations;

    /// <summary>Off to check the numerical search against the families that would not need it.</summary>
    public bool UsesFastPath { get; init; } = true;

    /// <summary>Puts a sample from the user's units into the family's standard units, and gives them.</summary>
    public Units Standardise(RecordedSample sample)
    {
        var admitted = Admitted(family.Free, family.FixedValues);
        if (sample.Count == 0 || !SampleExtent.Fits(sample, admitted))
            return Units.Identity;
        standIn.SpreadEvenly(sample, admitted);
        standIn.Cover(sample, admitted);
        var units = fitter.UnitsFor(standIn.Values);
        if (fitter.EndPoints(family.Free) != (null, null))
            units = Lossless(units, standIn.Values);
        sample.Standardise(units.Centre, units.Spread);
        return units;
    }

    /// <summary>Writes the family's free parameters.</summary>
    /// <param name="sample">In standard units, or drawn from a law that is.</param>
    /// <param name="parameters">The fixed ones arrive in place, in the sample's units.</param>
    /// <param name="start">The law that a replicate was drawn from, or a neighbouring fit. It may be empty.</param>
    public FitOutcome Fit(RecordedSample sample, Span<double> parameters, ReadOnlySpan<double> start = default) =>
        Fit(sample, family.Free, parameters, start);

    /// <summary>The same with only some of the parameters free.</summary>
    public FitOutcome Fit(
        RecordedSample sample, ParameterSet free, Span<double> parameters, ReadOnlySpan<double> start = default) =>
        Fit(sample, new Restriction(free), parameters, start);

    /// <summary>The same among the laws with a given quantile or tail probability. It fails if there is none.</summary>
    public FitOutcome FitHolding(
        RecordedSample sample, HeldQuantile held, Span<double> parameters, ReadOnlySpan<double> start = default) =>
        Fit(sample, new Restriction(family.Free) { Quantile = held }, parameters, start);

    /// <summary>
    /// The log-likelihood with the estimator's penalty and that of a moving end: what a likelihood ratio compares.
    /// </summary>
    public double HeightAt(RecordedSample sample, ReadOnlySpan<double> parameters)
    {
        double height = sample.LogLikelihood(fitter.Kernel, parameters);
        if (family.Estimator == Estimator.Penalised)
            height += fitter.PenaltyAt(parameters);
        if (!fitter.HasMovingEnd(family.Free) || double.IsNegativeInfinity(height))
            return height;
        var ends = MovingEnds.Of(fitter, family.Free, sample, SampleExtent.Of(sample, Admitted(family.Free, parameters)));
        return height + ends.Penalty(fitter.Kernel.Support(parameters));
    }

    /// <summary>The values at which one parameter may be held while the others are fitted.</summary>
    public Interval RangeOfHeld(RecordedSample sample, int index, ReadOnlySpan<double> parameters)
    {
        var restriction = new Restriction(family.Free).Holding(index);
        var problem = Pose(sample, SampleExtent.Of(sample, Admitted(family.Free, parameters)), restriction, parameters);
        return fitter.SearchRange(index, parameters, problem.Setting);
    }

    /// <summary>From the observed information at a fit, in the sample's units. NaN withholds one.</summary>
    public double[] StandardErrors(RecordedSample sample, ReadOnlySpan<double> parameters, FitOutcome outcome) =>
        StandardErrors(sample, family.Free, parameters, outcome);

    /// <summary>The same with only some of the parameters free.</summary>
    public double[] StandardErrors(RecordedSample sample, ParameterSet free, ReadOnlySpan<double> parameters, FitOutcome outcome)
    {
        double[] errors = [.. Enumerable.Repeat(double.NaN, parameters.Length)];
        if (!outcome.Succeeded || outcome.HasNoMaximum || outcome.Penalty != 0 || free.IsEmpty)
            return errors;

        var admitted = Admitted(free, parameters);
        surface.Begin(Pose(sample, SampleExtent.Of(sample, admitted), new Restriction(free), parameters));
        surface.Follow(EndRule.Ignore);
        var still = fitter.Irregular(outcome.OnBound);
        ObservedInformation.StandardErrors(surface, parameters, still, sample.Count, fitter.HasKinks, errors);

        // Beside an exact value, a moving end is regular only for some shapes, and the family knows which.
        if (surface.Ends.Penalty(fitter.Kernel.Support(parameters)) != 0)
        {
            double[] expected = fitter.StandardErrors(parameters, free, 1);
            return [.. errors.Zip(expected, (error, other) => double.IsNaN(other) ? other : error)];
        }
        return errors;
    }

    /// <summary>Why a fit ended as <see cref="FitStatus.NoEstimate"/>, in plain words.</summary>
    public string WhyNoEstimate(RecordedSample sample)
    {
        var extent = SampleExtent.Of(sample, fitter.Admits(family.FixedValues, ParameterSet.All(fitter.ParameterNames.Count)));
        if (extent.IsOneSided)
        {
            return "Every value is censored on the same side, so no estimate exists. "
                + "The data need at least one value that is exact or bounded on the other side.";
        }
        if (extent.HasCommonPoint)
        {
            return "One point lies in, or on the edge of, every row, so the spread shrinks to 0 and no estimate exists. "
                + "Record the values more finely, or fix the spread.";
        }
        return extent.IsAllOpen
            ? "Each unit was inspected once, and the share of failures does not rise with time, so the spread runs to infinity "
                + "and no estimate exists. Add inspections, or fix the spread."
            : $"The likelihood of {family} keeps rising as a parameter runs to 0 or infinity, so no estimate exists. "
                + "Ties can cause this. Fix a parameter, or choose another family.";
    }

    /// <summary>The fit under any restriction.</summary>
    public FitOutcome Fit(
        RecordedSample sample, in Restriction restriction, Span<double> parameters, ReadOnlySpan<double> start = default)
    {
        var (free, held) = (restriction.Free, restriction.Quantile);
        Maximum = double.NegativeInfinity;
        var admitted = Admitted(free, parameters);
        if (!SampleExtent.Fits(sample, admitted))
            return FitOutcome.OutsideSupport;
        if (free.IsEmpty)
        {
            Maximum = sample.LogLikelihood(fitter.Kernel, parameters);
            if (family.Estimator == Estimator.Penalised)
                Maximum += fitter.PenaltyAt(parameters);
            return held is null ? FitOutcome.Fitted : FitOutcome.Failed;
        }

        var extent = SampleExtent.Of(sample, admitted);
        int searched = held is null ? free.Count : free.Count - 1;
        if (searched > 0 && extent.IsOneSided)
            return FitOutcome.NoEstimate;
        if (searched > 1 && (extent.HasCommonPoint || (extent.IsAllOpen && !SampleExtent.FailuresRise(sample, admitted))))
            return FitOutcome.NoEstimate;

        bool mayHurry = UsesFastPath && !extent.HasCommonPoint && restriction.Cost is null;
        if (mayHurry && locationScale?.Fit(sample, free, held, parameters, start) is { } quick)
        {
            Maximum = locationScale.Maximum;
            return quick;
        }
        var problem = Pose(sample, extent, restriction, parameters);
        if (spikes.IsUnbounded(problem, parameters))
            return FitOutcome.NoEstimate;
        var outcome = Search(sharp is null ? problem : SharpPeakSearch.FromLaplaceUp(problem), parameters, start);
        if (outcome.Succeeded && spikes.HasCollapsed(problem, parameters))
            return FitOutcome.NoEstimate;
        if (sharp is null || !outcome.Succeeded || !sharp.GoesOn(free, parameters))
            return outcome;
        outcome = sharp.Run(problem, outcome, Maximum, start.IsEmpty || restriction.NeedsEveryDigit, parameters);
        Maximum = sharp.Maximum;
        return outcome;
    }

    private FitOutcome Search(in LikelihoodProblem problem, Span<double> parameters, ReadOnlySpan<double> start)
    {
        if (UsesFastPath && condensed?.Run(problem, parameters, start) is { } ofLargeSample)
        {
            Maximum = condensed.Maximum;
            return ofLargeSample;
        }
        var outcome = search.Run(problem, parameters, start);
        Maximum = search.Maximum;
        return outcome;
    }

    // An end of the range can rest on an exact value, and rounding on the way back must not carry it past. Nothing is lost in
    // dividing by a power of two, or in subtracting a number within a factor of two.
    private static Units Lossless(Units units, ReadOnlySpan<double> sorted)
    {
        bool isNearCentre = sorted[0] / units.Centre is >= 0.5 and <= 2 && sorted[^1] / units.Centre is >= 0.5 and <= 2;
        return new Units(isNearCentre ? units.Centre : 0, Math.ScaleB(1, Math.ILogB(units.Spread)));
    }

    private Interval Admitted(ParameterSet free, ReadOnlySpan<double> parameters)
    {
        if (!free.IsEmpty)
            return fitter.Admits(parameters, free);
        var support = fitter.Kernel.Support(parameters);
        return Interval.Closed(support.Lower, support.Upper);
    }

    private LikelihoodProblem Pose(
        RecordedSample sample, SampleExtent extent, in Restriction restriction, ReadOnlySpan<double> parameters)
    {
        standIn.SpreadEvenly(sample, extent.Admitted);
        var (median, spread) = standIn.Centre();
        var setting = new SearchSetting(restriction.Free, sample.Count, median, spread, extent.LeastUpper);
        setting = setting with { Held = restriction.Held, TieOdds = spikes.TieOdds(sample, parameters) };
        return new LikelihoodProblem(sample, extent, setting, restriction);
    }
}
