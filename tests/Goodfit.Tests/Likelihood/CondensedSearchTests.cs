namespace Goodfit.Tests.Likelihood;

/// <summary>Large samples, searched in their condensed form and on every row.</summary>
public class CondensedSearchTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly string[] Schemes = ["own limits", "own detection limits", "fine cells", "truncated"];

    [Theory]
    [InlineData("gamma(0.2,3)", 1e-3)]
    [InlineData("student-t(5,2,0.8)", 1e-3)]
    [InlineData("gev(10,2,-0.3)", 1e-3)]
    [InlineData("beta(0.5,0.7)", 1e-3)]
    [InlineData("epd(0,1,1.2)", 0.05)]
    public void A_replicate_comes_as_high_as_on_every_row(string notation, double tolerance)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        var family = Family.Parse(law.Kernel.Name);
        foreach (string scheme in Schemes)
        {
            var recording = Record(law, scheme, 2000);
            var quick = GeneralFit.Of(recording, family, start: law.Values.ToArray());
            var plain = GeneralFit.Of(recording, family, usesFastPath: false, start: law.Values.ToArray());
            Close.Absolute(plain.Maximum, quick.Maximum, tolerance, scheme);
            Close.Absolute(recording.LogLikelihood(law.Kernel.With(quick.Estimates)), quick.Maximum, 1e-5, scheme);
        }
    }

    [Theory]
    [InlineData("gamma(3,2)")]
    [InlineData("threshold-weibull(2.5,1,4)")]
    public void The_data_get_the_same_maximum(string notation)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        var family = Family.Parse(law.Kernel.Name);
        var recording = Record(law, "own limits", 21_000);
        GeneralFit quick = GeneralFit.Of(recording, family), plain = GeneralFit.Of(recording, family, usesFastPath: false);
        Assert.Equal(plain.Outcome, quick.Outcome);
        Close.Absolute(plain.Maximum, quick.Maximum, 1e-6);
    }

    [Fact]
    public void Condensing_keeps_every_unit_and_the_likelihood_s_rise_in_a_tenth_of_the_rows()
    {
        var law = (ParametricDistribution)Distribution.Parse("gamma(3,2)");
        foreach (string scheme in Schemes)
        {
            var sample = Record(law, scheme, 10_000).ToSample();
            var condensed = new CondensedSample();
            condensed.Fill(sample, new SearchSetting(default, sample.Count, law.Quantile(0.5), 2, 0), hasKinks: false);
            var few = condensed.Sample;
            Assert.Equal((sample.Count, sample.ExactCount), (few.Count, few.ExactCount));
            Assert.True(10 * (few.Exact.Count + few.Rows.Length) < sample.Exact.Count + sample.Rows.Length, scheme);
            Close.Absolute(Rise(sample), Rise(few), 0.01, scheme);
        }

        // From a law that is some standard errors away.
        double Rise(RecordedSample each) => each.LogLikelihood(law.Kernel, law.Values) - each.LogLikelihood(law.Kernel, [3.1, 2]);
    }

    private static Recording Record(Distribution law, string scheme, int count)
    {
        var units = law.FixedSample(count, seed: 1)
            .Zip(law.FixedSample(count, seed: 2), (value, limit) => (Value: value, Limit: limit));
        double step = (law.Quantile(0.75) - law.Quantile(0.25)) / 1000, edge = law.Quantile(0.1);
        var rows = units.Where(unit => scheme != "truncated" || unit.Value > edge).Select(unit => scheme switch
        {
            "own limits" when unit.Value > unit.Limit => (unit.Limit, Infinity),
            "own detection limits" when unit.Value < unit.Limit => (-Infinity, unit.Limit),
            "fine cells" => (Math.Floor(unit.Value / step) * step, (Math.Floor(unit.Value / step) + 1) * step),
            _ => (unit.Value, unit.Value),
        });
        return new Recording(
            [.. rows.CountBy(row => row).Select(pair => (pair.Key.Item1, pair.Key.Item2, pair.Value))],
            scheme == "truncated" ? edge : -Infinity);
    }
}
