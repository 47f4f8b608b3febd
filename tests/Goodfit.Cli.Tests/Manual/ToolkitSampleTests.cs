using System.Text.Json;
using Goodfit.Tests;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Tests.Manual;

/// <summary>The C# samples of docs/toolkit.md, word for word, each followed by a check.</summary>
public class ToolkitSampleTests
{
    private readonly string path = Tool.Athletes;
    private readonly double[] data = Repository.Column("ais.csv", "Fe", "male");

    [Fact]
    public void From_a_file()
    {
        using var file = File.OpenRead(path);
        var request = Request.Test(Family.Lognormal, new AnalysisOptions { Replicates = 999 })
            .With("column", "Fe")
            .With("by", "sex");
        var findings = new Runner().Run(request, Source.FromStream(file, "ais.csv"));

        string json = findings.ToJson();
        string page = findings.ToReport().ToHtml();

        Assert.Equal(["female", "male"], Results(json).Select(result => result.TextAt("group")).Order());
        Assert.Contains("2 samples from ais.csv", page);
        Assert.DoesNotContain("--replicates", page);
    }

    [Fact]
    public void From_numbers()
    {
        double[] weights = [.. data[..59], double.NaN];
        string[] batches = [.. weights.Select((_, row) => row < 20 ? "early" : "late")];

        var table = Source.FromColumns([("weight", weights), ("batch", batches)]);
        var request = Request.Compare([Family.Normal, Family.Gamma]).With("by", "batch");
        string csv = new Runner().Run(request, table).ToCsv();

        Assert.Contains("\nweight,early,20,0,gamma,", csv);
        Assert.Contains("\nweight,late,39,1,normal,", csv);
    }

    [Fact]
    public void From_a_result()
    {
        string json = GoodnessOfFit.Test(data, Family.Gamma).ToJson();

        Assert.Equal(data.Length, Assert.Single(Results(json)).NumberAt("n"));
    }

    [Fact]
    public void A_host()
    {
        var output = new StringWriter();

        var runner = new Runner
        {
            Spelling = remedy => remedy switch
            {
                { Option: Job.RemedyOption } => $"{remedy.Value}()",
                { Value: null } => remedy.Option,
                _ => $"{remedy.Option}={remedy.Value}",
            },
        };
        var job = Job.Parse("critical");
        var help = job.Options.Select(option => $"{option.Name}: {option.Help(runner.Spelling)}");
        var request = new Request(job).With("n", "10", "30").With("tests", "ad").With("samples", "2000");
        runner.Run(request).Write(output);

        Assert.Contains(help, line => line.Contains("'merge()'", StringComparison.Ordinal));
        Assert.Equal(
            Tool.Run("critical", "-n", "10,30", "--tests", "ad", "--samples", "2000").Output,
            output.ToString().ReplaceLineEndings("\n"));
    }

    [Fact]
    public void A_form()
    {
        byte[] bytes = File.ReadAllBytes(Repository.DataPath("fans.csv"));

        var request = new Request(Job.Compare);
        var preview = new Runner().Preview(request, Source.FromStream(new MemoryStream(bytes)));
        var remedy = preview.Refusal!.Remedies[0];
        string command = Shell.CommandLine(request.With(remedy.Option, remedy.Value), "fans.csv");

        Assert.Equal("goodfit compare fans.csv --right-censored status=0", command);
    }

    private static JsonElement[] Results(string json) => new ToolResult(0, json, "").Results;
}
