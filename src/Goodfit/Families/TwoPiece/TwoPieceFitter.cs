namespace Goodfit;

/// <summary>
/// What sgn, apd and epd share. Each has the location and scale first, the shape last, and any skew between. The fit is the
/// highest maximum found for 1 ≤ b ≤ 20 and |r| ≤ 1 − 1/n. <c>penalised</c> adds ln(1 − r²) − (ln(b/2))².
/// </summary>
internal abstract class TwoPieceFitter(TwoPieceKernel kernel) : Fitter(kernel)
{
    protected const int Location = 0, Scale = 1, Skew = 2;

    private readonly int shape = kernel.Parameters.Count - 1;

    public override IReadOnlyList<Estimator> Estimators => [Estimator.MaximumLikelihood, Estimator.Penalised];

    public override bool HasKinks => true;

    private bool HasSkew => shape > Skew;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var free = problem.Free;
        var settings = new TwoPieceSettings(
            problem.Sorted.Count,
            free.Contains(Location) ? null : parameters[Location],
            free.Contains(Scale) ? null : parameters[Scale],
            HasSkew ? FixedSkew(parameters, free) : 0,
            free.Contains(shape) ? null : parameters[shape],
            problem.Estimator == Estimator.Penalised);
        var best = Maximise(problem, settings);
        if (!double.IsFinite(best.Value))
            return FitOutcome.Failed;

        bool atGreatest = best.LogShape >= TwoPieceProfile.LogGreatestShape;
        parameters[Location] = best.Location;
        parameters[shape] = settings.Shape ?? (atGreatest ? TwoPieceSettings.GreatestShape : best.Shape);
        if (settings.Skew is null)
            parameters[Skew] = FromSkew(best.Skew);
        parameters[Scale] = settings.Scale ?? Math.Exp(best.LogScale - LogScaleRatio(best.Skew, parameters[shape]));

        bool skewOnBound = settings.Skew is null && Math.Abs(best.Skew) >= settings.GreatestSkew;
        bool shapeOnBound = settings.Shape is null && (atGreatest || best.LogShape <= 0);
        return new FitOutcome(FitStatus.Fitted, ParameterSet.None.With(Skew, skewOnBound).With(shape, shapeOnBound));
    }

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting)
    {
        if (index == shape)
            return Interval.Closed(TwoPieceSettings.LeastShape, TwoPieceSettings.GreatestShape);
        if (index != Skew)
            return base.SearchRange(index, parameters, setting);
        double greatest = TwoPieceSettings.GreatestSkewAt(setting.Count);
        double first = FromSkew(-greatest), second = FromSkew(greatest);
        return Interval.Closed(Math.Min(first, second), Math.Max(first, second));
    }

    public override double PenaltyAt(ReadOnlySpan<double> parameters)
    {
        double skew = HasSkew ? ToSkew(parameters[Skew]) : 0;
        return Log1P(-skew * skew) - Square(Math.Log(parameters[shape] / 2));
    }

    // With the skew on its bound the location is an end point, and only the product of scale and skew is well determined.
    public override ParameterSet Irregular(ParameterSet onBound) =>
        HasSkew && onBound.Contains(Skew) ? onBound.With(Location).With(Scale) : onBound;

    public override bool StopsShortAt(int index, double value) => index == shape && value <= TwoPieceSettings.LeastShape;

    public override string ExplainBound(int index, double value)
    {
        string ended = $"The {ParameterNames[index]} ended on its";
        if (index != shape)
        {
            string end = ToSkew(value) > 0 ? "bottom" : "top";
            return $"{ended} bound, {Text.Rounded(value)}: the fit puts its peak at the very {end} of the data, "
                + "with almost nothing beyond. This is common in small samples.";
        }
        return value > TwoPieceSettings.LeastShape
            ? $"{ended} upper bound, {Text.Rounded(value)}: the data look flat-topped, with hardly any tails."
            : $"{ended} lower bound, {Text.Rounded(value)}: the data ask for a sharper peak or longer tails than the fit allows.";
    }

    protected virtual ProfilePoint Maximise(in FitProblem problem, in TwoPieceSettings settings) =>
        LocationSearch.Maximise(problem.Sorted, settings, problem.Scratch);

    /// <summary>sgn's skew for this family's third parameter.</summary>
    protected virtual double ToSkew(double value) => value;

    protected virtual double FromSkew(double skew) => skew;

    /// <summary>The logarithm of sgn's scale over this family's.</summary>
    protected virtual double LogScaleRatio(double skew, double power) => 0;

    private double? FixedSkew(ReadOnlySpan<double> parameters, ParameterSet free) =>
        free.Contains(Skew) ? null : ToSkew(parameters[Skew]);
}
