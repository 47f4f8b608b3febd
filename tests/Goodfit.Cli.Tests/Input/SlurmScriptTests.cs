using System.Diagnostics;
using System.Runtime.Versioning;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Input;

/// <summary>Runs slurm-submit.sh against stand-ins that answer as the manuals of sbatch and scontrol say.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class SlurmScriptTests : IDisposable
{
    private const string Sbatch = """
        echo "$*" >>"$(dirname "$0")/calls"
        cat >/dev/null
        case "$*" in
          *--quiet*) ;;
          *--clusters*) echo "77;b" ;;
          *) echo 77 ;;
        esac
        """;

    private readonly string folder = Directory.CreateTempSubdirectory("goodfit-slurm-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("50 --clusters=a,b", "--array=0-49 ", "--clusters=a,b --clusters=b ")]
    [InlineData("50 --array=0-49%10", "--array=0-49%10 ", "")]
    [InlineData("50 -a %3 --time=5", "--array=0-49%3 ", "--time=5 ")]
    [InlineData("50 --quiet", "--array=0-49 ", "")]
    [InlineData("1500", "--array=0-1200 ", "")]
    public void The_merge_is_one_job_that_waits_for_an_array_that_Slurm_accepts(string arguments, string array, string merge)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The script is for Linux clusters.");
        Install("sbatch", Sbatch);
        Install("scontrol", "echo 'MaxArraySize            = 1201'");
        Install("goodfit", "echo 2000");
        File.WriteAllText(Path.Join(folder, "study.toml"), "");
        string[] words = [Repository.PathOf("scripts/slurm-submit.sh"), "study.toml", "out", .. arguments.Split(' ')];
        var start = new ProcessStartInfo("bash", words)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PATH"] = $"{folder}:{start.Environment["PATH"]}";
        start.Environment.Remove("GOODFIT");

        using var script = Process.Start(start)!;
        Assert.Equal("77\n77\n", script.StandardOutput.ReadToEnd());
        script.WaitForExit();
        string[] calls = File.ReadAllLines(Path.Join(folder, "calls"));
        Assert.Contains(array, calls[0]);
        Assert.Contains($".log {merge}--cpus-per-task=1 --dependency=afterany:77 ", calls[1]);
    }

    private void Install(string name, string script)
    {
        string path = Path.Join(folder, name);
        File.WriteAllText(path, $"#!/bin/sh\n{script}\n");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }
}
