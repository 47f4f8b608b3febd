using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Goodfit.Cli.Tests.Commands;

/// <summary>What only a real process shows: its streams, its exit code and its signals.</summary>
public class ProcessTests
{
    private static readonly TimeSpan Watchdog = TimeSpan.FromMinutes(2);

    [Fact]
    public async Task A_piped_run_writes_plain_utf8_and_no_progress()
    {
        using var process = Start("test", "-", "-c", "Fe", "--fail-on-reject");
        await process.StandardInput.WriteAsync(await File.ReadAllTextAsync(Tool.Athletes));
        process.StandardInput.Close();
        var output = new MemoryStream();
        await process.StandardOutput.BaseStream.CopyToAsync(output);

        Assert.Equal(1, await ExitCodeOf(process));
        Assert.Equal(Encoding.UTF8.GetBytes(Tool.Run("test", Tool.Athletes, "-c", "Fe").Output), output.ToArray());
        Assert.Empty(await process.StandardError.ReadToEndAsync());
    }

    [Fact]
    public async Task A_closed_pipe_ends_a_sample_quietly()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The Windows console stream hides a closed pipe.");
        using var process = Start("sample", "normal(0,1)", "-n", "1e9");
        Assert.Equal("x", await process.StandardOutput.ReadLineAsync());
        process.StandardOutput.Close();

        Assert.Equal(0, await ExitCodeOf(process));
        Assert.Empty(await process.StandardError.ReadToEndAsync());
    }

    [Fact]
    public async Task Ctrl_C_ends_even_a_blocked_write_with_exit_code_130()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "There is no kill on Windows.");
        using var probe = Process.Start("sh", ["-c", "kill -INT $$"]);
        Assert.SkipWhen(await ExitCodeOf(probe) == 0, "A shell's background job and its children ignore Ctrl-C.");

        using var process = Start("sample", "normal(0,1)", "-n", "1e9");
        await process.StandardOutput.ReadLineAsync();
        using var kill = Process.Start("sh", ["-c", "kill -INT $0", process.Id.ToString(CultureInfo.InvariantCulture)]);

        Assert.Equal(130, await ExitCodeOf(process));
    }

    [Theory]
    [InlineData("\"$0\" list >&-", 3, "Cannot write the results")]
    [InlineData("\"$0\" worker </dev/null >&-", 3, "Cannot write the results")]
    [InlineData("\"$0\" sample 'normal(0,1)' -n 3 >&-", 3, "Cannot write the results")]
    [InlineData("ulimit -f 8; \"$0\" sample 'normal(0,1)' -n 9999 >draws.csv", 3, "larger than the system allows")]
    [InlineData("ulimit -f 8; \"$0\" test \"$1\" -c Fe --report r.html >/dev/null", 2, "Cannot write 'r.html'")]
    public async Task Output_that_the_system_refuses_gives_one_plain_line(string script, int exitCode, string phrase)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The limits are set by a Linux shell.");
        var folder = Directory.CreateTempSubdirectory("goodfit-output");
        string[] arguments = ["-c", "trap '' XFSZ; " + script, Path.Join(AppContext.BaseDirectory, "goodfit"), Tool.Athletes];
        using var process = Process.Start(new ProcessStartInfo("sh", arguments)
        {
            RedirectStandardError = true,
            WorkingDirectory = folder.FullName,

            // The runtime's own mapping of its code counts against the limit.
            Environment = { ["DOTNET_EnableWriteXorExecute"] = "0" },
        });
        string error = await process.StandardError.ReadToEndAsync();

        Assert.Equal(exitCode, await ExitCodeOf(process));
        Assert.Matches($"^error: .*{phrase}.*\n$", error);
        Assert.Empty(folder.GetFiles(".goodfit-*"));
        folder.Delete(recursive: true);
    }

    private static Process Start(params string[] arguments) => Process.Start(
        new ProcessStartInfo(
            Path.Join(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "goodfit.exe" : "goodfit"), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LC_ALL"] = "de_DE.ISO-8859-1" },
        });

    private static async Task<int> ExitCodeOf(Process process)
    {
        try
        {
            await process.WaitForExitAsync().WaitAsync(Watchdog);
            return process.ExitCode;
        }
        finally
        {
            process.Kill();
        }
    }
}
