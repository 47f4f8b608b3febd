using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>
/// The skew-normal log-likelihood of whitened points above the normal one, less any penalty, as a function of θ = (b, η) alone:
/// G = Σ ln 2Φ(b + η·zⱼ) + (n/2)(ln(|η|²/A) + 1 − |θ|²/A) − c₁ ln(1 + c₂A), where A = α*² is profiled out.
/// </summary>
internal sealed class SlantObjective
{
    // So many blocks stay in the cache, and the product of so many probabilities cannot underflow.
    private const int Tile = 32;

    // The sums are taken this many at a time, in registers.
    private const int Group = 4;

    private readonly int count, size, stride;
    private readonly double c1, c2;

    // (1, z) block by block, with zeros past the last coordinate and past the last point, where they add nothing to any sum.
    private readonly Lanes[] design;

    public SlantObjective(int count, int dimension, bool penalised)
    {
        this.count = count;
        size = dimension + 1;
        stride = (size + Group - 1) / Group * Group;
        (c1, c2) = penalised ? (SlantRules.PenaltyWeight, SlantRules.PenaltyRate) : (0, 0);
        design = new Lanes[(count + Lanes.Count - 1) / Lanes.Count * stride];
    }

    public void Load(ReadOnlySpan<LaneArray> z)
    {
        for (int i = 0; i < z[0].Blocks; i++)
        {
            design[i * stride] = z[0].Live(i, Lanes.One);
            for (int k = 0; k < z.Length; k++)
                design[i * stride + k + 1] = z[k].Live(i, z[k][i]);
        }
    }

    /// <summary>A for a given |θ|²: the positive root of c₂(n + 2c₁)A² + n(1 − c₂|θ|²)A − n|θ|², and its slope.</summary>
    public (double Value, double Slope) SquaredSlant(double squaredNorm)
    {
        double quadratic = c2 * (1 + 2 * c1 / count), linear = 1 - c2 * squaredNorm;
        double root = Math.Sqrt(linear * linear + 4 * quadratic * squaredNorm);
        double value = linear > 0 ? 2 * squaredNorm / (linear + root) : (root - linear) / (2 * quadratic);
        return (value, (1 + c2 * value) / root);
    }

    public double Penalty(double squaredSlant) => c1 * Math.Log(1 + c2 * squaredSlant);

    /// <summary>G, its gradient, and the lower triangle of minus its Hessian.</summary>
    public double Evaluate(ReadOnlySpan<double> theta, Span<double> gradient, Span<double> curvature)
    {
        gradient.Clear();
        curvature.Clear();
        Span<Lanes> ratios = stackalloc Lanes[Tile], weights = stackalloc Lanes[Tile];
        double value = 0;
        for (int start = 0; start < design.Length; start += Tile * stride)
        {
            var tile = design.AsSpan(start, Math.Min(Tile * stride, design.Length - start));
            int blocks = tile.Length / stride;
            Predict(tile, theta, weights[..blocks]);
            value += LogProbabilities(weights[..blocks], ratios);
            Accumulate(tile, ratios, weights[..blocks], gradient, curvature);
        }
        return value + AddProfile(theta, gradient, curvature);
    }

    // Σ ln 2Φ(s). Also writes m = φ(s)/Φ(s), and overwrites s with m(s + m).
    private static double LogProbabilities(Span<Lanes> predictors, Span<Lanes> ratios)
    {
        Lanes product = Lanes.One, exponents = default;
        for (int i = 0; i < predictors.Length; i++)
        {
            Lanes s = predictors[i], negative = s < 0, exponent = -0.5 * s * s;

            // Below zero the Gaussian factor is kept apart, as an exponent. Far above zero the floor keeps subnormals out.
            Lanes scaled = StandardNormal.ScaledTail(Abs(s)), gaussian = Exp(Max(exponent, -200));
            var factor = Select(negative, scaled, 1 - scaled * gaussian);
            var ratio = Select(negative, Lanes.One, gaussian) / (StandardNormal.RootTwoPi * factor);
            product *= factor + factor;
            exponents += exponent & negative;
            ratios[i] = ratio;
            predictors[i] = ratio * (s + ratio);
        }
        return Sum(Log(product) + exponents);
    }

