using System.Text.RegularExpressions;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Manual;

/// <summary>Runs the manual's command lines. Examples are read from the checkout, and files go to a temporary folder.</summary>
internal sealed partial class ManualShell : IDisposable
{
    private const string FromSource = "dotnet run --project src/Goodfit.Cli --";

    private readonly string folder = Directory.CreateTempSubdirectory("goodfit-manual-").FullName;

    public ManualShell() => File.WriteAllText(PathOf("study.toml"), ManualPages.Blocks("docs/studies.md", "toml").First());

    /// <summary>Whether studies run with few samples, which is enough to show that they run.</summary>
    public bool ShortensStudies { get; init; }

    /// <summary>The tool's commands in a script, each on one line.</summary>
    public static IEnumerable<string> Commands(string script) => script.Replace("\\\n", " ")
        .Replace(FromSource, "goodfit")
        .Split('\n')
        .Where(line => line.StartsWith("goodfit ", StringComparison.Ordinal));

    /// <summary>Runs a pipeline of the tool's commands up to the first that fails. It may end in "> FILE".</summary>
    public ToolResult Run(string command)
    {
        var result = new ToolResult(0, "", "");
        foreach (string stage in command.Split(" | "))
        {
            List<string> words = [.. Word().Matches(stage).Select(match => match.Value).TakeWhile(word => word != "#")];
            result = Tool.RunOn(result.Output, Arguments([.. words.Skip(1).TakeWhile(word => word != ">")]));
            if (result.Code != 0)
                break;
            if (words is [.., ">", var file])
            {
                File.WriteAllText(PathOf(file), result.Output);
                result = result with { Output = "" };
            }
        }
        return result with { Output = AsTyped(result.Output), Error = AsTyped(result.Error) };
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private string PathOf(string name) => Path.Join(folder, name);

    private string AsTyped(string text) =>
        text.Replace(folder + Path.DirectorySeparatorChar, "").Replace(Repository.PathOf("examples"), "examples");

    private string[] Arguments(List<string> typed)
    {
        var words = typed.ConvertAll(word => word.Trim('\'', '"'));
        for (int i = 1; i < words.Count; i++)
        {
            if (words[i].StartsWith("examples/", StringComparison.Ordinal))
                words[i] = Repository.PathOf(words[i]);
            else if (File.Exists(PathOf(words[i])) || words[i - 1] is "--out" or "--report" or "--plots" or "merge")
                words[i] = PathOf(words[i]);
        }
        // The size studies bootstrap every sample, which takes minutes even for few, so they are only checked.
        if (ShortensStudies && words is ["power", var study, ..] && study.EndsWith("-size.toml", StringComparison.Ordinal))
            return ["power", study, "--prepare"];
        if (ShortensStudies && words[0] is "power" or "critical" && !words.Contains("--approximate"))
        {
            if (words.Contains("--samples"))
                words.RemoveRange(words.IndexOf("--samples"), 2);
            words.AddRange(words[0] == "power" ? ["--samples", "500", "--null-samples", "500"] : ["--samples", "500"]);
        }
        return [.. words];
    }

    [GeneratedRegex("""'[^']*'|"[^"]*"|\S+""")]
    private static partial Regex Word();
}
