namespace Goodfit;

/// <summary>
/// Climbs a <see cref="SlantObjective"/> by damped Newton steps from several starts, and keeps the highest point. Every rule here
/// is unchanged by rotations, which makes the fit independent of the columns' order and units.
/// </summary>
internal sealed class SlantSearch(SlantObjective objective, int count, int dimension, int mostStarts, double largestNorm)
{
    private const int MostEvaluations = 200;
    private const int VisitedPerStart = 12;
    private const double StartNorm = 3;

    // θ = 0 is the normal fit, which is always stationary.
    private const double LeastNorm = 0.05;

    // The rounding error of G, per point. A climb ends with a step that gains little more and is short beside the norm.
    private const double NoisePerPoint = 1e-13, LastGainInNoise = 10, LastStepInNorms = 1e-4;

    // A step counts as straight outwards from this cosine on.
    private const double OutwardCosine = 0.9;
    private const double Backtracking = 0.4;

    // Maxima near θ = 0 lie at norms of the order n^(−1/6). A climb that is inside that and still below the normal fit would only
    // creep on to zero, along a curved ridge that takes most of the steps.
    private readonly double hopelessNorm = 1.5 * Math.Pow(count, -1.0 / 6);
    private readonly int size = dimension + 1;
    private readonly double[] theta = new double[dimension + 1];
    private readonly double[] trial = new double[dimension + 1];
    private readonly double[] step = new double[dimension + 1];
    private readonly double[] gradient = new double[dimension + 1];
    private readonly double[] curvature = new double[(dimension + 1) * (dimension + 1)];
    private readonly double[] factor = new double[(dimension + 1) * (dimension + 1)];
    private readonly VisitedPoints visited = new(VisitedPerStart * mostStarts, dimension + 1);

    private enum End
    {
        Maximum,
        NothingNew,
        Unfinished,
    }

    /// <summary>The highest θ, which is meaningful if <see cref="Height"/> is above zero.</summary>
    public double[] Best { get; } = new double[dimension + 1];

    /// <summary>G at the highest point, or zero if none beats the normal fit.</summary>
    public double Height { get; private set; }

    /// <summary>False if the highest point is not a maximum, because its climb was still going on.</summary>
    public bool Converged { get; private set; }

    /// <summary>Climbs from each row of <paramref name="directions"/>.</summary>
    public void Run(ReadOnlySpan<double> directions)
    {
        // The mean of a skew-normal with slant 3, in units of its scale.
        double mean = StartNorm * Math.Sqrt(2 / Math.PI / (1 + StartNorm * StartNorm));
        (Height, Converged) = (0, true);
        visited.Clear();
        for (int start = 0; start < directions.Length / dimension; start++)
        {
            theta[0] = StartNorm * mean;
            directions.Row(start, dimension).CopyTo(theta.AsSpan(1));
            SmallMatrix.Scale(theta.AsSpan(1), StartNorm * Math.Sqrt(1 - mean * mean));

            var end = Climb(out double height);
            visited.EndClimb();
            if (end != End.NothingNew && height > Height)
            {
                (Height, Converged) = (height, end == End.Maximum);
                theta.CopyTo(Best, 0);
            }
        }
    }

    private End Climb(out double height)
    {
        double noise = NoisePerPoint * count;
        height = objective.Evaluate(theta, gradient, curvature);
        for (int evaluations = 1; evaluations < MostEvaluations;)
        {
            double norm = SmallMatrix.Norm(theta);
            if (norm < LeastNorm || (norm < hopelessNorm && height < 0))
                return End.NothingNew;
            if (norm > largestNorm)
                return End.Unfinished;

            visited.Add(theta, height);
            ChooseStep(norm);
            double rise = SmallMatrix.Dot(gradient, step), length = SmallMatrix.Norm(step);
            if (rise < LastGainInNoise * noise && length < LastStepInNorms * norm)
            {
                SmallMatrix.AddScaled(theta, 1, step);
                return End.Maximum;
            }

            // Only a step straight outwards can be trusted as far as the norm itself.
            double trusted = SmallMatrix.Dot(step, theta) > OutwardCosine * norm * length ? norm : norm / 2;
            double share = Math.Min(1, trusted / length);
            double reached;
            do
            {
                theta.CopyTo(trial, 0);
                SmallMatrix.AddScaled(trial, share, step);
                if (visited.HasHigherNear(trial, height))
                    return End.NothingNew;
                reached = objective.Evaluate(trial, gradient, curvature);
                evaluations++;
                share *= Backtracking;
            }
            while (evaluations < MostEvaluations && !(reached > height - noise));
            if (reached > height - noise)
            {
                trial.CopyTo(theta, 0);
                height = reached;
            }
        }
        return End.Unfinished;
    }

    // Newton's step where G is concave. Elsewhere, a multiple of the identity is added to the curvature until it is positive.
    private void ChooseStep(double norm)
    {
        const int MostShifts = 60;
        const double LeastShiftPerPoint = 1e-12, Growth = 3;

        double shift = 0;
        for (int attempt = 0; attempt < MostShifts; attempt++)
        {
            curvature.CopyTo(factor, 0);
            for (int i = 0; i < size; i++)
                factor[i * size + i] += shift;
            if (SmallMatrix.Cholesky(factor, size))
                break;
            shift = attempt == 0
                ? SmallMatrix.Norm(gradient) / norm + LeastShiftPerPoint * count / (norm * norm)
                : Growth * shift;
        }
        gradient.CopyTo(step, 0);
        SmallMatrix.SolveLower(factor, size, step);
        SmallMatrix.SolveLowerTransposed(factor, size, step);
    }
}