    private void Predict(ReadOnlySpan<Lanes> tile, ReadOnlySpan<double> theta, Span<Lanes> predictors)
    {
        predictors.Clear();
        for (int k = 0; k < size; k += Group)
        {
            Lanes first = new(theta[k]), second = Entry(theta, k + 1), third = Entry(theta, k + 2), fourth = Entry(theta, k + 3);
            for (int i = 0; i < predictors.Length; i++)
            {
                var x = tile.Slice(i * stride + k, Group);
                var half = MultiplyAdd(first, x[0], MultiplyAdd(second, x[1], predictors[i]));
                predictors[i] = MultiplyAdd(third, x[2], MultiplyAdd(fourth, x[3], half));
            }
        }

        [MethodImpl(Inline)]
        static Lanes Entry(ReadOnlySpan<double> theta, int k) => new(k < theta.Length ? theta[k] : 0);
    }

    // Adds Σ m x to the gradient and Σ m(s + m) xx′ to the curvature. This is the innermost loop of every fit, hence unchecked.
    private void Accumulate(
        ReadOnlySpan<Lanes> tile, ReadOnlySpan<Lanes> ratios, ReadOnlySpan<Lanes> weights,
        Span<double> gradient, Span<double> curvature)
    {
        ref var origin = ref MemoryMarshal.GetReference(tile);
        ratios = ratios[..weights.Length];
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column <= row; column += Group)
            {
                Lanes slope = default, first = default, second = default, third = default, fourth = default;
                nint offset = column, toRow = row - column, step = stride;
                for (int i = 0; i < weights.Length; i++, offset += step)
                {
                    ref var x = ref Unsafe.Add(ref origin, offset);
                    Lanes own = Unsafe.Add(ref x, toRow), weighted = weights[i] * own;
                    slope = MultiplyAdd(ratios[i], own, slope);
                    first = MultiplyAdd(weighted, x, first);
                    second = MultiplyAdd(weighted, Unsafe.Add(ref x, 1), second);
                    third = MultiplyAdd(weighted, Unsafe.Add(ref x, 2), third);
                    fourth = MultiplyAdd(weighted, Unsafe.Add(ref x, 3), fourth);
                }

                var sums = curvature.Slice(row * size + column, row - column + 1);
                if (column == 0)
                    gradient[row] += Sum(slope);
                sums[0] += Sum(first);
                if (sums.Length > 1)
                    sums[1] += Sum(second);
                if (sums.Length > 2)
                    sums[2] += Sum(third);
                if (sums.Length > 3)
                    sums[3] += Sum(fourth);
            }
        }
    }

    private double AddProfile(ReadOnlySpan<double> theta, Span<double> gradient, Span<double> curvature)
    {
        double squaredEta = SmallMatrix.Dot(theta[1..], theta[1..]);
        double squaredNorm = squaredEta + theta[0] * theta[0];
        var (squaredSlant, slope) = SquaredSlant(squaredNorm);
        double normRate = count / squaredSlant, etaRate = count / squaredEta;
        double normBend = 2 * normRate * slope / squaredSlant, etaBend = 2 * etaRate / squaredEta;
        for (int row = 0; row < size; row++)
        {
            double net = row == 0 ? normRate : normRate - etaRate;
            gradient[row] -= net * theta[row];
            curvature[row * size + row] += net;
            curvature[row * size] -= normBend * theta[row] * theta[0];
            SmallMatrix.AddScaled(curvature.Slice(row * size + 1, row), (etaBend - normBend) * theta[row], theta[1..]);
        }
        return 0.5 * count * (Math.Log(squaredEta / squaredSlant) + 1 - squaredNorm / squaredSlant) - Penalty(squaredSlant);
    }
}
