namespace Goodfit;

/// <summary>The binomial and beta-binomial laws.</summary>
internal sealed class BetaBinomialKernel : CountKernel
{
    /// <summary>The parameters' places.</summary>
    public const int TrialsIndex = 0, ProbabilityIndex = 1, CorrelationIndex = 2;

    /// <summary>The limit comes from the beta-binomial tails, which are sums over the values.</summary>
    public const int MostTrials = 10_000_000;

    private static readonly Parameter[] Shared =
        [new("trials", Role.Shape, Interval.Closed(1, MostTrials), 12), new("probability", Role.Shape, Interval.Unit, 0.5)];

    private BetaBinomialKernel(string name, string description, Parameter[] parameters)
        : base(name, description, parameters)
    {
    }

    public static BetaBinomialKernel Binomial { get; } = new("binomial", "Counts of successes in independent trials", Shared);

    public static BetaBinomialKernel BetaBinomial { get; } = new(
        "beta-binomial", "Counts of successes in correlated trials",
        [.. Shared, new("correlation", Role.Shape, new(0, 1, IncludesLower: true), 0.1)]);

    public override int? Trials => TrialsIndex;

    public static BetaBinomialForm Form(ReadOnlySpan<double> parameters)
    {
        double correlation = parameters.Length > CorrelationIndex ? parameters[CorrelationIndex] : 0;
        return new BetaBinomialForm(parameters[TrialsIndex], parameters[ProbabilityIndex], correlation / (1 - correlation));
    }

    public static double LogMass(BetaBinomialForm law, double k)
    {
        double failures = law.Trials - k;
        if (law.Variance == 0)
            return k == law.Mean ? 0 : double.NegativeInfinity;
        if (law.IsBinomial)
            return LogBinomialMass(k, failures, Share(law.Probability, 1 - law.Probability));

        // Bayes's rule holds at any chance of success, and at the posterior mean none of its three terms is large.
        double a = law.Probability / law.Odds, b = (1 - law.Probability) / law.Odds;
        var chance = Share(a + k, b + failures);
        return LogBinomialMass(k, failures, chance) + LogBetaTerm(a, b, chance) - LogBetaTerm(a + k, b + failures, chance);
    }

    public override string? Objection(ReadOnlySpan<double> parameters) => double.IsInteger(parameters[TrialsIndex])
        ? null
        : $"The trials of {Name} must be a whole number, but are {Text.Exact(parameters[TrialsIndex])}.";

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Closed(0, parameters[TrialsIndex]);

    public override double LogMass(ReadOnlySpan<double> parameters, double k) => LogMass(Form(parameters), k);

    public override double Variance(ReadOnlySpan<double> parameters) => Form(parameters).Variance;

    public override Tails TailsAt(ReadOnlySpan<double> parameters, double k)
    {
        var law = Form(parameters);
        if (law.IsBinomial)
            return new IncompleteBeta(law.Trials - k, k + 1).TailsAt(Share(1 - law.Probability, law.Probability));

        // The tail away from the mean is nearly always the smaller, which leaves the other its digits.
        bool isLower = k < law.Mean;
        double logTail = LogTail(law, k, isLower);
        if (logTail > -Ln2)
        {
            isLower = !isLower;
            logTail = LogTail(law, k, isLower);
        }
        var tails = Tails.FromLogLower(new Lanes(logTail));
        return isLower ? tails : tails.Swapped;
    }

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var law = Form(parameters);
        var (n, p, odds) = law;
        double product = p * (1 - p);
        double skewness = (1 - 2 * p) * (1 + 2 * n * odds) / (1 + 2 * odds) / Math.Sqrt(law.Variance);
        double fourth = 1 + (6 * n - 1) * odds + 6 * Square(n * odds)
            + 3 * product * (n - 2 + n * (n - 6) * odds - 6 * Square(n * odds));
        return new Moments(law.Mean, law.Variance, skewness, fourth / ((1 + 2 * odds) * (1 + 3 * odds) * law.Variance) - 3);
    }

    public override void Tabulate(ReadOnlySpan<double> parameters, double depth, MassTable table)
    {
        var law = Form(parameters);
        double tailScale = law.Trials * law.Correlation;
        double reach = Reach.Of(law.Variance, 0.5 + 2 * tailScale, depth);
        double first = Math.Floor(Math.Max(0, law.Mean - reach));
        double last = Math.Ceiling(Math.Min(law.Trials, law.Mean + reach));
        table.Divide(first, last, Math.Max(Math.Sqrt(law.Variance), tailScale), law.Trials);
        table.Fill(law);
    }

    private static double LogBinomialMass(double successes, double failures, in Tails chance)
    {
        if (successes == 0)
            return failures * chance.LogUpper[0];
        return failures == 0
            ? successes * chance.LogLower[0]
            : LogBetaTerm(successes, failures, chance) + Math.Log(1 / successes + 1 / failures);
    }

    // ln P(X ≤ k) or ln P(X > k), summed outwards from k.
    private static double LogTail(BetaBinomialForm law, double k, bool isLower)
    {
        const double Negligible = 1e-25;

        double start = isLower ? k : k + 1;
        double end = isLower ? 0 : law.Trials;
        double logStart = LogMass(law, start);

        // The masses have one peak or one trough, so none further out exceeds both the latest and the one at the end.
        double atEnd = Math.Exp(LogMass(law, end) - logStart);
        double term = 1, sum = 1;
        for (double j = start; j != end && Math.Max(term, atEnd) > Negligible * sum; j += isLower ? -1 : 1)
        {
            term *= isLower ? 1 / law.RatioAt(j - 1) : law.RatioAt(j);
            sum += term;
        }
        return Math.Min(0, logStart + Math.Log(sum));
    }
}
