using Goodfit.Tests.Likelihood;
using static Goodfit.Tests.Conformance.FamilyConformanceTests;

namespace Goodfit.Tests.Conformance;

/// <summary>Every family goes through the general likelihood fitter.</summary>
public class LikelihoodConformanceTests
{
    // More than the stand-in sample holds, so that the family's own solver supplies no more than a start.
    private const int Count = 120;

    [Theory, MemberData(nameof(Examples.OneMemberOfEach), MemberType = typeof(Examples))]
    public void On_exact_values_it_agrees_with_the_family_s_own_solver_whatever_is_fixed(string notation)
    {
        var (law, whole) = Member(notation);
        double[] data = law.FixedSample(Count, seed: 1);
        List<string> misses = [];
        foreach (var family in WithAnyFixed(whole, law).Concat(Penalised(whole)))
        {
            var own = GoodnessOfFit.Fit(data, family, new AnalysisOptions { Replicates = 0 });
            double penalty = family.Estimator == Estimator.Penalised
                ? ((Fitter)family.Definition).PenaltyAt([.. own.Parameters.Select(parameter => parameter.Estimate)])
                : 0;
            foreach (bool usesFastPath in ((Fitter)family.Definition).LocationScale is null ? [true] : new[] { true, false })
            {
                var general = GeneralFit.Of(Recordings.Exact(data), family, usesFastPath);
                double gap = general.Maximum - general.Outcome.Penalty - own.LogLikelihood - penalty;
                if (!general.Outcome.Succeeded || !(Math.Abs(gap) < 1e-5))
                    misses.Add($"{family}, {family.Estimator}: {general.Outcome.Status}, {gap:G3} from {own.Distribution}");
            }
        }
        Assert.True(misses.Count == 0, string.Join("\n", misses));
    }

    [Theory, MemberData(nameof(Examples.OneMemberOfEach), MemberType = typeof(Examples))]
    public void A_blind_search_finds_nothing_higher_on_incomplete_data(string notation)
    {
        var (law, family) = Member(notation);
        foreach (string scheme in Recordings.Schemes)
        {
            var recording = Recordings.Draw(law, scheme, Count, seed: 2);
            var fit = GeneralFit.Of(recording, family);
            Assert.True(fit.Outcome.Succeeded, $"{scheme}: {fit.Outcome}");
            double plain = recording.LogLikelihood(law.Kernel.With(fit.Estimates));
            Close.Absolute(plain + fit.Outcome.Penalty, fit.Maximum, 1e-6, scheme);

            // Where the likelihood has no maximum or no peak, a search can always go higher.
            if (fit.Outcome is { HasNoMaximum: false, Penalty: 0 })
            {
                double[][] starts = [law.Values.ToArray(), fit.Estimates];
                double gain = starts.Max(start => BlindSearch.Highest(recording, family, start)) - fit.Maximum;
                Assert.True(gain < 1e-5, $"{scheme}: {gain:G3} above {law.Kernel.With(fit.Estimates)}");
            }
        }
    }

    [Theory, MemberData(nameof(Examples.OneMemberOfEach), MemberType = typeof(Examples))]
    public void A_held_quantile_is_met_by_a_law_between_the_truth_and_the_free_fit(string notation)
    {
        var (law, family) = Member(notation);
        foreach (var (scheme, p) in new[] { ("right-censored", 0.1), ("right-censored", 0.99), ("bins", 0.99) })
        {
            var recording = Recordings.Draw(law, scheme, Count, seed: 3);
            var free = GeneralFit.Of(recording, family);
            var atTruth = Hold(law.Quantile(p));
            Assert.InRange(atTruth.Maximum - atTruth.Outcome.Penalty, recording.LogLikelihood(law) - 1e-3, free.Maximum + 1e-3);

            // Holding the quantile where the free fit has it costs nothing.
            Close.Absolute(free.Maximum, Hold(law.Kernel.With(free.Estimates).Quantile(p)).Maximum, 2e-3, scheme);

            GeneralFit Hold(double x)
            {
                var held = GeneralFit.Of(recording, family, start: free.Estimates, held: new HeldQuantile(x, p, 1 - p));
                Assert.True(held.Outcome.Succeeded, $"{scheme}: {held.Outcome}");
                Close.Absolute(p, law.Kernel.With(held.Estimates).Cdf(x), 1e-8, scheme);
                return held;
            }
        }
    }

    [Theory, MemberData(nameof(Examples.OneMemberOfEach), MemberType = typeof(Examples))]
    public void Replicates_neither_fail_nor_allocate_nor_depend_on_each_other(string notation)
    {
        var (law, family) = Member(notation);
        var recordings = Recordings.Schemes.Select(scheme => Recordings.Draw(law, scheme, Count, seed: 4)).ToList();
        var samples = recordings.Select(recording => recording.ToSample()).ToArray();
        var fitter = new LikelihoodFitter(family);
        double[][] estimates = [.. samples.Select(_ => new double[law.Values.Length])];
        int failures = 0;
        Assert.Equal(0, Allocation.Of(() =>
        {
            for (int i = 0; i < samples.Length; i++)
                failures += fitter.Fit(samples[i], estimates[i], law.Values).Succeeded ? 0 : 1;
        }));
        Assert.Equal(0, failures);

        double[] afresh = new double[law.Values.Length];
        new LikelihoodFitter(family).Fit(recordings[0].ToSample(), afresh, law.Values);
        Assert.Equal(afresh, estimates[0]);
    }

    internal static IEnumerable<Family> WithAnyFixed(Family family, ParametricDistribution law)
    {
        double[] values = law.Values.ToArray();
        return Enumerable.Range(0, (1 << values.Length) - 1).Select(bits =>
            new ParameterSet((uint)bits).Indices().Aggregate(family, (so, i) => so.Fix(family.ParameterNames[i], values[i])));
    }

    private static IEnumerable<Family> Penalised(Family family) =>
        family.Definition.Estimators.Where(estimator => estimator == Estimator.Penalised).Select(family.WithEstimator);
}
