using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Goodfit.Tests;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Tests.Architecture;

/// <summary>What may use what, as docs/architecture.md lays it down.</summary>
public class LayerTests
{
    private static readonly string[] OutsideWorld =
    [
        "System.Console", "System.Diagnostics.Process", "System.IO.Directory", "System.IO.DirectoryInfo", "System.IO.File",
        "System.IO.FileInfo", "System.IO.FileStream", "System.IO.Path",
    ];

    [Theory]
    [InlineData("Goodfit", typeof(Family), "Wording Numerics Distributions Observations Families Statistics Inference Studies")]
    [InlineData("Goodfit.Toolkit", typeof(Runner), "Options Input Runs Output Reports")]
    public void Each_folder_uses_only_those_before_it(string name, Type example, string folders)
    {
        using var project = new CompiledProject(name, example);
        List<string> order = [.. folders.Split(' '), ""];
        var uses = project.Uses.Select(use => (use, From: Rank(use.User), To: Rank(use.Used))).ToList();

        Assert.Contains(uses, each => each.From > each.To);
        var upward = uses.Where(each => each.From < each.To)
            .Select(each => $"{order[each.From.Value]}: {each.use.User} uses {order[each.To.Value]}: {each.use.Used}");
        Assert.True(!upward.Any(), string.Join('\n', upward.Distinct()));

        // A partial type belongs to the first of its folders.
        int? Rank(Mono.Cecil.MemberReference member) => project.FoldersOf(member).Min(folder => (int?)Position(folder));

        int Position(string folder) =>
            order.Contains(folder) ? order.IndexOf(folder) : throw new InvalidOperationException($"{folder} has no place.");
    }

    [Theory]
    [InlineData("Goodfit", typeof(Family), false)]
    [InlineData("Goodfit.Toolkit", typeof(Runner), false)]
    [InlineData("Goodfit.Cli", typeof(Program), true)]
    public void Only_the_tool_touches_the_console_and_files(string name, Type example, bool does)
    {
        using var project = new CompiledProject(name, example);
        var outside = project.Uses
            .Where(use => OutsideWorld.Contains(use.UsedType.FullName) || use.UsedType.Namespace == "System.CommandLine")
            .Select(use => $"{use.User} uses {use.Used}")
            .ToList();
        Assert.True(outside.Count > 0 == does, string.Join('\n', outside));
    }

    [Theory]
    [InlineData(typeof(Family), "Goodfit.Benchmarks Goodfit.Cli.Tests Goodfit.Tests Goodfit.Toolkit")]
    [InlineData(typeof(Runner), "Goodfit.Benchmarks Goodfit.Cli.Tests")]
    public void No_host_sees_internals(Type example, string friends) => Assert.Equal(
        friends.Split(' '),
        example.Assembly.GetCustomAttributes<InternalsVisibleToAttribute>().Select(each => each.AssemblyName).Order());

    [Theory]
    [InlineData("Goodfit")]
    [InlineData("Goodfit.Toolkit")]
    public void Only_the_tool_names_a_flag_or_a_command(string name)
    {
        string jobs = string.Join('|', Job.All);
        var advice = new Regex($"\".*((?<![\\w(-])--[a-z]{{2}}|'goodfit ({jobs}))");
        var lines = Directory.GetFiles(Repository.PathOf($"src/{name}"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => File.ReadLines(file).Select(line => $"{Path.GetFileName(file)}: {line.Trim()}"))
            .Where(line => advice.IsMatch(line))
            .ToList();
        Assert.True(lines.Count == 0, string.Join('\n', lines));
    }
}
