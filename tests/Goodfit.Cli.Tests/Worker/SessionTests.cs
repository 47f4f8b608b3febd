using System.Runtime.InteropServices;
using System.Text.Json;
using Goodfit.Cli.Commands;
using Goodfit.Cli.Worker;

namespace Goodfit.Cli.Tests.Worker;

public sealed class SessionTests : IDisposable
{
    // Many minutes of work, so that it ends only when it is stopped.
    private const string Endless = """
        {"id": 7, "call": "critical", "options": [{"name": "n", "texts": ["1000"]}, {"name": "samples", "texts": ["1e8"]},
         {"name": "threads", "texts": ["1"]}]}
        """;

    private const string Median = """
        {"id": 8, "call": "law", "law": "normal(3,1)", "function": "quantile",
         "data": [{"name": "p", "numbers": 1}], "numbers": 1}
        """;

    private readonly Client client = new();

    public void Dispose() => client.Dispose();

    [Fact]
    public void It_states_its_protocol_and_ends_with_its_input()
    {
        Assert.Equal("ready", client.Greeting.Text("type"));
        Assert.Equal(1, client.Greeting.Whole("protocol"));
        client.Send(Endless);
        client.Await("started");
        client.Dispose();
        Assert.Equal(ExitCode.Done, client.ExitCode);
    }

    [Fact]
    public void Columns_and_vectors_for_options_give_the_json_of_the_same_file()
    {
        double[] hours = [0.1 + 0.2, 4, 7, 2.5, 9, 3, 8, 1.25], running = [0, 0, 1, 0, 1, 0, 0, 0];
        var reply = client.Ask(
            """
            {"call": "fit", "outputs": ["json"], "numbers": 18, "data": [{"name": "hours", "numbers": 8}], "options": [
              {"name": "family", "texts": ["weibull"]}, {"name": "right_censored", "truths": 8},
              {"name": "by", "label": "site", "texts": ["é", "é", "é", "é", "é", "é", "é", "é"]},
              {"name": "quantile", "numbers": 2}, {"name": "replicates", "texts": ["0"]}]}
            """,
            [.. hours, .. running, 0.1, 0.5]);

        var rows = hours.Zip(
            running, (value, flag) => FormattableString.Invariant($"{value},{(flag == 1 ? "TRUE" : "FALSE")},é\n"));
        var printed = Tool.RunOn(
            "hours,right_censored,site\n" + string.Concat(rows),
            "fit", "-", "-f", "weibull", "--right-censored", "right_censored=TRUE", "--by", "site", "--quantile", "0.1,0.5",
            "--replicates", "0", "--format", "json");
        Assert.Equal(printed.Output, reply.Header.Text("json"));
    }

    [Fact]
    public void A_repeat_gives_the_report_of_the_same_findings_and_only_of_those()
    {
        static string Request(string column, string output, bool again) => $$"""
            {"call": "fit", "file": "ais.csv", "directory": {{JsonSerializer.Serialize(Path.GetDirectoryName(Tool.Athletes))}},
             "outputs": ["{{output}}"], "again": {{(again ? "true" : "false")}}, "language": "r", "options": [
              {"name": "column", "texts": ["{{column}}"]}, {"name": "family", "texts": ["normal"]},
              {"name": "replicates", "texts": ["0"]}]}
            """;

        Assert.StartsWith("Ht", client.Ask(Request("Ht", "text", again: false)).Header.Text("text"));
        Assert.Contains("gof_fit(", client.Ask(Request("Ht", "html", again: true)).Header.Text("html"));
        Assert.StartsWith("Wt", client.Ask(Request("Wt", "text", again: true)).Header.Text("text"));
    }

    [Fact]
    public void Numbers_come_back_as_bytes_or_as_base64()
    {
        const string Fresh =
            """{"call": "law", "law": "gamma(2,1)", "function": "sample", "options": [{"name": "n", "texts": ["5"]}""";
        const string Draws = Fresh + """, {"name": "seed", "texts": ["1"]}]""";

        Assert.NotEqual(client.Ask(Fresh + "]}").Numbers, client.Ask(Fresh + "]}").Numbers);
        double[] expected = Distribution.Parse("gamma(2,1)").Sample(5, seed: 1);
        Assert.Equal(expected, client.Ask(Draws + "}").Numbers);
        byte[] bytes = client.Ask(Draws + """, "base64": true}""").Header.GetProperty("base64").GetBytesFromBase64();
        Assert.Equal(expected, MemoryMarshal.Cast<byte, double>(bytes).ToArray());
    }

