using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>
/// The mean log-likelihood of Johnson's SU in asinh(location) and ln(scale), but for a constant. Gamma and delta take their
/// best values unless they are given: they standardise y = asinh((x − location)/scale).
/// </summary>
internal readonly struct JohnsonSuLikelihood(WeightedSample sample, double? gamma, double? delta) : IObjective
{
    public const int Place = 0, LogScale = 1;

    // Keeps z² finite.
    private const double FarthestZ = 1e150;

    public Jet At(Point point) => Evaluate(point).Value;

    public (Jet Value, double Gamma, double Delta) Evaluate(Point point)
    {
        var (mean, variance, logCosh) = Means(Math.Sinh(point[Place]), Math.Exp(-point[LogScale]));
        var slope = BestDelta(mean, variance);
        var value = slope.Log() - 0.5 * (slope * slope * variance) - logCosh;
        if (gamma is { } known)
        {
            var offset = slope * mean + known;
            value -= 0.5 * (offset * offset);
        }

        var shift = Math.Exp(-point[LogScale]) * Jet.Coordinate(point, Place).Sinh();
        var logScale = Jet.Coordinate(point, LogScale);
        return (value.After(shift, logScale, default) - logScale, gamma ?? -slope.Value * mean.Value, slope.Value);
    }

    /// <summary>A cheap guide to good starts: the value alone at one scale, as if gamma and delta were free.</summary>
    public double Guide(double location, double scale)
    {
        var (rate, origin) = (1 / scale, new Lanes(Math.Asinh(-location / scale)));
        Lanes sum = default, squares = default, logCoshes = default;
        for (int i = 0; i < sample.Blocks; i++)
        {
            var (_, cosh, y) = Transform(sample.Values[i], location, rate, origin);
            sum += sample.Weights[i] * y;
            squares += sample.Weights[i] * y * y;
            logCoshes += sample.Weights[i] * OrdinaryLog(cosh);
        }
        return -0.5 * Math.Log(Sum(squares) - Square(Sum(sum))) - Sum(logCoshes);
    }

    // The sinh and cosh of y, and y less its value at the median, so that its variance does not cancel.
    [MethodImpl(Inline)]
    private static (Lanes Sinh, Lanes Cosh, Lanes Y) Transform(Lanes x, double location, double rate, Lanes origin)
    {
        var sinh = Min(Max((x - location) * rate, -FarthestZ), FarthestZ);
        var cosh = Sqrt(1 + sinh * sinh);
        return (sinh, cosh, Vector.CopySign(OrdinaryLog(Abs(sinh) + cosh), sinh) - origin);
    }

    private Jet BestDelta(in Jet mean, in Jet variance)
    {
        if (delta is { } knownDelta)
            return Jet.Constant(knownDelta);
        if (gamma is not { } knownGamma)
            return variance.Sqrt().Reciprocal();

        // The positive root of δ² mean(y²) + δ γ mean(y) = 1.
        var (square, half) = (variance + mean * mean, 0.5 * knownGamma * mean);
        return ((half * half + square).Sqrt() - half) * square.Reciprocal();
    }

    // As functions of a shift in units of the present scale, and of ln scale. Below, t = tanh y and c = sech y.
    private (Jet Mean, Jet Variance, Jet LogCosh) Means(double location, double rate)
    {
        double origin = Math.Asinh(-location * rate);
        Lanes y1 = default, y2 = default, logCoshes = default, c1 = default, t1 = default, tc = default, t2 = default;
        Lanes tc2 = default, c3 = default, tc3 = default, t2c2 = default;
        Lanes yc = default, yt = default, ytc2 = default, yc3 = default;
        for (int i = 0; i < sample.Blocks; i++)
        {
            var (sinh, cosh, y) = Transform(sample.Values[i], location, rate, new Lanes(origin));
            var weight = sample.Weights[i];
            var c = 1 / cosh;
            var t = sinh * c;
            var (weightedC, weightedT) = (weight * c, weight * t);
            var (weightedTc2, weightedC3) = (weightedT * c * c, weightedC * c * c);
            y1 += weight * y;
            y2 += weight * y * y;
            logCoshes += weight * OrdinaryLog(cosh);
            c1 += weightedC;
            t1 += weightedT;
            tc += weightedT * c;
            t2 += weightedT * t;
            tc2 += weightedTc2;
            c3 += weightedC3;
            tc3 += weightedC3 * t;
            t2c2 += weightedTc2 * t;
            yc += weightedC * y;
            yt += weightedT * y;
            ytc2 += weightedTc2 * y;
            yc3 += weightedC3 * y;
        }

        double sechSquare = 1 - Sum(t2);
        var mean = Jet.Of(Sum(y1), (-Sum(c1), -Sum(t1), 0), -Sum(tc2), (Sum(c3), Sum(tc2)));
        var halfSquare = Jet.Of(0.5 * Sum(y2), (-Sum(yc), -Sum(yt), 0), sechSquare - Sum(ytc2), (Sum(tc + yc3), Sum(t2 + ytc2)));
        var logCosh = Jet.Of(Sum(logCoshes), (-Sum(tc), -Sum(t2), 0), sechSquare - 2 * Sum(t2c2), (2 * Sum(tc3), 2 * Sum(t2c2)));
        return (mean + origin, 2 * halfSquare - mean * mean, logCosh);
    }
}
