namespace Goodfit;

/// <summary>One sample to fit.</summary>
/// <param name="Sorted">
/// Ascending, admitted by the family, not constant, and in standard units (see <see cref="Fitter.UnitsFor"/>).
/// </param>
/// <param name="Free">The parameters to estimate: at least one.</param>
/// <param name="Estimator">One of the family's estimators.</param>
/// <param name="Scratch">Temporary arrays of the sample's size.</param>
internal readonly record struct FitProblem(LaneArray Sorted, ParameterSet Free, Estimator Estimator, Scratch Scratch)
{
    /// <summary>
    /// Whether a moving end keeps its penalty even where the likelihood has a peak, so that two fits' heights can be compared.
    /// </summary>
    public bool KeepsPenalty { get; init; }
}

/// <summary>A continuous family: a kernel, and how to estimate any subset of its parameters. A fitter holds no state.</summary>
internal abstract class Fitter(DistributionKernel kernel) : UnivariateFamily
{
    public const int MostTrialValues = 4;

    private readonly bool centres = kernel.Parameters.Any(parameter => parameter.Role == Role.Location);
    private readonly bool scales = kernel.Parameters.Any(parameter => parameter.Role != Role.Shape);

    public sealed override DataKind Kind => DataKind.Continuous;

    public sealed override DistributionKernel Kernel => kernel;

    /// <summary>Whether the log density can have a corner, which makes the curvature at a fit a poor guide.</summary>
    public virtual bool HasKinks => false;

    /// <summary>Set by a log-concave location-scale family, on x or ln x, for a faster fit of incomplete data.</summary>
    public virtual LocationScaleForm? LocationScale => null;

    /// <summary>Set by a family whose logarithms are a location-scale family, as the Weibull's are.</summary>
    protected virtual PivotForm? PivotOnLogs => null;

    /// <summary>False where the ratio of two scales, and not the shapes alone, sets the form of a member.</summary>
    protected virtual bool HasOneScale => true;

    /// <summary>Writes the free parameters, and allocates nothing. The fixed ones arrive in place, in standard units.</summary>
    public abstract FitOutcome Fit(in FitProblem problem, Span<double> parameters);

    /// <summary>False where <see cref="Fit"/> is much slower with these free than a climb from a good start would be.</summary>
    public virtual bool SolvesQuickly(ParameterSet free) => true;

    /// <summary>Starting values for the <see cref="LikelihoodFitter"/>, from exact values that resemble its sample.</summary>
    public virtual FitOutcome FindStart(in FitProblem problem, Span<double> parameters) => Fit(problem, parameters);

