using System.Globalization;
using System.Text.RegularExpressions;

namespace Goodfit.Cli.Tests.Manual;

/// <summary>Output as the manual shows it: whole paragraphs, with a line of three dots for any that are left out.</summary>
internal static partial class Transcript
{
    private const string Cut = "...";

    /// <summary>The paragraphs of the output that correspond to those shown, even if their words have changed.</summary>
    public static string Excerpt(string shown, string output)
    {
        string[] paragraphs = Paragraphs(output);
        string[][] runs = [.. CutLine().Split(shown).Select(Paragraphs)];
        List<string> kept = [];
        int next = 0;
        foreach (var (index, run) in runs.Index())
        {
            bool isAll = runs.Length == 1;
            if (next == paragraphs.Length || (run.Length == 0 && !isAll))
                continue;
            int first = index == 0 ? 0 : MostLike(run[0], paragraphs, next);
            int last = index == runs.Length - 1 ? paragraphs.Length - 1 : MostLike(run[^1], paragraphs, first);
            if (first > next)
                kept.Add(Cut);
            kept.AddRange(paragraphs[first..(last + 1)]);
            next = last + 1;
        }
        if (next < paragraphs.Length)
            kept.Add(Cut);
        return string.Join("\n\n", kept);
    }

    /// <summary>Whether two texts have the same words, and the same numbers but for what another processor may change.</summary>
    public static bool Agree(string shown, string output)
    {
        string[] ours = Tokens(shown), theirs = Tokens(output);
        return ours.Length == theirs.Length && ours.Zip(theirs, (a, b) => a == b || AreClose(a, b)).All(same => same);
    }

    // A fraction may round the other way, and one in full precision keeps only the digits that a fit converges to.
    private static bool AreClose(string shown, string output)
    {
        var number = Fraction().Match(shown);
        if (!number.Success || !Fraction().IsMatch(output))
            return false;
        double exponent = number.Groups["exponent"].Success ? Read(number.Groups["exponent"].Value) : 0;
        double lastDigit = Math.Pow(10, exponent - number.Groups["decimals"].Length);
        return Math.Abs(Read(shown) - Read(output)) <= Math.Max(1.5 * lastDigit, 1e-6 * Math.Abs(Read(shown)));
    }

    private static double Read(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static int MostLike(string wanted, string[] paragraphs, int start)
    {
        string[] words = Tokens(wanted);
        return Enumerable.Range(start, paragraphs.Length - start).MaxBy(i => Likeness(Tokens(paragraphs[i])));

        double Likeness(string[] others) => (double)words.Intersect(others).Count() / words.Union(others).Count();
    }

    private static string[] Paragraphs(string text) =>
        [.. text.Split("\n\n").Select(paragraph => paragraph.Trim('\n')).Where(paragraph => paragraph.Length > 0)];

    private static string[] Tokens(string text) => [.. Token().Matches(text).Select(match => match.Value)];

    [GeneratedRegex(@"^\.\.\.$", RegexOptions.Multiline)]
    private static partial Regex CutLine();

    [GeneratedRegex(@"-?\d+(\.\d+([eE][-+]?\d+)?)?|\p{L}+|\S")]
    private static partial Regex Token();

    [GeneratedRegex(@"^-?\d+\.(?<decimals>\d+)([eE](?<exponent>[-+]?\d+))?$")]
    private static partial Regex Fraction();
}
