namespace Goodfit.Toolkit.Output;

/// <summary>What a sample holds, and a picture of it beside the fit. A limit is never taken for a value.</summary>
internal static class SampleText
{
    public static void WriteSummary(IPage page, DataSample data)
    {
        page.Heading(HeadingFor(data));
        if (data.Censored.Total == 0)
        {
            page.Table(Moments(data));
            return;
        }
        page.Table(Kinds(data));
        page.Lines([$"By the {data.EstimateName()} estimate, the median is {Place(data.Empirical.Median)}."]);
    }

    public static void WriteBesideFit(IPage page, DataSample data, FitResult fit)
    {
        if (fit.Family.IsMultivariate)
            return;
        if (fit.Family.Kind == DataKind.Counts)
        {
            TextRootogram.Write(page, Rootogram.Of(data, fit));
            return;
        }
        var law = ConditionalLaw.Of(fit);
        var (subject, table) = data switch
        {
            { Censored.Total: 0 } => ("Histogram of the data", TextHistogram.Create(data, law)),
            _ when GivenBins.Of(data) is { } bins => ("Counts in the bins", TextHistogram.Create(bins, law)),
            _ => ($"{data.EstimateName()} estimate of the share up to each value",
                TextShares.Create(data, fit.Model.Scheme, law)),
        };
        if (table is null)
            return;
        string curve = data.Window == Interval.Real ? "the fitted curve" : "the fitted curve, truncated likewise";
        page.Heading($"{subject} ({TextBar.Fill}) and {curve} ({TextBar.Dot})");
        page.Table(table);
    }

    /// <summary>What the data's own estimate of their law is called.</summary>
    public static string EstimateName(this DataSample data) =>
        data.Censored is { Interval: 0 } and ({ Left: 0 } or { Right: 0 }) ? "Kaplan-Meier" : "Turnbull";

    /// <summary>What the data's observations are called: a censored one has no value.</summary>
    public static string Noun(this DataSample data) => data switch
    {
        { Dimension: > 1 } => "row",
        { Censored.Total: > 0 } => "unit",
        _ => "value",
    };

    private static string HeadingFor(DataSample data)
    {
        string heading = $"Sample of {Text.Count(data.Total, data.Noun())}";
        if (data.Window != Interval.Real)
            heading += $", truncated to those {Interval.Closed(data.Window.Lower, data.Window.Upper)}";
        int zeros = data.Zeros ?? 0;
        if (zeros == 0)
            return heading;
        string share = Text.Percent((double)zeros / data.Total);
        return $"{heading}: {Text.Count(zeros, "zero")} ({share}) set aside, and these {Text.Whole(data.Count)}";
    }

    private static Table Moments(DataSample data)
    {
        var table = new Table("", "mean", "sd", "minimum", "median", "maximum", "skewness", "excess kurtosis");
        for (int column = 0; column < data.Dimension; column++)
        {
            var summary = SampleSummary.Of(data, column);
            table.Add(
                data.Dimension > 1 ? Names.Shorten(data.ColumnNames[column]) : null,
                Position(summary.Mean), summary.Sd,
                Position(summary.Minimum), Position(summary.Median), Position(summary.Maximum),
                TableCell.Decimals(summary.Skewness, 2), TableCell.Decimals(summary.ExcessKurtosis, 2));

            TableCell Position(double value) => TableCell.Number(value, Figures.Beside(value, summary.Sd));
        }
        return table;
    }

    private static Table Kinds(DataSample data)
    {
        var table = new Table("kind", "count", "share", "lowest", "highest");
        var kinds = data.Incomplete!.Rows.Where(row => row.Count > 0).GroupBy(KindOf).OrderBy(kind => kind.Key);
        foreach (var rows in kinds)
        {
            int count = rows.Sum(row => row.Count);
            double lowest = rows.Min(row => double.IsFinite(row.Lower) ? row.Lower : row.Upper);
            double highest = rows.Max(row => double.IsFinite(row.Upper) ? row.Upper : row.Lower);
            var (_, name, sign) = rows.Key;
            table.Add(name, count, TableCell.Percent((double)count / data.Count), End(lowest), End(highest));

            TableCell End(double value) => TableCell.Number(value, sign + Figures.AsGiven(value));
        }
        return table;
    }

    private static (int Order, string Name, string Sign) KindOf(Observation row) => row switch
    {
        { IsExact: true } => (0, "exact", ""),
        { Lower: double.NegativeInfinity } => (1, "left-censored", "<"),
        { Upper: double.PositiveInfinity } => (3, "right-censored", ">"),
        _ => (2, "within an interval", ""),
    };

    private static string Place(TurnbullMass mass) => mass switch
    {
        { Lower: double.NegativeInfinity } => $"below {Figures.AsGiven(mass.Upper)}",
        { Upper: double.PositiveInfinity } => $"above {Figures.AsGiven(mass.Lower)}",
        _ when mass.Lower == mass.Upper => Figures.AsGiven(mass.Lower),
        _ => $"between {Figures.AsGiven(mass.Lower)} and {Figures.AsGiven(mass.Upper)}",
    };
}
