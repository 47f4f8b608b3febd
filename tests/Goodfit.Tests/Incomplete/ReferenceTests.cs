using System.Text.Json.Nodes;

namespace Goodfit.Tests.Incomplete;

/// <summary>Real incomplete data, against an independent implementation in SciPy.</summary>
public class ReferenceTests
{
    private static readonly JsonObject Sets =
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests/Goodfit.Tests/Reference/incomplete-tests.json"))).AsObject();

    public static TheoryData<string> Names => [.. Sets.Select(set => set.Key)];

    public static TheoryData<string, string> FitsWith(string field) =>
    [
        .. from set in Sets
           from fit in set.Value["fits"].AsObject()
           where fit.Value[field] is not null
           select (set.Key, fit.Key),
    ];

    [Theory, MemberData(nameof(Names))]
    public void The_kinds_of_row_are_counted_and_Turnbulls_estimate_agrees(string name)
    {
        var (set, sample) = (Sets[name], Samples.Example(name));
        var fit = GoodnessOfFit.Fit(sample, Family.Exponential, new() { Replicates = 0 });
        Assert.Equal((int)set["n"], fit.Count);
        Assert.Equal(new((int)set["leftCensored"], (int)set["rightCensored"], (int)set["intervalCensored"]), fit.Censored);
        if (set["turnbull"] is not JsonArray masses)
            return;
        foreach (var (expected, actual) in masses.PairedWith(sample.Turnbull()))
        {
            Assert.Equal(Ends(expected), (actual.Lower, actual.Upper));
            Close.Absolute((double)expected[2], actual.Probability, 1e-3);
        }
    }

    [Theory, MemberData(nameof(FitsWith), "statistics")]
    public void The_statistics_and_criteria_agree(string name, string family)
    {
        var expected = Sets[name]["fits"][family];
        var statistics = expected["statistics"].AsObject();
        var options = new AnalysisOptions { Tests = [.. statistics.Select(each => Statistic.Parse(each.Key))], Replicates = 9 };
        var result = GoodnessOfFit.Test(Samples.Example(name), Family.Parse(family), options);
        foreach (var (id, value) in statistics)
            Close.Relative((double)value, result.Test(id).Statistic.Value, 1e-4, id);
        if (expected["aic"] is null)
            return;
        Close.Relative((double)expected["aic"], result.Fit.Aic, 1e-8);
        Close.Relative((double)expected["bic"], result.Fit.Bic, 1e-8);
    }

    [Theory, MemberData(nameof(FitsWith), "pValues")]
    public void The_default_tests_give_the_reference_p_values(string name, string family)
    {
        const int Theirs = 9999;

        var expected = Sets[name]["fits"][family];
        int ours = name == "heights" ? 1999 : Theirs;
        var result = GoodnessOfFit.Test(Samples.Example(name), Family.Parse(family), new() { Replicates = ours });
        Assert.Equal(["ad", "watson", "zhang-za"], result.Tests.Select(outcome => outcome.Id));
        foreach (var (id, value) in expected["pValues"].AsObject())
        {
            double p = (double)value, error = Math.Sqrt(p * (1 - p) * (1.0 / Theirs + 1.0 / ours));
            double actual = id == "combined" ? result.CombinedPValue : result.Test(id).PValue.Value;
            Close.Absolute(p, actual, 4 * error + 3.0 / ours, id);
        }
        Assert.Equal(0, result.FailedReplicates);
        Close.Absolute((double)expected["redrawnShare"], (double)result.RedrawnReplicates / ours, 1e-3);
    }

    [Theory, MemberData(nameof(FitsWith), "unitOfAReplicate")]
    public void A_unit_of_a_replicate_has_the_reference_chances(string name, string family)
    {
        var expected = Sets[name]["fits"][family]["unitOfAReplicate"];
        var state = GoodnessOfFit.Fit(Samples.Example(name), Family.Parse(family), new() { Replicates = 0 }).State;
        var borrowed = state.Scheme.Censoring.Borrowed;
        var law = new StandardisedLaw(Family.Parse(family).Kernel, state.Parameters, state.Units);
        var units = new BorrowedUnits(borrowed, law, 1);
        var chances = borrowed.Rows.Index().ToLookup(
            row => (borrowed.Edges[row.Item.Lower], borrowed.Edges[row.Item.Upper]), row => units.ChanceOf(row.Index));
        Close.Absolute((double)expected["exact"], units.ExactChance, 1e-4);
        Assert.NotEmpty(expected["rows"].AsArray());
        foreach (var row in expected["rows"].AsArray())
            Close.Absolute((double)row[2], chances[Ends(row)].Sum(), 1e-4, row.ToJsonString());
    }

    private static (double, double) Ends(JsonNode row) =>
        ((double?)row[0] ?? double.NegativeInfinity, (double?)row[1] ?? double.PositiveInfinity);
}
