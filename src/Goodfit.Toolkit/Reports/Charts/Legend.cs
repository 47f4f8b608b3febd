namespace Goodfit.Toolkit.Reports;

/// <summary>The labels of a chart's series, each after its symbol, in centred rows under the frame.</summary>
internal sealed class Legend(Frame frame)
{
    public const double SymbolWidth = 20;

    private const double TextIndent = SymbolWidth + 4, Spacing = 12, Padding = 3, RowHeight = Lettering.LineHeight + 2;

    private readonly List<List<Entry>> rows = [];

    public double Height => rows.Count == 0 ? 0 : rows.Count * RowHeight + Padding;

    /// <summary>Adds a label, unless it is null, with what draws its symbol about a centre.</summary>
    public void Add(string? label, Action<SvgCanvas, Pixel> drawSymbol)
    {
        if (label is null)
            return;
        var entry = new Entry(Lettering.Fit(label, frame.Width - 40), drawSymbol);
        if (rows.Count == 0 || WidthOf([.. rows[^1], entry]) > frame.Width + Frame.RightMargin)
            rows.Add([]);
        rows[^1].Add(entry);
    }

    public void Draw(SvgCanvas canvas)
    {
        foreach (var (index, row) in rows.Index())
        {
            double left = frame.Left + (frame.Width - WidthOf(row)) / 2;
            double middle = frame.Foot + Padding + (index + 0.5) * RowHeight;
            foreach (var entry in row)
            {
                entry.DrawSymbol(canvas, new Pixel(left + SymbolWidth / 2, middle));
                canvas.Write(entry.Label, new Pixel(left + TextIndent, middle), Anchor.Start, Pen.Data);
                left += WidthOf([entry]) + Spacing;
            }
        }
    }

    private static double WidthOf(List<Entry> row) =>
        row.Sum(entry => TextIndent + Lettering.Width(entry.Label) + Spacing) - Spacing;

    private sealed record Entry(string Label, Action<SvgCanvas, Pixel> DrawSymbol);
}