    /// <summary>
    /// Where the <see cref="LikelihoodFitter"/> looks for a free parameter: as far as <see cref="Fit"/> does. An included end
    /// is a bound on which a fit may rest. The range may depend on the fixed parameters, and on those that come earlier.
    /// </summary>
    public virtual Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting) =>
        kernel.Parameters[index].Range;

    /// <summary>
    /// Writes the values of a shape near which a second maximum may lie, and gives their number: by default, its bounds.
    /// </summary>
    public virtual int TrialValues(int index, Interval range, Span<double> values)
    {
        int count = 0;
        foreach (double bound in (ReadOnlySpan<double>)[range.Lower, range.Upper])
        {
            if (range.Contains(bound))
                values[count++] = bound;
        }
        return count;
    }

    /// <summary>What <see cref="Estimator.Penalised"/> adds to the log-likelihood.</summary>
    public virtual double PenaltyAt(ReadOnlySpan<double> parameters) => 0;

    /// <summary>
    /// Whether the likelihood of exact values can grow without limit as an end of the support closes in on one of them. The
    /// fit is then its peak, or failing that the peak under the penalty of <see cref="MovingEnds"/>.
    /// </summary>
    public virtual bool HasMovingEnd(ParameterSet free) => false;

    /// <summary>
    /// Set by a family with a location and a scale, in that order, whose tails fall as a power: the index of the heaviest that
    /// every search allows. Its likelihood has no maximum once the <see cref="Spikes.TieOdds"/> reach this.
    /// </summary>
    public virtual double? LeastTailIndex(ReadOnlySpan<double> parameters, ParameterSet free) => null;

    /// <summary>The component of a fitted mixture that the data say least about; null for any other family.</summary>
    public virtual MixtureComponent? WeakestComponent(ReadOnlySpan<double> parameters, DataSample data, Scheme scheme) => null;

    /// <summary>Whether one climb is too few. It is taken to be wherever a family has more than two parameters.</summary>
    public virtual bool CanHaveSeveralMaxima(ParameterSet free) => kernel.Parameters.Count > 2;

    /// <summary>Whether values that are each in range make a member of the family.</summary>
    public virtual bool IsLaw(ReadOnlySpan<double> parameters) => kernel.Objection(parameters) is null;

    /// <summary>Whether the values are each in range, and make a member of the family.</summary>
    public bool IsMember(ReadOnlySpan<double> parameters)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            if (!kernel.Parameters[i].Range.Contains(parameters[i]))
                return false;
        }
        return IsLaw(parameters);
    }

    /// <summary>
    /// Corrects the probabilities of a sample under its own fit, where the fit has pinned some of them to 0 or 1.
    /// </summary>
    public virtual void Unpin(ReadOnlySpan<double> parameters, ParameterSet free, Probabilities probabilities)
    {
    }

    /// <summary>
    /// Standard errors in standard units, with the parameters outside <paramref name="free"/> held still. NaN withholds one.
    /// </summary>
    public virtual double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        FisherInformation.StandardErrors(FisherInformation.ByQuadrature(kernel, parameters, free), free, count);

    /// <summary>The median and the interquartile range; for a family without a location, zero and the median.</summary>
    public virtual Units UnitsFor(ReadOnlySpan<double> sorted)
    {
        // The floor keeps squares of outliers finite.
        const double LeastShareOfRange = 1e-100;

        if (!scales)
            return Units.Identity;
        double centre = centres ? sorted[sorted.Length / 2] : 0;
        double range = Math.Max(sorted[^1] - centre, centre - sorted[0]);
        double spread = centres ? sorted[^(1 + sorted.Length / 4)] - sorted[sorted.Length / 4] : sorted[sorted.Length / 2];
        if (spread > 0)
            return new Units(centre, Math.Max(spread, LeastShareOfRange * range));
        return new Units(centre, range > 0 ? range : 1);
    }

    /// <summary>What gives complete data exact intervals while these parameters are free; null if nothing does.</summary>
    public virtual PivotForm? IntervalPivot(ParameterSet free)
    {
        bool hasFreeShape = free.Indices().Any(index => kernel.Parameters[index].Role == Role.Shape);
        return PivotOnLogs ?? (hasFreeShape ? null : PivotForm.FromRoles(kernel.Parameters));
    }

    // One value more than the free parameters leaves something to test, and the end points are left out of the statistics.
    public override int LeastCount(Family family, int dimension) =>
        Math.Max(2, family.Free.Count + (EndPoints(family.Free) == (null, null) ? 1 : 2));

    public override (Family Family, Law Law)? Pivot(Family family, int dimension, bool onlyProbabilities)
    {
        if (!HasOneScale)
            return null;
        var roles = family.Free.Indices().Select(index => kernel.Parameters[index].Role);
        if (roles.Contains(Role.Shape) && !(PivotOnLogs is not null && onlyProbabilities))
            return null;
        double[] standard = [.. kernel.Parameters.Select((parameter, index) =>
            parameter.Role == Role.Shape && !family.Free.Contains(index) ? family.FixedValues[index] : parameter.Standard)];
        return (family.WithFixedValues(standard), kernel.With(standard));
    }
}
