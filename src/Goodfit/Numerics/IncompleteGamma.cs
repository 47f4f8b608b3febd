namespace Goodfit;

/// <summary>
/// The regularised incomplete gamma functions P and Q of one shape a, and their inverse, on vectors. A power series serves
/// below the bulk, a continued fraction above it, and Temme's (1987) uniform expansion in the bulk of a large shape.
/// </summary>
internal readonly struct IncompleteGamma
{
    private const double LargeShape = 20;
    private const double TinyShape = 0.01;
    private const double Precision = 1e-16;
    private const int TinyShapeTerms = 24;
    private const int MostFractionTerms = 200;
    private const int MostNewtonSteps = 60;

    // Where |η| ≤ 1 in Temme's expansion, as multiples of the shape.
    private const double BulkStart = 0.31;
    private const double BulkEnd = 2.35;

    private readonly double shape;
    private readonly double logShape;

    // ln Γ(1 + a), or for a large shape ln Γ(a) − a ln a + a.
    private readonly double logNormaliser;
    private readonly double seriesEnd;
    private readonly Coefficients series;
    private readonly Coefficients expansion;

    public IncompleteGamma(double shape)
    {
        this.shape = shape;
        logShape = Math.Log(shape);
        seriesEnd = shape switch
        {
            >= LargeShape => BulkStart * shape,
            < TinyShape => 2,
            _ => shape + 4,
        };
        logNormaliser = shape >= LargeShape
            ? GammaFunctions.StirlingError(shape) + StandardNormal.LogRootTwoPi - 0.5 * logShape
            : GammaFunctions.LogGamma1P(shape);

        // The series is in x / seriesEnd, so that its coefficients neither overflow nor underflow.
        double term = 1;
        for (int k = 0; k < Coefficients.Length; k++)
        {
            series[k] = term;
            term *= seriesEnd / (shape + k + 1);
        }
        if (shape >= LargeShape)
            PrepareExpansion(shape, expansion);
    }

    // Taylor coefficients of η/(λ − 1) from the first power on; see scripts/derive-coefficients.py.
    private static ReadOnlySpan<double> Temme =>
    [
        -0.3333333333333333, 0.08333333333333333, -0.014814814814814815, 0.0011574074074074073, 0.0003527336860670194,
        -0.0001787551440329218, 3.919263178522438e-05, -2.185448510679992e-06, -1.85406221071516e-06, 8.296711340953087e-07,
        -1.7665952736826078e-07, 6.707853543401498e-09, 1.0261809784240309e-08, -4.382036018453353e-09, 9.14769958223679e-10,
        -2.5514193994946248e-11, -5.830772132550426e-11, 2.4361948020667415e-11, -5.0276692801141755e-12,
        1.1004392031956135e-13, 3.371763262400985e-13, -1.392388722418162e-13, 2.8534893807047445e-14, -5.139111834242572e-16,
    ];

    /// <summary>ln(xᵃ e⁻ˣ / Γ(a)), the log density of ln X.</summary>
    [MethodImpl(Inline)]
    public Lanes LogDensityOfLog(Lanes x, Lanes logX) => shape < LargeShape
        ? shape * logX - x + (logShape - logNormaliser)
        : -shape * Deviance(x, logX) - logNormaliser;

    /// <summary>P and Q at x ≥ 0. The logarithm is given too, because x can underflow where xᵃ does not.</summary>
    public Tails TailsAt(Lanes x, Lanes logX)
    {
        x = Min(x, double.MaxValue);
        var logDensity = LogDensityOfLog(x, logX);
        var below = x < seriesEnd;
        if (shape < TinyShape && Any(below))
            return Tails.Choose(below, TinyShapeTails(x & below, logX), FromFactor(x, logDensity, below));
        if (shape < LargeShape)
            return FromFactor(x, logDensity, below);

        var bulk = ~below & x < BulkEnd * shape;
        if (All(bulk))
            return BulkTails(x, logX);
        var outside = FromFactor(Max(x, BulkEnd * shape) & ~below | x & below, logDensity, below);
        return Any(bulk) ? Tails.Choose(bulk, BulkTails(x, logX), outside) : outside;
    }

    /// <summary>ln x at which P and Q take the given values, both above zero.</summary>
    public Lanes LogQuantile(Lanes lower, Lanes upper)
    {
        // Halley's method on the log of the smaller tail, which is concave in ln x and so cannot lead the steps astray.
        var useLower = lower < upper;
        var target = Log(Min(lower, upper));
        var logX = StartOfLogQuantile(lower, upper);
        double tolerance = 1e-5 / Math.Sqrt(1 + shape);
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            var x = Exp(logX);
            var tails = TailsAt(x, logX);
            var logTail = Select(useLower, tails.LogLower, tails.LogUpper);
            var slope = Exp(LogDensityOfLog(x, logX) - logTail) * Select(useLower, 1, -1);
            var newton = (target - logTail) / slope;
            var change = newton / Max(1 + 0.5 * newton * (shape - x - slope), 0.5);
            logX += change;
            if (!Any(Abs(change) > Max(1e-15 * Abs(logX), tolerance)))
                break;
        }
        return logX;
    }

    private static void PrepareExpansion(double shape, Span<double> coefficients)
    {
        coefficients.Slice(Temme.Length, 2).Clear();
        for (int k = Temme.Length - 1; k >= 0; k--)
            coefficients[k] = Temme[k] + (k + 2) * coefficients[k + 2] / shape;
        double factor = Math.Sqrt(shape) / ((shape + coefficients[1]) * StandardNormal.RootTwoPi);
        foreach (ref double coefficient in coefficients[..Temme.Length])
            coefficient *= factor;
    }

    // λ − 1 − ln λ at λ = x/a.
    [MethodImpl(Inline)]
    private Lanes Deviance(Lanes x, Lanes logX) => ExcessOverLog((x - shape) / shape, logX - logShape);

    // Each tail is the density times a factor: a series in the lanes marked as below, a fraction in the others.
    private Tails FromFactor(Lanes x, Lanes logDensity, Lanes below)
    {
        var factor = All(below) ? Series(x) : Fraction(Max(x, seriesEnd));
        if (Any(below) && !All(below))
            factor = Select(below, Series(x & below), factor);
        return Tails.FromLower(factor * Exp(logDensity), Log(factor) + logDensity).SwappedWhere(~below);
    }

    private Lanes Series(Lanes x)
    {
        ReadOnlySpan<double> c = series;
        var t = x * (1 / seriesEnd);
        Lanes fourth = Square(t * t), power = Lanes.One, sum = Lanes.Zero;
        for (int k = 0; k + 3 < c.Length; k += 4)
        {
            var terms = power * Polynomial(t, c[k], c[k + 1], c[k + 2], c[k + 3]);
            sum += terms;
            power *= fourth;
            if (!Any(power * c[k + 3] > Precision))
                break;
        }
        return sum * (1 / shape);
    }

    // Legendre's fraction 1/(x + 1 − a + 1(a − 1)/(x + 3 − a + …)) by its forward recurrence, with every level divided by x.
    private Lanes Fraction(Lanes x)
    {
        Lanes inverse = 1 / x, inverseSquare = inverse * inverse, level = (x + (1 - shape)) * inverse;
        Lanes top = Lanes.One, lastTop = Lanes.Zero, bottom = level, lastBottom = Lanes.One, determinant = Lanes.One;
        for (double k = 1; k < MostFractionTerms; k += 2)
        {
            Lanes first = k * (shape - k) * inverseSquare, second = (k + 1) * (shape - k - 1) * inverseSquare;
            level += inverse + inverse;
            (lastTop, lastBottom) = (MultiplyAdd(level, top, first * lastTop), MultiplyAdd(level, bottom, first * lastBottom));
            level += inverse + inverse;
            (top, bottom) = (MultiplyAdd(level, lastTop, second * top), MultiplyAdd(level, lastBottom, second * bottom));
            determinant *= first * second;
            if (!Any(Abs(determinant) > Precision * top * lastBottom))
                break;
        }
        return top / bottom * inverse;
    }

    private Tails BulkTails(Lanes x, Lanes logX)
    {
        var deviance = Deviance(x, logX);
        var above = x > shape;
        var distance = Sqrt(2 * deviance);
        var sign = Select(above, 1, -1);
        var correction = Polynomial(sign * distance, expansion[..Temme.Length]);
        var factor = MultiplyAdd(sign, correction, StandardNormal.ScaledTail(distance * Math.Sqrt(shape)));
        return Tails.FromLower(factor * Exp(-shape * deviance), Log(factor) - shape * deviance).SwappedWhere(above);
    }

    // P is nearly 1 for almost any x, so ln P is built from terms that are each of order a, and Q follows from it.
    private Tails TinyShapeTails(Lanes x, Lanes logX)
    {
        Lanes term = Lanes.One, sum = Lanes.Zero;
        for (int k = 1; k < TinyShapeTerms; k++)
        {
            term *= x * (-1.0 / k);
            sum += term / (shape + k);
        }
        return Tails.FromLogLower(shape * logX - logNormaliser + Log1P(shape * sum));
    }

    private Lanes StartOfLogQuantile(Lanes lower, Lanes upper)
    {
        // From the series' first two terms; the first alone is a lower bound.
        double logGamma1P = shape < LargeShape ? logNormaliser : logNormaliser + (shape + 1) * logShape - shape;
        var bound = (Tails.LogOf(lower, upper) + logGamma1P) * (1 / shape);
        var share = Exp(bound) * (1 / (shape + 1));
        var small = bound + share / Max(1 - 1.5 * share, 0.3);
        if (shape < 1)
        {
            // From the fraction's first level.
            var depth = Max(logShape - logGamma1P - Log(upper), 0.5);
            var large = depth + (shape - 1) * Log(0.5 + depth * (1 + 0.5 * shape));
            return Select(share < 0.3, small, Log(Max(large, 0.35)));
        }

        // Wilson & Hilferty (1931).
        var root = 1 - 1 / (9 * shape) + StandardNormal.Quantile(lower, upper) / (3 * Math.Sqrt(shape));
        return Select(share < 0.15, small, Max(bound, logShape + 3 * Log(Max(root, 0.01))));
    }

    [InlineArray(Length)]
    private struct Coefficients
    {
        public const int Length = 72;

        private double first;
    }
}
