using Goodfit.Tests;
using MathNet.Numerics;

namespace Goodfit.Cli.Tests.Manual;

/// <summary>The C# samples of the manual, word for word, each followed by a check.</summary>
public class SampleTests
{
    private readonly double[] data = Repository.Column("ais.csv", "BMI", "male");

    [Fact]
    public void Testing()
    {
        var result = GoodnessOfFit.Test(data, Family.SkewedGeneralizedNormal);
        Console.WriteLine(result.CombinedPValue);
        Console.WriteLine(result.Verdict);

        Assert.False(result.Rejected);
    }

    [Fact]
    public void Incomplete_data()
    {
        var failures = Family.Weibull.With(1.5, 500).FixedSample(30).Select(life => Observation.Exact(life));

        Observation[] rows = [Observation.Exact(450), Observation.Above(460, count: 3), Observation.Between(186, 606)];
        var lives = new IncompleteSample([.. rows, .. failures]).Truncate(lower: 1);
        var tested = GoodnessOfFit.Test(lives, Family.Weibull);
        Console.WriteLine($"{tested.Fit.Censored.Right} survivors. {tested.Verdict}");
        foreach (var (lower, upper, probability) in lives.Turnbull())
            Console.WriteLine($"{lower} to {upper}: {probability}");

        Assert.Equal(new CensoredCounts(0, 3, 1), tested.Fit.Censored);
    }

    [Fact]
    public void Fitting()
    {
        var fit = GoodnessOfFit.Fit(data, Family.Weibull);
        var shape = fit.Parameter("shape");
        Console.WriteLine($"{shape.Estimate} ({shape.Lower} to {shape.Upper})");
        Console.WriteLine(fit.Distribution.UpperQuantile(0.001));

        Assert.InRange(shape.Estimate, shape.Lower.Value, shape.Upper.Value);
    }

    [Fact]
    public void Asking()
    {
        var asked = new AnalysisOptions { Quantiles = [0.1], Above = 30 };
        foreach (var figure in GoodnessOfFit.Fit(data, Family.Gamma, asked).Derived)
            Console.WriteLine($"{figure.Kind} {figure.At}: {figure.Estimate} ({figure.Lower} to {figure.Upper})");

        Assert.Equal(3, GoodnessOfFit.Fit(data, Family.Gamma, asked).Derived.Count(figure => figure.Lower < figure.Estimate));
    }

    [Fact]
    public void Comparing()
    {
        var comparison = GoodnessOfFit.Compare(data, [Family.Normal, Family.Lognormal, Family.Gumbel]);
        foreach (var candidate in comparison.Candidates)
            Console.WriteLine($"{candidate.Family}: {candidate.Skipped ?? $"weight {candidate.AkaikeWeight}"}");
        Console.WriteLine(comparison.Verdict);

        Assert.Equal("gumbel", comparison.Recommended.Family.Name);
    }

    [Fact]
    public void Options()
    {
        var options = new AnalysisOptions
        {
            Tests = [Statistic.AndersonDarling, Statistic.WatsonGamma],
            Replicates = 999,
            Seed = 7,
        };
        var family = Family.SkewedGeneralizedNormal.Fix("shape", 1.5).WithEstimator(Estimator.Penalised);
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var result = GoodnessOfFit.Test(data, family, options, progress: null, timeout.Token);
        Console.WriteLine(result.Test("ad").PValue);

        Assert.Equal((999, 1.5), (result.Test("ad").Replicates, result.Fit.Parameter("shape").Estimate));
    }

    [Fact]
    public void Distributions()
    {
        var law = Distribution.Mixture((0.7, Family.Normal.With(3, 2)), (0.3, Family.Normal.With(-3, 1)));
        Console.WriteLine(law.LogSurvival(100));
        Console.WriteLine(law.Moments().Skewness);
        double[] draws = law.Sample(500, seed: 1);
        Console.WriteLine(GoodnessOfFit.Test(draws, Family.Of(law)).Verdict);

        Close.Absolute(0.7 * 3 - 0.3 * 3, law.Moments().Mean, 1e-12);
    }

    [Fact]
    public void Whole_arrays()
    {
        var life = Family.Weibull.With(2.5, 100);
        double[] times = life.Sample(1000, new Random(1));
        double[] reliability = new double[times.Length];
        life.Survival(times, reliability);
        Console.WriteLine(life.Parameters["shape"]);

        Close.Relative(Math.Exp(-Math.Pow(times[999] / 100, 2.5)), reliability[999], 1e-12);
    }

