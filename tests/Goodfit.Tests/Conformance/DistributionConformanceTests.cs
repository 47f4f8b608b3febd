using MathNet.Numerics.Integration;

namespace Goodfit.Tests.Conformance;

public class DistributionConformanceTests
{
    private static readonly double[] Body = [0.001, 0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98, 0.999];

    [Fact]
    public void Every_kernel_has_an_example() => Assert.All(
        LawCatalogue.Kernels,
        kernel => Assert.Contains(Examples.All, law => law.StartsWith(kernel.Name + "(", StringComparison.Ordinal)));

    [Theory, MemberData(nameof(Examples.Laws), MemberType = typeof(Examples))]
    public void The_density_integrates_to_the_cdf(string notation)
    {
        var law = Distribution.Parse(notation);
        foreach (var (from, to) in Body.Zip(Body.Skip(1)))
        {
            Close.Relative(
                to - from, Integrate(law.Density, law.Quantile(from), law.Quantile(to), 0), 1e-7, $"mass from {from} to {to}");
        }
    }

    [Theory, MemberData(nameof(Examples.Laws), MemberType = typeof(Examples))]
    public void Quantiles_round_trip_far_into_both_tails(string notation)
    {
        var law = Distribution.Parse(notation);
        foreach (double p in new[] { 1e-200, 1e-60, 1e-15, 1e-6, 0.01, 0.25, 0.5, 0.75, 0.99 })
        {
            // The exact quantile may fall between doubles, or beyond them, so p need only lie between the neighbours' tails.
            var (below, above) = Neighbours(law.Quantile(p));
            Assert.InRange(p, law.Cdf(below) * (1 - 1e-9), law.Cdf(above) * (1 + 1e-9));
            (below, above) = Neighbours(law.UpperQuantile(p));
            Assert.InRange(p, law.Survival(above) * (1 - 1e-9), law.Survival(below) * (1 + 1e-9));
        }

        (double, double) Neighbours(double x)
        {
            double slack = Math.Max(1e-14 * Math.Abs(x), 1e-300);
            return double.IsFinite(x) ? (x - slack, x + slack) : x > 0 ? (1e300, x) : (x, -1e300);
        }
    }

    [Theory, MemberData(nameof(Examples.Laws), MemberType = typeof(Examples))]
    public void The_tails_and_their_logarithms_agree(string notation)
    {
        var law = Distribution.Parse(notation);
        foreach (double x in Body.Append(1e-20).SelectMany(p => new[] { law.Quantile(p), law.UpperQuantile(p) }))
        {
            double lower = law.Cdf(x), upper = law.Survival(x);
            Close.Absolute(1, lower + upper, 1e-13, $"sum at {x}");
            Close.Relative(lower < 0.5 ? Math.Log(lower) : VectorMath.Log1P(-upper), law.LogCdf(x), 1e-11, $"log cdf at {x}");
            Close.Relative(
                upper < 0.5 ? Math.Log(upper) : VectorMath.Log1P(-lower), law.LogSurvival(x), 1e-11, $"log survival at {x}");
        }
    }

    [Theory, MemberData(nameof(Examples.Laws), MemberType = typeof(Examples))]
    public void No_argument_gives_a_nan_or_a_falling_cdf(string notation)
    {
        var law = Distribution.Parse(notation);
        double[] magnitudes = [0, 1e-300, 1e-30, 0.5, 1, 40, 1e4, 1e30, 1e200, 1e300, double.PositiveInfinity];
        double previous = 0;
        foreach (double x in magnitudes.Concat(magnitudes.Select(x => -x)).Append(law.Minimum).Append(law.Maximum).Order())
        {
            Assert.False(double.IsNaN(law.LogDensity(x)), $"density at {x}");
            Assert.True(law.LogCdf(x) <= 0 && law.LogSurvival(x) <= 0, $"log tails at {x}");
            Assert.InRange(law.Cdf(x), previous * (1 - 1e-13), 1);
            previous = law.Cdf(x);
        }
        Close.Absolute(1, previous, 1e-15);
    }

    [Theory, MemberData(nameof(Examples.Laws), MemberType = typeof(Examples))]
    public void Both_samplers_match_the_cdf(string notation)
    {
        const int Size = 23, Samples = 1000;
        var law = Distribution.Parse(notation);
        var (values, scratch, pooled) = (new LaneArray(Size), new Scratch(Size), new List<double>());
        for (int index = 0; index < Samples; index++)
        {
            var random = new RandomStream(1, index);
            law.DrawSorted(ref random, values, scratch);
            Assert.Equal(values.Values.ToArray().Order(), values.Values.ToArray());
            Assert.Equal(values.Last, values.Padded[^1]);
            pooled.AddRange(values.Values);
        }

        foreach (var draws in new[] { [.. pooled], law.Sample(Size * Samples, seed: 1) })
        {
            foreach (double p in Body)
            {
                double x = law.Quantile(p), share = draws.Count(draw => draw <= x) / (double)draws.Length;
                Close.Absolute(p, share, 4.5 * Math.Sqrt(p * (1 - p) / draws.Length), $"share below the {p} quantile");
            }
        }
    }

