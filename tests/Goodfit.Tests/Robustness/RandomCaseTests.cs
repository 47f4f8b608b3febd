using System.Globalization;

namespace Goodfit.Tests.Robustness;

/// <summary>
/// What must hold of every fit, however its data were recorded. <c>GOODFIT_RANDOM_CASES=0-4999</c> chooses other cases.
/// </summary>
public class RandomCaseTests
{
    private const string QuickCases = "0-128";
    private const double LogLikelihoodTolerance = 0.02, LimitTolerance = 1e-3;

    // The fewest replicates that give intervals at this level.
    private const double Alpha = 0.2;
    private const int Replicates = 9;

    private static readonly ReplicateLoop OneThread = new(1, null, default);

    private static readonly Dictionary<Family, Family> Nested = new()
    {
        [Family.Gamma] = Family.Exponential,
        [Family.Weibull] = Family.Exponential,
        [Family.SkewNormal] = Family.Normal,
        [Family.ExponentialPower] = Family.Normal,
        [Family.SkewedGeneralizedNormal] = Family.Normal,
        [Family.SkewExponentialPower] = Family.Normal,
        [Family.GeneralizedGamma] = Family.Weibull,
        [Family.NormalMixture] = Family.Normal,
        [Family.NegativeBinomial] = Family.Poisson,
    };

    [Fact]
    public void Random_cases_have_no_fault()
    {
        string chosen = Environment.GetEnvironmentVariable("GOODFIT_RANDOM_CASES") ?? QuickCases;
        int[] numbers = [.. chosen.Split(',').SelectMany(Range)];
        var faults = new List<string>();
        int fitted = 0;
        foreach (int number in numbers)
        {
            var example = RandomCase.Numbered(number);
            if (Record.Exception(() => fitted += Check(example, new Dice(number, "checks")) ? 1 : 0) is { } fault)
                faults.Add($"Case {number}: {(fault is Xunit.Sdk.XunitException ? fault.Message : fault)}\n  {example}");
        }
        Assert.True(faults.Count == 0, string.Join("\n", faults));

        // A refusal is no fault, but refusing most cases would pass in silence.
        Assert.True(fitted >= 3 * numbers.Length / 4, $"Only {fitted} cases were fitted.");
    }

    private static IEnumerable<int> Range(string text)
    {
        int[] ends = Array.ConvertAll(text.Split('-'), end => int.Parse(end, CultureInfo.InvariantCulture));
        return Enumerable.Range(ends[0], ends[^1] - ends[0] + 1);
    }

    private static bool Check(RandomCase example, Dice random)
    {
        var fit = TryFit(example);
        CheckOtherUnits(example, fit, random);
        if (fit is null)
            return false;
        Assert.False(double.IsNaN(fit.LogLikelihood), "The log-likelihood is NaN.");
        CheckNestedFamily(example, fit);
        CheckLimits(example, fit, random);
        UnlessRefused(() => GoodnessOfFit.Test(example.Sample, example.Family, example.Options with { Replicates = 3 }));
        return true;
    }

    // The figures are left to CheckLimits, as asking a fit for one also runs a whole test.
    private static FitResult TryFit(RandomCase example)
    {
        var bare = example.Options with { Replicates = 0, Quantiles = null, ReturnPeriods = null, Below = null, Above = null };
        return UnlessRefused(() => GoodnessOfFit.Fit(example.Sample, example.Family, bare));
    }

