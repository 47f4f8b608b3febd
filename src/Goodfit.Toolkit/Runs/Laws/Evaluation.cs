namespace Goodfit.Toolkit;

/// <summary>What <c>eval</c> does: one function of a law at one point, or its moments.</summary>
internal static class Evaluation
{
    private static readonly Option<Question?>[] Functions =
    [
        Function("density", "X", "The density at X; for a multivariate law, X is a point such as [1,2]",
            (law, x) => law.Density(x), (law, point) => law.Density(point)),
        Function("cdf", "X", "The chance of a value at most X", (law, x) => law.Cdf(x)),
        Function("survival", "X", "The chance of a value above X", (law, x) => law.Survival(x)),
        Function("quantile", "P", "The value with a chance P of falling at or below it", (law, p) => law.Quantile(p)),
    ];

    private static readonly Option<bool> WantsMoments =
        new("moments", "The mean, variance, skewness and excess kurtosis", (_, isOn) => isOn);

    public static IReadOnlyList<OptionInfo> Options => [SharedFlags.Law, .. Functions, WantsMoments, SharedFlags.Format];

    public static Findings Run(RunContext context)
    {
        var law = context.Read<Law?>(null)!;
        bool wantsMoments = context.Read(false);
        if (Functions.Count(function => context.Given.ContainsKey(function.Name)) != (wantsMoments ? 0 : 1))
        {
            var names = Functions.Append<OptionInfo>(WantsMoments)
                .Select(option => context.Presentation.Spelling(new Remedy(option.Name)));
            throw new InvalidInputException($"eval needs exactly one of {Text.List(names, "or")}.");
        }
        if (wantsMoments)
        {
            var distribution = law as Distribution ?? throw NeedsOneColumn(Phrase.Option(WantsMoments.Name));
            return new LawMoments(context.Presentation, distribution);
        }

        var question = context.Read<Question?>(null)!;
        double value = law is Distribution univariate
            ? question.OfNumber(univariate, question.Given.Number())
            : AtPoint((MultivariateDistribution)law, question);
        if (double.IsNaN(value))
        {
            throw new InvalidInputException(Phrase.Option(question.Name, Names.Shorten(question.Given.Text))
                + " is beyond what floating-point numbers can give for this law. Choose less extreme parameters.");
        }
        return new Figure(context.Presentation, value);
    }

    private static Option<Question?> Function(
        string name, string valueName, string help,
        Func<Distribution, double, double> ofNumber, Func<MultivariateDistribution, double[], double>? ofPoint = null) =>
        new(name, valueName, help, (_, given) => new Question(name, given, ofNumber, ofPoint));

    private static double AtPoint(MultivariateDistribution law, Question question)
    {
        if (question.OfPoint is null)
            throw NeedsOneColumn(question.Given.Name);
        string typed = question.Given.Text;
        double[] point = Array.ConvertAll(typed.Trim('[', ']', ' ').Split(','), each => Setting.TryNumber(each) ?? double.NaN);
        string example = string.Join(',', Enumerable.Range(1, law.Dimension));
        return point.Length == law.Dimension && !point.Contains(double.NaN)
            ? question.OfPoint(law, point)
            : throw question.Given.Refusal($"a point of {law.Dimension} numbers here, such as [{example}]", typed);
    }

    private static InvalidInputException NeedsOneColumn(Phrase option) =>
        new(option + " needs a univariate law. A multivariate one has only " + Phrase.Option("density") + ".");

    private sealed record Question(
        string Name, Setting Given,
        Func<Distribution, double, double> OfNumber, Func<MultivariateDistribution, double[], double>? OfPoint);
}
