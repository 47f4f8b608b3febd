using System.Globalization;

namespace Goodfit.Benchmarks;

/// <summary>Time per replicate on one core, beside SciPy's and beside one bare fit by R's sn.</summary>
internal static class PeerTable
{
    private const string SciPyScript = "benchmarks/peers/scipy_replicate.py";
    private const string SnScript = "benchmarks/peers/sn_fit.R";
    private const int SnSamples = 100;
    private const int Turns = 3;

    // SciPy's arguments: the distribution, its number of replicates, and whether its location is fixed.
    private static readonly (string Family, string? Tests, string SciPy)[] Cases =
    [
        ("normal", "ad", "norm 9999"),
        ("gamma", "ad", "gamma 4999 loc=0"),
        ("logistic", "ad", "logistic 999"),
        ("weibull", "ad", "weibull_min 99 loc=0"),
        ("skew-normal", "ad", "skewnorm 49"),
        ("student-t", "ad", "t 19"),
        ("gev", "ad", "genextreme 19"),
        ("sgn", null, "gennorm 99"),
    ];

    public static void Print()
    {
        Console.WriteLine(Subprocess.Run(Subprocess.Python, [SciPyScript, "--version"]));
        Console.WriteLine(Subprocess.Run("Rscript", [SnScript, "--version"]) + "\n");
        Markdown.Heading("Goodfit", "Time", "Peer", "Peer's time", "Times faster");
        string bmi = string.Join('\n', Examples.Women("BMI").Select(Text.Exact));
        foreach (var (family, tests, sciPy) in Cases)
        {
            string[] words = sciPy.Split(' ');
            Row($"`{family}`, {(tests is null ? "all eleven tests" : $"`{tests}`")}", Replicates.Of(family, tests),
                string.Join(", ", words.Take(1).Concat(words.Skip(2))),
                () => Subprocess.Run(Subprocess.Python, [SciPyScript, .. words], bmi));
        }

        var skewNormal = Replicates.Of("multivariate-skew-normal", "hme1,hme2,gurtler-henze");
        double[,] draws = ((MultivariateDistribution)skewNormal.Law).Sample(100 * SnSamples);
        string samples = string.Join(
            '\n',
            Enumerable.Range(0, 100 * SnSamples).Select(row => $"{row / 100} {draws[row, 0]} {draws[row, 1]} {draws[row, 2]}"));
        Row("`multivariate-skew-normal`, three tests", skewNormal, "one `msn.mle` fit",
            () => Subprocess.Run("Rscript", [SnScript], samples + "\n"));
    }

    private static void Row(string name, Replicates ours, string peer, Func<string> peerSeconds)
    {
        // Taking turns gives both sides the same share of a shared machine's quiet spells.
        double theirs = double.PositiveInfinity, seconds = double.PositiveInfinity;
        for (int turn = 0; turn < Turns; turn++)
        {
            theirs = Math.Min(theirs, double.Parse(peerSeconds(), CultureInfo.InvariantCulture));
            seconds = Math.Min(seconds, ours.Seconds());
        }
        Markdown.Row(name, Markdown.Time(seconds), peer, Markdown.Time(theirs), Text.Rounded(theirs / seconds));
    }
}
