namespace Goodfit.Toolkit.Reports;

/// <summary>A chart's plotting area, and the grid, labels and titles around it.</summary>
internal sealed class Frame
{
    public const double Top = 9, RightMargin = 20, LeastLeftMargin = 54;

    private const double WidestLabel = 150, LabelGap = 10;

    private readonly Scale x, y;
    private readonly List<Tick> xTicks, yTicks;
    private readonly double yLabelWidth;
    private readonly bool showsY;

    public Frame(Scale x, Scale y, ChartSize size, bool showsY)
    {
        (this.x, this.y, this.showsY) = (x, y, showsY);
        Height = size.Height;
        yTicks = showsY ? TicksWithRoom(y, Height, _ => Lettering.LineHeight) : [];
        yLabelWidth = yTicks.Select(tick => Lettering.Width(tick.Label)).DefaultIfEmpty().Max();
        double needed = yLabelWidth + (HasTitle(y) ? 30 : 12);
        Left = showsY ? Math.Max(LeastLeftMargin, needed) : RightMargin;
        Width = size.Width - Left - RightMargin;
        xTicks = TicksWithRoom(x, Width, label => Lettering.Width(label) + LabelGap);
    }

    public double Left { get; }

    public double Width { get; }

    public double Height { get; }

    /// <summary>Where the labels and the title under the area end.</summary>
    public double Foot => Top + Height + (HasTitle(x) ? 45 : 26);

    /// <summary>The pixel at a position from 0 to 1 on each axis.</summary>
    public Pixel At(double across, double up) => new(Left + across * Width, Top + (1 - up) * Height);

    public void Draw(SvgCanvas canvas)
    {
        const double TickLength = 3, Gap = 5, HalfLine = Lettering.LineHeight / 2.0;

        var feet = xTicks.ConvertAll(tick => At(tick.Position, 0));
        if (showsY)
        {
            canvas.Stroke(yTicks.Select(tick => new[] { At(0, tick.Position), At(1, tick.Position) }), Pen.Grid);
            canvas.Stroke(feet.Select(foot => new[] { foot, foot with { Y = Top } }), Pen.Grid);
            foreach (var tick in yTicks)
                canvas.Write(tick.Label, At(0, tick.Position) with { X = Left - Gap }, Anchor.End, Pen.Caption);
            var middle = At(0, 0.5) with { X = Left - 2 * Gap - yLabelWidth - HalfLine - 2 };
            canvas.Write(Title(y, Height), middle, Anchor.Middle, Pen.Data, turned: true);
        }

        var marks = feet.Select(foot => new[] { foot, foot with { Y = foot.Y + TickLength } });
        canvas.Stroke([[At(0, 0), At(1, 0)], .. marks], Pen.Axis);
        double labelRow = Top + Height + TickLength + Gap + Lettering.Size / 2.0;
        foreach (var tick in xTicks)
            canvas.Write(tick.Label, At(tick.Position, 0) with { Y = labelRow }, Anchor.Middle, Pen.Caption);
        var centre = At(0.5, 0) with { Y = labelRow + Lettering.LineHeight + Gap };
        canvas.Write(Title(x, Width), centre, Anchor.Middle, Pen.Data);
    }

    private static bool HasTitle(Scale scale) => scale.Name.Length + scale.Suffix.Length > 0;

    private static string Title(Scale scale, double length) =>
        Lettering.Fit(scale.Name, length - Lettering.Width(scale.Suffix)) + scale.Suffix;

    // As many ticks as leave each label the room that it takes along the axis.
    private static List<Tick> TicksWithRoom(Scale scale, double length, Func<string, double> room)
    {
        for (int count = Math.Clamp((int)(length / 30), 4, 8); ; count--)
        {
            var found = scale.Ticks(count)
                .Where(tick => tick.Position is > -1e-9 and < 1 + 1e-9)
                .Select(tick => new Tick(Math.Clamp(tick.Position, 0, 1), Lettering.Fit(tick.Label, WidestLabel)))
                .ToList();
            if (count == 1 || found.Zip(found.Skip(1), AreApart).All(areApart => areApart))
                return found;
        }

        bool AreApart(Tick a, Tick b) => (b.Position - a.Position) * length >= (room(a.Label) + room(b.Label)) / 2;
    }
}