    [Theory, MemberData(nameof(Examples.Laws), MemberType = typeof(Examples))]
    public void The_moments_match_a_large_sample(string notation)
    {
        var law = Distribution.Parse(notation);
        var moments = law.Moments();
        double[] draws = law.Sample(20_000, seed: 2);
        if (!double.IsFinite(moments.ExcessKurtosis))
        {
            // Only a power tail can cost a law its fourth moment.
            double middle = law.Quantile(0.5);
            Assert.True((law.UpperQuantile(1e-40) - middle) / (law.UpperQuantile(1e-20) - middle) > 1e4);
            return;
        }
        Close.Absolute(moments.Mean, draws.Average(), 4.5 * Math.Sqrt(moments.Variance / draws.Length), "mean");
        double variance = draws.Average(x => (x - moments.Mean) * (x - moments.Mean));
        Close.Relative(moments.Variance, variance, 4.5 * Math.Sqrt((moments.ExcessKurtosis + 2) / draws.Length), "variance");
    }

    // A sample's own skewness and kurtosis are too noisy to catch a slip, so these come from the quantiles.
    [Theory, MemberData(nameof(Examples.Laws), MemberType = typeof(Examples))]
    public void The_skewness_and_kurtosis_match_an_integral(string notation)
    {
        var law = Distribution.Parse(notation);
        var moments = law.Moments();
        var (probabilities, weights) = HalfRule();
        double[] below = new double[weights.Length], above = new double[weights.Length];
        law.Quantile(probabilities, below);
        law.UpperQuantile(probabilities, above);
        Check(3, moments.Skewness, "skewness");
        Check(4, moments.ExcessKurtosis + 3, "kurtosis");

        void Check(int order, double claimed, string what)
        {
            if (!double.IsFinite(claimed))
            {
                // It is missing only if the tail's share of the integral does not fall off.
                double Reach(double p) => law.UpperQuantile(p) - law.Quantile(p);
                Assert.False(Math.Pow(Reach(1e-40) / Reach(1e-20), order) < 0.99e20, $"The {what} exists.");
                return;
            }
            double Term(double x) => Math.Pow((x - moments.Mean) / Math.Sqrt(moments.Variance), order);
            double integral = weights.Select((weight, i) => weight * (Term(below[i]) + Term(above[i]))).Sum();
            Close.Absolute(integral, claimed, 1e-4 * Math.Max(1, Math.Abs(integral)), what);
        }
    }

    [Theory, MemberData(nameof(Examples.Laws), MemberType = typeof(Examples))]
    public void A_whole_array_in_any_order_gives_what_its_values_do(string notation)
    {
        var law = Distribution.Parse(notation);
        double[] probabilities = [0.7, 0, 1e-30, 0.999, 0.5, 1, 0.02, 0.5, 1 - 1e-12, 0.3, 1e-5];
        double[] x = [double.NaN, .. probabilities.Select(law.Quantile), law.Minimum - 1, law.UpperQuantile(1e-30), 1 / 0.0];
        Check(x, law.LogDensity, law.LogDensity, 1);
        Check(x, law.Density, law.Density, 0);
        Check(x, law.Cdf, law.Cdf, 0);
        Check(x, law.Survival, law.Survival, 0);
        Check(x, law.LogCdf, law.LogCdf, 0);
        Check(x, law.LogSurvival, law.LogSurvival, 0);
        Check(probabilities, law.Quantile, law.Quantile, law.Quantile(0.75) - law.Quantile(0.25));
        Check(probabilities, law.UpperQuantile, law.UpperQuantile, law.Quantile(0.75) - law.Quantile(0.25));

        // Repeated beyond one batch, and overwritten in place.
        static void Check(
            double[] arguments, Func<double, double> one, Action<ReadOnlySpan<double>, Span<double>> all, double unit)
        {
            double[] expected = [.. arguments.Select(one)];
            double[] values = [.. Enumerable.Repeat(arguments, 70).SelectMany(copy => copy)];
            all(values, values);
            foreach (var (i, actual) in values.Index())
            {
                double wanted = expected[i % arguments.Length];
                if (double.IsFinite(wanted))
                    Close.Absolute(wanted, actual, 1e-10 * (Math.Abs(wanted) + unit) + 1e-300, one.Method.Name);
                else
                    Assert.Equal(wanted, actual);
            }
        }
    }

    [Theory, MemberData(nameof(Examples.Laws), MemberType = typeof(Examples))]
    public void The_notation_round_trips(string notation) => Assert.Equal(notation, Distribution.Parse(notation).ToString());

    // Gauss-Legendre panels in t = −ln p for p up to ½, narrow in the body, where a density may have a corner.
    private static (double[] Probabilities, double[] Weights) HalfRule()
    {
        List<double> probabilities = [], weights = [];
        for (double t = Math.Log(2); t < 400; t *= 1.05)
        {
            var panel = new GaussLegendreRule(t, 1.05 * t, 4);
            probabilities.AddRange(panel.Abscissas.Select(node => Math.Exp(-node)));
            weights.AddRange(panel.Weights.Zip(panel.Abscissas, (weight, node) => weight * Math.Exp(-node)));
        }
        return ([.. probabilities], [.. weights]);
    }

    // Halving finds the corners and poles that a fixed rule would miss.
    private static double Integrate(Func<double, double> function, double from, double to, int depth)
    {
        // Beside a pole away from zero the nodes round onto it, and halving would never end. The mass left out is tiny.
        if (to - from <= 1e-13 * Math.Abs(to))
            return 0;
        double coarse = GaussLegendreRule.Integrate(function, from, to, 7);
        double fine = GaussLegendreRule.Integrate(function, from, to, 12);
        double middle = (from + to) / 2;
        return depth == 200 || (depth > 1 && Math.Abs(coarse - fine) < 1e-12)
            ? fine
            : Integrate(function, from, middle, depth + 1) + Integrate(function, middle, to, depth + 1);
    }
}
