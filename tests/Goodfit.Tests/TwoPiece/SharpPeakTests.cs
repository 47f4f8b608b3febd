using Goodfit.Tests.Conformance;
using Goodfit.Tests.Likelihood;
using static Goodfit.Tests.Conformance.FamilyConformanceTests;

namespace Goodfit.Tests.TwoPiece;

/// <summary>The fits of epd, apd and sgn below a shape of 1.</summary>
public class SharpPeakTests
{
    private static readonly AnalysisOptions NoIntervals = new() { Replicates = 0 };

    public static TheoryData<string> Members => ["epd(3,2,0.5)", "epd(0,1,0.7)", "sgn(3,2,0.4,0.6)", "apd(0,1,0.7,0.5)"];

    [Fact]
    public void The_fit_is_the_best_over_every_observation()
    {
        var misses = new List<string>();
        for (int index = 0; index < 100; index++)
        {
            var random = new RandomStream(11, index);
            var law = SkewedGeneralizedNormalKernel.Instance.With(
                0, 1, 1.4 * random.NextUniform() - 0.7, 0.35 + 0.4 * random.NextUniform());
            double[] data = law.FixedSample(50 + random.NextIndex(200), seed: index);
            var fit = GoodnessOfFit.Fit(data, Family.SkewedGeneralizedNormal, NoIntervals);
            double gap = BruteForce.MaximumBelowOne(data) - fit.LogLikelihood;
            if (fit.Parameter("shape").Estimate <= 1 && Math.Abs(gap) > 1e-3)
                misses.Add($"{law}, n = {data.Length}: {gap} above {fit.Distribution}");
        }
        Assert.True(misses.Count == 0, string.Join('\n', misses));
    }

    [Theory, MemberData(nameof(Members))]
    public void A_large_sample_gives_back_its_shape_and_is_not_rejected(string truth)
    {
        var (law, whole) = Member(truth);
        var result = GoodnessOfFit.Test(law.FixedSample(5000, seed: 1), whole, new() { Replicates = 199, Alpha = 0.01 });
        var shape = result.Fit.Parameters[^1];

        Assert.False(shape.IsOnBound);
        Close.Absolute(law.Values[^1], shape.Estimate, 3.5 * shape.StandardError.Value);
        Assert.InRange(shape.StandardError.Value, 0.005, 0.03);
        Assert.False(result.Rejected);
    }

    [Theory, MemberData(nameof(Members))]
    public void Both_searches_beat_the_truth_and_agree_whatever_is_fixed(string truth)
    {
        var (law, whole) = Member(truth);
        for (int seed = 0; seed < 4; seed++)
        {
            double[] data = law.FixedSample(150, seed);
            foreach (var family in LikelihoodConformanceTests.WithAnyFixed(whole, law))
            {
                double own = GoodnessOfFit.Fit(data, family, NoIntervals).LogLikelihood;
                Assert.True(own >= data.Sum(law.LogDensity) - 1e-9, $"{family}, seed {seed}");
                Close.Absolute(own, GeneralFit.Of(Recordings.Exact(data), family).Maximum, 1e-3, $"{family}, seed {seed}");
            }
        }
    }

    [Theory, MemberData(nameof(Members))]
    public void Incomplete_data_beat_the_truth_in_any_units(string truth)
    {
        var (law, family) = Member(truth);
        List<string> misses = [];
        for (int seed = 0; seed < 5; seed++)
        {
            foreach (string scheme in Recordings.Schemes.Append("rounded"))
            {
                var recording = scheme == "rounded" ? Rounded(law, seed) : Recordings.Draw(law, scheme, 150, seed);
                var fit = GeneralFit.Of(recording, family);
                double exact = recording.Rows.Where(row => row.Lower == row.Upper).Sum(row => row.Weight);
                double moved = GeneralFit.Of(InOtherUnits(recording), family).Maximum + exact * Math.Log(1000);
                if (!(fit.Maximum >= recording.LogLikelihood(law) && Math.Abs(moved - fit.Maximum) < 0.01))
                    misses.Add($"{scheme}, seed {seed}: {fit.Maximum}, {moved}; the truth has {recording.LogLikelihood(law)}");
            }
        }
        Assert.True(misses.Count == 0, string.Join('\n', misses));
    }