    [Fact]
    public void A_family_and_a_statistic_of_your_own()
    {
        var frechet = Family.Define(
            "frechet",
            ["scale"],
            estimate: sorted => [1 / sorted.ToArray().Average(x => 1 / x)],
            create: parameters => new Frechet(parameters[0]));

        var largest = Statistic.Define("largest", Tail.Both, sample => sample.LogSurvival[^1]);

        var result = GoodnessOfFit.Test(data, frechet, new AnalysisOptions { Tests = [largest, Statistic.AndersonDarling] });
        Console.WriteLine(result.Verdict);

        Close.Relative(5e-17, new Frechet(5).Survival(1e17), 1e-12);
        Close.Relative(1e17, new Frechet(5).UpperQuantile(5e-17), 1e-12);

        // Body mass indices are far too close together for this law, while its own draws are estimated well.
        Assert.True(result.Rejected);
        var refit = GoodnessOfFit.Fit(new Frechet(5).FixedSample(2000), frechet, new() { Replicates = 0 });
        Close.Relative(5, refit.Parameter("scale").Estimate, 0.1);
    }

    [Fact]
    public void A_family_without_an_estimator()
    {
        var searched = Family.Define(
            "frechet",
            [new ParameterDefinition("scale", Start: 1) { Above = 0 }],
            parameters => new Frechet(parameters[0]));

        var scale = GoodnessOfFit.Fit(data, searched, new AnalysisOptions { Replicates = 0 }).Parameters[0];
        Console.WriteLine($"{scale.Estimate} ± {scale.StandardError}");

        // The log-likelihood is n ln s − s Σ 1/x: it peaks at the harmonic mean, with information n/s².
        double harmonicMean = 1 / data.Average(x => 1 / x);
        Close.Relative(harmonicMean, scale.Estimate, 1e-6);
        Close.Relative(harmonicMean / Math.Sqrt(data.Length), scale.StandardError.Value, 1e-4);
    }

    [Fact]
    public void Studies()
    {
        var options = new StudyOptions { Tests = [Statistic.Parse("shapiro-wilk"), Statistic.Parse("apd"), Study.Combined] };
        var heavy = Law.Parse("student-t(0,1,5)");

        foreach (var cell in Study.Power(Family.Normal, [heavy], [30, 50], options))
            Console.WriteLine($"{cell.Test}, n = {cell.Count}: {cell.Power:P1} ± {cell.StandardError:P1}");

        var critical = Study.CriticalValues(Family.Normal, [30], options);
        var sizes = Study.SampleSize(Family.Normal, heavy, power: 0.8, options);

        // Shapiro and Wilk's own table gives 0.927 as the 5% point at n = 30; Royston's weights move it a little.
        Close.Absolute(0.927, critical[0].Lower.Value, 0.005);
        Assert.All(sizes, cell => Assert.InRange(cell.Count, 100, 300));
    }

    [Fact]
    public void Several_columns()
    {
        double[,] rows = MultivariateDistribution.Parse("multivariate-skew-normal([1,2],[[1,0.4],[0.4,1]],[4,2])")
            .Sample(200, seed: 1);
        var result = GoodnessOfFit.Test(rows, Family.MultivariateSkewNormal);
        double slant = result.Fit.Parameter("slant", 0).Estimate;
        double[,] canonical = CanonicalForm.Of(result.Fit).Transform(rows);

        Assert.True(slant > 0);
        Assert.Equal((200, 2), (canonical.GetLength(0), canonical.GetLength(1)));
    }

    private sealed class Frechet(double scale) : Distribution
    {
        public override double Minimum => 0;

        public override double LogDensity(double x) => x > 0 ? Math.Log(scale / (x * x)) - scale / x : double.NegativeInfinity;

        public override double LogCdf(double x) => x > 0 ? -scale / x : double.NegativeInfinity;

        public override double LogSurvival(double x) => x > 0 ? Math.Log(-SpecialFunctions.Expm1(-scale / x)) : 0;

        protected override double QuantileAt(double lower, double upper) =>
            -scale / (lower < upper ? Math.Log(lower) : SpecialFunctions.Log1p(-upper));
    }
}
