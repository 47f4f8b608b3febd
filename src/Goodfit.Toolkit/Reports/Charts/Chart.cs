using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Goodfit.Toolkit.Reports;

/// <summary>The size of a chart. Its height is that of the plotting area; labels and the legend add to it.</summary>
internal readonly record struct ChartSize(int Width, int Height)
{
    /// <summary>Fills a phone's width, or half a page's.</summary>
    public static ChartSize Full => new(360, 210);

    /// <summary>One of many, three to a row on a page.</summary>
    public static ChartSize Small => new(280, 180);
}

/// <summary>
/// A chart under construction. Series are given in the scales' own values, and those with a label enter the legend.
/// </summary>
internal sealed class Chart
{
    private const double TopMargin = 9, RightMargin = 20, LeastLeftMargin = 54;

    private readonly Scale x, y;
    private readonly ChartSize size;
    private readonly PlotModel model;

    /// <param name="x">The horizontal scale.</param>
    /// <param name="y">The vertical scale.</param>
    /// <param name="size">The size.</param>
    /// <param name="showsY">False where only the shape matters, not the heights.</param>
    public Chart(Scale x, Scale y, ChartSize size, bool showsY = true)
    {
        (this.x, this.y, this.size) = (x, y, size);
        var left = new ChartAxis(showsY ? y : null, AxisPosition.Left, size.Height);
        double leftMargin = showsY ? Math.Max(LeastLeftMargin, left.WidthOfLabels + (left.Title is null ? 12 : 30)) : RightMargin;
        PlotWidth = size.Width - leftMargin - RightMargin;
        var bottom =
            new ChartAxis(x, AxisPosition.Bottom, PlotWidth) { MajorGridlineStyle = showsY ? LineStyle.Solid : LineStyle.None };
        model = new PlotModel
        {
            Axes = { left, bottom },
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(leftMargin, TopMargin, RightMargin, bottom.Title is null ? 26 : 45),
            PlotAreaBorderThickness = new OxyThickness(0),
            TextColor = Pen.Data.Colour,
        };
    }

    public double PlotWidth { get; }

    /// <summary>The width of the plotting area, unless long labels narrow it.</summary>
    public static double UsualPlotWidth(ChartSize size) => size.Width - LeastLeftMargin - RightMargin;

    /// <summary>A chart with one named row for each item. Row 0 is at the top.</summary>
    public static Chart OfRows(IReadOnlyList<string> names, Scale across) =>
        new(across, new CategoryScale(names), ChartSize.Full with { Height = Math.Max(44, 19 * names.Count) });

    public void Line(IEnumerable<(double X, double Y)> points, Pen pen, string? label = null, bool marked = false)
    {
        var line =
            new LineSeries { Color = pen.Colour, StrokeThickness = pen.Width, LineStyle = pen.Dashes, MinimumSegmentLength = 1 };
        if (marked)
            (line.MarkerType, line.MarkerSize, line.MarkerFill, line.MarkerStroke) = (pen.Marker, 3, pen.Colour, pen.Colour);
        line.Points.AddRange(points.Select(Place));
        Add(line, label);
    }

    public void Dots(IEnumerable<(double X, double Y)> points, Pen pen, double radius, string? label = null)
    {
        var dots = new ScatterSeries { MarkerType = pen.Marker, MarkerSize = radius, MarkerFill = pen.Colour };
        dots.Points.AddRange(points.Select(Place).Select(point => new ScatterPoint(point.X, point.Y)));
        if (dots.Points.Count > 0)
            Add(dots, label);
    }

