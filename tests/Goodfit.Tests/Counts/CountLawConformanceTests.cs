using System.Globalization;

namespace Goodfit.Tests.Counts;

public class CountLawConformanceTests
{
    private static readonly string[] Narrow =
    [
        "poisson(0.05)", "poisson(3)", "poisson(900)", "geometric(2.5)", "negative-binomial(16,0.9)", "negative-binomial(0.3,40)",
        "negative-binomial(5,0)", "zero-inflated-poisson(4,0.2)", "zero-inflated-poisson(200,0.5)",
        "zero-inflated-negative-binomial(6,0.4,0.3)", "binomial(1,0.5)", "binomial(12,0.52)", "binomial(3000,0.98)",
        "beta-binomial(12,0.3,0.1)", "beta-binomial(40,0.2,0.9)", "beta-binomial(2000,0.01,0.002)",
        "0.9*poisson(3)+0.1*binomial(30,0.5)", "shift(geometric(2),1)",
    ];

    // Their tables have cells of many values.
    private static readonly string[] Wide =
    [
        "poisson(50000000)", "geometric(3000)", "negative-binomial(20000,0.1)", "negative-binomial(30,500)",
        "zero-inflated-negative-binomial(100000,0.002,0.3)", "binomial(4000000,0.3)", "beta-binomial(6000,0.7,0.6)",
    ];

    public static TheoryData<string> NarrowLaws => [.. Narrow];

    public static TheoryData<string> Laws => [.. Narrow, .. Wide];

    [Fact]
    public void Every_family_has_an_example() => Assert.All(
        Family.OfKind(DataKind.Counts),
        family => Assert.Contains(Narrow, law => law.StartsWith(family.Name + "(", StringComparison.Ordinal)));

