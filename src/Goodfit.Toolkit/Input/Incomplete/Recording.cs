namespace Goodfit.Toolkit.Input;

/// <summary>
/// Makes observations from a column of numbers and the columns that say how they were recorded. It sees no text, so it is the
/// same for every format and for columns in memory.
/// </summary>
/// <param name="options">The limits that hold for all rows.</param>
/// <param name="invalid">Receives the rows that make no sense.</param>
internal sealed class Recording(RecordingOptions options, InvalidRows invalid)
{
    private readonly Interval window = options.Window;

    /// <summary>The status of each row, for the fields that have one.</summary>
    public required Dictionary<int, Status[]> Statuses { get; init; }

    public NumericColumn? Counts { get; init; }

    public NumericColumn? DetectionLimits { get; init; }

    /// <summary>The column to advise where no limits are given.</summary>
    public string? LikelyLimits { get; init; }

    /// <inheritdoc cref="InputOptions.SparesZeros"/>
    public bool SparesZeros { get; init; }

    private static Observation Missing => Observation.Exact(double.NaN);

    /// <summary>The column with its observations, unless all that is known of it is its values.</summary>
    public NumericColumn FromValues(NumericColumn column)
    {
        if (options.IsPlain && column.Bounds is null)
            return column;
        var statuses = Statuses.GetValueOrDefault(column.Field);
        var rows = new Observation[column.Values.Length];
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = options.Cumulative is null
                ? Complete(Observe(column, row, statuses?[row]), row, Counts?.Values[row] ?? 1)
                : BinUpTo(column, row);
        }
        return column with { Rows = rows, HasStatus = statuses is not null };
    }

    /// <summary>One column of the intervals between two.</summary>
    public NumericColumn FromEnds(NumericColumn lower, NumericColumn upper)
    {
        var rows = new Observation[lower.Values.Length];
        for (int row = 0; row < rows.Length; row++)
            rows[row] = Complete(Between(lower, upper, row), row, Counts?.Values[row] ?? 1);
        RefuseGapsBetweenBins(rows);
        return new NumericColumn($"{lower.Name} to {upper.Name}", lower.Values) { Field = lower.Field, Rows = rows };
    }

    private Observation Observe(NumericColumn column, int row, Status? status)
    {
        var bound = column.Bounds?[row] ?? Bound.Exact;
        if ((status & Status.Unknown) > 0 && bound == Bound.Exact)
            return Missing;
        bool isAbove = bound == Bound.Above || (status & Status.Above) > 0;

        // Where nothing else marks the non-detects, they are the results that are empty or repeat their limit.
        bool isAtLimit = status is null && column.Bounds is null && DetectionLimits?.Values[row] is { } limit and not double.NaN
            && (double.IsNaN(column.Values[row]) || column.Values[row] == limit);
        bool isBelow = bound is Bound.Below or Bound.Undetected || (status & Status.Below) > 0 || isAtLimit;
        if (isAbove && isBelow)
        {
            return Reject(row, $"the value in column {Wording.Quote(column.Name)} is marked as both left- and right-censored",
                "Correct the row, or the codes.");
        }

        double value = column.Values[row];
        if (isBelow && double.IsNaN(value))
            value = DetectionLimits?.Values[row] ?? options.DetectionLimit ?? double.NaN;

        // To take a non-detect as missing would cut off the low end of the data.
        if (isBelow && double.IsNaN(value))
        {
            return Reject(row, $"the non-detect in column {Wording.Quote(column.Name)} has no limit", DetectionLimits is null
                ? "Give the limit, or the column that holds it, with " + Phrase.Option("detection-limit", LikelyLimits) + "."
                : $"Enter it in column {Wording.Quote(DetectionLimits.Name)}.");
        }
        if (isAbove)
            return Observation.Above(value);
        return isBelow ? Observation.Below(value) : Observation.Exact(value);
    }

    private Observation Between(NumericColumn lower, NumericColumn upper, int row)
    {
        double from = lower.Values[row], to = upper.Values[row];

        // A table of bins may well head its last one >100, and end its first with <5.
        if (lower.Bounds?[row] is Bound.Below or Bound.Undetected || upper.Bounds?[row] is Bound.Above or Bound.Undetected)
            return Reject(row, "an end of the interval is itself censored", "Leave the cell empty for an open end.");
        if (from > to)
        {
            return Reject(row, $"the lower end, {Text.Exact(from)}, is above the upper end, {Text.Exact(to)}",
                "Correct the row, or swap " + Phrase.Option("lower") + " and " + Phrase.Option("upper") + ".");
        }
        return Observation.Between(from, to);
    }

    // The units that a running total gains in a row lie between its value and the one before.
    private Observation BinUpTo(NumericColumn column, int row)
    {
        var (from, before) = row == 0 ? (double.NegativeInfinity, 0) : (column.Values[row - 1], Counts!.Values[row - 1]);
        double to = column.Values[row], total = Counts!.Values[row];
        if (!(to >= from && total >= before) || column.Bounds?[row] > Bound.Exact)
        {
            throw invalid.Refusal(row, "a value or its running total is missing, censored or less than the one before",
                "Sort the rows by value, and keep one table of plain numbers.");
        }
        return Complete(Observation.Between(from, to), row, total - before);
    }

    // Applies what holds for every kind of row: the limits of censoring, the count and the window.
    private Observation Complete(Observation value, int row, double count)
    {
        bool isSpared = SparesZeros && value is { Lower: 0, Upper: 0 };
        if (!isSpared)
            value = Censor(value);

        if (double.IsNaN(count) && value.IsMissing)
            return Missing;
        if (!double.IsInteger(count) || count is < 0 or > IncompleteSample.MostUnits || Counts?.Bounds?[row] > Bound.Exact)
        {
            string written = double.IsNaN(count) ? "is missing" : $"is {Text.Exact(count)}";
            return Reject(row, $"the count in column {Wording.Quote(Counts!.Name)} {written}",
                $"A count is an exact, whole number of units, from 0 to {Text.Whole(IncompleteSample.MostUnits)}.");
        }
        if (count > 0 && !value.Meets(window))
        {
            var bound = value.Upper <= window.Lower
                ? Phrase.Option("truncated-below", Text.Exact(window.Lower))
                : Phrase.Option("truncated-above", Text.Exact(window.Upper));
            string cure = isSpared
                ? "The zeros may hide values that truncation kept out, so remove those rows and fit the others."
                : "Correct the value or the bound.";
            return Reject(row, $"{value.Range()} cannot occur with " + bound, cure);
        }
        return Observation.Between(value.Lower, value.Upper, (int)count);
    }

    private Observation Censor(Observation value)
    {
        if (value.Upper <= options.CensoredBelow)
            return Observation.Below(options.CensoredBelow);
        return value.Lower >= options.CensoredAbove ? Observation.Above(options.CensoredAbove) : value;
    }

    // 10–19 and 20–29 leave out a tenth of the line. Whether 19.5 or 20 is meant, only the user knows.
    private void RefuseGapsBetweenBins(Observation[] rows)
    {
        var bins = rows.Where(row => !row.IsMissing).Select(row => (row.Lower, row.Upper)).Distinct().Order().ToList();
        var gaps = bins.Zip(bins.Skip(1), (first, next) => next.Lower - first.Upper).ToList();
        if (gaps.Count == 0)
            return;
        double gap = gaps.Min();
        bool IsSmallest(double other) => other - gap <= 1e-6 * gap;
        var widths = bins.Select(bin => bin.Upper - bin.Lower).Where(width => width > 0 && double.IsFinite(width)).ToList();
        if (gap <= 0 || 2 * gaps.Count(IsSmallest) <= gaps.Count || 2 * widths.Count(width => width > gap) <= gaps.Count)
            return;

        int before = gaps.FindIndex(IsSmallest);
        double end = bins[before].Upper, start = bins[before + 1].Lower;
        throw invalid.Refusal(
            Array.FindIndex(rows, row => row.Lower == start),
            $"this bin starts at {Text.Exact(start)}, but the one before ends at {Text.Exact(end)}, which leaves a gap",
            $"Give the true boundaries: {Text.Rounded((end + start) / 2, 12)} if the values were rounded, "
            + $"or {Text.Exact(start)} if they were cut down, as ages are.");
    }

    private Observation Reject(int row, Phrase fault, Phrase cure)
    {
        invalid.Report(row, fault, cure);
        return Missing;
    }
}
