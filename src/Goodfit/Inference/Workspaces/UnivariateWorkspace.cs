namespace Goodfit;

/// <summary>A workspace for one continuous column. No fitter or statistic sees the user's units.</summary>
internal abstract class UnivariateWorkspace : Workspace
{
    private readonly UnivariateStatistic[] statistics;
    private readonly Parameter[] parameters;

    protected UnivariateWorkspace(Model model, IReadOnlyList<Statistic> statistics)
    {
        this.statistics = [.. statistics.Cast<UnivariateStatistic>()];
        Family = model.Family;
        Fitter = Family.Fitter;
        parameters = [.. Fitter.Kernel.Parameters];
        State = new FitState(parameters.Length);

        // An observation that defines an end point is fitted exactly, and so is left out of the statistics.
        var (lowest, highest) = Fitter.EndPoints(Family.Free);
        FirstTested = lowest is null ? 0 : 1;
        TestedCount = model.Count - FirstTested - (highest is null ? 0 : 1);
    }

    public sealed override FitState State { get; }

    /// <summary>What the statistics see of the latest fit.</summary>
    public abstract FittedSample Sample { get; }

    protected Family Family { get; }

    protected Fitter Fitter { get; }

    protected int FirstTested { get; }

    protected int TestedCount { get; }

    /// <summary>The values that the family can take, in the sample's present units.</summary>
    protected Interval Admitted
    {
        get
        {
            if (!Family.Free.IsEmpty)
                return Fitter.Admits(State.Parameters, Family.Free);
            var support = Fitter.Kernel.Support(State.Parameters);
            return Interval.Closed(support.Lower, support.Upper);
        }
    }

    /// <summary>The least and greatest exact values of the sample just taken, in the user's units; NaN if it has none.</summary>
    protected (double Lowest, double Highest) Extremes { get; set; }

    /// <summary>Takes a sample from the user's data, with replacement: a nonparametric bootstrap.</summary>
    public abstract void Resample(DataSample data, ref RandomStream random);

    public sealed override bool Compute(Span<double> statistics)
    {
        var sample = Sample;
        for (int i = 0; i < this.statistics.Length; i++)
            statistics[i] = this.statistics[i].Compute(sample);
        return !HasNaN(statistics[..this.statistics.Length]);
    }

    public sealed override void Estimates(Span<double> estimates)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            estimates[i] = Family.Free.Contains(i)
                ? State.Units.FromStandard(State.Parameters[i], parameters[i].Role)
                : Family.FixedValues[i];
        }

        // Converting back could round an end point past the observation that defines it.
        var (lowest, highest) = Fitter.EndPoints(Family.Free);
        if (lowest is { } low && LiesOnValue(State.Parameters[low]))
            estimates[low] = Extremes.Lowest;
        if (highest is { } high && LiesOnValue(State.Parameters[high]))
            estimates[high] = Extremes.Highest;
    }

    // Censoring and truncation shrink the scores that the words judge, which would then call a clear departure nothing notable.
    public sealed override Explanation? Explain(int index, double alpha) =>
        State.Scheme.IsComplete ? statistics[index].Explain(Sample, alpha) : null;

    public sealed override FitState WithoutPenalty()
    {
        var state = State.Copy();
        return Refit(Estimator.MaximumLikelihood, state.Parameters).Succeeded ? state : State;
    }

    /// <summary>Fits the latest sample again, in its present units.</summary>
    protected abstract FitOutcome Refit(Estimator estimator, Span<double> parameters);

    /// <summary>Whether a fitted end point is the least or the greatest exact value.</summary>
    protected abstract bool LiesOnValue(double endPoint);

    /// <summary>Starts a sample that is in these units, as are the fixed ones among these values.</summary>
    protected void Begin(ReadOnlySpan<double> fixedValues, Units units, Scheme scheme)
    {
        fixedValues.CopyTo(State.Parameters);
        State.Units = units;
        State.Scheme = scheme;
    }

    /// <summary>Brings the parameters along when the sample has been put into other units.</summary>
    protected void Follow(Units units)
    {
        for (int i = 0; i < parameters.Length; i++)
            State.Parameters[i] = units.ToStandard(State.Parameters[i], parameters[i].Role);
        State.Units = State.Units.Then(units);
    }

    /// <summary>Counts a fit as failed if it left a parameter out of its range.</summary>
    protected FitOutcome Checked(FitOutcome outcome)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            if (outcome.Succeeded && !parameters[i].Range.Contains(State.Parameters[i]))
                return FitOutcome.Failed;
        }
        return outcome;
    }
}
