using System.Globalization;
using System.Text;
using OxyPlot;

namespace Goodfit.Toolkit.Reports;

/// <summary>
/// Takes OxyPlot's drawing as SVG elements that can stand many to a page. Its own exporter repeats ids, spends over a hundred
/// bytes on a point and fails on control characters.
/// </summary>
internal sealed class SvgCanvas : ClippingRenderContext
{
    // Parts "_{" and "^{", which OxyPlot would set as a subscript and a superscript.
    private const string Separator = "\u0001";

    private readonly StringBuilder svg = new();
    private bool isClipping;

    /// <summary>Text to hand to OxyPlot, so that it is drawn as it stands.</summary>
    public static string Literal(string text) => text.Replace("{", Separator + "{");

    public override string ToString() => svg.ToString();

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
        LineJoin lineJoin) =>
        Path(Trace(points), OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawLineSegments(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
        LineJoin lineJoin) =>
        Path(string.Concat(points.Chunk(2).Select(Trace)), OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin) =>
        Path(points.Count == 0 ? "" : Trace(points) + "z", fill, stroke, thickness, dashArray);

    // Only markers are ellipses. A line of no length with round ends is the shortest way to write one.
    public override void DrawEllipses(
        IList<OxyRect> rectangles, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        string dots = string.Concat(rectangles.Select(dot => $"M{Pair(dot.Center)}h0").Distinct());
        if (dots.Length > 0)
        {
            svg.Append(CultureInfo.InvariantCulture, $"<path d=\"{dots}\"{Paint("stroke", fill)} stroke-linecap=\"round\"")
                .Append(CultureInfo.InvariantCulture, $" stroke-width=\"{Number(rectangles[0].Width)}\"/>");
        }
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize)
    {
        double drop = verticalAlignment switch { VerticalAlignment.Top => 0.85, VerticalAlignment.Middle => 0.35, _ => -0.25 };
        string anchor = horizontalAlignment == HorizontalAlignment.Center ? "middle" : "end";
        svg.Append(CultureInfo.InvariantCulture, $"<text x=\"{Number(p.X)}\" y=\"{Number(p.Y + drop * fontSize)}\"")
            .Append(Paint("fill", fill))
            .Append(horizontalAlignment == HorizontalAlignment.Left ? "" : $" text-anchor=\"{anchor}\"")
            .Append(fontWeight > FontWeights.Normal ? " font-weight=\"bold\"" : "")
            .Append(rotate == 0 ? "" : $" transform=\"rotate({Number(rotate)} {Pair(p)})\"")
            .Append(CultureInfo.InvariantCulture, $">{Html.Escape(text.Replace(Separator, ""))}</text>");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new OxySize(Lettering.Width(text), Lettering.LineHeight);

    // An inner viewport clips without needing an id. The whole drawing, which starts at the origin, needs none.
    protected override void SetClip(OxyRect clippingRectangle)
    {
        isClipping = clippingRectangle.Left > 0;
        if (!isClipping)
            return;
        var (x, y) = (Number(clippingRectangle.Left), Number(clippingRectangle.Top));
        var (width, height) = (Number(clippingRectangle.Width), Number(clippingRectangle.Height));
        svg.Append(
            CultureInfo.InvariantCulture,
            $"<svg x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\">");
    }

    protected override void ResetClip() => svg.Append(isClipping ? "</svg>" : "");

    private static string Number(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    private static string Pair(ScreenPoint point) => $"{Number(point.X)} {Number(point.Y)}";

    private static string Trace(IList<ScreenPoint> points) => points.Count < 2 ? "" : "M" + string.Join(' ', points.Select(Pair));

    private static string Paint(string attribute, OxyColor colour) => colour.IsInvisible() ? ""
        : $" {attribute}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\""
            + (colour.A == byte.MaxValue ? "" : $" {attribute}-opacity=\"{Text.Rounded(colour.A / 255.0, 2)}\"");

    private void Path(string outline, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        string pattern = string.Join(' ', (dashes ?? []).Select(dash => Number(1.3 * dash * thickness)));
        bool stroked = stroke.IsVisible() && thickness > 0;
        if (outline.Length == 0 || !(stroked || fill.IsVisible()))
            return;
        svg.Append(CultureInfo.InvariantCulture, $"<path d=\"{outline}\"{Paint("fill", fill)}")
            .Append(stroked ? Paint("stroke", stroke) + (thickness == 1 ? "" : $" stroke-width=\"{Number(thickness)}\"") : "")
            .Append(pattern.Length > 0 ? $" stroke-dasharray=\"{pattern}\"" : "")
            .Append("/>");
    }
}