    [Theory, MemberData(nameof(Members))]
    public void A_held_quantile_costs_no_more_than_the_truth_does(string truth)
    {
        var (law, family) = Member(truth);
        var recording = Recordings.Draw(law, "right-censored", 150, seed: 3);
        var free = GeneralFit.Of(recording, family);
        foreach (double p in new[] { 0.05, 0.5, 0.99 })
        {
            var held = GeneralFit.Of(recording, family, start: free.Estimates, held: new(law.Quantile(p), p, 1 - p));
            Assert.InRange(held.Maximum, recording.LogLikelihood(law) - 1e-3, free.Maximum + 1e-3);
        }
    }

    [Theory, MemberData(nameof(Members))]
    public void Replicates_neither_fail_nor_allocate(string truth)
    {
        var (law, family) = Member(truth);
        var (values, scratch) = (LaneArray.From([.. law.FixedSample(80, seed: 1).Order()]), new Scratch(80));
        var samples = Recordings.Schemes.Select(scheme => Recordings.Draw(law, scheme, 80, seed: 1).ToSample()).ToArray();
        var general = new LikelihoodFitter(family);
        double[] estimates = new double[law.Values.Length];
        bool succeeded = true;
        Assert.Equal(0, Allocation.Of(() =>
        {
            succeeded &= family.Fitter.Fit(new FitProblem(values, family.Free, family.Estimator, scratch), estimates).Succeeded;
            foreach (var sample in samples)
                succeeded &= general.Fit(sample, estimates, law.Values).Succeeded;
        }));
        Assert.True(succeeded);
    }

    [Theory]
    [InlineData(1, 0.3)]
    [InlineData(15, 0.6)]
    [InlineData(40, 1)]
    public void Ties_raise_the_floor(int ties, double floor)
    {
        double[] data = [.. Distribution.Parse("epd(0,1,0.15)").FixedSample(100 - ties, seed: 1), .. new double[ties]];
        var power = GoodnessOfFit.Fit(data, Family.ExponentialPower, NoIntervals).Parameter("power");

        Assert.Equal((floor, true), (power.Estimate, power.IsOnBound));
        Assert.Equal(floor, GeneralFit.Of(Recordings.Exact(data), Family.ExponentialPower).Estimates[^1]);
    }

    [Fact]
    public void The_papers_algorithm_stops_at_one()
    {
        double[] data = Distribution.Parse("sgn(0,1,0.2,0.5)").FixedSample(200, seed: 1);
        var family = Family.SkewedGeneralizedNormal.WithEstimator(Estimator.Lian);
        var shape = GoodnessOfFit.Fit(data, family, NoIntervals).Parameter("shape");
        Assert.Equal((1, true), (shape.Estimate, shape.IsOnBound));
    }

    [Theory]
    [InlineData("epd", "epd(0,1,0.4)")]
    [InlineData("sgn", "sgn(0,1,0.3,0.4)")]
    [InlineData("apd", "apd(0,1,0.3,0.4)")]
    [InlineData("epd", "epd(0,1,0.6)")]
    [InlineData("sgn", "sgn(0,1,0.3,0.8)")]
    public void On_a_cusp_only_the_location_has_no_standard_error(string family, string truth)
    {
        var fit = GoodnessOfFit.Fit(Distribution.Parse(truth).FixedSample(2000, seed: 1), Family.Parse(family), NoIntervals);
        Assert.Equal(["location"], fit.Parameters.Where(each => each.StandardError is null).Select(each => each.Name));
    }

    private static Recording Rounded(Distribution law, int seed)
    {
        double step = (law.Quantile(0.75) - law.Quantile(0.25)) / (3 + 10 * seed);
        var cells = law.FixedSample(150, seed).CountBy(x => Math.Round(x / step));
        return new Recording([.. cells.Select(cell => ((cell.Key - 0.5) * step, (cell.Key + 0.5) * step, cell.Value))]);
    }

    private static Recording InOtherUnits(Recording recording)
    {
        static double Moved(double x) => 1000 * x + 77;
        return new Recording(
            [.. recording.Rows.Select(row => (Moved(row.Lower), Moved(row.Upper), row.Weight))], Moved(recording.WindowLower));
    }
}
