namespace Goodfit.Toolkit.Reports;

/// <summary>The size of a chart. Its height is that of the plotting area; labels and the legend add to it.</summary>
internal readonly record struct ChartSize(int Width, int Height)
{
    /// <summary>Fills a phone's width, or half a page's.</summary>
    public static ChartSize Full => new(360, 210);

    /// <summary>One of many, three to a row on a page.</summary>
    public static ChartSize Small => new(280, 180);

    /// <summary>The width of the plotting area, unless long labels narrow it.</summary>
    public double UsualPlotWidth => Width - Frame.LeastLeftMargin - Frame.RightMargin;
}

/// <summary>
/// A chart under construction. Series are given in the scales' own values, and may run off the chart or to infinity. Each is
/// drawn over the ones before it, and those with a label enter the legend.
/// </summary>
internal sealed class Chart
{
    /// <summary>No more marks than this can be told apart along an axis.</summary>
    public const int MostMarks = 100;

    private readonly Scale x, y;
    private readonly int width;
    private readonly Frame frame;
    private readonly Legend legend;
    private readonly SvgCanvas series = new();

    /// <summary>Where only the shape matters, and not the heights, <paramref name="showsY"/> is false.</summary>
    public Chart(Scale x, Scale y, ChartSize size, bool showsY = true)
    {
        (this.x, this.y, width) = (x, y, size.Width);
        frame = new Frame(x, y, size, showsY);
        legend = new Legend(frame);
    }

    /// <summary>A chart with one named row for each item. Row 0 is at the top.</summary>
    public static Chart OfRows(IReadOnlyList<string> names, Scale across) =>
        new(across, new CategoryScale(names), ChartSize.Full with { Height = Math.Max(44, 19 * names.Count) });

    public void Line(IEnumerable<(double X, double Y)> points, Pen pen, string? label = null, bool marked = false)
    {
        const double Half = Legend.SymbolWidth / 2, Radius = 3;

        var pixels = Place(points);
        series.Stroke([pixels], pen);
        series.Mark(marked ? pixels : [], pen, Radius);
        legend.Add(label, (canvas, centre) =>
        {
            canvas.Stroke([[centre with { X = centre.X - Half }, centre with { X = centre.X + Half }]], pen);
            canvas.Mark(marked ? [centre] : [], pen, Radius);
        });
    }

    /// <summary>A line that keeps each point's height up to the next point.</summary>
    public void Steps(IReadOnlyList<(double X, double Y)> points, Pen pen, string? label = null) =>
        Line(points.SelectMany((point, i) => new[] { (point.X, points[Math.Max(i - 1, 0)].Y), point }), pen, label);

    public void VerticalLine(double at, Pen pen, string? label = null) =>
        Line([(at, y.ValueAt(0)), (at, y.ValueAt(1))], pen, label);

    public void HorizontalLine(double at, Pen pen, string? label = null) =>
        Line([(x.ValueAt(0), at), (x.ValueAt(1), at)], pen, label);

    /// <summary>Without any point there is no entry in the legend either.</summary>
    public void Dots(IEnumerable<(double X, double Y)> points, Pen pen, double radius, string? label = null)
    {
        var pixels = Place(points);
        series.Mark(pixels, pen, radius);
        legend.Add(pixels.Count > 0 ? label : null, (canvas, centre) => canvas.Mark([centre], pen, radius));
    }

    /// <summary>Marks values along the top or the foot. Any beyond the axis stand at its end.</summary>
    public void Rug(IEnumerable<double> values, bool atTop, Pen pen, string label)
    {
        const double Inset = 0.02, Radius = 4;

        var pixels = values.Select(value => Math.Clamp(x.PositionOf(value), Inset, 1 - Inset))
            .DistinctBy(position => Math.Round(MostMarks * position))
            .Select(position => frame.At(position, atTop ? 1 - Inset : Inset))
            .ToList();
        series.Mark(pixels, pen, Radius);
        legend.Add(pixels.Count > 0 ? label : null, (canvas, centre) => canvas.Mark([centre], pen, Radius));
    }

