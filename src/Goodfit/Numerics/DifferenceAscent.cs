namespace Goodfit;

/// <summary>A log-likelihood in coordinates without bounds, where a distance of 1 is a large change.</summary>
internal interface ISurface
{
    int Dimension { get; }

    /// <summary>−∞ marks a point to stay away from.</summary>
    double At(ReadOnlySpan<double> point);
}

internal enum AscentEnd
{
    Converged,

    /// <summary>No step helps, but the surface is not smooth here, so the point need not be a maximum.</summary>
    Stalled,

    /// <summary>The climb was still rising at its last step.</summary>
    Unfinished,

    /// <summary>The climb came so close to a known maximum that it would have ended there.</summary>
    Merged,
}

/// <summary>
/// Newton's method for a local maximum, with derivatives by differences, in any number of dimensions. A step costs
/// k(k + 3)/2 + 1 evaluations. It is a buffer for one thread, and no climb depends on the one before.
/// </summary>
internal sealed class DifferenceAscent(int capacity)
{
    private const int MostSteps = 80, MostTrials = 12, MostReturns = 3;

    // Differences span these shares of a standard error: wide ones far from the maximum see past small kinks.
    private const double FirstWidth = 0.03, LeastWidth = 1e-3, MostWidth = 0.2;

    // In standard errors.
    private const double MergingDistance = 0.3;

    private readonly double[] step = new double[capacity], trial = new double[capacity];

    /// <summary>The quadratic model from which the last step was taken.</summary>
    public LocalQuadratic Model { get; } = new(capacity);

    /// <summary>Climbs until a step gains less than <paramref name="tolerance"/>, and as much as it promised.</summary>
    /// <param name="surface">What to maximise.</param>
    /// <param name="point">The start, and then the end.</param>
    /// <param name="value">The finite height of the point.</param>
    /// <param name="standardError">A guess at the coordinates' standard errors.</param>
    /// <param name="tolerance">In log-likelihood. What is left after the last step is about its square.</param>
    /// <param name="known">A maximum that need not be found again, or empty.</param>
    public AscentEnd Climb(
        ISurface surface, Span<double> point, ref double value, double standardError, double tolerance,
        ReadOnlySpan<double> known = default)
    {
        var direction = step.AsSpan(0, point.Length);
        double finalWidth = Math.Max(LeastWidth, Math.Sqrt(tolerance));
        double width = FirstWidth, reach = 2;
        Model.Reset(point.Length, standardError);
        for (int count = 0; count < MostSteps; count++)
        {
            if (!Model.Measure(surface, point, value, width))
                return AscentEnd.Stalled;
            var (promised, length, isCut) = Model.Step(direction, reach);
            double before = value, noise = LocalQuadratic.Noise(value);
            bool isLast = promised < tolerance + noise;
            double share = Search(surface, point, ref value, promised, isLast ? 1 : MostTrials);
            double gain = value - before;

            bool isAsPromised = Math.Abs(gain - promised) < 0.3 * promised + 1e-3 * width * width + noise;
            if (isLast && (isAsPromised || Model.IsFlat) && width <= finalWidth)
                return AscentEnd.Converged;
            if (gain < 0.1 * tolerance + noise && width <= finalWidth)
                return AscentEnd.Stalled;
            if (!known.IsEmpty && Model.Distance(point, known) < MergingDistance)
                return AscentEnd.Merged;

            // After a full Newton step, the distance left is about the square of its length.
            width = Math.Clamp(0.1 * Square(share * length), finalWidth, MostWidth);
            if (isCut && share > 0)
                reach = Math.Clamp(2 * share * reach, 0.1, 64);
        }
        return AscentEnd.Unfinished;
    }

    // Moves the point along the step, and gives the share of the step that it took.
    private double Search(ISurface surface, Span<double> point, ref double value, double promised, int trials)
    {
        var moved = trial.AsSpan(0, point.Length);
        double share = 1;
        for (int count = 0; count < trials; count++)
        {
            double height = HeightAlong(surface, point, share, moved);
            bool hasLeftCrest = trials > 1 && Model.IsRidge && double.IsFinite(height) && height < value + 0.3 * promised * share;
            if (hasLeftCrest && count < MostReturns)
                Model.RegainCrest(surface, moved, ref height);
            if (height > value)
            {
                // On the way to a plateau, or to a distant maximum, Newton's steps fall short.
                if (count == 0 && trials > 1 && height - value > 1.2 * promised && !hasLeftCrest)
                    share = Extend(surface, point, moved, ref height);
                moved.CopyTo(point);
                value = height;
                return share;
            }
            double loss = value - height;
            share *= double.IsFinite(loss) ? Math.Max(0.25, promised * share / (2 * promised * share + loss)) : 0.45;
        }
        return 0;
    }

    private double Extend(ISurface surface, ReadOnlySpan<double> point, Span<double> moved, ref double height)
    {
        const double LongestShare = 8;

        Span<double> further = stackalloc double[point.Length];
        double share = 1;
        while (share < LongestShare)
        {
            double furtherHeight = HeightAlong(surface, point, 2 * share, further);
            if (!(furtherHeight > height))
                break;
            further.CopyTo(moved);
            height = furtherHeight;
            share *= 2;
        }
        return share;
    }

    private double HeightAlong(ISurface surface, ReadOnlySpan<double> point, double share, Span<double> moved)
    {
        point.CopyTo(moved);
        SmallMatrix.AddScaled(moved, share, step);
        return surface.At(moved);
    }
}
