namespace Goodfit;

/// <summary>
/// The regularised incomplete gamma functions P and Q of one shape a, and their inverse, on vectors. A power series serves
/// below the bulk, a continued fraction above it, and Temme's (1987) uniform expansion in the bulk of a large shape.
/// </summary>
internal readonly partial struct IncompleteGamma
{
    private const double LargeShape = 20;
    private const double TinyShape = 0.01;
    private const double Precision = 1e-16;
    private const int TinyShapeTerms = 24;
    private const int MostFractionTerms = 200;

    // Where |η| ≤ 1 in Temme's expansion, as multiples of the shape.
    private const double BulkStart = 0.31;
    private const double BulkEnd = 2.35;

    private readonly double shape;
    private readonly double logShape;

    // ln Γ(1 + a), or for a large shape ln Γ(a) − a ln a + a.
    private readonly double logNormaliser;
    private readonly double seriesEnd;
    private readonly Coefficients series;
    private readonly int seriesLength;
    private readonly Expansion expansion;
    private readonly double inverseRoot, expansionWeight;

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

        Unsafe.SkipInit(out series);
        seriesLength = PrepareSeries(shape, seriesEnd, series);
        if (shape < LargeShape)
            return;
        PrepareExpansion(shape, expansion);
        inverseRoot = 1 / Math.Sqrt(shape);
        expansionWeight = 1 / (inverseRoot * (shape + expansion[1]) * StandardNormal.RootTwoPi);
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
        var exponent = Exponent(x, logX);
        var factor = Factor(x, exponent);
        var tails = Tails.FromLower(factor * Exp(exponent), Log(factor) + exponent).SwappedWhere(IsUpper(x));
        var below = x < seriesEnd;
        return shape < TinyShape && Any(below) ? Tails.Choose(below, TinyShapeTails(x & below, logX), tails) : tails;
    }

    /// <summary>
    /// Completes tails that arrive with x in the place of the upper tail, and ln x in that of the lower tail's logarithm. The
    /// work is cut into short passes, whose iterations the processor can overlap.
    /// </summary>
    public void Complete(TailSpans tails)
    {
        // Until the last pass, the lower tail's places hold whichever tail is computed directly.
        Span<Lanes> direct = tails.Lower, x = tails.Upper, logs = tails.LogLower, exponents = tails.LogUpper;
        if (shape < TinyShape)
        {
            for (int i = 0; i < x.Length; i++)
                tails[i] = TailsAt(x[i], logs[i]);
            return;
        }

        for (int i = 0; i < x.Length; i++)
        {
            x[i] = Min(x[i], double.MaxValue);
            exponents[i] = Exponent(x[i], logs[i]);
        }
        for (int i = 0; i < x.Length; i++)
            direct[i] = Factor(x[i], exponents[i]);
        for (int i = 0; i < x.Length; i++)
            logs[i] = Log(direct[i]) + exponents[i];
        for (int i = 0; i < x.Length; i++)
            direct[i] *= Exp(exponents[i]);
        for (int i = 0; i < x.Length; i++)
            tails[i] = Tails.FromLower(direct[i], logs[i]).SwappedWhere(IsUpper(x[i]));
    }

    // The series is in x / seriesEnd, so that its coefficients neither overflow nor underflow. Four share one division.
    private static int PrepareSeries(double shape, double seriesEnd, Span<double> coefficients)
    {
        double step = 1 / seriesEnd, term = 1;
        for (int k = 0; k < coefficients.Length; k += 4)
        {
            double first = (shape + k + 1) * step, second = first + step, third = second + step, fourth = third + step;
            double next = term * (1 / (first * second * (third * fourth)));
            var c = coefficients.Slice(k, 4);
            (c[0], c[1], c[2], c[3]) = (term, next * (fourth * third * second), next * (fourth * third), next * fourth);
            if (c[3] < Precision)
                return k + 4;
            term = next;
        }
        return coefficients.Length;
    }

    private static void PrepareExpansion(double shape, Span<double> coefficients)
    {
        double inverse = 1 / shape, even = 0, odd = 0;
        for (int k = Temme.Length - 2; k >= 0; k -= 2)
        {
            even = Temme[k] + (k + 2) * inverse * even;
            odd = Temme[k + 1] + (k + 3) * inverse * odd;
            (coefficients[k], coefficients[k + 1]) = (even, odd);
        }
    }

    // The tail that is computed directly is a factor times e to this power.
    [MethodImpl(Inline)]
    private Lanes Exponent(Lanes x, Lanes logX) => shape < LargeShape ? LogDensityOfLog(x, logX) : -shape * Deviance(x, logX);

    [MethodImpl(Inline)]
    private Lanes IsUpper(Lanes x) => shape < LargeShape ? ~(x < seriesEnd) : x > shape;

    [MethodImpl(Inline)]
    private Lanes Factor(Lanes x, Lanes exponent)
    {
        var below = x < seriesEnd;
        if (shape < LargeShape)
            return All(below) ? Series(x) : SeriesOrFraction(x, below);
        var bulk = ~below & x < BulkEnd * shape;
        return All(bulk) ? BulkFactor(x, exponent) : FactorBeyondBulk(x, exponent, below, bulk);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Lanes FactorBeyondBulk(Lanes x, Lanes exponent, Lanes below, Lanes bulk)
    {
        var outside = SeriesOrFraction(Select(below, x, Max(x, BulkEnd * shape)), below) * Math.Exp(-logNormaliser);
        return Any(bulk) ? Select(bulk, BulkFactor(x, exponent), outside) : outside;
    }

    // λ − 1 − ln λ at λ = x/a.
    [MethodImpl(Inline)]
    private Lanes Deviance(Lanes x, Lanes logX) => ExcessOverLog((x - shape) / shape, logX - logShape);

    // The tail over the density: a series in the lanes marked as below, a fraction in the others.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Lanes SeriesOrFraction(Lanes x, Lanes below)
    {
        var factor = All(below) ? Lanes.Zero : Fraction(Max(x, seriesEnd));
        return Any(below) ? Select(below, Series(x & below), factor) : factor;
    }

    [MethodImpl(Inline)]
    private Lanes Series(Lanes x)
    {
        ReadOnlySpan<double> c = series[..seriesLength];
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

    [MethodImpl(Inline)]
    private Lanes BulkFactor(Lanes x, Lanes exponent)
    {
        var score = Sqrt(-2 * exponent);
        var sign = Select(x > shape, 1, -1);
        Lanes eta = sign * score * inverseRoot, fourth = Square(eta * eta), correction = Lanes.Zero;
        ReadOnlySpan<double> c = expansion;
        for (int k = Expansion.Length - 4; k >= 0; k -= 4)
            correction = MultiplyAdd(correction, fourth, Polynomial(eta, c[k], c[k + 1], c[k + 2], c[k + 3]));
        return MultiplyAdd(sign * expansionWeight, correction, StandardNormal.ScaledTail(score));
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

    [InlineArray(Length)]
    private struct Coefficients
    {
        public const int Length = 72;

        private double first;
    }

    [InlineArray(Length)]
    private struct Expansion
    {
        public const int Length = 24;

        private double first;
    }
}
