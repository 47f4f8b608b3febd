namespace Goodfit;

/// <summary>
/// The slope and curvature of a surface at a point, by differences. Each measurement turns the axes into the principal ones
/// and makes them one standard error long, and the next is taken along those. So a narrow ridge costs no accuracy.
/// </summary>
internal sealed class LocalQuadratic(int capacity)
{
    // An axis along which the surface is flat stops growing at this length.
    private const double LongestAxis = 10;

    // Each row holds an axis and then the slope along it, so that both turn together.
    private readonly double[] rows = new double[capacity * (capacity + 1)];
    private readonly double[] bends = new double[capacity * capacity];
    private readonly double[] ahead = new double[capacity], behind = new double[capacity], trial = new double[capacity];
    private int size;

    /// <summary>Whether the surface hardly bends along some axis.</summary>
    public bool IsFlat { get; private set; }

    /// <summary>The rounding error of a log-likelihood of this size.</summary>
    public static double Noise(double value) => 1e-14 * Math.Abs(value);

    public Span<double> Axis(int index) => rows.AsSpan(index * (size + 1), size);

    /// <summary>Minus the second derivative along an axis: 1 at a regular maximum, less where the surface is flat.</summary>
    public double Bend(int index) => bends[index * size + index];

    /// <summary>Starts again from the coordinates' own axes.</summary>
    public void Reset(int dimension, double length)
    {
        size = dimension;
        IsFlat = false;
        Array.Clear(rows);
        for (int i = 0; i < size; i++)
            Axis(i)[i] = length;
    }

