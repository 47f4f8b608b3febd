using System.Text.RegularExpressions;
using Goodfit.Cli.Commands;
using Goodfit.Cli.Tests.Manual;

namespace Goodfit.Cli.Tests.Commands;

public class UsageTests
{
    private const string Data = "x,y\n1.2,5\n3.4,7\n2.2,4\n5.1,9\n4.4,3\n0.7,8\n2.9,1\n3.3,6\n";

    [Theory]
    [InlineData("tset -", "Did you mean 'test'?")]
    [InlineData("--verison", "Did you mean '--version'?")]
    [InlineData("test", "test needs a FILE")]
    [InlineData("test - --colum x", "Did you mean '--column'?")]
    [InlineData("test --replicats=99 -", "Did you mean '--replicates'?")]
    [InlineData("test - -c x y", "Did not expect 'y'")]
    [InlineData("test - -c z", "'z'")]
    [InlineData("test - -f nromal", "Did you mean 'normal'?")]
    [InlineData("test - -f normal(0,-1)", "sd of normal must be")]
    [InlineData("test - --tests shapiro-wilks", "Did you mean 'shapiro-wilk'?")]
    [InlineData("test - --tests ,", "list of tests is empty")]
    [InlineData("test - --seed", "--seed needs a value")]
    [InlineData("test - --seed 1 --seed 2", "--seed is given more than once")]
    [InlineData("test - --seed 1.5", "--seed takes a whole number")]
    [InlineData("test - --alpha 0,05", "--alpha takes a number")]
    [InlineData("test - --alpha 5", "above 0 and below 1")]
    [InlineData("test - --replicates 1e12", "from 0 to 10000000")]
    [InlineData("test - --threads 0", "from 1 to")]
    [InlineData("test - --format jsn", "Did you mean 'json'?")]
    [InlineData("test - --p-value simulated", "Did you mean 'simulate'?")]
    [InlineData("test - --resolution fine", "auto, none or a step")]
    [InlineData("test - --estimator lian", "normal has no estimator 'lian'")]
    [InlineData("test no-such-file.csv", "no file 'no-such-file.csv'")]
    [InlineData("fit -", "fit needs a family")]
    [InlineData("compare - --families normal --estimator penalized", "None of these families has")]
    [InlineData("compare - --families normal,multivariate-normal", "one kind at a time")]
    [InlineData("sample normal(0,1)", "needs the number of draws")]
    [InlineData("sample normal -n 5", "needs a value for mean and sd")]
    [InlineData("sample normal(0,1) -n 1e10", "from 1 to 1000000000")]
    [InlineData("sample sgn(0,1,0,5e-324) -n 5", "too close to 0")]
    [InlineData("eval normal(0,1)", "exactly one of")]
    [InlineData("eval normal(0,1) --cdf 1 --density 1", "exactly one of")]
    [InlineData("eval normal(0,1) --cdf nan", "--cdf takes a number")]
    [InlineData("eval normal(0,1) --quantile 1.5", "between 0 and 1")]
    [InlineData("eval multivariate-normal([0,0],[[1,0],[0,1]]) --cdf [0,0]", "only --density")]
    [InlineData("eval multivariate-normal([0,0],[[1,0],[0,1]]) --density [0,0,0]", "a point of 2 numbers")]
    [InlineData("list famlies", "Did you mean 'families'?")]
    public void A_mistake_gets_one_message_and_exit_code_2(string commandLine, string phrase) =>
        Tool.RunOn(Data, commandLine.Split(' ')).AssertRefused(phrase);

    [Fact]
    public void Each_command_has_help_with_examples_that_parse()
    {
        string overview = Tool.Run("--help").Succeeded().Output;
        foreach (var command in CommandList.Create())
        {
            var help = Tool.Run(command.Name, "--help").Succeeded();
            Assert.Contains(command.Examples[0], overview);
            Assert.All(command.Examples, example => Assert.Contains(example, help.Output));
            Assert.All(command.Examples, example => Assert.Empty(command.Parse(example["goodfit ".Length..]).Errors));
            Assert.Equal(help.Output, Tool.Run("help", command.Name).Output);
        }
    }

    [Fact]
    public void The_examples_suit_every_shell()
    {
        var readme = ManualPages.Blocks("README.md", "sh").SelectMany(block => block.Split('\n'));
        var lines = CommandList.Create().SelectMany(command => command.Examples).Concat(readme);

        // cmd.exe has neither single quotes nor comments, and PowerShell runs what stands in bare brackets.
        Assert.All(
            lines.Where(line => !line.StartsWith('#')),
            line => Assert.DoesNotMatch(@"['#$()\\]", Regex.Replace(line, "\"[^\"$%]*\"", "")));
    }

    [Theory]
    [InlineData("sample 'gamma(2,1)' -n 3 --seed 0")]
    [InlineData("test - -f 'normal(3,1)' --tests 'elv(limit=pearson)' --replicates 99")]
    [InlineData("compare - -f 'normal,gamma(shape=2)' --replicates 99")]
    [InlineData("power -f 'gamma' --null 'gamma(2,1)' -n 9 --tests ad --against 'beta(2,3)' --samples 200 --null-samples 200")]
    public void A_law_may_arrive_with_its_single_quotes(string commandLine) => Assert.Equal(
        Tool.RunOn(Data, commandLine.Replace("'", "").Split(' ')).Succeeded().Output,
        Tool.RunOn(Data, commandLine.Split(' ')).Output);

    [Fact]
    public void The_version_is_the_one_in_the_json() =>
        Assert.Equal(
            Tool.Run("list", "--format", "json").Json.TextAt("version") + "\n", Tool.Run("--version").Succeeded().Output);

    [Fact]
    public void A_column_may_start_with_an_at_sign() =>
        Assert.Equal("@x", Tool.RunOn("@" + Data, "test", "-", "-c", "@x", "--format", "json").Results[0].TextAt("columns.0"));

    [Fact]
    public void An_unexpected_failure_gets_one_line_and_exit_code_3()
    {
        var error = new StringWriter();
        var code = Application.Run(
            ["test", "-"], new Terminal(() => throw new NotSupportedException("Broken."), TextWriter.Null, error));
        Assert.Equal(ExitCode.InternalError, code);
        Assert.Matches(@"^internal error: Broken\.[^\n]*\n$", error.ToString());
    }

    [Fact]
    public void Cancellation_gives_exit_code_130_and_no_results()
    {
        var output = new StringWriter();
        var code = Application.Run(
            ["test", Tool.Athletes], new Terminal(() => Stream.Null, output, TextWriter.Null), new CancellationToken(true));
        Assert.Equal((130, ""), ((int)code, output.ToString()));
    }
}
