using System.Runtime.Intrinsics;

namespace Goodfit;

/// <summary>
/// What <see cref="TwoPieceProfile.At"/> gives where apd's scale σ is fixed, which ties sgn's to the skew and the shape. With
/// t = ln(α/(1 − α)) and w = 1/(1 + eᵇᵗ), ℓ = −n (ln σ − ln α − (ln w)/b + ln Γ(1 + 1/b)) − (w S₋ + (1 − w) S₊)/σᵇ.
/// It is concave in w, so there is one best asymmetry α.
/// </summary>
internal readonly struct AsymmetricPowerProfile(TwoPieceSettings settings, double scale)
{
    private const int Odds = 0, LogShape = 1;

    // The error left after a Newton step of this size is about its square.
    private const double Tolerance = 1e-7;

    private readonly double logScale = Math.Log(scale);

    public ShapeProfile At(double location, double logShape, in SideSums lower, in SideSums upper)
    {
        double b = Math.Exp(logShape);
        double skew = settings.Skew ?? BestSkew(lower.Log - b * logScale, upper.Log - b * logScale, b);
        var at = Vector256.Create(Math.Log((1 - skew) / (1 + skew)), logShape, 0, 0);
        Jet odds = Jet.Coordinate(at, Odds), shape = Jet.Coordinate(at, LogShape).Exp(), inverse = shape.Reciprocal();
        Jet logAsymmetry = LogLogistic(odds), logWeightAbove = LogLogistic(shape * odds);
        var logWeightBelow = logWeightAbove - shape * odds;
        var logWidth = logScale - (logAsymmetry + inverse * logWeightBelow);
        Jet below = Total(lower, shape, logWeightBelow), above = Total(upper, shape, logWeightAbove);
        var height = -settings.Count * (logWidth + (inverse + 1).LogGamma()) - below - above;
        if (settings.Penalised)
        {
            var fromNormal = Jet.Coordinate(at, LogShape) - Ln2;
            height += 2 * (logAsymmetry + Ln2) - odds - fromNormal * fromNormal;
        }

        // How the best asymmetry follows the shape.
        bool skewMoves = settings.Skew is null && Math.Abs(skew) < settings.GreatestSkew;
        var path = Vector256.Create(skewMoves ? -height.Row0[LogShape] / height.Row0[Odds] : 0, 1, 0, 0);
        var point = new ProfilePoint
        {
            Location = location,
            LogScale = logWidth.Value - (1 + 1 / b) * Ln2,
            Skew = skew,
            LogShape = logShape,
            Value = height.Value,
            Slope = b * (above.Value * upper.Reciprocal - below.Value * lower.Reciprocal),
            LogScaleBelow = logScale - (logWeightBelow.Value + Ln2) / b,
            LogScaleAbove = logScale - (logWeightAbove.Value + Ln2) / b,
        };
        double slopeChange = PullChange(upper, above, path, b) - PullChange(lower, below, path, b);
        return new ShapeProfile(point, height.Gradient[LogShape], height.Bend(path)[LogShape], slopeChange);
    }

    // ln(1/(1 + e⁻ˣ)).
    private static Jet LogLogistic(in Jet x)
    {
        double small = Math.Exp(-Math.Abs(x.Value)), larger = 1 / (1 + small), smaller = small * larger;
        return x.Map(Math.Min(x.Value, 0) - Log1P(small), x.Value > 0 ? smaller : larger, -smaller * larger);
    }

    // The change along the path in one side's pull on the location, which is b times its total times Σ dᵇ⁻¹/S.
    private static double PullChange(in SideSums sums, in Jet total, Vector256<double> path, double b)
    {
        double ofFactor = total.Value * (1 - b * sums.LogSlope) + Vector256.Dot(total.Gradient, path);
        return b * (ofFactor * sums.Reciprocal + b * total.Value * sums.ReciprocalSlope);
    }

    // One side's weighted S/σᵇ.
    private Jet Total(in SideSums sums, in Jet shape, in Jet logWeight) =>
        (shape.Map(sums.Log, sums.LogSlope, sums.LogCurvature) - logScale * shape + logWeight).Exp();

    // The score is odd in t, so it is solved for the side that has the larger sum.
    private double BestSkew(double logBelow, double logAbove, double shape)
    {
        double excess = Math.Exp(Math.Max(logBelow, logAbove)) * -ExpM1(-Math.Abs(logBelow - logAbove));
        var score = new OddsScore(shape, settings.Penalised ? 2.0 / settings.Count : 0, shape * excess / settings.Count);
        double greatest = 2 * Math.Atanh(settings.GreatestSkew);
        double skew = score.At(greatest).Value > 0
            ? Math.Tanh(0.5 * Roots.Newton(score, 0, 0, greatest, Tolerance))
            : settings.GreatestSkew;
        return logBelow > logAbove ? -skew : skew;
    }

    // (α − w + penalty · (α − ½))/(w (1 − w)) equals the excess. It grows exponentially, so its asinh is nearly straight.
    private readonly struct OddsScore(double shape, double penalty, double excess) : IIncreasingFunction
    {
        private readonly double target = Math.Asinh(excess);

        public (double Value, double Slope) At(double x)
        {
            double alpha = 1 / (1 + Math.Exp(-x)), w = 1 / (1 + Math.Exp(shape * x)), spread = w * (1 - w);
            double ratio = (alpha - w + penalty * (alpha - 0.5)) / spread;
            double slope = (1 + penalty) * alpha * (1 - alpha) / spread + shape * (1 + ratio * (1 - 2 * w));
            return (Math.Asinh(ratio) - target, slope / double.Hypot(1, ratio));
        }
    }
}