    /// <summary>Takes differences over <paramref name="width"/> times each axis.</summary>
    /// <returns>False if the point lies on the very edge of where the surface is finite.</returns>
    public bool Measure(ISurface surface, ReadOnlySpan<double> point, double value, double width, bool isPrecise = false)
    {
        // A large sample's likelihood has few digits to spare.
        width = Math.Max(width, 100 * Math.Sqrt(Noise(value)));
        for (int i = 0; i < size; i++)
        {
            if (!MeasureAxis(surface, point, value, width, i))
                return false;
        }
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double twist = value + HeightAt(surface, point, width, i, j) - ahead[i] - ahead[j];
                if (isPrecise || !double.IsFinite(twist))
                {
                    double opposite = value + HeightAt(surface, point, -width, i, j) - behind[i] - behind[j];
                    twist = double.IsFinite(twist) ? 0.5 * (twist + opposite) : opposite;
                }
                bends[i * size + j] = double.IsFinite(twist) ? -twist / (width * width) : 0;
                bends[j * size + i] = bends[i * size + j];
            }
        }
        TurnToPrincipalAxes();
        return true;
    }

    /// <summary>The Newton step, turned uphill where the surface is convex, and cut to a reach along each axis.</summary>
    /// <returns>The gain that it promises, its length in standard errors, and whether it was cut.</returns>
    public (double Gain, double Length, bool IsCut) Step(Span<double> step, double reach)
    {
        step.Clear();
        double gain = 0, squaredLength = 0;
        bool isCut = false;
        for (int i = 0; i < size; i++)
        {
            double slope = Slope(i), bend = Bend(i);
            double distance = Math.Abs(slope) / Math.Max(Math.Abs(bend), 1e-12);

            // At a saddle there is no slope to follow.
            if (bend < -0.5)
                distance = Math.Max(distance, 0.5);
            double furthest = reach / SmallMatrix.Norm(Axis(i));
            isCut |= distance > furthest;
            distance = Math.Min(distance, furthest);

            SmallMatrix.AddScaled(step, Math.CopySign(distance, slope), Axis(i));
            gain += distance * (Math.Abs(slope) - 0.5 * Math.Max(bend, 0) * distance);
            gain += bend < -0.5 ? 0.1 * distance * distance : 0;
            squaredLength += distance * distance;
        }
        return (gain, Math.Sqrt(squaredLength), isCut);
    }

    /// <summary>Whether one axis is so much longer than another that a step along it can leave a curved crest.</summary>
    public bool IsRidge => size > 1 && SmallMatrix.Norm(Axis(size - 1)) > 10 * SmallMatrix.Norm(Axis(0));

    /// <summary>Moves a point back towards the crest of a ridge, by a Newton step along each axis that runs across it.</summary>
    public void RegainCrest(ISurface surface, Span<double> point, ref double value)
    {
        const double Width = 0.2;

        for (int i = 0; i < size - 1; i++)
        {
            double above = HeightAt(surface, point, Width, i), below = HeightAt(surface, point, -Width, i);
            double drop = 2 * value - above - below, distance = 0.5 * Width * (above - below) / drop;
            if (!(drop > 0 && double.IsFinite(distance)))
                continue;
            double height = HeightAt(surface, point, distance, i);
            if (height > value)
            {
                SmallMatrix.AddScaled(point, distance, Axis(i));
                value = height;
            }
        }
    }

    /// <summary>The distance between two points, in standard errors.</summary>
    public double Distance(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int i = 0; i < size; i++)
        {
            var axis = Axis(i);
            sum += Square((SmallMatrix.Dot(axis, first) - SmallMatrix.Dot(axis, second)) / SmallMatrix.Dot(axis, axis));
        }
        return Math.Sqrt(sum);
    }

    private ref double Slope(int index) => ref rows[index * (size + 1) + size];

    // Shortens the axis until the differences span no more than about a standard error.
    private bool MeasureAxis(ISurface surface, ReadOnlySpan<double> point, double value, double width, int index)
    {
        const int MostTrials = 10;

        for (int count = 0; count < MostTrials; count++)
        {
            ahead[index] = HeightAt(surface, point, width, index);
            behind[index] = HeightAt(surface, point, -width, index);
            double drop = 2 * value - ahead[index] - behind[index];
            if (Math.Abs(drop) < Math.Max(0.3, 30 * width * width) + 1e-6 * Math.Abs(value))
            {
                Slope(index) = (ahead[index] - behind[index]) / (2 * width);
                bends[index * size + index] = drop / (width * width);
                return true;
            }
            SmallMatrix.Scale(Axis(index), double.IsFinite(drop) ? Math.Max(1e-3, width / Math.Sqrt(Math.Abs(drop))) : 0.05);
        }
        return false;
    }

    // The axes end up in order, from the one that bends most.
    private void TurnToPrincipalAxes()
    {
        // Rounding can hide a small bend, so the axes grow by steps.
        const double MostGrowth = 30;

        double longest = 0;
        for (int i = 0; i < size; i++)
        {
            double length = SmallMatrix.Norm(Axis(i));
            longest = Math.Max(longest, length);
            Stretch(i, 1 / length);
        }
        SmallMatrix.Diagonalise(bends.AsSpan(0, size * size), size, rows.AsSpan(0, size * (size + 1)));

        IsFlat = false;
        for (int i = 0; i < size; i++)
        {
            double natural = 1 / Math.Sqrt(Math.Abs(Bend(i)));
            IsFlat |= natural > LongestAxis;
            Stretch(i, Math.Min(natural, Math.Min(LongestAxis, MostGrowth * longest)));
        }
    }

    private void Stretch(int index, double factor)
    {
        SmallMatrix.Scale(rows.AsSpan(index * (size + 1), size + 1), factor);
        for (int other = 0; other < size; other++)
        {
            bends[index * size + other] *= factor;
            bends[other * size + index] *= factor;
        }
    }

    private double HeightAt(ISurface surface, ReadOnlySpan<double> point, double width, int axis, int secondAxis = -1)
    {
        var moved = trial.AsSpan(0, size);
        point.CopyTo(moved);
        SmallMatrix.AddScaled(moved, width, Axis(axis));
        if (secondAxis >= 0)
            SmallMatrix.AddScaled(moved, width, Axis(secondAxis));
        return surface.At(moved);
    }
}
