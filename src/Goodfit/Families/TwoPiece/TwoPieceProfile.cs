namespace Goodfit;

/// <summary>
/// sgn's log-likelihood as a function of the location alone. With S± the sums of |x − μ|ᵇ above and below μ,
/// ℓ = n (K(b) − ln σ) − T₊ − T₋, where T± = S±/(2 σᵇ (1 ± r)ᵇ) and K(b) = −(1 + 1/b) ln 2 − ln Γ(1 + 1/b).
/// The scale and skew follow from S±, and the shape by Newton's method in ln b.
/// </summary>
internal struct TwoPieceProfile(LaneArray sorted, TwoPieceSettings settings, ReadOnlySpan<LaneArray> buffers)
{
    private const int MostSteps = 60;
    private const double LongestStep = 1, SteepestPerValue = 10;
    private const double SkewTolerance = 1e-7;

    public static readonly double LogGreatestShape = Math.Log(TwoPieceSettings.GreatestShape);

    private Distances distances = new(sorted, buffers);

    /// <inheritdoc cref="Distances.CountBelow"/>
    public readonly int CountBelow => distances.CountBelow;

    public void MoveTo(double location) => distances.MoveTo(location);

    /// <summary>
    /// Climbs from <paramref name="logShape"/> to the nearest maximum in the shape. The last step, once it is shorter than
    /// <paramref name="tolerance"/>, is taken on the quadratic model without another pass over the data.
    /// </summary>
    public readonly ProfilePoint Maximise(double logShape, double tolerance)
    {
        if (settings.Shape is { } fixedShape)
            return At(Math.Log(fixedShape)).Point;

        var (least, greatest) = settings.LogShapes ?? (0, LogGreatestShape);
        logShape = Math.Clamp(logShape, least, greatest);

        // With apd's scale fixed, the quadratic model does not reach as far.
        tolerance *= settings.AsymmetricPowerScale is null ? 1 : 0.25;
        double low = double.NegativeInfinity, high = double.PositiveInfinity;
        for (int round = 0; ; round++)
        {
            var here = At(logShape);
            (low, high) = here.Gradient > 0 ? (logShape, high) : (low, logShape);
            double next = Math.Clamp(logShape + StepFrom(here), least, greatest);
            double step = next - logShape;
            if (!(Math.Abs(step) > tolerance) || round == MostSteps)
            {
                return here.Point with
                {
                    LogShape = next,
                    Value = here.Point.Value + step * (here.Gradient + 0.5 * step * here.Curvature),
                    Slope = here.Point.Slope + step * here.SlopeChange,
                };
            }
            logShape = next > low && next < high ? next : 0.5 * (low + high);
        }
    }

    public readonly ShapeProfile At(double logShape)
    {
        double b = Math.Exp(logShape), n = sorted.Count;
        SideSums lower = distances.Below(b), upper = distances.Above(b);
        if (settings.AsymmetricPowerScale is { } scale)
            return new AsymmetricPowerProfile(settings, scale).At(distances.Location, logShape, lower, upper);

        double r = settings.Skew ?? BestSkew(lower.Log, upper.Log, b);
        var balance = new SideBalance(lower.Log, upper.Log, b, r, n, settings.Scale);
        Side low = new(lower, balance.Below, balance.LogScaleBelow, -1 / (1 - r), b);
        Side high = new(upper, balance.Above, balance.LogScaleAbove, 1 / (1 + r), b);

        var (constant, constantSlope, constantCurvature) = Normaliser(b);
        double value = n * (constant - balance.LogScale) - low.Total - high.Total;
        double gradient = n * constantSlope - low.ByShape - high.ByShape;
        double curvature = n * constantCurvature - low.ByShapeTwice - high.ByShapeTwice;

        // Second derivatives in ln σ and r, and across to b. Solving them gives how the two follow the shape.
        double scaleScale = -b * b * (low.Total + high.Total);
        double scaleShape = low.Cross + high.Cross;
        double skewSkew = -b * (b + 1) * (low.Total * Square(low.BySkew) + high.Total * Square(high.BySkew));
        double skewShape = low.Cross * low.BySkew + high.Cross * high.BySkew;
        double scaleSkew = -b * b * (low.Total * low.BySkew + high.Total * high.BySkew);
        if (settings.Penalised)
            skewSkew -= Square(low.BySkew) + Square(high.BySkew);
        bool skewMoves = settings.Skew is null && Math.Abs(r) < settings.GreatestSkew;
        double coupling = settings.Scale is null ? scaleSkew / scaleScale : 0;
        double skewRate = skewMoves ? -(skewShape - coupling * scaleShape) / (skewSkew - coupling * scaleSkew) : 0;
        double scaleRate = settings.Scale is null ? -(scaleShape + scaleSkew * skewRate) / scaleScale : 0;
        curvature += scaleShape * scaleRate + skewShape * skewRate;

        double slopeChange = high.ByLocationChange(scaleRate, skewRate) - low.ByLocationChange(scaleRate, skewRate);
        (gradient, curvature) = (b * gradient, b * (gradient + b * curvature));
        if (settings.Penalised)
        {
            value += balance.LogScaleBelow + balance.LogScaleAbove - 2 * balance.LogScale - Square(logShape - Ln2);
            gradient -= 2 * (logShape - Ln2);
            curvature -= 2;
        }

        var point = new ProfilePoint
        {
            Location = distances.Location,
            LogScale = balance.LogScale,
            Skew = r,
            LogShape = logShape,
            Value = value,
            Slope = high.ByLocation - low.ByLocation,
            LogScaleBelow = balance.LogScaleBelow,
            LogScaleAbove = balance.LogScaleAbove,
        };
        return new ShapeProfile(point, gradient, curvature, b * slopeChange);
    }

