namespace Goodfit;

/// <summary>One component of a normal mixture, or the part of a sample that is credited to it.</summary>
internal readonly record struct NormalPart(double Weight, double Mean, double Variance);

/// <summary>A mixture of two normal laws, and the step of the EM algorithm.</summary>
internal readonly record struct TwoNormals(NormalPart First, NormalPart Second)
{
    public const int Weight = 0, Mean1 = 1, Sd1 = 2, Mean2 = 3, Sd2 = 4;

    /// <summary>The most by which one sd may exceed the other. With such a limit the maximum exists (Hathaway 1985).</summary>
    public const double LargestRatio = 4;

    public TwoNormals Swapped => new(Second, First);

    /// <summary>The values of a sample whose cumulative weight lies between two shares, against the rest.</summary>
    public static TwoNormals Split(in WeightedSample sample, double from, double to)
    {
        var weights = sample.Weights.Padded[..(sample.Blocks * Lanes.Count)];
        Span<double> sums = stackalloc double[6];
        sums.Clear();
        double before = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            double x = sample.Values.Padded[i];
            double middle = before + 0.5 * weights[i];
            int part = middle > from && middle < to ? 0 : 3;
            sums[part] += weights[i];
            sums[part + 1] += weights[i] * x;
            sums[part + 2] += weights[i] * x * x;
            before += weights[i];
        }
        var standard = new NormalPart(1, 0, 1);
        return new(PartFrom(standard, sums[0], sums[1], sums[2]), PartFrom(standard, sums[3], sums[4], sums[5]));
    }

    /// <summary>The E step: shares each value between the components by its chance of coming from each.</summary>
    /// <param name="sample">The values.</param>
    /// <param name="doubt">
    /// Empty, or five places for the means of p(1 − p)xᵏ, where p is that chance. They turn EM's curvature into the likelihood's.
    /// </param>
    /// <returns>The two parts of the sample, and the mean log-likelihood but for a constant.</returns>
    public (TwoNormals Parts, double Value) Share(in WeightedSample sample, Span<double> doubt = default)
    {
        var (mean1, rate1) = (First.Mean, 1 / Math.Sqrt(First.Variance));
        var (mean2, rate2) = (Second.Mean, 1 / Math.Sqrt(Second.Variance));
        var (peak1, peak2) = (Math.Log(First.Weight * rate1), Math.Log(Second.Weight * rate2));
        Lanes total = default, size1 = default, sum1 = default, squares1 = default;
        Lanes size2 = default, sum2 = default, squares2 = default;
        Span<Lanes> doubts = stackalloc Lanes[5];
        doubts.Clear();
        for (int i = 0; i < sample.Blocks; i++)
        {
            var (x, weight) = (sample.Values[i], sample.Weights[i]);
            var (z1, z2) = ((x - mean1) * rate1, (x - mean2) * rate2);
            var (log1, log2) = (Polynomial(z1 * z1, peak1, -0.5), Polynomial(z2 * z2, peak2, -0.5));
            var odds = Exp(-Abs(log1 - log2));
            var larger = 1 / (1 + odds);
            var share1 = weight * Select(log1 > log2, larger, odds * larger);
            var share2 = weight * Select(log1 > log2, odds * larger, larger);
            total += weight * (Max(log1, log2) + OrdinaryLog(1 + odds));
            size1 += share1;
            sum1 += share1 * z1;
            squares1 += share1 * z1 * z1;
            size2 += share2;
            sum2 += share2 * z2;
            squares2 += share2 * z2 * z2;

            var term = weight * odds * larger * larger;
            for (int power = 0; power < doubt.Length; power++)
            {
                doubts[power] += term;
                term *= x;
            }
        }

        for (int power = 0; power < doubt.Length; power++)
            doubt[power] = Sum(doubts[power]);
        var first = PartFrom(First, Sum(size1), Sum(sum1), Sum(squares1));
        return (new TwoNormals(first, PartFrom(Second, Sum(size2), Sum(sum2), Sum(squares2))), Sum(total));
    }

    /// <summary>
    /// The M step: the likeliest mixture for these parts of a sample, within the ratio and with any fixed values.
    /// </summary>
    public TwoNormals Maximise(ParameterSet free, ReadOnlySpan<double> parameters)
    {
        const double Limit = LargestRatio * LargestRatio;

        double mean1 = free.Contains(Mean1) ? First.Mean : parameters[Mean1];
        double mean2 = free.Contains(Mean2) ? Second.Mean : parameters[Mean2];
        double variance1 = free.Contains(Sd1) ? First.Variance + Square(First.Mean - mean1) : Square(parameters[Sd1]);
        double variance2 = free.Contains(Sd2) ? Second.Variance + Square(Second.Mean - mean2) : Square(parameters[Sd2]);
        if (free.Contains(Sd1) && free.Contains(Sd2))
        {
            double ratio = Math.Clamp(variance2 / variance1, 1 / Limit, Limit);
            variance1 = First.Weight * variance1 + Second.Weight * variance2 / ratio;
            variance2 = ratio * variance1;
        }
        else if (free.Contains(Sd1))
        {
            variance1 = Math.Clamp(variance1, variance2 / Limit, variance2 * Limit);
        }
        else if (free.Contains(Sd2))
        {
            variance2 = Math.Clamp(variance2, variance1 / Limit, variance1 * Limit);
        }

        double weight1 = free.Contains(Weight) ? First.Weight : parameters[Weight];
        double weight2 = free.Contains(Weight) ? Second.Weight : 1 - weight1;
        return new(new NormalPart(weight1, mean1, variance1), new NormalPart(weight2, mean2, variance2));
    }

    // From weighted sums of the scores under a component.
    private static NormalPart PartFrom(NormalPart component, double size, double sum, double squares)
    {
        double mean = sum / size;
        double variance = Math.Max(0, squares / size - mean * mean);
        return new NormalPart(size, component.Mean + Math.Sqrt(component.Variance) * mean, component.Variance * variance);
    }
}
