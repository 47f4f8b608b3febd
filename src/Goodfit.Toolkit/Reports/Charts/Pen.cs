using OxyPlot;

namespace Goodfit.Toolkit.Reports;

/// <summary>How a series is drawn. The colours are Okabe and Ito's, and dashes and markers repeat what a colour says.</summary>
internal sealed record Pen(
    OxyColor Colour, double Width = 1.8, LineStyle Dashes = LineStyle.Solid, MarkerType Marker = MarkerType.Circle)
{
    /// <summary>For series that are told apart. The first is always the fitted law.</summary>
    public static IReadOnlyList<Pen> Series { get; } =
    [
        new(OxyColor.Parse("#0072B2")),
        new(OxyColor.Parse("#D55E00"), 1.5, LineStyle.Dash, MarkerType.Square),
        new(OxyColor.Parse("#009E73"), 1.5, LineStyle.DashDot, MarkerType.Triangle),
        new(OxyColor.Parse("#CC79A7"), 1.5, LineStyle.LongDash, MarkerType.Diamond),
        new(OxyColor.Parse("#E69F00"), 1.5, LineStyle.Solid, MarkerType.Cross),
        new(OxyColor.Parse("#000000"), 1.2, LineStyle.Dot, MarkerType.Plus),
    ];

    public static Pen Fit => Series[0];

    public static Pen Data { get; } = new(OxyColor.Parse("#30363D"), 1.2);

    /// <summary>For many dots, under lines that must still show.</summary>
    public static Pen Cloud { get; } = new(OxyColor.Parse("#6E7781"));

    public static Pen Smoothed { get; } = new(Data.Colour, 1.3, LineStyle.Dot);

    /// <summary>For what speaks against the fit.</summary>
    public static Pen Alarm { get; } = new(OxyColor.Parse("#D55E00"), Marker: MarkerType.Diamond);

    public static Pen Bars { get; } = new(OxyColor.Parse("#CDD3DA"));

    public static Pen AlarmBars { get; } = new(OxyColor.Parse("#E9A06A"));

    public static Pen Band { get; } = new(OxyColor.FromAColor(48, Fit.Colour));

    public static Pen Grid { get; } = new(OxyColor.Parse("#EBEEF1"));

    public static Pen Axis { get; } = new(OxyColor.Parse("#8C959F"), 1);

    public static Pen Caption { get; } = new(OxyColor.Parse("#4A535C"));
}