    /// <summary>Vertical or horizontal bars between two points, with a cap at each end.</summary>
    public void ErrorBars(IEnumerable<((double X, double Y) From, (double X, double Y) To)> bars, Pen pen)
    {
        const double HalfCap = 3;

        var lines = new LineSeries { Color = pen.Colour, StrokeThickness = 1, MinimumSegmentLength = 0 };
        foreach (var (from, to) in bars.Where(bar => bar.From != bar.To).Select(bar => (Place(bar.From), Place(bar.To))))
        {
            var cap = from.X == to.X ? new DataVector(HalfCap / PlotWidth, 0) : new DataVector(0, HalfCap / size.Height);
            lines.Points.AddRange([from - cap, from + cap, from, to, to - cap, to + cap, DataPoint.Undefined]);
        }
        Add(lines, null);
    }

    /// <summary>Fills the inside of an outline.</summary>
    public void Area(IEnumerable<(double X, double Y)> outline, Pen pen, string? label = null)
    {
        var area = new PolygonAnnotation
        {
            Fill = pen.Colour,
            StrokeThickness = 0,
            Layer = AnnotationLayer.BelowSeries,
            MinimumSegmentLength = 1,
        };
        area.Points.AddRange(outline.Select(Place));
        model.Annotations.Add(area);
        Bars([], pen, label);
    }

    /// <summary>Bars that rise from the foot of the chart.</summary>
    public void Bars(IEnumerable<(double From, double To, double Height)> bars, Pen pen, string? label = null)
    {
        double gap = 0.4 / PlotWidth;
        var series = new RectangleBarSeries { FillColor = pen.Colour, StrokeThickness = 0, LabelFormatString = null };
        foreach (var (from, to, height) in bars.Where(bar => bar.Height > 0))
        {
            // A single value among thousands still shows.
            double top = Math.Max(y.PositionOf(height), 1.5 / size.Height);
            series.Items.Add(new RectangleBarItem(x.PositionOf(from) + gap, 0, x.PositionOf(to) - gap, top));
        }
        Add(series, label);
    }

    /// <summary>Writes at a position from 0 to 1 on each axis. The text runs inwards from the nearer edges.</summary>
    public void Note(string text, double across, double up, Pen pen) => model.Annotations.Add(new TextAnnotation
    {
        Text = SvgCanvas.Literal(text),
        TextPosition = new DataPoint(across, up),
        TextColor = pen.Colour,
        TextHorizontalAlignment = across > 0.5 ? HorizontalAlignment.Right : HorizontalAlignment.Left,
        TextVerticalAlignment = up > 0.5 ? VerticalAlignment.Top : VerticalAlignment.Bottom,
        StrokeThickness = 0,
        Padding = new OxyThickness(0),
    });

    public Drawing Draw()
    {
        if (model.Series.Any(series => series.Title is not null))
        {
            model.Legends.Add(new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 20,
                LegendItemSpacing = 12,
                LegendLineSpacing = 2,
                LegendMargin = 0,
                LegendPadding = 3,
            });
        }
        ((IPlotModel)model).Update(updateData: true);

        // A first pass, with room to spare, finds how much the legend takes.
        int height = size.Height + 400;
        Render(height);
        height -= (int)Math.Round(model.PlotArea.Height - size.Height);
        return new Drawing(size.Width, height, Render(height));
    }

    private string Render(int height)
    {
        var canvas = new SvgCanvas();
        ((IPlotModel)model).Render(canvas, new OxyRect(0, 0, size.Width, height));

        // OxyPlot draws a failure as text rather than throwing it.
        return model.GetLastPlotException() is { } failure
            ? throw new InvalidOperationException(failure.Message, failure)
            : canvas.ToString();
    }

    private void Add(Series series, string? label)
    {
        series.Title = label is null ? null : SvgCanvas.Literal(Lettering.Fit(label, PlotWidth - 40));
        model.Series.Add(series);
    }

    // What lies far beyond the chart, or at infinity, only needs to leave it in the right direction.
    private DataPoint Place((double X, double Y) point) =>
        new(Math.Clamp(x.PositionOf(point.X), -3, 4), Math.Clamp(y.PositionOf(point.Y), -3, 4));
}
