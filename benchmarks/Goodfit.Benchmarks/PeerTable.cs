using System.Globalization;

namespace Goodfit.Benchmarks;

/// <summary>Time per replicate on one core, beside SciPy's and beside one bare fit by an R package.</summary>
internal static class PeerTable
{
    private const string SciPyScript = "benchmarks/peers/scipy_replicate.py";
    private const string SnScript = "benchmarks/peers/sn_fit.R";
    private const string FitScript = "benchmarks/peers/bare_fit.R";
    private const int SnSamples = 100;
    private const int Turns = 5;

    // SciPy's arguments: the distribution, its number of replicates, and whether its location is fixed.
    private static readonly (string Family, string? Tests, string SciPy)[] AgainstSciPy =
    [
        ("normal", "ad", "norm 9999"),
        ("gamma", "ad", "gamma 4999 loc=0"),
        ("logistic", "ad", "logistic 999"),
        ("weibull", "ad", "weibull_min 49 loc=0"),
        ("skew-normal", "ad", "skewnorm 19"),
        ("student-t", "ad", "t 9"),
        ("sgn", null, "gennorm 49"),
    ];

    public static void Print()
    {
        Console.WriteLine(Subprocess.Run(Subprocess.Python, [SciPyScript, "--version"]));
        Console.WriteLine($"{Subprocess.Run("Rscript", [SnScript, "--version"])}, {BareFit("--version", Examples.Fans)}\n");
        Markdown.Heading("Goodfit", "Peer", "Peer's time", "Native tool", "Times faster", ".NET library", "Times faster");
        using var tools = new Tools();
        string bmi = tools.Women("BMI");
        string values = string.Join('\n', File.ReadLines(bmi).Skip(1));
        foreach (var (family, tests, sciPy) in AgainstSciPy)
        {
            string[] words = sciPy.Split(' ');
            string peer = $"SciPy's `{string.Join(", ", words.Take(1).Concat(words.Skip(2)))}`";
            Row(Case.Of(family, tests, bmi), peer, () => Subprocess.Run(Subprocess.Python, [SciPyScript, .. words], values));
        }

        Row(Case.Of("gev", "ad", bmi), "`evd::fgev`, the fit alone", () => BareFit("gev", bmi));
        var fans = new Case(
            "censored `weibull`",
            new Replicates(Family.Weibull, Examples.CensoredFans()),
            [Examples.Fans, "-f", "weibull", "-c", "hours", "--right-censored", "status=0"]);
        Row(fans, "`survreg.fit`, the fit alone", () => BareFit("weibull", Examples.Fans));
        var absences = Case.Of("negative-binomial", null, Examples.Absences);
        Row(absences, "`MASS::fitdistr`, the fit alone", () => BareFit("negative-binomial", Examples.Absences));

        var skewNormal = Case.Of("multivariate-skew-normal", "hme1,hme2,gurtler-henze", tools.Women("BMI", "Bfat", "LBM"));
        double[,] draws = ((MultivariateDistribution)skewNormal.Replicates.Law).FixedSample(100 * SnSamples);
        var rows = Enumerable.Range(0, 100 * SnSamples)
            .Select(row => $"{row / 100} {draws[row, 0]} {draws[row, 1]} {draws[row, 2]}\n");
        Row(skewNormal, "`sn::msn.mle`, the fit alone", () => Subprocess.Run("Rscript", [SnScript], string.Concat(rows)));
    }

    private static string BareFit(string name, string file) =>
        Subprocess.Run("Rscript", [FitScript, name], File.ReadAllText(file));

    private static void Row(Case ours, string peer, Func<string> peerSeconds)
    {
        const int Few = 999;
        const double RunSeconds = 0.5;

        // Taking turns gives every side the same share of a shared machine's quiet spells.
        double library = ours.Replicates.Seconds();
        int more = (int)(RunSeconds / library);
        List<double> theirs = [], shortRuns = [], longRuns = [];
        for (int turn = 0; turn < Turns; turn++)
        {
            theirs.Add(double.Parse(peerSeconds(), CultureInfo.InvariantCulture));
            shortRuns.Add(ours.SecondsOfTool(Few));
            longRuns.Add(ours.SecondsOfTool(Few + more));
            library = Math.Min(library, ours.Replicates.Seconds());
        }
        double native = (longRuns.Min() - shortRuns.Min()) / more;
        Markdown.Row(
            ours.Name, peer, Markdown.Time(theirs.Min()), Markdown.Time(native), Text.Rounded(theirs.Min() / native),
            Markdown.Time(library), Text.Rounded(theirs.Min() / library));
    }

    // The same work through the library, and as the arguments of `goodfit test`.
    private sealed record Case(string Name, Replicates Replicates, string[] Arguments)
    {
        public static Case Of(string family, string? tests, string file) => tests is null
            ? new($"`{family}`", Replicates.Of(family, count: null), [file, "-f", family])
            : new($"`{family}`, `{tests}`", Replicates.Of(family, tests), [file, "-f", family, "--tests", tests]);

        public double SecondsOfTool(int replicates) =>
            Tools.Seconds(Tools.Native, ["test", .. Arguments, "--threads", "1", "--replicates", $"{replicates}"]);
    }
}
