namespace Goodfit;

/// <summary>
/// The stretch beyond which censoring or truncation hides the values; it has no end on a side where nothing is hidden. A fit that
/// the data do not determine says nothing of what lies outside.
/// </summary>
internal readonly record struct SeenSpan(double Lower, double Upper)
{
    public static SeenSpan Of(DataSample data, Scheme scheme)
    {
        var rows = Array.FindAll(scheme.RowsOf(data), row => row.Count > 0);
        double[] ends = [.. rows.SelectMany(row => new[] { row.Lower, row.Upper }).Where(double.IsFinite)];

        // What rounding to 0 keeps out is counted with the zeros.
        bool hidesBelow = double.IsFinite(data.Window.Lower) || Array.Exists(rows, row => double.IsInfinity(row.Lower));
        bool hidesAbove = double.IsFinite(data.Window.Upper) || Array.Exists(rows, row => double.IsInfinity(row.Upper));
        return new SeenSpan(hidesBelow ? ends.Min() : double.NegativeInfinity, hidesAbove ? ends.Max() : double.PositiveInfinity);
    }

    /// <summary>Opens the limits of an answer wherever they rest on the fit outside the span.</summary>
    public (double Lower, double Upper) Widen((double Lower, double Upper) limits, Question question, Population population)
    {
        if (question.IsOfRecorded(population))
            return limits;
        if (question is not QuantileQuestion)
            return PointsOf(question, population).All(Holds) ? limits : (double.NegativeInfinity, double.PositiveInfinity);
        double lower = limits.Lower < Lower ? double.NegativeInfinity : Math.Min(limits.Lower, Upper);
        double upper = limits.Upper > Upper ? double.PositiveInfinity : Math.Max(limits.Upper, Lower);
        return (lower, upper);
    }

    // The values at which a share or an index reads the distribution.
    private static double?[] PointsOf(Question question, Population population) => question is TailQuestion tail
        ? [tail.LowerLimit, tail.UpperLimit]
        : [CapabilityQuestion.Low(population), CapabilityQuestion.High(population)];

    private bool Holds(double? value) => !(value < Lower || value > Upper);
}
