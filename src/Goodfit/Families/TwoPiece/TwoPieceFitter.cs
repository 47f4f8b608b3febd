using static Goodfit.TwoPieceSettings;

namespace Goodfit;

/// <summary>
/// What sgn, apd and epd share. Each has the location and scale first, the shape last, and any skew between. The fit is the
/// highest maximum found for 1 ≤ b ≤ 20 and |r| ≤ 1 − 1/n. Only if that lies on b = 1 does the search go on down,
/// as far as <see cref="TwoPieceSettings.LeastShapeAt"/>. <c>penalised</c> adds ln(1 − r²) − (ln(b/2))².
/// </summary>
internal abstract class TwoPieceFitter(TwoPieceKernel kernel) : Fitter(kernel)
{
    protected const int Location = 0, Scale = 1, Skew = 2;

    // Up to this shape the location is known to better than 1/√n, and its information is infinite.
    private const double IrregularShape = 0.5;

    // A climb along a flat ridge can stop this far short of a bound.
    private const double NearBound = 1e-3;

    private readonly int shape = kernel.Parameters.Count - 1;

    public override IReadOnlyList<Estimator> Estimators => [Estimator.MaximumLikelihood, Estimator.Penalised];

    public override bool HasKinks => true;

    private bool HasSkew => shape > Skew;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters) =>
        Fit(problem, goesOnDown: problem.Estimator != Estimator.Lian, parameters);

    public override FitOutcome FindStart(in FitProblem problem, Span<double> parameters) =>
        Fit(problem, goesOnDown: false, parameters);

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        var regular = parameters[shape] > IrregularShape ? free : free.Without(Location);
        double[] errors = FisherInformation.StandardErrors(InformationAt(parameters), regular, count);

        // On a cusp the information is approached too slowly: at a shape of 0.6 and n = 200 it halves the true error.
        if (parameters[shape] < LaplaceShape)
            errors[Location] = double.NaN;
        return errors;
    }

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting)
    {
        if (index == shape)
            return setting.Shapes ?? Interval.Closed(LeastShapeAt(1, setting.Count), GreatestShape);
        if (index != Skew)
            return base.SearchRange(index, parameters, setting);
        double greatest = GreatestSkewAt(setting.Count);
        double first = FromSkew(-greatest), second = FromSkew(greatest);
        return Interval.Closed(Math.Min(first, second), Math.Max(first, second));
    }

    /// <summary>Whether a numerical search from a shape of 1 up, which has ended on this one, must go on down.</summary>
    public virtual bool MayPeakBelowLaplace(ParameterSet free, double shape) => shape < LaplaceShape + NearBound;

    public override double PenaltyAt(ReadOnlySpan<double> parameters)
    {
        double skew = HasSkew ? ToSkew(parameters[Skew]) : 0;
        return Log1P(-skew * skew) - Square(Math.Log(parameters[shape] / 2));
    }

    // With the skew on its bound the location is an end point, and only the product of scale and skew is well determined.
    public override ParameterSet Irregular(ParameterSet onBound) =>
        HasSkew && onBound.Contains(Skew) ? onBound.With(Location).With(Scale) : onBound;

    public override bool StopsShortAt(int index, double value) => index == shape && value <= LaplaceShape;

    public override string ExplainBound(int index, double value)
    {
        string ended = $"The {ParameterNames[index]} ended on its";
        if (index != shape)
        {
            string end = ToSkew(value) > 0 ? "bottom" : "top";
            return $"{ended} bound, {Text.Rounded(value)}: the fit puts its peak at the very {end} of the data, "
                + "with almost nothing beyond. This is common in small samples.";
        }
        return value > LaplaceShape
            ? $"{ended} upper bound, {Text.Rounded(value)}: the data look flat-topped, with hardly any tails."
            : $"{ended} lower bound, {Text.Rounded(value)}: the data ask for a sharper peak or longer tails than the fit "
                + "allows, or the peak is closing in on a few values. Look for outliers and ties.";
    }

    /// <summary>sgn's expected information of one observation about (μ, σ, r, b): Lian et al. (2024), Theorem 2.2.</summary>
    protected static double[,] Information(double scale, double skew, double shape)
    {
        double a = 1 / shape;
        double logGamma = GammaFunctions.LogGamma(a);
        double width = scale * Math.Pow(2, a);
        double narrowing = 1 - skew * skew;
        double digamma = Ln2 + GammaFunctions.Digamma(1 + a);

        // Where the location's own is infinite, it is left out.
        double location = shape > IrregularShape
            ? shape * shape * Math.Exp(GammaFunctions.LogGamma(2 - a) - logGamma) / (width * width * narrowing)
            : 0;
        double locationSkew = shape * shape * Math.Exp(-logGamma) / (width * narrowing);
        double scaleShape = -a * (1 + digamma) / scale;
        double shapeShape = a * a * a * (Square(1 + digamma) + (1 + a) * GammaFunctions.Trigamma(1 + a) - 1);
        return new[,]
        {
            { location, 0, locationSkew, 0 },
            { 0, shape / (scale * scale), 0, scaleShape },
            { locationSkew, 0, (shape + 1) / narrowing, 0 },
            { 0, scaleShape, 0, shapeShape },
        };
    }

    /// <summary>The same about this family's own parameters.</summary>
    protected abstract double[,] InformationAt(ReadOnlySpan<double> parameters);

    protected virtual ProfilePoint Maximise(in FitProblem problem, in TwoPieceSettings settings)
    {
        var best = LocationSearch.Maximise(problem.Sorted, settings, problem.Scratch);
        return best.LogShape > 0 ? best : OrSharper(best, problem, settings);
    }

    /// <summary>The higher of a maximum from a shape of 1 up, and the one below if the settings ask for that.</summary>
    protected static ProfilePoint OrSharper(in ProfilePoint best, in FitProblem problem, in TwoPieceSettings settings)
    {
        if (!settings.GoesOnDown || settings.Shape is not null)
            return best;
        var below = settings with { LogShapes = (Math.Log(LeastShapeOf(problem, settings)), 0), ToBeat = best.Value };
        var sharper = LocationSearch.Maximise(problem.Sorted, below, problem.Scratch);
        return sharper.Value > best.Value ? sharper : best;
    }

    /// <summary>sgn's skew for this family's third parameter.</summary>
    protected virtual double ToSkew(double value) => value;

    protected virtual double FromSkew(double skew) => skew;

    /// <summary>The logarithm of sgn's scale over this family's.</summary>
    protected virtual double LogScaleRatio(double skew, double power) => 0;

    private FitOutcome Fit(in FitProblem problem, bool goesOnDown, Span<double> parameters)
    {
        var free = problem.Free;
        var settings = new TwoPieceSettings(
            problem.Sorted.Count,
            free.Contains(Location) ? null : parameters[Location],
            free.Contains(Scale) ? null : parameters[Scale],
            HasSkew ? FixedSkew(parameters, free) : 0,
            free.Contains(shape) ? null : parameters[shape],
            problem.Estimator == Estimator.Penalised)
        {
            GoesOnDown = goesOnDown,
        };
        var best = Maximise(problem, settings);
        if (!double.IsFinite(best.Value))
            return FitOutcome.Failed;

        double leastShape = goesOnDown && best.LogShape <= 0 ? LeastShapeOf(problem, settings) : LaplaceShape;
        bool atLeast = best.LogShape <= Math.Log(leastShape), atGreatest = best.LogShape >= TwoPieceProfile.LogGreatestShape;
        parameters[Location] = best.Location;
        parameters[shape] = settings.Shape ?? (atLeast ? leastShape : atGreatest ? GreatestShape : best.Shape);
        if (settings.Skew is null)
            parameters[Skew] = FromSkew(best.Skew);
        parameters[Scale] = settings.Scale ?? Math.Exp(best.LogScale - LogScaleRatio(best.Skew, parameters[shape]));

        bool skewOnBound = settings.Skew is null && Math.Abs(best.Skew) >= settings.GreatestSkew;
        bool shapeOnBound = settings.Shape is null && (atLeast || atGreatest);
        return new FitOutcome(FitStatus.Fitted, ParameterSet.None.With(Skew, skewOnBound).With(shape, shapeOnBound));
    }

    // A fixed location counts as one value at least, so that it has the range of shapes that a free one has.
    private static double LeastShapeOf(in FitProblem problem, in TwoPieceSettings settings)
    {
        int ties = settings.Location is { } location
            ? Math.Max(1, OrderStatistics.CountEqual(problem.Sorted.Values, location))
            : OrderStatistics.MostTies(problem.Sorted.Values);
        return LeastShapeAt(ties, settings.Count);
    }

    private double? FixedSkew(ReadOnlySpan<double> parameters, ParameterSet free) =>
        free.Contains(Skew) ? null : ToSkew(parameters[Skew]);
}
