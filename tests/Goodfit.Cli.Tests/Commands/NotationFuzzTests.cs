using System.Text.RegularExpressions;
using CsCheck;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Commands;

/// <summary>Damaged notation, and whole notation with wild numbers, must give a result or exit code 2.</summary>
public partial class NotationFuzzTests
{
    // Far above any honest run, so that a hang fails the test and does not stall the suite.
    private static readonly TimeSpan Watchdog = TimeSpan.FromMinutes(2);

    // Set the variable for a longer search.
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("GOODFIT_FUZZ_ROUNDS"), out int rounds)
        ? rounds
        : 400;

    private static readonly string[] Scraps =
        [.. "()[],=*+-.e09 \u001b\0\ud83dé".Select(char.ToString), "", "inf", "nan", "shift(", "all"];

    private static readonly string[] WildNumbers =
        "0 -1 1 0.999999999999 5e-324 1e-300 1e-18 1e-5 0.01 300 1e6 1e18 1e300 -1e300 1.7e308 inf".Split(' ');

    private static readonly string[] Laws =
    [
        .. File.ReadLines(Repository.PathOf("tests/Goodfit.Tests/Conformance/laws.txt")).Where(line => line is [not '#', ..]),
        "multivariate-skew-normal([1,2],[[1,0.4],[0.4,1]],[4,2])",
        "0.5*multivariate-normal([0,0],[[1,0],[0,1]])+0.5*multivariate-skew-t([1,2],[[1,0.4],[0.4,1]],[4,2],5)",
    ];

    private static readonly string[] Families =
        [.. Family.All.SelectMany(family => family.ParameterNames.Select(name => $"{family.Name}({name}=0.5)")), .. Laws];

    private static readonly string[] Tests = ["ad,ks", "all", "hme1(a=1.5),hme2(2)", "gurtler-henze(c=2.5)", "elv,shapiro-wilk"];

    private static readonly string Data =
        string.Join('\n', Distribution.Parse("uniform(0.55,0.95)").FixedSample(12).Select(Text.Exact));

    [Fact]
    public Task Laws_in_sample() => Fuzz(Laws, (law, _) => ["sample", "-n", "5", "--seed", "0", "--", law]);

    [Fact]
    public Task Laws_in_eval() => Fuzz(
        Laws, (law, random) =>
            ["eval", Pick(["--density", "--cdf", "--survival", "--quantile"], random), Pick(WildNumbers, random), "--", law]);

    [Fact]
    public Task Families_in_test_and_fit() => Fuzz(
        Families,
        (family, random) =>
            [Pick(["test", "fit"], random), "-", "-f", family, "--replicates", "5", "--format", Pick(["text", "json"], random)]);

    [Fact]
    public Task Tests_in_test() => Fuzz(
        Tests, (tests, random) =>
            ["test", "-", "-f", Pick(["normal", "gamma", "cauchy"], random), "--tests", tests, "--replicates", "5"]);

    private static async Task Fuzz(string[] originals, Func<string, PCG, string[]> commandFor)
    {
        var random = new PCG(1, 1);
        var codes = new HashSet<int>();
        var failures = new List<string>();
        for (int round = 0; round < Rounds; round++)
        {
            string[] arguments = commandFor(Damage(Pick(originals, random), random), random);
            var running = Task.Run(() => Tool.RunOn(Data, arguments));
            Assert.True(
                await Task.WhenAny(running, Task.Delay(Watchdog)) == running, $"No end to: {string.Join(' ', arguments)}");

            var result = await running;
            codes.Add(result.Code);
            if (result.Code is not (0 or 2) || result.Output.Contains("NaN"))
                failures.Add($"{string.Join(' ', arguments)}: exit code {result.Code}. {result.Error}");
        }
        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.Equal([0, 2], codes.Order());
    }

    private static string Damage(string text, PCG random)
    {
        if (random.Next(2) == 0)
            return Number().Replace(text, number => random.Next(2) == 0 ? number.Value : Pick(WildNumbers, random));
        for (uint blows = 1 + random.Next(3); blows > 0; blows--)
        {
            int start = (int)random.Next((uint)text.Length + 1), end = Math.Min(text.Length, start + (int)random.Next(3));
            text = text[..start] + Pick(Scraps, random) + text[end..];
        }
        return text;
    }

    private static string Pick(string[] choices, PCG random) => choices[random.Next((uint)choices.Length)];

    [GeneratedRegex(@"(?<![a-z])-?\d[\d.]*")]
    private static partial Regex Number();
}
