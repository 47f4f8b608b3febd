using System.Globalization;
using Goodfit.Tests.Conformance;

namespace Goodfit.Tests.Studies;

/// <summary>Stored studies resume by <see cref="Sampler.CurrentSampling"/>, so it must change when the samples do.</summary>
public class SamplingTests
{
    // Odd, since the Laplace likelihood of an even number is level between the middle two.
    private const int Count = 61, Samples = 3;

    // A numerical search can stop elsewhere on another processor.
    private const double Tolerance = 0.01;

    private static readonly string[] OtherLaws =
    [
        "epd(0,1,0.6)", "sgn(0,1,0.3,0.7)", "poisson(3)", "geometric(2)", "negative-binomial(3,0.5)",
        "zero-inflated-poisson(3,0.3)", "zero-inflated-negative-binomial(5,0.3,0.3)", "binomial(12,0.3)",
        "beta-binomial(12,0.3,0.1)",
        "multivariate-normal([0,0],[[1,0.5],[0.5,1]])", "multivariate-skew-normal([0,0],[[1,0.5],[0.5,1]],[3,1])",
    ];

    [Fact]
    public void The_samples_and_fits_are_those_of_the_current_sampling()
    {
        string path = Repository.PathOf($"tests/Goodfit.Tests/Studies/sampling-{Sampler.CurrentSampling}.txt");
        var found = Samplers().ToDictionary(sampler => sampler.Name, FiguresOf);
        if (!File.Exists(path) && Environment.GetEnvironmentVariable("GOODFIT_WRITE_SAMPLING") is not null)
            File.WriteAllLines(path, found.Select(each => $"{each.Key}\t{string.Join('\t', each.Value.Select(Written))}"));

        // A family that is new has no line, and changes no stored study.
        var stored = File.ReadLines(path).Select(line => line.Split('\t')).ToList();
        var changed = stored.Where(line => !found.TryGetValue(line[0], out double[] figures) || !Agree(line[1..], figures));
        string[] names = [.. changed.Select(line => line[0])];
        Assert.NotEmpty(stored);
        Assert.True(
            names.Length == 0,
            $"These have changed. See 'The sampling number' in docs/contributing.md.\n{string.Join('\n', names)}");
    }

    private static string Written(double figure) => figure.ToString("G5", CultureInfo.InvariantCulture);

    private static bool Agree(string[] stored, double[] found) => stored.Zip(found).All(pair =>
    {
        double expected = double.Parse(pair.First, CultureInfo.InvariantCulture);
        return expected.Equals(pair.Second) || Math.Abs(pair.Second - expected) <= Tolerance * Math.Abs(expected);
    });

    private static IEnumerable<Sampler> Samplers()
    {
        var members = Examples.All.Where(law => Examples.FamilyOf(law) is not null).DistinctBy(Examples.FamilyOf);
        foreach (string notation in members.Concat(OtherLaws))
        {
            var (law, family) = (Law.Parse(notation), Examples.FamilyOf(notation));
            family = family.LacksTrials ? family.Fix("trials", law.Parameters["trials"]) : family;
            foreach (var estimator in family.Definition.Estimators)
                yield return SamplerOf(family.WithEstimator(estimator), law, recording: null);
            if (family.Kind == DataKind.Continuous && law is Distribution continuous)
            {
                foreach (var recording in RecordingsOf(continuous))
                    yield return SamplerOf(family, law, recording);
            }
        }
    }

    private static RecordingPlan[] RecordingsOf(Distribution law)
    {
        // Few digits, so that the names are the same on every processor.
        double At(double share) => double.Parse(Written(law.Quantile(share)), CultureInfo.InvariantCulture);
        return
        [
            new() { CensoredAbove = [At(0.8)] },
            new() { TruncatedBelow = At(0.05) },
            new() { Bins = [At(0.1), At(0.2), At(0.35), At(0.5), At(0.65), At(0.8), At(0.9)] },
        ];
    }

    private static Sampler SamplerOf(Family family, Law law, RecordingPlan recording)
    {
        var options = new StudyOptions { Replicates = 99, Recording = recording };
        return StudyPlan.Create(new StudyDesign(family, [Alternative.Of(law)], [Count], options)).Simulations[0].Sampler;
    }

    // The sum of the default statistics of each sample, and of one replicate from its fit.
    private static double[] FiguresOf(Sampler sampler)
    {
        var (source, worker) = (new NullSource(sampler, Samples, WarpSpeed: true, []), sampler.CreateWorker());
        double[] row = new double[source.RowWidth];
        List<double> figures = [];
        for (int sample = 0; sample < Samples; sample++)
        {
            var random = new RandomStream(sampler.Key, sample);
            source.Draw(worker, ref random, row);
            figures.AddRange(row.Chunk(sampler.Tests.Count).Select(statistics => statistics.Sum(Math.Abs)));
        }
        return [.. figures];
    }
}
