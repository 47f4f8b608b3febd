using MathNet.Numerics.Distributions;

namespace Goodfit.Toolkit.Reports;

/// <summary>How often tests reject a law that belongs to the family, against the limits that chance allows.</summary>
internal static class SizePlot
{
    /// <summary>The chance that a test of the right size falls outside its limits, at most.</summary>
    public const double Outside = 0.05;

    /// <summary>
    /// Whether the cell's law is one of its family, written under the family's name, so that it measures a size.
    /// </summary>
    public static bool IsSize(string family, string against, string? nullLaw)
    {
        if (family == StudyDesign.TrueParameters)
            return true;
        try
        {
            var (tested, law) = (Family.Parse(family), Law.Parse(against));
            return law.ToString() == nullLaw || law.ToString() == family || (law is ParametricDistribution member
                ? member.Kernel.Name == tested.Name && Enumerable.Range(0, member.Parameters.Length)
                    .All(i => tested.Free.Contains(i) || member.Parameters[i] == tested.FixedValues[i])
                : tested.IsMultivariate && NotationParser.Parse(against) is Notation.Call call && call.Name == tested.Name);
        }
        catch (InvalidInputException)
        {
            // A folder from another version may name a law that this one lacks. Its cells are then drawn as powers.
            return false;
        }
    }

    /// <summary>The binomial limits. Simulated critical values add their own error, as if there were fewer samples.</summary>
    public static Interval Limits(double alpha, long samples, long? nullSamples)
    {
        int count = (int)Math.Clamp(nullSamples is { } more ? 1 / (1.0 / samples + 1.0 / more) : samples, 1, int.MaxValue);
        return Interval.Closed(Quantile(Outside / 2), Quantile(1 - Outside / 2));

        double Quantile(double share) =>
            Roots.FirstWhere(rejected => Binomial.CDF(alpha, count, Math.Floor(rejected)) >= share, 0, count) / count;
    }

    public static bool IsOutside(PowerCell cell) => !Limits(cell).Contains(cell.Power.GetValueOrDefault());

    /// <summary>For cells of one law and one alpha.</summary>
    public static Plot Create(string title, IReadOnlyList<PowerCell> cells)
    {
        bool oneCount = cells.All(cell => cell.Count == cells[0].Count);
        var rows = cells.GroupBy(cell => cell.Test).SelectMany(test => test.OrderBy(cell => cell.Count)).ToList();
        var limits = rows.ConvertAll(Limits);
        double alpha = cells[0].Alpha, reach = 1.5 * limits.Max(limit => limit.Upper - alpha);
        var chart = Chart.OfRows(
            [.. rows.Select(cell => oneCount ? cell.Test : $"{cell.Test}, n = {Text.Whole(cell.Count)}")],
            LinearScale.Around(
                "Samples rejected",
                Math.Max(0, Math.Min(alpha - reach, rows.Min(Size))),
                Math.Min(1, Math.Max(alpha + reach, rows.Max(Size))),
                isPercent: true));
        chart.Band(Edge(limit => limit.Lower), Edge(limit => limit.Upper), "95% limits");
        chart.VerticalLine(alpha, Pen.Reference);
        chart.Dots(Points(outside: false), Pen.Data, 3, "inside");
        chart.Dots(Points(outside: true), Pen.Alarm, 3.6, "outside");

        title = oneCount ? $"{title}, n = {Text.Whole(cells[0].Count)}" : title;
        return new Plot(
            $"size {title}",
            title,
            "These samples do follow the family, so each test should reject them only as often as its level says (the blue "
                + "line). The band is the binomial range of chance, widened where critical values were simulated; a dot right "
                + "of it means too many false alarms.",
            chart.Draw());

        IEnumerable<(double, double)> Edge(Func<Interval, double> side) =>
            limits.SelectMany((limit, row) => new[] { (side(limit), row - 0.5), (side(limit), row + 0.5) });

        IEnumerable<(double, double)> Points(bool outside) =>
            rows.Select((cell, row) => (Size(cell), (double)row))
                .Where((point, row) => limits[row].Contains(point.Item1) != outside);
    }

    private static double Size(PowerCell cell) => cell.Power.GetValueOrDefault();

    private static Interval Limits(PowerCell cell) =>
        Limits(cell.Alpha, cell.Samples - cell.Failed, cell.NullSamples - cell.NullFailed);
}
