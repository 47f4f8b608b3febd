using System.Diagnostics;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Tests.Reports;

public sealed class ReportFileTests : IDisposable
{
    private const string Data = "x\n1.2\n3.4\n2.2\n5.1\n2.9\n";

    private readonly ReportFolder folder = new();

    public ReportFileTests() => File.WriteAllText(folder["data.html"], Data);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--report", "data.html", "is the input file")]
    [InlineData("--report", "./absent/../data.html", "is the input file")]
    [InlineData("--report", "absent/report.html", "does not exist")]
    [InlineData("--report", "", "is a folder")]
    [InlineData("--plots", "data.html", "is a file")]
    [InlineData("--plots", "absent/plots", "does not exist")]
    public void A_bad_path_is_refused_before_the_data_are_read(string option, string path, string phrase)
    {
        Tool.Run("test", folder["data.html"], "-c", "no-such-column", option, folder[path]).AssertRefused(phrase);
        Assert.Equal(["data.html"], folder.Entries);
        Assert.Equal(Data, File.ReadAllText(folder["data.html"]));
    }

    [Fact]
    public void No_link_leads_a_report_or_a_figure_over_the_input()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege.");
        File.CreateSymbolicLink(folder["link.html"], folder["data.html"]);
        Tool.Run("test", folder["data.html"], "--report", folder["link.html"]).AssertRefused("is the input file");

        File.CreateSymbolicLink(folder["x-qq.svg"], folder["data.html"]);
        Assert.Equal(2, Tool.Run("fit", folder["data.html"], "-f", "normal", "--plots", folder[""]).Code);
        Assert.Equal(["data.html", "link.html", "x-qq.svg"], folder.Entries);
        Assert.Equal(Data, File.ReadAllText(folder["data.html"]));
    }

    [Fact]
    public void A_link_is_judged_by_the_file_that_it_leads_to()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege.");
        File.WriteAllText(folder["other.csv"], Data);
        File.CreateSymbolicLink(folder["link.html"], folder["other.csv"]);
        File.CreateSymbolicLink(folder["x-qq.svg"], folder["other.csv"]);
        Tool.RunOn(Data, "test", "-", "--report", folder["link.html"]).AssertRefused("which is not a report");
        Assert.Equal(2, Tool.RunOn(Data, "fit", "-", "-f", "normal", "--plots", folder[""]).Code);
        Assert.Equal(Data, File.ReadAllText(folder["other.csv"]));
    }

    [Fact]
    public void The_parent_of_a_linked_folder_is_that_of_its_target()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows drops link/.. itself.");
        Directory.CreateSymbolicLink(folder["link"], Directory.CreateDirectory(folder["far/inner"]).FullName);
        File.WriteAllText(folder["far/data.html"], Data.Replace('x', 'y'));
        Tool.Run("test", folder["link/../data.html"], "-c", "y", "--report", folder["link/../r.html"]).Succeeded();
        Assert.True(File.Exists(folder["far/r.html"]));
    }

    [Fact]
    public void A_named_pipe_is_not_replaced()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs mkfifo.");
        using var making = Process.Start("mkfifo", [folder["pipe.html"]]);
        making.WaitForExit();
        Tool.RunOn(Data, "test", "-", "--report", folder["pipe.html"]).AssertRefused("is a device or a pipe");
    }

    [Fact]
    public void A_report_may_go_into_the_folder_of_a_study_but_not_over_its_files()
    {
        string[] study =
            ["power", "--against", "gamma(2,1)", "--tests", "apd", "-n", "20", "--samples", "100", "--out", folder["new"]];
        Tool.Run([.. study, "--report", folder["new/study.json"]]).AssertRefused("where the study keeps its results");
        Tool.Run([.. study, "--report", folder["new/r.html"]]).Succeeded();
        Tool.Run("merge", folder["new"], "--report", folder["new/units/0000-000.html"]).AssertRefused("where the study keeps");
    }

    [Fact]
    public void A_file_that_is_not_a_report_is_kept_and_a_report_is_replaced()
    {
        File.WriteAllText(folder["other.csv"], Data);
        Tool.RunOn(Data, "test", "-", "--report", folder["other.csv"]).AssertRefused("is not a report");

        Tool.RunOn(Data, "test", "-", "--report", folder["page"]).Succeeded();
        Tool.RunOn(Data, "fit", "-", "-f", "normal", "--report", folder["page"]).Succeeded();
        Assert.Contains("goodfit fit", File.ReadAllText(folder["page"]));
    }

    [Fact]
    public void The_report_may_go_into_the_new_folder_of_plots()
    {
        Tool.RunOn(Data, "fit", "-", "-f", "normal", "--plots", folder["out"], "--report", folder["out/index.html"]).Succeeded();
        Assert.Equal(
            ["index.html", "x-cdf.svg", "x-histogram.svg", "x-pp.svg", "x-qq.svg"],
            Directory.GetFiles(folder["out"]).Select(Path.GetFileName).Order());
        Tool.RunOn(Data, "test", "-", "--plots", folder["same"], "--report", folder["same"]).AssertRefused("both name");
    }

    [Fact]
    public void A_shell_reads_the_shown_command_back_as_it_was_typed()
    {
        Assert.SkipUnless(File.Exists("/bin/bash"), "There is no bash.");
        string[] words = ["-c", "it's $HOME `id` *", "", "sgn(shape=2)", "a\tb\n\u202Ec", "größe", "~", "a\\b\"c", "#"];
        string script = $"printf '%s\\0' {string.Join(' ', words.Select(Shell.Quote))}";
        using var shell = Process.Start(new ProcessStartInfo("/bin/bash", ["-c", script]) { RedirectStandardOutput = true });
        Assert.Equal([.. words, ""], shell.StandardOutput.ReadToEnd().Split('\0'));
        Assert.Contains(
            "-f 'normal(sd=2)' --report", folder.Report("test - -f normal(sd=2)", Data).Body.Descendants("pre").Single().Value);
    }
}
