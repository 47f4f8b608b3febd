namespace Goodfit;

/// <summary>One fit to make.</summary>
/// <param name="Sample">Admitted by the family.</param>
/// <param name="Extent">How far its units reach.</param>
/// <param name="Setting">The free parameters, and what their bounds depend on.</param>
/// <param name="Restriction">Any further condition, and how hard to look.</param>
internal readonly record struct LikelihoodProblem(
    RecordedSample Sample, SampleExtent Extent, SearchSetting Setting, Restriction Restriction)
{
    public HeldQuantile? Held => Restriction.Quantile;
}

/// <summary>What is done about an end of the support that closes in on an exact value.</summary>
internal enum EndRule
{
    Ignore,

    /// <summary>Add the penalty of <see cref="MovingEnds"/>.</summary>
    Penalise,

    /// <summary>Shut the surface once a point that touches the value is the highest yet.</summary>
    Watch,
}

/// <summary>
/// A sample's log-likelihood, with any penalty, as a function of one <see cref="SearchCoordinate"/> for each parameter that is
/// searched. A buffer for one thread.
/// </summary>
internal sealed class LikelihoodSurface(Fitter fitter, Estimator estimator) : ISurface
{
    // A truncated likelihood can rise for ever as the law leaves the window. It is held back from a probability of e⁻⁴⁰⁰ on.
    public const double DeepestWindow = 400;

    // Between two bounds it can also rise as the law spreads out. It is held back before the window's probability loses its
    // digits, from a share of e⁻¹⁴ of the tail on.
    private const double NarrowestWindow = 14;

    private const double LeastKeptOut = 1e-3;

    private readonly DistributionKernel kernel = fitter.Kernel;
    private readonly Parameter[] declared = [.. fitter.Kernel.Parameters];
    private readonly double[] origin = new double[fitter.ParameterNames.Count], current = new double[fitter.ParameterNames.Count];
    private readonly int[] searched = new int[fitter.ParameterNames.Count];
    private readonly SearchCoordinate[] coordinates = new SearchCoordinate[fitter.ParameterNames.Count];
    private LikelihoodProblem problem;
    private int? lowestEnd, highestEnd;
    private int usuallySolved;
    private int solved;
    private double highest;

    public int Dimension { get; private set; }

    /// <inheritdoc cref="Fitter.HasKinks"/>
    public bool HasKinks => fitter.HasKinks;

    /// <summary>The parameters at the latest point.</summary>
    public ReadOnlySpan<double> Parameters => current;

    /// <summary>Empty unless the family's likelihood can be unbounded on this sample.</summary>
    public MovingEnds Ends { get; private set; }

    public EndRule Rule { get; private set; }

    /// <summary>Whether <see cref="EndRule.Watch"/> has shut the surface.</summary>
    public bool IsShut { get; private set; }

    /// <summary>Whether the law at the latest point has all but left the truncation window.</summary>
    public bool HasLeftWindow => WindowDepth > 1;

    /// <summary>Whether truncation keeps out enough of the latest law to explain a likelihood without a maximum.</summary>
    public bool IsCutByWindow => -problem.Sample.LogWindowProbability > LeastKeptOut;

    /// <inheritdoc cref="Runaways.IsSpike"/>
    public bool IsSpike => Ends.Lowest.Ties == 0 && Runaways.IsSpike(kernel, problem, current);

    /// <inheritdoc cref="Runaways.HasLostEnd"/>
    public bool HasLostEnd => Runaways.HasLostEnd(fitter, problem.Setting, current);

    /// <summary>The number of likelihoods computed so far, which is what a fit costs.</summary>
    public long Evaluations { get; private set; }

    // It is 1 where the search begins to be held back.
    private double WindowDepth => Math.Max(
        -problem.Sample.LogWindowProbability / DeepestWindow, Square(Square(problem.Sample.LogWindowShare / NarrowestWindow)));

    public int ParameterOf(int dimension) => searched[dimension];

    public ref readonly SearchCoordinate CoordinateOf(int dimension) => ref coordinates[dimension];

    public bool IsEndPoint(int index) => index == lowestEnd || index == highestEnd;

    public void Begin(in LikelihoodProblem next)
    {
        problem = next;
        var free = next.Setting.Free;
        (lowestEnd, highestEnd) = fitter.EndPoints(free);

        // A point that is held below all the data keeps the lower end off them, which then need not be searched.
        bool mayRest = lowestEnd is not null && !(next.Held?.Value < next.Extent.LeastUpper);
        var endPoints = ParameterSet.None
            .With(lowestEnd ?? 0, mayRest)
            .With(highestEnd ?? 0, highestEnd is not null);
        usuallySolved = next.Held is null ? -1 : HeldQuantile.SolvedParameter(kernel, free, endPoints);
        Ends = MovingEnds.Of(fitter, free, next.Sample, next.Extent);
        Follow(Ends.IsEmpty ? EndRule.Ignore : EndRule.Penalise);
    }

