namespace Goodfit.Toolkit.Reports;

internal enum Marker { Circle, Square, Triangle, Diamond, Cross, Plus }

/// <summary>How a series is drawn. The colours are Okabe and Ito's, and dashes and markers repeat what a colour says.</summary>
/// <param name="Colour">As SVG writes it.</param>
/// <param name="Width">Of a line, in pixels.</param>
/// <param name="Dashes">The lengths of dashes and gaps in turn, in line widths; null for a solid line.</param>
/// <param name="Marker">The shape of a dot.</param>
/// <param name="Opacity">Of a filled area.</param>
internal sealed record Pen(
    string Colour, double Width = 1.8, double[]? Dashes = null, Marker Marker = Marker.Circle, double Opacity = 1)
{
    /// <summary>For series that are told apart. The first is always the fitted law.</summary>
    public static IReadOnlyList<Pen> Series { get; } =
    [
        new("#0072b2"),
        new("#d55e00", 1.5, [5.2, 1.3], Marker.Square),
        new("#009e73", 1.5, [5.2, 1.3, 1.3, 1.3], Marker.Triangle),
        new("#cc79a7", 1.5, [13, 1.3], Marker.Diamond),
        new("#e69f00", 1.5, null, Marker.Cross),
        new("#000000", 1.2, [1.3, 1.3], Marker.Plus),
    ];

    public static Pen Fit => Series[0];

    /// <summary>For a line that points are compared with.</summary>
    public static Pen Reference { get; } = Fit with { Width = 1.2 };

    public static Pen Data { get; } = new("#30363d", 1.2);

    /// <summary>For many dots, under lines that must still show.</summary>
    public static Pen Cloud { get; } = new("#6e7781");

    /// <summary>For the limit of a censored unit.</summary>
    public static Pen Censored { get; } = Cloud with { Marker = Marker.Plus };

    public static Pen Smoothed { get; } = new(Data.Colour, 1.3, [1.3, 1.3]);

    /// <summary>For what speaks against the fit.</summary>
    public static Pen Alarm { get; } = new("#d55e00", Marker: Marker.Diamond);

    /// <summary>For a limit that the user asked about.</summary>
    public static Pen Limit { get; } = new("#cc79a7", 2);

    public static Pen Bars { get; } = new("#cdd3da");

    public static Pen AlarmBars { get; } = new("#e9a06a");

    public static Pen Band { get; } = Fit with { Opacity = 0.19 };

    public static Pen Grid { get; } = new("#ebeef1", 1);

    public static Pen Axis { get; } = new("#8c959f", 1);

    public static Pen Caption { get; } = new("#4a535c");
}