    /// <summary>K(b) and its first two derivatives.</summary>
    public static (double Value, double Slope, double Curvature) Normaliser(double shape)
    {
        double a = 1 / shape, inner = Ln2 + GammaFunctions.Digamma(1 + a);
        return (
            -(1 + a) * Ln2 - GammaFunctions.LogGamma(1 + a),
            a * a * inner,
            -a * a * a * (2 * inner + a * GammaFunctions.Trigamma(1 + a)));
    }

    // With a fixed scale far below the data's, the likelihood falls exponentially with the shape, or overflows. Newton's steps
    // would then be short enough to pass for convergence.
    private readonly double StepFrom(in ShapeProfile here) => here.Gradient > -SteepestPerValue * sorted.Count
        ? here.Gradient / Math.Max(-here.Curvature, Math.Abs(here.Gradient) / LongestStep + double.Epsilon)
        : -LongestStep;

    private readonly double BestSkew(double logBelow, double logAbove, double shape)
    {
        double likeliest = 1 - 2 / (1 + Math.Exp((logAbove - logBelow) / (shape + 1)));
        likeliest = Math.Clamp(likeliest, -settings.GreatestSkew, settings.GreatestSkew);
        if (!settings.Penalised)
            return likeliest;
        var score = new PenalisedSkewScore(logBelow, logAbove, shape, sorted.Count, settings.Scale);
        double start = likeliest * sorted.Count / (sorted.Count + 2);
        return Roots.Newton(score, start, Math.Min(0, likeliest), Math.Max(0, likeliest), SkewTolerance);
    }

    /// <summary>T₋ and T₊ at a skew, with the scale at its best unless it is fixed.</summary>
    private readonly struct SideBalance
    {
        public readonly double LogScale, LogScaleBelow, LogScaleAbove, Below, Above;

        public SideBalance(double logBelow, double logAbove, double shape, double skew, double count, double? scale)
        {
            double narrow = Math.Log(1 - skew), wide = Math.Log(1 + skew);
            double lower = logBelow - shape * narrow - Ln2, upper = logAbove - shape * wide - Ln2;
            double larger = Math.Max(lower, upper);
            double ratio = Math.Exp(-Math.Abs(lower - upper));
            LogScale = scale is { } given ? Math.Log(given) : (larger + Math.Log((1 + ratio) * shape / count)) / shape;
            double greater = scale is null ? count / (shape * (1 + ratio)) : Math.Exp(larger - shape * LogScale);
            (Below, Above) = lower > upper ? (greater, greater * ratio) : (greater * ratio, greater);
            (LogScaleBelow, LogScaleAbove) = (LogScale + narrow, LogScale + wide);
        }
    }

    /// <summary>Minus (1 − r²) times the derivative of the penalised likelihood in r.</summary>
    private readonly struct PenalisedSkewScore(double logBelow, double logAbove, double shape, double count, double? scale)
        : IIncreasingFunction
    {
        public (double Value, double Slope) At(double x)
        {
            var sides = new SideBalance(logBelow, logAbove, shape, x, count, scale);
            double lower = shape * sides.Below, upper = shape * sides.Above, rise = shape / (1 - x), fall = shape / (1 + x);
            double rescaling = scale is null ? (lower * rise - upper * fall) / count : 0;
            return (
                2 * x + lower * (1 + x) - upper * (1 - x),
                2 + lower + upper + lower * (1 + x) * (rise - rescaling) + upper * (1 - x) * (fall + rescaling));
        }
    }

    /// <summary>One side's T and its derivatives.</summary>
    private readonly struct Side(SideSums sums, double total, double logScale, double bySkew, double shape)
    {
        public double Total => total;

        /// <summary>∂ ln(1 ± r)/∂r.</summary>
        public double BySkew => bySkew;

        public double ByShape => total * (sums.LogSlope - logScale);

        public double ByShapeTwice => total * (Square(sums.LogSlope - logScale) + sums.LogCurvature);

        /// <summary>−∂²T/∂b ∂ln σ.</summary>
        public double Cross => total + shape * ByShape;

        /// <summary>|∂T/∂μ|.</summary>
        public double ByLocation => shape * total * sums.Reciprocal;

        public double ByLocationChange(double scaleRate, double skewRate) =>
            ByLocation * (1 / shape - logScale - shape * (scaleRate + bySkew * skewRate))
            + shape * total * sums.ReciprocalSlope;
    }
}
