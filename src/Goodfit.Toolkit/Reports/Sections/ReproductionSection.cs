using System.Globalization;

namespace Goodfit.Toolkit.Reports;

/// <summary>The command, version and seed that give the same report again.</summary>
internal static class ReproductionSection
{
    /// <param name="html">Where to write.</param>
    /// <param name="command">The command or code as the host writes it, if the host gave any.</param>
    /// <param name="seed">The seed, whether typed or not.</param>
    /// <param name="needs">A sentence about anything else that the command needs.</param>
    public static void Write(Html html, string? command, long seed, string? needs)
    {
        html.Title("To reproduce this report");
        if (command is not null)
            html.Element("pre", command);
        html.Aside($"Goodfit {Product.Version}, seed {seed.ToString(CultureInfo.InvariantCulture)}. "
            + $"On one machine, the same command and input give the same figures with any number of threads. {needs}".TrimEnd());
    }
}