    /// <summary>Vertical or horizontal bars between two points, with a cap at each end.</summary>
    public void ErrorBars(IEnumerable<((double X, double Y) From, (double X, double Y) To)> bars, Pen pen)
    {
        const double HalfCap = 3;

        List<Pixel[]> lines = [];
        foreach (var (from, to) in bars.Where(bar => bar.From != bar.To))
        {
            var (across, up) = from.X == to.X ? (HalfCap, 0.0) : (0.0, HalfCap);
            var ends = Place([from, to]);
            lines.Add([.. ends]);
            lines.AddRange(ends.Select(end => new Pixel[] { new(end.X - across, end.Y - up), new(end.X + across, end.Y + up) }));
        }
        series.Stroke(lines, new Pen(pen.Colour, 1));
    }

    /// <summary>Fills the inside of an outline.</summary>
    public void Area(IEnumerable<(double X, double Y)> outline, Pen pen, string? label = null) =>
        Fill([Place(outline)], pen, label);

    /// <summary>Fills the space between two curves that run the same way.</summary>
    public void Band(IEnumerable<(double X, double Y)> lower, IEnumerable<(double X, double Y)> upper, string? label = null) =>
        Area([.. lower, .. upper.Reverse()], Pen.Band, label);

    /// <summary>Bars that rise from the foot of the chart.</summary>
    public void Bars(IEnumerable<(double From, double To, double Height)> bars, Pen pen, string? label = null) =>
        Bars(bars.Where(bar => bar.Height > 0).Select(bar => (bar.From, bar.To, y.ValueAt(0), bar.Height)), pen, label);

    /// <summary>Bars between two heights. The shortest still shows, as it may be a single value among thousands.</summary>
    public void Bars(IEnumerable<(double From, double To, double Bottom, double Top)> bars, Pen pen, string? label = null)
    {
        const double Gap = 0.4, Shortest = 1.5;

        var corners = bars.Select(bar => Place([(bar.From, bar.Bottom), (bar.To, bar.Top)])).Where(ends => ends.Count == 2);
        var outlines = corners.Select(ends => SvgCanvas.Rectangle(
            new Pixel(ends[0].X + Gap, ends[0].Y), new Pixel(ends[1].X - Gap, Math.Min(ends[1].Y, ends[0].Y - Shortest))));
        Fill(outlines, pen, label);
    }

    /// <summary>Writes at a position from 0 to 1 on each axis. The text runs inwards from the nearer edges.</summary>
    public void Note(string text, double across, double up, Pen pen)
    {
        var corner = frame.At(across, up);
        double drop = (up > 0.5 ? 0.5 : -0.6) * Lettering.Size;
        series.Write(text, corner with { Y = corner.Y + drop }, across > 0.5 ? Anchor.End : Anchor.Start, pen);
    }

    public Drawing Draw()
    {
        var canvas = new SvgCanvas();
        frame.Draw(canvas);
        canvas.Clip(series, frame.At(0, 1), frame.Width, frame.Height);
        legend.Draw(canvas);
        return new Drawing(width, (int)Math.Ceiling(frame.Foot + legend.Height), canvas.ToString());
    }

    private void Fill(IEnumerable<IEnumerable<Pixel>> outlines, Pen pen, string? label)
    {
        series.Fill(outlines, pen);
        legend.Add(label, (canvas, centre) => canvas.Mark([centre], pen with { Marker = Marker.Square }, 6));
    }

    // What lies far beyond the chart, or at infinity, only needs to leave it in the right direction. NaN has no place.
    private List<Pixel> Place(IEnumerable<(double X, double Y)> points) =>
    [
        .. points.Select(point => frame.At(Math.Clamp(x.PositionOf(point.X), -3, 4), Math.Clamp(y.PositionOf(point.Y), -3, 4)))
            .Where(pixel => !double.IsNaN(pixel.X + pixel.Y)),
    ];
}
