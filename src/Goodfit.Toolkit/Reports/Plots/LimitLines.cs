using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The limits that the user asked about, as vertical lines on a figure of the values.</summary>
internal sealed class LimitLines(AnalysisOptions options)
{
    // A limit may lengthen an axis by this many times on its side. One further out would flatten the data.
    private const double Reach = 1.5;

    private readonly (string Name, double? At, Pen Pen)[] sides =
        [("lower limit", options.Below, Pen.Limit with { Dashes = [3, 2] }), ("upper limit", options.Above, Pen.Limit)];

    /// <summary>The window, widened to the limits that are near enough.</summary>
    public Window Around(Window window)
    {
        var axis = window.Axis("");
        foreach (double limit in sides.Select(side => side.At).OfType<double>())
        {
            if (axis.PositionOf(limit) is >= -Reach and <= 1 + Reach)
                window = window with { Low = Math.Min(window.Low, limit), High = Math.Max(window.High, limit) };
        }
        return window;
    }

    /// <summary>Draws the limits, and gives a sentence, with a leading space, on any that lie beyond the axis.</summary>
    public string Draw(Chart chart, Scale x)
    {
        List<string> beyond = [];
        foreach (var (name, at, pen) in sides)
        {
            if (at is not { } limit)
                continue;
            if (x.PositionOf(limit) is >= 0 and <= 1)
                chart.VerticalLine(limit, pen, $"{name} {Figures.AsGiven(limit)}");
            else
                beyond.Add($"the {name}, {Figures.AsGiven(limit)}");
        }
        return beyond.Count == 0 ? "" : $" Too far from the data to draw: {string.Join("; ", beyond)}.";
    }
}
