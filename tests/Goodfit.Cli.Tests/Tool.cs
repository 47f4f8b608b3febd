using System.Text;
using System.Text.Json;
using Goodfit.Cli.Commands;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests;

/// <summary>Runs the tool in this process.</summary>
internal static class Tool
{
    public static string Athletes => Repository.DataPath("ais.csv");

    public static ToolResult Run(params string[] arguments) => RunOn("", arguments);

    /// <summary>With text on standard input.</summary>
    public static ToolResult RunOn(string input, params string[] arguments)
    {
        StringWriter output = new() { NewLine = "\n" }, error = new();
        var code = Application.Run(arguments, new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return new ToolResult((int)code, output.ToString(), error.ToString());
    }
}

internal sealed record ToolResult(int Code, string Output, string Error)
{
    public string[] Lines => Output.TrimEnd('\n').Split('\n');

    /// <summary>
    /// The output with each run of spaces and line ends as one space, so that a phrase is found wherever it wraps.
    /// </summary>
    public string Words => string.Join(' ', Output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    public JsonElement Json => JsonElement.Parse(Succeeded().Output);

    public JsonElement[] Results => [.. Json.GetProperty("results").EnumerateArray()];

    public ToolResult Succeeded()
    {
        Assert.True(Code == 0, $"Exit code {Code}: {Error}");
        return this;
    }

    /// <summary>Asserts exit code 2, no results, and one message that holds the phrase.</summary>
    public void AssertRefused(string phrase)
    {
        Assert.True(Code == 2, $"Exit code {Code}: {Error}");
        Assert.Empty(Output);
        string message =
            Assert.Single(Error.TrimEnd('\n').Split('\n'), line => !line.StartsWith("note: ", StringComparison.Ordinal));
        Assert.StartsWith("error: ", message);
        Assert.Contains(phrase, message);
    }
}
