using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Studies;

public class LimitTests : Workshop
{
    // Table 1 of Ebner, Liebenberg & Visagie comes from the Pearson curve, and is printed to three decimals.
    [Fact]
    public void The_limit_of_elv_is_the_printed_one_and_survives_a_folder()
    {
        var result = Run("critical -f uniform(0,1) --tests elv(limit=pearson),ks -n inf --alpha 0.1,0.05,0.01 --out", Folder);
        Assert.Contains("cumulants of the limit of elv are 0.133333, 0.0269136", result.Succeeded().Words);

        var cells = Cells(Run("merge --format json", Folder));
        foreach (var (printed, cell) in new[] { 0.332, 0.462, 0.785 }.PairedWith(cells[..3]))
            Close.Absolute(printed, cell.GetProperty("upper").GetDouble(), 0.001);
        Assert.All(cells, cell => Assert.Equal("inf", cell.GetProperty("n").GetString()));
        Assert.Contains("no known limit", cells[3].GetProperty("skipped").GetString());
    }

    [Fact]
    public void A_chi_squared_limit_has_its_closed_form()
    {
        var cell = Cells(Run("critical --tests apd -n inf --format json")).Single();
        Close.Relative(-2 * Math.Log(0.05), cell.GetProperty("upper").GetDouble(), 1e-5);
    }

    [Theory]
    [InlineData("critical -f gamma -n inf", "has a known limit")]
    [InlineData("power --against normal(0,1) -n inf", "finite n")]
    public void A_limit_that_is_not_known_is_refused(string command, string reason) =>
        Assert.Contains(reason, Run(command).Error);

    // Their Example 2.4.
    [Fact]
    public void An_approximate_power_comes_with_its_distance_and_variance()
    {
        var cell = Cells(Run("power -f uniform(0,1) --against beta(2,2) --approximate -n 50 --format json")).Single();
        Close.Relative(1.0 / 210, cell.GetProperty("distance").GetDouble(), 1e-5);
        Close.Relative(0.00113428, cell.GetProperty("distanceVariance").GetDouble(), 1e-5);
    }
}
