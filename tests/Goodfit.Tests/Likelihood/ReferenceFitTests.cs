using System.Globalization;

namespace Goodfit.Tests.Likelihood;

/// <summary>Fits of real incomplete data, against SciPy and R. The standard errors are those of R's survreg.</summary>
public class ReferenceFitTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly List<string[]> Table =
        [.. File.ReadLines(Repository.PathOf("tests/Goodfit.Tests/Reference/incomplete-fits.tsv")).Skip(1)
            .Select(line => line.Split('\t'))];

    public static TheoryData<string, string> Fits => [.. Table.Select(cells => (cells[0], cells[1]))];

    [Theory, MemberData(nameof(Fits))]
    public void Both_searches_find_the_reference_fit(string data, string notation)
    {
        string[] cells = Table.Single(row => row[0] == data && row[1] == notation);
        var family = Family.Parse(notation);

        // On this flat ridge the two reference programs differ too, and the log-likelihood is the judge.
        double tolerance = (data, notation) == ("danish-1988", "weibull") ? 1e-3 : 1e-5;
        foreach (bool usesFastPath in new[] { true, false })
        {
            var fit = GeneralFit.Of(Recordings.Example(data), family, usesFastPath);
            Assert.Equal(FitOutcome.Fitted, fit.Outcome);
            Close.Absolute(Numbers(cells[2])[0], fit.Maximum, 1e-6, "log-likelihood");
            foreach (var (expected, index) in Numbers(cells[3]).PairedWith(family.Free.Indices()))
                Close.Relative(expected, fit.Estimates[index], tolerance, $"estimate, fast path {usesFastPath}");
            if (cells[4].Length == 0)
                continue;
            foreach (var (expected, actual) in Numbers(cells[4]).PairedWith(fit.StandardErrors()))
                Close.Relative(expected, actual, 2e-5, "standard error");
        }
    }

    [Theory, InlineData("weibull"), InlineData("lognormal")]
    public void A_truncated_fit_without_a_maximum_stops_just_short_of_its_Pareto_limit(string name)
    {
        const double ParetoLimit = -311.970890367;

        var recording = Recordings.Example("danish-1990");
        foreach (bool usesFastPath in new[] { true, false })
        {
            var fit = GeneralFit.Of(recording, Family.Parse(name), usesFastPath);
            Assert.True(fit.Outcome is { Succeeded: true, HasNoMaximum: true, OnBound.IsEmpty: false }, $"{fit.Outcome}");
            var law = Family.Parse(name).Kernel.With(fit.Estimates);
            Assert.InRange(recording.LogLikelihood(law), ParetoLimit - 0.2, ParetoLimit);
            Assert.True(law.Survival(1) > 1e-250);
            Assert.All(fit.StandardErrors(), error => Assert.True(double.IsNaN(error)));
        }
    }

    [Theory, InlineData("weibull"), InlineData("normal"), InlineData("gamma"), InlineData("sgn"), InlineData("uniform")]
    public void Rows_that_allow_no_estimate_are_told_apart(string name)
    {
        (Recording Rows, string Reason)[] cases =
        [
            (new([(1, Infinity, 4), (2, Infinity, 3)]), "same side"),
            (new([(-Infinity, 1, 4), (-Infinity, 2, 3)]), "same side"),
            (new([(1, 2, 4), (2, 3, 3)]), "One point"),
            (new([(1, Infinity, 9), (2, 2, 1)]), "One point"),
            (new([(-Infinity, 1, 6), (1, Infinity, 4), (-Infinity, 2, 4), (2, Infinity, 6)]), "does not rise"),
        ];
        foreach (var (rows, reason) in cases)
        {
            Assert.Equal(FitOutcome.NoEstimate, GeneralFit.Of(rows, Family.Parse(name)).Outcome);
            Assert.Contains(reason, new LikelihoodFitter(Family.Parse(name)).WhyNoEstimate(rows.ToSample()));
        }
    }

    [Fact]
    public void A_point_in_every_row_leaves_an_estimate_only_if_the_law_cannot_shrink_onto_it()
    {
        // The total time on test over the number of failures.
        var oneFailure = new Recording([(1, Infinity, 9), (2, 2, 1)]);
        Close.Relative(11, GeneralFit.Of(oneFailure, Family.Exponential).Estimates[0], 1e-6);

        var oneBin = new Recording([(1, 3, 20)]);
        Close.Relative(2, GeneralFit.Of(oneBin, Family.Parse("normal(sd=1)")).Estimates[0], 1e-6);
        Assert.Equal(FitOutcome.NoEstimate, GeneralFit.Of(oneBin, Family.Parse("normal(mean=2)")).Outcome);
    }

    [Fact]
    public void An_end_of_the_range_lies_within_the_outermost_cell()
    {
        // The outer cells hold 3/10 and 6/10 as many units as the inner ones.
        var even = GeneralFit.Of(new Recording([(0, 1, 30), (1, 2, 100), (2, 3, 100), (3, 4, 60)]), Family.Uniform);
        Assert.Equal(FitOutcome.Fitted, even.Outcome);
        Close.Absolute(0.7, even.Estimates[0], 1e-6);
        Close.Absolute(3.6, even.Estimates[1], 1e-6);

        // Fuller outer cells cannot be matched, and the ends stay on their outer edges.
        var hollow = GeneralFit.Of(new Recording([(0, 1, 30), (1, 2, 10), (2, 3, 30)]), Family.Uniform);
        Close.Absolute(0, hollow.Estimates[0], 1e-9);
        Close.Absolute(3, hollow.Estimates[1], 1e-9);

        // The tails of pareto(1, 1.5) at 2, 4 and 8 are 3/4, 3/8 and 3/16.
        var pareto = GeneralFit.Of(new Recording([(1, 2, 40), (2, 4, 60), (4, 8, 30), (8, Infinity, 30)]), Family.Pareto);
        Close.Absolute(1, pareto.Estimates[0], 1e-6);
        Close.Absolute(1.5, pareto.Estimates[1], 1e-6);
    }

    [Fact]
    public void Rows_that_a_family_cannot_produce_are_refused()
    {
        var negative = new Recording([(-2, -1, 1), (1, 2, 5), (3, 4, 5)]);
        Assert.Equal(FitOutcome.OutsideSupport, GeneralFit.Of(negative, Family.Weibull).Outcome);
    }

    private static double[] Numbers(string cell) =>
        [.. cell.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
}