    [Fact]
    public void Masses_and_tails_agree_with_mpmath()
    {
        var rows = File.ReadAllLines(Repository.PathOf("tests/Goodfit.Tests/Reference/count-tails.tsv"))[1..];
        Assert.NotEmpty(rows);
        foreach (string[] cells in rows.Select(row => row.Split('\t')))
        {
            var law = CountDistribution.Parse(cells[0]);
            double[] row = [.. cells[1..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            string what = $"{law} at {row[0]}";
            Close.Relative(row[1], law.LogMass(row[0]), 1e-11, what);
            Close.Relative(row[2], law.LogCdf(row[0]), 1e-11, what);
            Close.Relative(row[3], law.LogSurvival(row[0]), 1e-11, what);
        }
    }

    [Theory, MemberData(nameof(NarrowLaws))]
    public void The_masses_add_up_to_the_tails_and_the_moments(string notation)
    {
        var law = CountDistribution.Parse(notation);
        var moments = law.Moments();
        var sums = new double[5];
        for (double k = law.Quantile(1e-22), last = law.UpperQuantile(1e-22); k <= last; k++)
        {
            for (int order = 0; order < sums.Length; order++)
                sums[order] += law.Mass(k) * Math.Pow((k - moments.Mean) / Math.Sqrt(moments.Variance), order);
            Close.Absolute(sums[0], law.Cdf(k), 1e-11, $"cdf at {k}");
            Close.Absolute(1 - sums[0], law.Survival(k), 1e-11, $"survival at {k}");
        }
        double[] expected = [1, 0, 1, moments.Skewness, moments.ExcessKurtosis + 3];
        foreach (var (wanted, sum) in expected.PairedWith(sums))
            Close.Absolute(wanted, sum, 1e-9 * Math.Max(1, wanted), "moment");
    }

    [Theory, MemberData(nameof(Laws))]
    public void Only_whole_numbers_have_mass_and_the_tails_step_at_them(string notation)
    {
        var law = CountDistribution.Parse(notation);
        double k = law.Quantile(0.3);
        Assert.Equal(law.Mass(k), law.Density(k));
        Assert.Equal([0, 0, 0], new[] { k + 0.5, -1, double.PositiveInfinity }.Select(law.Mass));
        Assert.Equal((law.Cdf(k), law.Survival(k)), (law.Cdf(k + 0.999), law.Survival(k + 0.999)));
        Assert.Equal((0, 1), (law.Cdf(-0.001), law.Cdf(double.PositiveInfinity)));
        Assert.True(double.IsNaN(law.Cdf(double.NaN)) && double.IsNaN(law.Mass(double.NaN)));
        Assert.Equal(law, Law.Parse(law.ToString()));
    }

    [Theory, MemberData(nameof(Laws))]
    public void A_quantile_is_the_least_count_that_reaches_its_probability(string notation)
    {
        var law = CountDistribution.Parse(notation);
        foreach (double p in new[] { 1e-100, 1e-9, 0.013, 0.4, 0.77, 0.999 })
        {
            double k = law.Quantile(p);
            Assert.True(law.Cdf(k - 1) < p && p <= law.Cdf(k), $"{p} gives {k}");
            Assert.Equal(k, law.Quantile(law.Cdf(k)));
            k = law.UpperQuantile(p);
            Assert.True(law.Survival(k) <= p && p < law.Survival(k - 1), $"upper {p} gives {k}");
            if (law.Survival(k) < 1)
                Assert.Equal(k, law.UpperQuantile(law.Survival(k)));
        }
        Assert.Equal((law.Minimum, law.Maximum), (law.Quantile(0), law.Quantile(1)));
    }

    [Theory, InlineData("geometric(1)", 0.5, 0), InlineData("geometric(1)", 0.875, 2), InlineData("binomial(3,0.5)", 0.5, 1)]
    public void A_probability_that_the_cdf_takes_exactly_is_reached_there(string law, double probability, double quantile) =>
        Assert.Equal(quantile, Distribution.Parse(law).Quantile(probability));

    [Theory, MemberData(nameof(Laws))]
    public void The_table_holds_the_law_but_for_its_farthest_tails(string notation)
    {
        var law = CountDistribution.Parse(notation);
        var family = Family.Of(law);
        var table = MassTable.Of(family.Counts.Kernel, family.FixedValues);
        Assert.InRange(table.Count, 1, 10_000);
        Assert.InRange(law.Cdf(table.Starts.Values[0] - 1) + law.Survival(LastOf(table.Count - 1)), 0, 1.5e-12);
        for (int cell = 0; cell < table.Count; cell += 1 + table.Count / 50)
        {
            var (lower, upper) = (law.Cdf(LastOf(cell)), law.Survival(LastOf(cell)));
            double tolerance = 2e-12 + (table.IsExact ? 1e-11 : 2e-4) * Math.Min(lower, upper);
            Close.Absolute(lower, table.Lower.Values[cell], tolerance, $"up to {LastOf(cell)}");
            Close.Absolute(upper, table.Upper.Values[cell], tolerance, $"above {LastOf(cell)}");
        }

        double LastOf(int cell) => table.Starts.Values[cell] + table.Widths.Values[cell] - 1;
    }

    [Theory, MemberData(nameof(Laws))]
    public void Every_sampler_draws_from_the_law(string notation)
    {
        var law = CountDistribution.Parse(notation);
        AssertFollows(law, law.FixedSample(20_000, seed: 1).Select(value => (value, 1.0)));

        // A small sample is drawn by observation, and a large one by cell.
        foreach (var (size, samples) in new[] { (5, 3000), (100_000, 2) })
        {
            var (sampler, sample) = (new FrequencySampler(size), new Frequencies());
            var rows = new List<(double, double)>();
            for (int index = 0; index < samples; index++)
            {
                var random = new RandomStream(7, index);
                sampler.Draw(law, ref random, sample);
                double[] values = [.. sample.Values];
                Assert.Equal(size, sample.Size);
                Assert.True(values.SequenceEqual(values.Distinct().Order()));
                rows.AddRange(values.Zip(sample.Counts.ToArray()));
            }
            AssertFollows(law, rows);
        }
    }

    [Theory, InlineData(7, 0.3), InlineData(25, 0.45), InlineData(400, 0.9), InlineData(1e7, 1e-6), InlineData(1e7, 0.4)]
    public void Binomial_variates_follow_their_law(double trials, double chance)
    {
        var random = new RandomStream(3, 0);
        var draws = new (double, double)[100_000];
        foreach (ref var draw in draws.AsSpan())
            draw = (BinomialVariate.Draw(ref random, trials, chance, 1 - chance), 1);
        AssertFollows((CountDistribution)Family.Binomial.With(trials, chance), draws);
    }

    [Theory]
    [InlineData("poisson(0)", "must be above 0")]
    [InlineData("binomial(2.5,0.5)", "whole number")]
    [InlineData("zero-inflated-poisson(2,1)", "below 1")]
    [InlineData("shift(poisson(2),0.5)", "whole number")]
    [InlineData("shift(poisson(2),-1)", "whole number")]
    [InlineData("0.5*poisson(2)+0.5*normal(0,1)", "one kind")]
    [InlineData("nbinom(3,0.5)", "negative-binomial(mean,dispersion)")]
    public void An_impossible_law_is_refused(string notation, string words) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(() => Law.Parse(notation)).Message);

    [Fact]
    public void The_typed_forms_are_the_parsed_ones()
    {
        var poisson = Family.Poisson.With(3);
        Assert.Equal(Law.Parse("poisson(3)"), poisson);
        Assert.Equal(Law.Parse("binomial(12,0.5)"), Family.Binomial.Fix("trials", 12).With(0.5));
        var mixture = Distribution.Mixture((0.5, poisson), (0.5, poisson.Shift(2)));
        Assert.Equal(CountDistribution.Parse("0.5*poisson(3)+0.5*shift(poisson(3),2)"), mixture);
        Assert.Equal(DataKind.Counts, Family.Of(mixture).Kind);
        Assert.Equal(Family.NegativeBinomial, Family.Parse("nbinom"));
    }

    // The share up to each of some quantiles lies within 4.5 standard errors of its probability.
    private static void AssertFollows(CountDistribution law, IEnumerable<(double Value, double Count)> draws)
    {
        var rows = draws.ToList();
        Assert.True(rows.TrueForAll(row => double.IsInteger(row.Value) && row.Value >= law.Minimum && row.Value <= law.Maximum));
        double size = rows.Sum(row => row.Count);
        foreach (double k in new[] { 0.003, 0.05, 0.25, 0.5, 0.75, 0.95, 0.995 }.Select(law.Quantile).Distinct())
        {
            double share = rows.Sum(row => row.Value <= k ? row.Count : 0) / size;
            Close.Absolute(law.Cdf(k), share, 4.5 * Math.Sqrt(law.Cdf(k) * law.Survival(k) / size), $"share up to {k} of {size}");
        }
    }
}
