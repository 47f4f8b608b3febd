namespace Goodfit.Benchmarks;

/// <summary>Whole commands, with start-up and reading included.</summary>
internal static class CommandTable
{
    /// <summary>Beside the scripts that users of SciPy and R would run instead.</summary>
    public static void PrintBesidePeers()
    {
        const int Turns = 9;

        using var tools = new Tools();
        string hundred = tools.Women("BMI");
        Markdown.Heading("Command", "Peer", "Peer's time", "Native tool", "Times faster", ".NET tool", "Times faster");
        Row("test", "Python, `scipy.stats.shapiro`", Subprocess.Python, "benchmarks/peers/shapiro.py");
        Row("compare", "R, `fitdist` and `gofstat` on five families", "Rscript", "benchmarks/peers/five_families.R");

        void Row(string command, string peer, string interpreter, string script)
        {
            var turns = Enumerable.Range(0, Turns).Select(_ => (
                Peer: Tools.Seconds(interpreter, script, hundred),
                Native: Tools.Seconds(Tools.Native, command, hundred),
                OnDotnet: Tools.Seconds(Tools.OnDotnet, command, hundred))).ToList();
            double theirs = Median(turns.Select(turn => turn.Peer));
            double native = Median(turns.Select(turn => turn.Native)), onDotnet = Median(turns.Select(turn => turn.OnDotnet));
            Markdown.Row(
                $"`{command}`", peer, Markdown.Time(theirs), Markdown.Time(native), Text.Rounded(theirs / native),
                Markdown.Time(onDotnet), Text.Rounded(theirs / onDotnet));
        }
    }

    public static void Print()
    {
        const int Runs = 3;

        using var tools = new Tools();
        string hundred = tools.Women("BMI");
        string twoPeaks = tools.Write("two-peaks.csv", "x", Draws("0.5*normal(10,1)+0.5*normal(18,1)", 100));
        string million = tools.Write("million.csv", "x", Draws("gamma(9,2)", 1_000_000));
        int[] tenths = [.. Distribution.Parse("gamma(9,2)").FixedSample(1_000_000).Select(value => (int)Math.Round(10 * value))];
        string rounded = tools.Write("rounded.csv", "x", tenths.Select(value => $"{value / 10.0}"));
        string binned = tools.Write("binned.csv", "from,to", tenths.Select(value => $"{value / 10},{value / 10 + 1}"));
        string groups = tools.Write(
            "groups.csv", "group,x", Draws("normal(0,1)", 50_000).Select((value, row) => $"g{row / 50},{value}"));

        Markdown.Heading("Command", "Data", "Native tool", "Peak memory", ".NET tool", "Peak memory");
        Row("women's BMI, 100 values", hundred, "test -f sgn");
        Row("women's BMI, 100 values", hundred, "fit -f sgn");
        Row("women's BMI, 100 values", hundred, "compare --quantile 0.99");
        Row("100 values in two peaks, which no family fits", twoPeaks, "compare");
        Row("70 fans, 58 of them censored", Examples.Fans, "compare -c hours --right-censored status=0");
        Row("146 counts", Examples.Absences, "compare");
        Row("1,000 groups of 50 values", groups, "test --by group");
        Row("a million gamma values", million, "test");
        Row("a million gamma values", million, "compare");
        Row("the same, rounded to 0.1", rounded, "test --resolution 0.1");
        Row("the same, in bins of 1", binned, "test --lower from --upper to");

        void Row(string data, string file, string command)
        {
            string[] arguments = [.. command.Split(' '), file];
            Markdown.Row([$"`{command}`", data, .. Cells(Tools.Native, arguments), .. Cells(Tools.OnDotnet, arguments)]);
        }

        string[] Cells(string tool, string[] arguments)
        {
            var runs = Enumerable.Range(0, Runs).Select(_ => tools.SecondsAndMemory(tool, arguments)).ToList();
            return [Markdown.Time(Median(runs.Select(run => run.Seconds))), $"{runs.Max(run => run.Megabytes):F0} MB"];
        }
    }

    private static double Median(IEnumerable<double> values) => OrderStatistics.Median([.. values.Order()]);

    private static IEnumerable<string> Draws(string law, int count) =>
        Distribution.Parse(law).FixedSample(count).Select(Text.Exact);
}
