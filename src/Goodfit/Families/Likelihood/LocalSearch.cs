namespace Goodfit;

/// <summary>Climbs a <see cref="LikelihoodSurface"/> from one start after another, and keeps the highest maximum.</summary>
internal sealed class LocalSearch(LikelihoodSurface surface, int capacity)
{
    // The gain in log-likelihood at which a climb ends. What Newton's method then leaves is about its square.
    private const double ThoroughTolerance = 1e-8, QuickTolerance = 1e-3;

    // A climb that is cut short along a ridge has failed only if it was still gaining more than this.
    private const double Immaterial = 0.01;

    // A replicate climbs a further start only if it lies within this much of the best log-likelihood. The starts are poorer
    // under truncation or a held quantile, which they ignore, and in a small sample, where second maxima are also common.
    // The data climb every start, since a good one lies further below its peak the larger the sample is.
    private const double WideMargin = 20, NarrowMargin = 3;
    private const int SmallCount = 40;

    private readonly DifferenceAscent newton = new(capacity);
    private readonly SimplexAscent simplex = new(capacity);
    private readonly double[] best = new double[capacity], buffer = new double[capacity], knownBuffer = new double[capacity];
    private readonly double[] trial = new double[capacity];
    private double standardError, margin;
    private bool isTruncated;

    /// <summary>True for the data. A replicate needs fewer digits, and tries fewer starts.</summary>
    public bool IsThorough { get; private set; }

    public ReadOnlySpan<double> Best => best;

    /// <summary>The height of the best maximum, or −∞ before there is one.</summary>
    public double Value { get; private set; }

    public FitOutcome Outcome { get; private set; }

    /// <summary>Whether Newton's method failed to converge in some climb, as on a corner or a long ridge.</summary>
    public bool HasStoppedShort { get; private set; }

    private double Tolerance => IsThorough ? ThoroughTolerance : QuickTolerance;

    /// <summary>Forgets the maxima so far.</summary>
    public void Begin(in LikelihoodProblem problem, bool isThorough)
    {
        var sample = problem.Sample;
        bool hasPoorStarts = sample.IsTruncated || problem.Held is not null || sample.Count <= SmallCount;
        standardError = 1 / Math.Sqrt(sample.Count);
        margin = hasPoorStarts ? WideMargin : NarrowMargin;
        IsThorough = isThorough;
        HasStoppedShort = false;
        isTruncated = sample.IsTruncated;
        Value = double.NegativeInfinity;
        Outcome = FitOutcome.Failed;
    }

    public double HeightOf(ReadOnlySpan<double> start) => surface.At(surface.Enter(start, buffer));

    /// <summary>Climbs from a start, unless it is impossible or unlikely to lead above the best maximum.</summary>
    public void Climb(ReadOnlySpan<double> start)
    {
        var point = surface.Enter(start, buffer);
        double value = surface.At(point);
        if (!double.IsFinite(value))
            return;
        if (IsThorough || value > Value || (value > Value - margin && !IsBelowBest(point, value)))
            ClimbFrom(point, value);
    }

    /// <summary>Climbs from the first possible point that it finds along the axes through an impossible start.</summary>
    public void ClimbNear(ReadOnlySpan<double> start)
    {
        var point = surface.Enter(start, buffer);
        for (double distance = 1.0 / 16; distance <= 64; distance *= 2)
        {
            for (int i = 0; i < 2 * point.Length; i++)
            {
                double kept = point[i / 2];
                point[i / 2] += i % 2 == 0 ? distance : -distance;
                double value = surface.At(point);
                if (double.IsFinite(value))
                {
                    ClimbFrom(point, value);
                    return;
                }
                point[i / 2] = kept;
            }
        }
    }

    /// <summary>Whether some parameter can move far from the best without lowering the likelihood.</summary>
    public bool IsOnPlateau()
    {
        const double Far = 3;

        var point = surface.Enter(best, buffer);
        for (int i = 0; i < 2 * point.Length; i++)
        {
            double kept = point[i / 2];
            point[i / 2] += i % 2 == 0 ? Far : -Far;
            if (surface.At(point) > Value - 1e-6)
                return true;
            point[i / 2] = kept;
        }
        return false;
    }

