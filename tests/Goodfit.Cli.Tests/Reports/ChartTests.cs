using System.Xml.Linq;
using Goodfit.Toolkit.Reports;

namespace Goodfit.Cli.Tests.Reports;

// The plotting area is 200 by 100 pixels with its top left corner at (54, 9), so (x, y) lies at (54 + 20 x, 109 − 10 y).
public class ChartTests
{
    private readonly Chart chart = new(new LinearScale("x", 0, 10), new LinearScale("y", 0, 10), new ChartSize(274, 100));

    [Fact]
    public void Dots_stand_at_their_values_and_one_without_a_value_is_left_out()
    {
        chart.Dots([(0, 0), (double.NaN, 1), (5, 10)], Pen.Data, 2);
        Assert.Equal(["M54 109h0M154 9h0"], Outlines());
    }

    [Fact]
    public void Steps_keep_their_height_up_to_the_next_point()
    {
        chart.Steps([(0, 10), (2, 6), (5, 1)], Pen.Data);
        Assert.Equal(["M54 9 94 9 94 49 154 49 154 99"], Outlines());
    }

    [Fact]
    public void A_bar_hangs_between_its_heights_and_the_shortest_still_shows()
    {
        chart.Bars([(1, 2, 3, 7)], Pen.Bars);
        chart.Bars([(1, 2, 1e-9), (2, 3, 0)], Pen.Bars);
        Assert.Equal(["M74.4 79 93.6 79 93.6 39 74.4 39z", "M74.4 109 93.6 109 93.6 107.5 74.4 107.5z"], Outlines());
    }

    [Fact]
    public void A_band_to_infinity_leaves_the_chart_upwards()
    {
        chart.Band([(0, 1), (10, 2)], [(0, 3), (10, double.PositiveInfinity)]);
        Assert.Equal(["M54 99 254 89 254 -291 54 79z"], Outlines());
    }

    [Fact]
    public void The_legend_takes_another_row_when_one_is_full()
    {
        int bare = chart.Draw().Height;
        chart.VerticalLine(1, Pen.Fit, "lower specification limit");
        int oneRow = chart.Draw().Height;
        chart.VerticalLine(9, Pen.Fit, "upper specification limit");
        Assert.True(bare < oneRow && oneRow < chart.Draw().Height);
        Assert.Equal(["M74 109 74 9", "M234 109 234 9"], Outlines());
    }

    private string[] Outlines() =>
        [.. XElement.Parse(chart.Draw().Inline("")).Element("svg").Elements("path").Select(path => path.Attribute("d").Value)];
}