    public void Follow(EndRule rule)
    {
        Rule = rule;
        IsShut = false;
        highest = double.NegativeInfinity;
    }

    /// <summary>Lays the coordinates around a start, and gives its point. The still parameters keep their values.</summary>
    public Span<double> Enter(ReadOnlySpan<double> start, Span<double> buffer, ParameterSet still = default, bool isInset = true)
    {
        start.CopyTo(origin);
        solved = problem.Held?.ScaleIfFar(kernel, problem.Setting.Free, start, problem.Setting.Spread) ?? usuallySolved;
        Dimension = 0;
        for (int index = 0; index < origin.Length; index++)
        {
            if (!problem.Setting.Free.Contains(index) || index == solved || still.Contains(index))
                continue;
            var range = RangeOf(index, origin);
            origin[index] = Math.Clamp(origin[index], range.Lower, range.Upper);
            if (range.Lower == range.Upper)
                continue;
            coordinates[Dimension] = new SearchCoordinate(declared[index], range, origin[index], problem.Setting.Spread);
            buffer[Dimension] = coordinates[Dimension].Of(origin[index], isInset);
            searched[Dimension] = index;
            Dimension++;
        }
        return buffer[..Dimension];
    }

    /// <summary>Sets the <see cref="Parameters"/> to those at a point, and says whether they make a law.</summary>
    public bool MoveTo(ReadOnlySpan<double> point)
    {
        origin.CopyTo(current);
        for (int i = 0; i < point.Length; i++)
        {
            int index = searched[i];
            var range = RangeOf(index, current);
            if (range != coordinates[i].Range)
                coordinates[i] = new SearchCoordinate(declared[index], range, origin[index], problem.Setting.Spread);
            current[index] = coordinates[i].ValueAt(point[i]);
        }
        if (!fitter.IsMember(current))
            return false;
        if (problem.Held is not { } held)
            return true;
        return held.Impose(kernel, problem.Setting.Free, solved, current)
            && fitter.SearchRange(solved, current, problem.Setting).Contains(current[solved])
            && fitter.IsMember(current);
    }

    public double At(ReadOnlySpan<double> point)
    {
        if (IsShut || !MoveTo(point))
            return double.NegativeInfinity;
        Evaluations++;
        double value = problem.Sample.LogLikelihood(kernel, current);
        if (estimator == Estimator.Penalised)
            value += fitter.PenaltyAt(current);
        if (problem.Restriction.Cost is { } cost)
            value -= cost(current);
        if (HasLeftWindow)
            value -= Square(WindowDepth - 1) * problem.Sample.Count;
        if (Rule == EndRule.Penalise)
            value += Ends.Penalty(kernel.Support(current));
        if (Rule == EndRule.Watch && value > highest)
        {
            highest = value;
            IsShut = Ends.IsTouchedBy(kernel.Support(current));
        }
        return double.IsFinite(value) ? value : double.NegativeInfinity;
    }

    // The likelihood rises as an end of the range moves in, until it meets the outermost row. It must stop within that row.
    private Interval RangeOf(int index, ReadOnlySpan<double> parameters)
    {
        var (extent, whole) = (problem.Extent, declared[index].Range);
        if (problem.Held is { } held && IsEndPoint(index))
        {
            // A held quantile can draw the end outwards, and keeps it on its own side.
            bool isAlone = index == lowestEnd && highestEnd is null;
            if (!isAlone)
                return whole;
            return whole with { Upper = Math.Min(extent.LeastUpper, held.Value), IncludesUpper = extent.LeastUpper < held.Value };
        }

        // A cost can draw an end outwards too.
        bool staysInRow = problem.Restriction.Cost is null;
        if (index == lowestEnd && staysInRow && extent.LeastLower > whole.Lower)
            return Interval.Closed(extent.LeastLower, extent.LeastUpper);
        if (index == lowestEnd)
            return whole with { Upper = extent.LeastUpper, IncludesUpper = true };
        if (index == highestEnd && staysInRow)
            return Interval.Closed(extent.GreatestLower, extent.GreatestUpper);
        if (index == highestEnd)
            return whole with { Lower = extent.GreatestLower, IncludesLower = true };
        return fitter.SearchRange(index, parameters, problem.Setting);
    }
}
