namespace Goodfit;

/// <summary>The fit of sgn, carried over to apd's coordinates.</summary>
internal sealed class AsymmetricPowerFitter() : TwoPieceFitter(AsymmetricPowerKernel.Instance)
{
    private const int GridSteps = 8;
    private const double Tolerance = 1e-7;
    private const double GoldenSection = 0.381966;

    public override bool SolvesQuickly(ParameterSet free) => free.Contains(Scale);

    protected override double ToSkew(double value) => 1 - 2 * value;

    protected override double FromSkew(double skew) => (1 - skew) / 2;

    protected override double LogScaleRatio(double skew, double power) =>
        AsymmetricPowerKernel.LogScaleRatio(FromSkew(skew), power);

    // A fixed scale of apd ties sgn's scale to the skew and shape, so that neither can be profiled out. They are then searched
    // directly, each trial with its own best location: slower, but such fits are rare.
    protected override ProfilePoint Maximise(in FitProblem problem, in TwoPieceSettings settings) =>
        settings.Scale is null ? base.Maximise(problem, settings) : WithFixedScale(problem, settings);

    private ProfilePoint WithFixedScale(in FitProblem problem, in TwoPieceSettings settings)
    {
        if (settings is { Skew: { } skew, Shape: { } shape })
            return base.Maximise(problem, settings with { Scale = settings.Scale * Math.Exp(LogScaleRatio(skew, shape)) });

        // A grid over the first free coordinate, then golden sections around its best point.
        double low = settings.Shape is null ? 0 : -settings.GreatestSkew;
        double high = settings.Shape is null ? TwoPieceProfile.LogGreatestShape : -low;
        double step = (high - low) / GridSteps;
        double at = low;
        var best = Trial(problem, settings, low);
        for (int k = 1; k <= GridSteps; k++)
        {
            double x = k == GridSteps ? high : low + k * step;
            var trial = Trial(problem, settings, x);
            if (trial.Value > best.Value)
                (best, at) = (trial, x);
        }

        low = Math.Max(low, at - step);
        high = Math.Min(high, at + step);
        while (high - low > Tolerance)
        {
            double fartherEnd = high - at > at - low ? high : low;
            double x = at + GoldenSection * (fartherEnd - at);
            var trial = Trial(problem, settings, x);
            if (trial.Value > best.Value)
                (best, at, x) = (trial, x, at);
            (low, high) = x < at ? (x, high) : (low, x);
        }
        return best;
    }

    private ProfilePoint Trial(in FitProblem problem, in TwoPieceSettings settings, double x) =>
        WithFixedScale(problem, settings.Shape is null ? settings with { Shape = Math.Exp(x) } : settings with { Skew = x });
}