    private void ClimbFrom(Span<double> point, double value)
    {
        // Along a flat ridge two maxima can be a fraction of a standard error apart, which matters only for the data.
        var known = IsThorough ? default : BestPoint(point.Length);
        var end = AscentEnd.Converged;
        if (!point.IsEmpty)
            end = newton.Climb(surface, point, ref value, standardError, Tolerance, known);
        if (end == AscentEnd.Merged && value <= Value)
            return;
        if (end == AscentEnd.Merged)
            end = newton.Climb(surface, point, ref value, standardError, Tolerance);
        bool isStillRising = false, isOnCorner = false;
        if (end != AscentEnd.Converged && !surface.IsShut)
        {
            double before = value;
            HasStoppedShort = true;
            bool hasSettled = simplex.Climb(surface, point, ref value, 0.3 * standardError, 0.1 * Tolerance);
            isStillRising = end == AscentEnd.Unfinished && !hasSettled && value - before > Immaterial;
            isOnCorner = hasSettled && surface.HasKinks;
        }
        if (surface.IsShut)
            return;

        var outcome = SettleOnBounds(point, ref value, isFlat: !point.IsEmpty && newton.Model.IsFlat);

        // What follows reads the latest point and, under truncation, its window.
        if (isTruncated)
            surface.At(point);
        else
            surface.MoveTo(point);

        // A spike is higher than any peak, and no fit. It is the answer only if there is no peak.
        if (surface.IsSpike)
        {
            Outcome = Outcome.Succeeded ? Outcome : FitOutcome.NoEstimate;
            return;
        }

        // Under truncation, a ridge that goes on and on leads to a law outside the family. At a corner, Newton's method
        // goes on and on too, but only from side to side.
        if (surface.HasLostEnd || (end == AscentEnd.Unfinished && !isOnCorner && isTruncated && surface.IsCutByWindow))
            outcome = outcome with { HasNoMaximum = true };
        else if (isStillRising)
            outcome = FitOutcome.Failed;
        if (!(value > Value))
            return;
        surface.Parameters.CopyTo(best);
        (Value, Outcome) = (value, outcome);
    }

    // On the slope of a quadratic peak, three quarters of the height are gained in the first half of the way.
    private bool IsBelowBest(ReadOnlySpan<double> point, double value)
    {
        var known = BestPoint(point.Length);
        for (int i = 0; i < point.Length; i++)
            trial[i] = 0.5 * (point[i] + known[i]);
        return surface.At(trial.AsSpan(0, point.Length)) > double.Lerp(value, Value, 0.6);
    }

    // The best maximum so far, in the present coordinates.
    private ReadOnlySpan<double> BestPoint(int dimension)
    {
        if (Value == double.NegativeInfinity)
            return default;
        for (int i = 0; i < dimension; i++)
            knownBuffer[i] = surface.CoordinateOf(i).Of(best[surface.ParameterOf(i)]);
        return knownBuffer.AsSpan(0, dimension);
    }

    // A climb stops a hair short of a bound, or far short of it where the likelihood levels off on the way.
    private FitOutcome SettleOnBounds(Span<double> point, ref double value, bool isFlat)
    {
        const double Near = 0.05;

        var outcome = FitOutcome.Fitted;
        for (int i = 0; i < point.Length; i++)
        {
            var coordinate = surface.CoordinateOf(i);
            var (isUpper, onBound, distance) = coordinate.NearerBound(point[i]);
            if (!coordinate.HasBound(isUpper) || !(isFlat || coordinate.IsClosed(isUpper) || distance < Near))
                continue;
            if (!TryBound(point, ref value, i, onBound, isNear: distance < Near))
                continue;
            int index = surface.ParameterOf(i);
            outcome = outcome with
            {
                OnBound = outcome.OnBound.With(index, !surface.IsEndPoint(index)),
                HasNoMaximum = outcome.HasNoMaximum || !coordinate.IsClosed(isUpper),
            };
        }
        return outcome;
    }

    private bool TryBound(Span<double> point, ref double value, int index, double onBound, bool isNear)
    {
        const double Negligible = 1e-6;

        double least = value - Negligible - LocalQuadratic.Noise(value);
        var moved = trial.AsSpan(0, point.Length);
        point.CopyTo(moved);
        moved[index] = onBound;
        double height = surface.At(moved);

        // On a ridge, the other parameters must follow.
        for (int round = 0; round < 2 && height < least && isNear && newton.Model.IsRidge; round++)
        {
            newton.Model.RegainCrest(surface, moved, ref height);
            moved[index] = onBound;
            height = surface.At(moved);
        }
        if (!(height >= least))
            return false;
        moved.CopyTo(point);
        value = height;
        return true;
    }
}
