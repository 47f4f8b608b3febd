using OxyPlot;
using OxyPlot.Axes;

namespace Goodfit.Toolkit.Reports;

/// <summary>Shows a <see cref="Reports.Scale"/> as an axis from 0 to 1, with as many labels as have room.</summary>
internal sealed class ChartAxis : LinearAxis
{
    private const double WidestLabel = 150;
    private const double LabelGap = 10;

    private readonly List<Tick> ticks;

    /// <param name="scale">Null for an axis with no labels.</param>
    /// <param name="side">Left or bottom.</param>
    /// <param name="length">In pixels.</param>
    public ChartAxis(Scale? scale, AxisPosition side, double length)
    {
        Position = side;
        ticks = scale is null ? [] : TicksWithRoom(scale, length);
        (Minimum, Maximum) = (0, 1);
        IsAxisVisible = scale is not null;
        Title = scale is { Name: not "" } or { Suffix: not "" }
            ? SvgCanvas.Literal(Lettering.Fit(scale.Name, length - Lettering.Width(scale.Suffix)) + scale.Suffix)
            : null;
        ClipTitle = false;
        AxisTitleDistance = 5;
        AxisTickToLabelDistance = 5;
        MajorTickSize = 3;
        AxislineStyle = side == AxisPosition.Bottom ? LineStyle.Solid : LineStyle.None;
        TickStyle = side == AxisPosition.Bottom ? TickStyle.Outside : TickStyle.None;
        AxislineColor = TicklineColor = Pen.Axis.Colour;
        MajorGridlineStyle = LineStyle.Solid;
        MajorGridlineColor = Pen.Grid.Colour;
        TextColor = Pen.Caption.Colour;
        LabelFormatter = position => SvgCanvas.Literal(ticks.Find(tick => tick.Position == position).Label ?? "");
    }

    public double WidthOfLabels => ticks.Select(tick => Lettering.Width(tick.Label)).DefaultIfEmpty().Max();

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        majorLabelValues = majorTickValues = [.. ticks.Select(tick => tick.Position)];
        minorTickValues = [];
    }

    private List<Tick> TicksWithRoom(Scale scale, double length)
    {
        for (int count = Math.Clamp((int)(length / 30), 4, 8); ; count--)
        {
            var found = scale.Ticks(count)
                .Where(tick => tick.Position is > -1e-9 and < 1 + 1e-9)
                .Select(tick => new Tick(Math.Clamp(tick.Position, 0, 1), Lettering.Fit(tick.Label, WidestLabel)))
                .ToList();
            if (count == 1 || found.Zip(found.Skip(1), Clear).All(isClear => isClear))
                return found;
        }

        bool Clear(Tick a, Tick b) => (b.Position - a.Position) * length >= (Position == AxisPosition.Bottom
            ? (Lettering.Width(a.Label) + Lettering.Width(b.Label)) / 2 + LabelGap
            : Lettering.LineHeight);
    }
}
