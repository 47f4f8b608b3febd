using System.Text.Json;

namespace Goodfit.Cli.Tests.Studies;

/// <summary>A temporary folder for study files and their results.</summary>
public abstract class Workshop : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("goodfit-study");

    protected string Folder => PathOf("results");

    public void Dispose()
    {
        root.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    private protected static JsonElement[] Cells(ToolResult result) => [.. result.Json.GetProperty("cells").EnumerateArray()];

    private protected static string CellsText(ToolResult result) => result.Json.GetProperty("cells").ToString();

    /// <summary>Runs a command line whose words hold no spaces, followed by any others.</summary>
    private protected static ToolResult Run(string words, params string[] more) => Tool.Run([.. words.Split(' '), .. more]);

    /// <summary>The name and bytes of every file in the <see cref="Folder"/>.</summary>
    protected string[] Snapshot() =>
        [.. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Order()
            .Select(file => file + Convert.ToHexString(File.ReadAllBytes(file)))];

    protected string PathOf(string name) => Path.Combine(root.FullName, name);

    protected string Save(string text, string name = "study.toml")
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}
