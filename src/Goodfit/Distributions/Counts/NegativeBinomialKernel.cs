namespace Goodfit;

/// <summary>The laws that are a <see cref="NegativeBinomialForm"/> with some of its parameters set.</summary>
internal sealed class NegativeBinomialKernel : CountKernel
{
    public const double MostDispersion = 1e6;

    private static readonly Parameter MeanParameter = new("mean", Role.Shape, new(0, CountDistribution.Largest, false, true), 1);
    private static readonly Parameter RateParameter = MeanParameter with { Name = "rate" };
    private static readonly Parameter DispersionParameter = new("dispersion", Role.Shape, Interval.Closed(0, MostDispersion), 1);
    private static readonly Parameter InflationParameter = new("inflation", Role.Shape, new(0, 1, IncludesLower: true), 0.1);

    // The dispersion of a law that has no such parameter.
    private readonly double setDispersion;

    private NegativeBinomialKernel(string name, string description, Parameter[] parameters, double setDispersion = 0)
        : base(name, description, parameters)
    {
        this.setDispersion = setDispersion;
        Dispersion = parameters.Contains(DispersionParameter) ? Array.IndexOf(parameters, DispersionParameter) : null;
        Inflation = parameters.Contains(InflationParameter) ? Array.IndexOf(parameters, InflationParameter) : null;
    }

    public static NegativeBinomialKernel Poisson { get; } = new("poisson", "Counts of independent events", [MeanParameter]);

    public static NegativeBinomialKernel Geometric { get; } =
        new("geometric", "Counts of failures before the first success", [MeanParameter], setDispersion: 1);

    public static NegativeBinomialKernel NegativeBinomial { get; } =
        new("negative-binomial", "Counts that vary more than Poisson's", [MeanParameter, DispersionParameter]);

    public static NegativeBinomialKernel InflatedPoisson { get; } =
        new("zero-inflated-poisson", "Poisson counts with added zeros", [RateParameter, InflationParameter]);

    public static NegativeBinomialKernel InflatedNegativeBinomial { get; } = new(
        "zero-inflated-negative-binomial", "Negative binomial counts with added zeros",
        [RateParameter, DispersionParameter, InflationParameter]);

    /// <summary>The position of the dispersion, if it is a parameter. The mean or rate always comes first.</summary>
    public int? Dispersion { get; }

    public override int? Inflation { get; }

    public static double LogMass(NegativeBinomialForm law, double k)
    {
        if (k > 0)
            return Log1P(-law.Inflation) + LogPlainMass(law, k);
        if (law.Inflation == 0)
            return law.LogPlainZero;
        double above = (1 - law.Inflation) * -ExpM1(law.LogPlainZero);
        return above < 0.5 ? Log1P(-above) : Math.Log(law.Inflation + (1 - law.Inflation) * Math.Exp(law.LogPlainZero));
    }

    public NegativeBinomialForm Form(ReadOnlySpan<double> parameters) => new(
        parameters[0],
        Dispersion is { } dispersion ? parameters[dispersion] : setDispersion,
        Inflation is { } inflation ? parameters[inflation] : 0);

    public override double LogMass(ReadOnlySpan<double> parameters, double k) => LogMass(Form(parameters), k);

    public override double Variance(ReadOnlySpan<double> parameters) => Form(parameters).Variance;

    public override Tails TailsAt(ReadOnlySpan<double> parameters, double k)
    {
        var law = Form(parameters);
        var plain = PlainTails(law, k);
        if (law.Inflation == 0)
            return plain;
        var upper = (1 - law.Inflation) * plain.Upper;
        var lower = Select(upper < 0.5, 1 - upper, law.Inflation + (1 - law.Inflation) * plain.Lower);
        return new Tails(lower, upper, Tails.LogOf(lower, upper), plain.LogUpper + Log1P(-law.Inflation));
    }

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var law = Form(parameters);
        double second = law.PlainVariance;
        double third = second * (1 + 2 * law.Excess);
        double fourth = second * (1 + 6 * law.Excess * (1 + law.Excess) + 3 * second);
        return Goodfit.Moments.FromRaw(Mixed(0, 1), Mixed(second, 2), Mixed(third, 3), Mixed(fourth, 4), origin: law.Rate);

        // A moment about the rate, from which the added zeros lie at minus the rate.
        double Mixed(double plain, int order) => (1 - law.Inflation) * plain + law.Inflation * Math.Pow(-law.Rate, order);
    }

    public override void Tabulate(ReadOnlySpan<double> parameters, double depth, MassTable table)
    {
        var law = Form(parameters);
        double first = Math.Max(0, law.Rate - Reach.Of(law.PlainVariance, 0, depth));
        double last = law.Rate + Reach.Of(law.PlainVariance, 0.5 + law.Excess, depth);
        double spread = Math.Max(Math.Sqrt(law.PlainVariance), law.Excess);
        table.Divide(Math.Floor(first), Math.Ceiling(last), spread, double.PositiveInfinity);
        table.Fill(law, law.Inflation);
    }

    // To the precision of a double.
    private static bool IsPoisson(NegativeBinomialForm law, double k) =>
        law.Dispersion == 0 || law.Dispersion * Square(1 + law.Rate + k) < 1e-17;

    private static Tails PlainTails(NegativeBinomialForm law, double k)
    {
        if (k == 0)
            return Tails.FromLogLower(new Lanes(law.LogPlainZero));
        return IsPoisson(law, k)
            ? new IncompleteGamma(k + 1).TailsAt(new Lanes(law.Rate), new Lanes(Math.Log(law.Rate))).Swapped
            : new IncompleteBeta(1 / law.Dispersion, k + 1).TailsAt(Share(1, law.Excess));
    }

    private static double LogPlainMass(NegativeBinomialForm law, double k)
    {
        if (!IsPoisson(law, k))
            return LogBetaTerm(1 / law.Dispersion, k, Share(1, law.Excess)) - Math.Log(k);

        // Loader's (2000) form, in which nothing large cancels.
        double deviance = k * ExcessOverLog(new Lanes((law.Rate - k) / k), new Lanes(Math.Log(law.Rate) - Math.Log(k)))[0];
        return -deviance - GammaFunctions.StirlingError(k) - 0.5 * Math.Log(k) - StandardNormal.LogRootTwoPi;
    }
}
