using System.Text;
using System.Text.Json.Nodes;
using Goodfit.Tests;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Tests.Hosting;

/// <summary>The toolkit as a host other than the tool sees it.</summary>
public class RunnerTests
{
    private static readonly double[] Iron = Repository.Column("ais.csv", "Fe");
    private static readonly AnalysisOptions Quick = new() { Replicates = 99 };

    // Normal data read from a gauge whose step is one sd.
    private static readonly double[] Rounded =
        [.. Distribution.Parse("normal(50,1)").FixedSample(200).Select(x => Math.Round(x))];

    private static Runner Keywords => new() { Spelling = remedy => $"<{remedy.Option}={remedy.Value}>" };

    [Fact]
    public void Objects_names_and_columns_give_the_same_findings()
    {
        using var file = File.OpenRead(Tool.Athletes);
        var named = new Request(Job.Test).With("family", "gamma").With("replicates", "99").With("column", "Fe");
        string expected = new Runner().Run(named, Source.FromStream(file)).ToJson();

        Assert.True(file.CanRead);
        Assert.Equal(expected, new Runner().Run(Request.Test(Family.Gamma, Quick), Column(Iron)).ToJson());
        var overridden = Request.Test(Family.Normal, new() { Replicates = 5 }).With("family", "gamma").With("replicates", "99");
        Assert.Equal(expected, new Runner().Run(overridden, Column(Iron)).ToJson());
    }

    [Fact]
    public void A_result_of_the_library_has_the_fields_of_the_tools_json()
    {
        Family[] families = [Family.Normal, Family.Gamma, Family.Beta];
        AssertAlike(Request.Fit(Family.Gamma, Quick), GoodnessOfFit.Fit(Iron, Family.Gamma, Quick).ToJson());
        AssertAlike(Request.Test(Family.Gamma, Quick), GoodnessOfFit.Test(Iron, Family.Gamma, Quick).ToJson());
        AssertAlike(Request.Compare(families, Quick), GoodnessOfFit.Compare(Iron, families, Quick).ToJson());

        static void AssertAlike(Request request, string json)
        {
            var expected = JsonNode.Parse(new Runner().Run(request, Column(Iron)).ToJson()).AsObject();
            expected.Remove("seed");
            foreach (var result in expected["results"].AsArray())
                Assert.True(result.AsObject().Remove("columns") && result.AsObject().Remove("group"));
            Assert.Equal(expected.ToJsonString(), JsonNode.Parse(json).ToJsonString());
        }
    }

    [Fact]
    public void Advice_is_in_the_hosts_spelling_in_every_format()
    {
        var findings = Keywords.Run(Request.Test(Family.Normal, Quick), Column(Rounded));
        string page = System.Net.WebUtility.HtmlDecode(findings.ToReport().ToHtml());

        Assert.True(findings.Passed);
        string[] texts = [findings.ToText(), findings.ToJson(), findings.ToCsv(), page];
        Assert.All(texts, text => Assert.Contains("<resolution=none>", text));
    }

    [Theory]
    [InlineData("fit", "alpha", "0.1", "such as <family=gamma>. '<job=compare>' finds")]
    [InlineData("test", "seed", "1.5", "<seed=> takes a whole number")]
    [InlineData("test", "sheet", "2", "<sheet=> is for workbooks")]
    [InlineData("test", "colum", "x", "Did you mean 'column'?")]
    [InlineData("test", "details", "perhaps", "true or false")]
    [InlineData("test", "by", null, "needs a value: <by=COLUMN>")]
    [InlineData("sample", "n", "5", "needs <law=LAW>")]
    [InlineData("merge", "rank", null, "needs the folder")]
    public void A_refusal_is_in_the_hosts_spelling(string job, string option, string? value, string phrase)
    {
        var request = new Request(Job.Parse(job)).With(option, value is null ? [] : [value]);
        Assert.Contains(phrase, Assert.Throws<InvalidInputException>(() => Keywords.Run(request, Bytes("1\n2\n4\n9\n"))).Message);
    }

    [Fact]
    public void A_caller_in_c_sharp_is_told_what_to_write()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => new Runner().Run(new Request(Job.Fit), Column(Iron)));
        Assert.Contains("such as With(\"family\", \"gamma\"). 'Job.Compare' finds", refusal.Message);
    }

    [Fact]
    public void A_job_refuses_a_source_that_it_cannot_use()
    {
        Assert.Throws<InvalidInputException>(() => new Runner().Run(new Request(Job.Test)));
        Assert.Throws<InvalidInputException>(() => new Runner().Run(new Request(Job.Critical), Column(Iron)));
        Assert.Throws<InvalidInputException>(() => Source.FromColumns([("x", new double[2, 2])]));
        Assert.Throws<InvalidInputException>(() => new Runner().Run(new Request(Job.List)).ToReport());
    }

    [Theory]
    [InlineData(new string[0], "The table has no rows of data.")]
    [InlineData(new[] { "red", "green" }, "The table has no column of numbers")]
    public void A_refusal_of_columns_in_memory_speaks_of_no_file(string[] cells, string opening)
    {
        var source = Source.FromColumns([("x", cells)]);
        var refusal = Assert.Throws<InvalidInputException>(() => new Runner().Run(new Request(Job.Test), source));
        Assert.Contains(opening, refusal.Message);
    }

    [Fact]
    public void Messages_and_progress_reach_the_host()
    {
        var told = new List<string>();
        var progress = new Shares();
        var source = Bytes("x,y\n1.2,5\n3.4,7\noops,4\n5.1,9\n4.4,3\n0.7,8\n2.9,1\n3.3,6\n");
        var request = Request.Test(Family.Normal, Quick).With("skip-invalid");
        var findings = new Runner { Tell = told.Add, Progress = progress }.Run(request, source);

        Assert.Contains("oops", Assert.Single(findings.Messages));
        Assert.Equal(told, findings.Messages);
        Assert.Equal((0, 1), (progress[0], progress[^1]));
        Assert.Equal(progress.Order(), progress);
    }

    [Fact]
    public void Every_option_has_a_name_of_its_own() =>
        Assert.All(Job.All, job => Assert.Distinct(job.Options.Select(option => option.Name)));

    private static Source Column(double[] values) => Source.FromColumns([("Fe", values)]);

    private static Source Bytes(string text) => Source.FromStream(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