    [Fact]
    public void A_long_call_reports_progress_and_can_be_cancelled_while_the_next_waits()
    {
        client.Send(Endless);
        client.Send(Median, 0.5);
        var progress = client.Await("progress", "result", "error").Header;
        Assert.InRange(progress.GetProperty("share").GetDouble(), 0, 1);

        client.Send("""{"cancel": 7}""");
        var cancelled = client.Await("result", "error").Header;
        Assert.Equal((7L, "cancelled"), (cancelled.Whole("id"), cancelled.Text("kind")));
        Assert.Equal([3.0], client.Await("result", "error").Numbers);
    }

    [Theory]
    [InlineData("""{"call": "fit"}""", "family=\"gamma\". 'goodfit.compare()'")]
    [InlineData("""{"call": "fit", "language": "r"}""", "family = \"gamma\". 'gof_compare()'")]
    [InlineData("""{"call": "sample", "options": [{"name": "law", "texts": ["normal(0,1)"]}]}""", "n=100")]
    [InlineData("""{"call": "test", "options": [{"name": "pvalue", "texts": ["auto"]}]}""", "Did you mean 'p_value'?")]
    [InlineData("""{"call": "test", "options": [{"name": "right_censored", "texts": ["S", "F"]}]}""", "True for each censored")]
    [InlineData("""{"call": "test", "options": [{"name": "counts", "texts": []}]}""", "counts takes one value")]
    [InlineData("""{"call": "test", "data": [{"name": "x", "numbers": 3}]}""", "'numbers' must be")]
    [InlineData("""{"call": "test", "data": 3}""", "'data' must be an array")]
    [InlineData("""{"call": "list", "outputs": ["pdf"]}""", "'outputs' must be")]
    [InlineData("""{"call": "law", "law": "normal(0,1)", "function": "sample"}""", "n takes a whole number")]
    [InlineData("""{"call": "test", "data": [{"name": "caf\udce9", "texts": []}]}""", "is not valid Unicode")]
    [InlineData("""{"call": "test", "data": [{"\ud800aaaaaaa": 1, "name": "x"}]}""", "is not valid Unicode")]
    [InlineData("{}", "'call' must be text")]
    public void A_refusal_is_in_the_callers_language_and_the_next_call_works(string request, string phrase)
    {
        var error = client.Ask(request).Header;
        Assert.Equal("input", error.Text("kind"));
        Assert.Contains(phrase, error.Text("message"));
        Assert.Equal([3.0], client.Ask(Median, 0.5).Numbers);
    }

    [Fact]
    public void Numbers_that_no_vector_claims_are_refused()
    {
        const string Request = """{"call": "test", "numbers": 4, "data": [{"name": "x", "numbers": 3}]}""";
        Assert.Contains("must be the sum", client.Ask(Request, 1, 2, 4, 8).Header.Text("message"));
    }

    [Fact]
    public void Bytes_that_are_not_utf8_are_bad_input()
    {
        client.Send([.. "{\"call\": \"caf"u8, 0xE9, .. "\"}\n"u8]);
        Assert.Equal("input", client.Await("result", "error").Header.Text("kind"));
    }

    [Theory]
    [InlineData("x,y")]
    [InlineData("[1]")]
    [InlineData("""{"numbers": -1}""")]
    [InlineData("""{"numbers": 2000000000}""")]
    [InlineData("""{"id": "first"}""")]
    [InlineData("""{"\ud800aaaaaaa": 1, "call": "list"}""")]
    public void What_is_not_a_frame_ends_the_session_with_a_reason(string line)
    {
        Assert.Equal("protocol", client.Ask(line).Header.Text("kind"));
        Assert.Equal(ExitCode.BadInput, client.ExitCode);
    }
}
