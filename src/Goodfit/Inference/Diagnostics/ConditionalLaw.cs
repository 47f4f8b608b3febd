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
    public static Distribution Of(FitResult fit) => Of(fit.Distribution, fit.Model.Scheme.Window);

    /// <inheritdoc cref="Of(FitResult)"/>
    public static Distribution Of(Distribution law, Interval window)
    {
        if (window == Interval.Real)
            return law;
        var conditional = new ConditionalLaw(law, window);
        return double.IsFinite(conditional.logWindow) ? conditional : law;
    }

    public override double LogDensity(double x) =>
        x < Minimum || x > Maximum ? double.NegativeInfinity : law.LogDensity(x) - logWindow;

    public override double LogCdf(double x) => Math.Min(LogBetween(Minimum, Math.Min(x, Maximum)) - logWindow, 0);

    public override double LogSurvival(double x) => Math.Min(LogBetween(Math.Max(x, Minimum), Maximum) - logWindow, 0);

    protected override double QuantileAt(double lower, double upper)
    {
        double share = Math.Exp(logWindow);
        double below = law.Cdf(Minimum) + lower * share;
        double above = law.Survival(Maximum) + upper * share;
        return Math.Clamp(below < above ? law.Quantile(below) : law.UpperQuantile(above), Minimum, Maximum);
    }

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
