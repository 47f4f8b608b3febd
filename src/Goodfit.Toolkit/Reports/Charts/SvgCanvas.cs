using System.Globalization;
using System.Text;

namespace Goodfit.Toolkit.Reports;

/// <summary>A place on a canvas, from its top left corner.</summary>
internal readonly record struct Pixel(double X, double Y);

/// <summary>The part of a text that stands at its place.</summary>
internal enum Anchor { Start, Middle, End }

/// <summary>Writes shapes as compact SVG elements. They have no ids, so that many charts can stand on one page.</summary>
internal sealed class SvgCanvas
{
    private readonly StringBuilder svg = new();

    public override string ToString() => svg.ToString();

    public void Stroke(IEnumerable<IEnumerable<Pixel>> lines, Pen pen)
    {
        string width = pen.Width == 1 ? "" : $" stroke-width=\"{Number(pen.Width)}\"";
        var lengths = pen.Dashes?.Select(dash => Number(dash * pen.Width));
        string dashes = lengths is null ? "" : $" stroke-dasharray=\"{string.Join(' ', lengths)}\"";
        Path(lines.Select(line => Trace(line, "")), $"stroke=\"{pen.Colour}\"{width}{dashes}");
    }

    public void Fill(IEnumerable<IEnumerable<Pixel>> outlines, Pen pen)
    {
        string opacity = pen.Opacity == 1 ? "" : $" fill-opacity=\"{Text.Exact(pen.Opacity)}\"";
        Path(outlines.Select(outline => Trace(outline, "z")), $"fill=\"{pen.Colour}\"{opacity}");
    }

    public void Mark(IEnumerable<Pixel> centres, Pen pen, double radius)
    {
        if (pen.Marker == Marker.Circle)
        {
            // A line of no length with round ends is the shortest way to write a disc.
            string paint = $"stroke=\"{pen.Colour}\" stroke-linecap=\"round\" stroke-width=\"{Number(2 * radius)}\"";
            Path(centres.Select(centre => $"M{Pair(centre)}h0").Distinct(), paint);
            return;
        }
        var shapes = centres.SelectMany(centre => Shape(pen.Marker).Select(corners =>
            corners.Select(corner => new Pixel(centre.X + radius * corner.X, centre.Y + radius * corner.Y))));
        if (pen.Marker is Marker.Cross or Marker.Plus)
            Stroke(shapes, new Pen(pen.Colour, 1));
        else
            Fill(shapes, pen);
    }

    /// <summary>One line of text, with the middle of its height at the place. Turned, it reads upwards.</summary>
    public void Write(string text, Pixel place, Anchor anchor, Pen pen, bool turned = false)
    {
        string baseline = Number(place.Y + 0.35 * Lettering.Size);
        string alignment = anchor == Anchor.Start ? "" : $" text-anchor=\"{anchor.ToString().ToLowerInvariant()}\"";
        string turn = turned ? $" transform=\"rotate(-90 {Pair(place)})\"" : "";
        string attributes = $"x=\"{Number(place.X)}\" y=\"{baseline}\" fill=\"{pen.Colour}\"{alignment}{turn}";
        if (text.Length > 0)
            svg.Append(CultureInfo.InvariantCulture, $"<text {attributes}>{Html.Escape(text)}</text>");
    }

    /// <summary>Adds the part of another canvas that lies within a rectangle. An inner viewport clips without an id.</summary>
    public void Clip(SvgCanvas content, Pixel corner, double width, double height)
    {
        string place = $"x=\"{Number(corner.X)}\" y=\"{Number(corner.Y)}\"";
        string size = $"width=\"{Number(width)}\" height=\"{Number(height)}\"";
        string view = $"{Pair(corner)} {Number(width)} {Number(height)}";
        svg.Append(CultureInfo.InvariantCulture, $"<svg {place} {size} viewBox=\"{view}\">{content}</svg>");
    }

    public static Pixel[] Rectangle(Pixel corner, Pixel opposite) =>
        [corner, new(opposite.X, corner.Y), opposite, new(corner.X, opposite.Y)];

    // In radii from the centre.
    private static (double X, double Y)[][] Shape(Marker marker) => marker switch
    {
        Marker.Square => [[(-1, -1), (1, -1), (1, 1), (-1, 1)]],
        Marker.Triangle => [[(-1, 0.58), (1, 0.58), (0, -1.15)]],
        Marker.Diamond => [[(0, -1.15), (1.15, 0), (0, 1.15), (-1.15, 0)]],
        Marker.Cross => [[(-0.7, -0.7), (0.7, 0.7)], [(-0.7, 0.7), (0.7, -0.7)]],
        _ => [[(-1, 0), (1, 0)], [(0, -1), (0, 1)]],
    };

    // A point within half a pixel of the one before adds bytes and nothing to see.
    private static string Trace(IEnumerable<Pixel> line, string ending)
    {
        List<Pixel> points = [.. line];
        List<Pixel> kept = [];
        foreach (var (index, point) in points.Index())
        {
            if (index == 0 || points.Count <= 4 || double.Hypot(point.X - kept[^1].X, point.Y - kept[^1].Y) >= 0.5)
                kept.Add(point);
        }
        return kept.Count < 2 ? "" : $"M{string.Join(' ', kept.Select(Pair))}{ending}";
    }

    private static string Number(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    private static string Pair(Pixel point) => $"{Number(point.X)} {Number(point.Y)}";

    private void Path(IEnumerable<string> parts, string paint)
    {
        string outline = string.Concat(parts);
        if (outline.Length > 0)
            svg.Append(CultureInfo.InvariantCulture, $"<path d=\"{outline}\" {paint}/>");
    }
}
