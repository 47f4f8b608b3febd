namespace Goodfit;

/// <summary>The law of the values that enter truncated data, which is the one to set beside those data.</summary>
internal sealed class ConditionalLaw : Distribution
{
    private readonly Distribution law;
    private readonly double logWindow;

    private ConditionalLaw(Distribution law, Interval window)
    {
        this.law = law;
        Minimum = Math.Max(law.Minimum, window.Lower);
        Maximum = Math.Min(law.Maximum, window.Upper);
        logWindow = LogBetween(Minimum, Maximum);
    }

    public override double Minimum { get; }

    public override double Maximum { get; }

    /// <summary>The fitted law itself where the data are not truncated, or where it lies wholly outside their bounds.</summary>
    public static Distribution Of(FitResult fit)
    {
        var window = fit.Model.Scheme.Window;
        if (window == Interval.Real)
            return fit.Distribution;
        var conditional = new ConditionalLaw(fit.Distribution, window);
        return double.IsFinite(conditional.logWindow) ? conditional : fit.Distribution;
    }

    public override double LogDensity(double x) =>
        x < Minimum || x > Maximum ? double.NegativeInfinity : law.LogDensity(x) - logWindow;

    public override double LogCdf(double x) => Math.Min(LogBetween(Minimum, Math.Min(x, Maximum)) - logWindow, 0);

    public override double LogSurvival(double x) => Math.Min(LogBetween(Math.Max(x, Minimum), Maximum) - logWindow, 0);

    // From the smaller tail, as the window may lie far out in either.
    private double LogBetween(double from, double to)
    {
        if (from >= to)
            return double.NegativeInfinity;
        double below = law.LogCdf(to), above = law.LogSurvival(from);
        var (outer, inner) = below < above ? (below, law.LogCdf(from)) : (above, law.LogSurvival(to));
        return inner >= outer ? double.NegativeInfinity : outer + Math.Log(-ExpM1(inner - outer));
    }
}
