namespace Goodfit.Toolkit.Reports;

/// <summary>The plane of the two second-power Z scores, with the circle outside which they reject normality.</summary>
internal static class ScorePlanePlot
{
    // Beyond this many radii the circle would shrink to a dot, so the point is drawn at the edge.
    private const double FarthestShown = 5;

    public static Plot Create(ShapeScores scores)
    {
        string caption = $"{Text.Percent(1 - scores.Alpha)} of normal samples fall inside the circle, and the direction of the "
            + $"point tells how these data differ. {scores.Words}"
            + (scores.WereTested ? "" : " These scores had no part in the verdict.");
        return new Plot("scores", "Skewness and tails against the normal law", caption, Draw(scores));
    }

    private static Drawing Draw(ShapeScores scores)
    {
        double radius = scores.CriticalDistance;
        double shrinkage = Math.Min(1, FarthestShown * radius / scores.Distance);
        var point = (X: shrinkage * scores.Skewness, Y: shrinkage * scores.Tails);

        // The margin keeps the point clear of the words in the corners. Both axes have the same pixels to a unit.
        double up = 1.45 * Math.Max(radius, Math.Max(Math.Abs(point.X) / 1.2, Math.Abs(point.Y)));
        double across = up * ChartSize.Full.UsualPlotWidth / ChartSize.Full.Height;
        var chart = new Chart(
            new LinearScale("Skewness score", -across, across), new LinearScale("Tail score", -up, up), ChartSize.Full);

        var circle = Enumerable.Range(0, 91)
            .Select(i => (radius * double.CosPi(i / 45.0), radius * double.SinPi(i / 45.0)))
            .ToList();
        chart.Area(circle, Pen.Band, $"not rejected at {Text.Percent(scores.Alpha)}");
        chart.HorizontalLine(0, Pen.Axis);
        chart.VerticalLine(0, Pen.Axis);
        chart.Line(circle, Pen.Reference);
        var pen = scores.Distance > radius ? Pen.Alarm : Pen.Data;
        chart.Dots([point], pen, 4.5, shrinkage < 1 ? "data lie further out" : "data");
        chart.Note("left skew, long tails", 0.01, 0.99, Pen.Caption);
        chart.Note("right skew, long tails", 0.99, 0.99, Pen.Caption);
        chart.Note("left skew, short tails", 0.01, 0.03, Pen.Caption);
        chart.Note("right skew, short tails", 0.99, 0.03, Pen.Caption);
        return chart.Draw();
    }
}
