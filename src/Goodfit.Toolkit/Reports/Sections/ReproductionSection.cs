using System.Globalization;
using System.Text;
using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The command, version and seed that give the same report again.</summary>
internal static class ReproductionSection
{
    /// <param name="html">Where to write.</param>
    /// <param name="arguments">The command line, without the program's name.</param>
    /// <param name="seed">The seed, whether typed or not.</param>
    /// <param name="needs">A sentence about anything else that the command needs.</param>
    public static void Write(Html html, IReadOnlyList<string> arguments, long seed, string? needs)
    {
        html.Title("To reproduce this report");
        html.Element("pre", string.Join(' ', ["goodfit", .. arguments.Select(Quote)]));
        html.Aside($"Goodfit {Product.Version}, seed {seed.ToString(CultureInfo.InvariantCulture)}. "
            + $"On one machine, the same command and input give the same figures with any number of threads. {needs}".TrimEnd());
    }

    /// <summary>One word for a POSIX shell. Characters that a page cannot show go as bytes, within $'...'.</summary>
    public static string Quote(string word)
    {
        if (word is [not '=', ..] && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "_-+=.,/:@%".Contains(letter)))
            return word;
        return SafeText.Escape(word) == word
            ? $"'{word.Replace("'", @"'\''")}'"
            : $"$'{string.Concat(Encoding.UTF8.GetBytes(word).Select(Spell))}'";

        static string Spell(byte code) => char.IsAsciiLetterOrDigit((char)code) ? $"{(char)code}" : $"\\x{code:x2}";
    }
}