    private static T UnlessRefused<T>(Func<T> analyse)
        where T : class
    {
        try
        {
            return analyse();
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    private static void CheckOtherUnits(RandomCase example, FitResult fit, Dice random)
    {
        var roles = example.Family.Kernel?.Parameters.Select(parameter => parameter.Role).ToList();
        if (roles is null || roles.TrueForAll(role => role == Role.Shape))
            return;
        bool shifts = roles.Contains(Role.Location) && example.Options.SeparateZeros is not true && random.Chance(0.4);
        var ends = example.Rows.SelectMany(row => new[] { row.Lower, row.Upper }).Where(double.IsFinite);
        double size = ends.Select(Math.Abs).DefaultIfEmpty().Min();
        var units = shifts ? new Units(1000 * size + 1, 1) : new Units(0, random.OneOf([1e-6, 0.3048, 1e9]));

        var other = TryFit(example.In(units));
        Assert.True(fit is null == other is null, $"Only one of two units is fitted: {fit} and, in {units}, {other}.");
        if (fit is null)
            return;
        int exact = fit.Count - fit.Zeros.GetValueOrDefault() - fit.Censored.Left - fit.Censored.Right - fit.Censored.Interval;
        double converted = other.LogLikelihood + exact * Math.Log(units.Spread);
        Assert.True(
            converted == fit.LogLikelihood || Math.Abs(converted - fit.LogLikelihood) <= LogLikelihoodTolerance,
            $"The log-likelihood is {fit.LogLikelihood} at {fit}, but in {units} it is {converted} at {other}.");
    }

    private static void CheckNestedFamily(RandomCase example, FitResult fit)
    {
        if (!Nested.TryGetValue(example.Family, out var nested) || TryFit(example with { Family = nested }) is not { } simpler)
            return;
        Assert.True(
            simpler.LogLikelihood <= fit.LogLikelihood + LogLikelihoodTolerance,
            $"The nested {simpler} has {simpler.LogLikelihood}, above the {fit.LogLikelihood} of {fit}.");
    }

    private static void CheckLimits(RandomCase example, FitResult fit, Dice random)
    {
        var options = example.Options with { Alpha = Alpha, Replicates = Replicates };
        var data = fit.Data;
        var plan = IntervalPlan.For(fit, data, options);
        if (random.Chance(0.5) && plan?.Method == IntervalMethod.SimulatedRatio)
            plan = new IntervalPlan(IntervalMethod.ChiSquaredRatio, 0, Alpha, options.Seed);
        if (IntervalFinder.For(fit, data, plan, OneThread) is not { } finder)
            return;

        int index = random.OneOf([.. fit.Family.Free.Indices()]);
        CheckFound(fit, finder, fit.Parameters[index].Name, fit.Parameters[index].Estimate, finder.Find(index));

        var questions = Question.In(options, fit.Family).ToList();
        var population = Population.Of(fit, data);
        var answered = questions.FindAll(question => double.IsFinite(question.Answer(population)));
        var found = answered.ConvertAll(finder.Find);
        foreach (var (question, limits) in answered.Zip(found))
            CheckFound(fit, finder, question.ToString(), question.Answer(population), limits);

        if (questions is not [QuantileQuestion, QuantileQuestion] || finder.Of(questions) is not [{ } first, { } second])
            return;
        Assert.True(first.Lower <= second.Lower && first.Upper <= second.Upper, $"{first} is not below {second}.");

        // Under one cutoff the limits of a determined fit rise by themselves, but an end may be left open to be safe.
        if (finder.Plan.Replicates == 0 && fit.IsDetermined && found is [{ } low, { } high])
            Assert.False(Exceeds(low.Lower, high.Lower) || Exceeds(low.Upper, high.Upper), $"{low} is not below {high}.");

        static bool Exceeds(double first, double second) =>
            second != 0 && double.IsFinite(first - second) && first - second > LimitTolerance * Math.Abs(second);
    }

    // The limits as the search gives them. Only a likelihood ratio about the estimate itself is bound to hold it.
    private static void CheckFound(
        FitResult fit, IntervalFinder finder, string name, double estimate, (double Lower, double Upper)? found)
    {
        if (found is not var (lower, upper))
            return;
        Assert.True(lower <= upper, $"The limits of {name} are {lower} and {upper}, at {fit}.");

        bool hasMovingEnd = fit.Family.Kind == DataKind.Continuous && fit.Family.Fitter.HasMovingEnd(fit.Family.Free);
        if (finder is not RatioIntervals || hasMovingEnd || fit.Family.Estimator == Estimator.Lian)
            return;
        double slack = 1e-6 * Math.Abs(estimate);
        Assert.True(
            lower - slack <= estimate && estimate <= upper + slack,
            $"The limits of {name}, {lower} and {upper}, leave out its estimate {estimate}, at {fit}.");
    }
}
