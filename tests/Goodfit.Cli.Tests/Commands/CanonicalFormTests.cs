using System.Globalization;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Commands;

public class CanonicalFormTests
{
    private static readonly string[] Fit = ["fit", Repository.DataPath("ais.csv"), "-c", "Ht", "-c", "Wt", "--replicates", "0"];

    // The slant is that of a separate implementation.
    [Fact]
    public void A_fit_gives_the_canonical_slant_and_the_weights_behind_the_coordinates()
    {
        string[] skewed = [.. Fit, "-f", "multivariate-skew-normal"];
        Assert.Contains("most skewed direction, is 2.987.", Tool.Run(skewed).Words);
        var result = Tool.Run([.. skewed, "--format", "json"]).Json.GetProperty("results")[0];
        Close.Relative(2.986512, result.GetProperty("canonical").GetProperty("slant").GetDouble(), 1e-6);

        string[] lines = Tool.Run([.. skewed, "--canonical"]).Succeeded().Output.TrimEnd().Split('\n');
        Assert.Equal(("z1,z2", 203), (lines[0].TrimEnd(), lines.Length));
        var weights = result.GetProperty("canonical").GetProperty("weights")[0];
        var location = result.GetProperty("parameters").GetProperty("location").GetProperty("estimate");
        double expected = weights[0].GetDouble() * (Repository.Column("ais.csv", "Ht")[0] - location[0].GetDouble())
            + weights[1].GetDouble() * (Repository.Column("ais.csv", "Wt")[0] - location[1].GetDouble());
        Close.Relative(expected, double.Parse(lines[1].Split(',')[0], CultureInfo.InvariantCulture), 1e-12);
    }

    [Fact]
    public void Another_family_has_no_coordinates() =>
        Assert.Contains("has no canonical form", Tool.Run([.. Fit, "-f", "multivariate-normal", "--canonical"]).Error);
}
