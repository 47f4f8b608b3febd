namespace Goodfit;

/// <summary>Decides whether data are treated as rounded, and what to tell the user about it.</summary>
internal static class Rounding
{
    // The outer deciles of a normal distribution lie this many standard deviations from its median.
    private const double DecileOfNormal = 1.2816;

    // Any two values lie on a grid.
    private const int FewestValues = 3;

    /// <summary>The grid that the analysis allows for; null where the values are taken as exact.</summary>
    public static RoundingGrid? GridFor(DataSample data, AnalysisOptions options) => Stated(data, options) ?? data.AssumedGrid;

    /// <summary>The grid that the options give, or ask to be found.</summary>
    public static RoundingGrid? Stated(DataSample data, AnalysisOptions options)
    {
        if (!options.StatesRounding)
            return null;
        if (data.Dimension > 1)
        {
            throw new InvalidInputException(
                Remedies.Resolution() + " applies to one column at a time. Leave it out for a multivariate family.");
        }
        if (options.Resolution is not { } step)
            return data.DetectedGrid;

        var values = data.SortedExact.RowValues;
        return values.IsEmpty ? null : GridSearch.WithStep(values, step) ?? throw OffGrid(data, step);
    }

    /// <summary>The data's own grid, where the options name none and it can matter to one of the families or tests.</summary>
    public static RoundingGrid? Unasked(DataSample data, IReadOnlyList<Family> families, AnalysisOptions options)
    {
        if (options is { Resolution: not null } or { DetectResolution: false } || data.SortedExact.IsEmpty)
            return null;
        bool seesSpacings = options.Tests?.Any(test => test.UsesSpacings) == true && DistortsSpacings(data);
        bool matters = data.DetectedGrid is { } grid
            && (seesSpacings || IsCoarse(grid, data) || families.Any(family => BlursFittedEnd(data, family)));
        var ends = families.SelectMany(family => Ends(family, data)).Distinct();
        matters = matters || ends.Any(end => RoundsTo(end, data, options));
        return matters && data.Rows.Where(row => row.IsExact).Skip(FewestValues - 1).Any() ? data.WrittenGrid : null;
    }

    /// <summary>
    /// Refuses a family that cannot take the values on an end of its range, unless rounding accounts for them or was asked for.
    /// </summary>
    public static void RequireNoHeapOutside(Family family, DataSample data, AnalysisOptions options)
    {
        if (options.StatesRounding || data.AssumedGrid is not { } grid || family.Kind != DataKind.Continuous)
            return;
        var range = RangeOf(family);
        if (Ends(family, data).Any(end => !range.Contains(end) && IsHeaped(end)))
            throw Refusals.Outside(family, data, data.SchemeFor(grid: null));

        bool IsHeaped(double end) => IsExtreme(end, data) && ((end == 0 && data.HasZeroHeap) || EndHeap.IsAt(end, data, grid));
    }

    public static bool ExcludesZero(Family family) => RangeOf(family) is { Lower: 0, IncludesLower: false };

    /// <summary>Says that zeros were taken as small amounts, where that was assumed and the fit hangs on it.</summary>
    public static Note? OnRoundedZeros(Model model, DataSample data, AnalysisOptions options)
    {
        if (options.StatesRounding || model.Scheme.Grid is not { } grid || !ExcludesZero(model.Family))
            return null;
        if (ZeroHeap.CountIn(data) is not (> 0 and var zeros))
            return null;
        string taken = $"{Text.Count(zeros, "zero")} {(zeros == 1 ? "was" : "were")} taken as rounded";
        var remedy = "if zeros are a share of their own, use " + Remedies.SeparateZeros + ".";
        return new Note(NoteKind.Data, $"{taken} from below {Text.Rounded(grid.CellOf(0).Upper)}, which the other values allow.")
        {
            Caveat = $"{taken}; " + remedy,
        };
    }

    /// <summary>Whether the values were read to two neighbouring marks alone, which show no shape whatever the family.</summary>
    public static bool IsTooCoarseToTest(DataSample data, AnalysisOptions options) =>
        options is { Resolution: null, DetectResolution: null, Tests: null }
        && data is { Dimension: 1, Incomplete: null, Rows: [_, _] }
        && data.DetectedGrid is { Step: var step } && Text.Rounded(step, digits: 1) == Text.Exact(step);

    /// <summary>Whether the step can distort the usual tests. It adds about 0.04 n (step/sd)² to Anderson-Darling.</summary>
    public static bool IsCoarse(RoundingGrid grid, DataSample data)
    {
        var sorted = data.SortedExact;
        double median = OrderStatistics.Median(sorted), count = sorted.Length;
        return IsCoarseTowards(OrderStatistics.Quantile(sorted, 0.1)) || IsCoarseTowards(OrderStatistics.Quantile(sorted, 0.9));

        // Skewed data are crowded on one side, and the tests see the ties there first.
        bool IsCoarseTowards(double decile) =>
            grid.StepAt(median) * Math.Sqrt(count) > Math.Abs(decile - median) / DecileOfNormal;
    }

    /// <summary>Whether the ties can distort a test of spacings. A share s of them moves it by s²√n/2 of its sd.</summary>
    public static bool DistortsSpacings(DataSample data)
    {
        const double HarmlessShift = 0.1;

        double count = data.SortedExact.Length, tied = 1 - data.Rows.Count(row => row.IsExact) / count;
        return Square(tied) * Math.Sqrt(count) / 2 > HarmlessShift;
    }

    /// <summary>The option that treats data as rounded to this grid.</summary>
    public static Phrase RemedyFor(RoundingGrid grid) =>
        grid.Digits is null && grid.IsStepShort ? Remedies.Resolution(grid.Step) : Remedies.DetectResolution;

    public static Phrase? Describe(RoundingGrid? grid, AnalysisOptions options) => (grid, options) switch
    {
        (not null, { StatesRounding: true }) => $"The data are treated as rounded to {grid}, and so is every replicate.",
        (not null, _) => $"The data look rounded to {grid}, and the analysis allows for that. To take them as exact, use "
            + Remedies.NoResolution + ".",
        (null, { Resolution: not null }) => "No value is exact, so none is treated as rounded.",
        (null, { DetectResolution: true }) => "No rounding step was found, so the data are treated as exact.",
        _ => null,
    };

    private static Interval RangeOf(Family family) => family.Free.IsEmpty
        ? family.Fitter.Kernel.Support(family.FixedValues)
        : family.Fitter.Admits(family.FixedValues, family.Free);

    // Those of a family whose range holds the values, if only just.
    private static IEnumerable<double> Ends(Family family, DataSample data)
    {
        var range = RangeOf(family);
        bool holds = range.Lower <= data.SortedExact[0] && data.SortedExact[^1] <= range.Upper;
        return new[] { range.Lower, range.Upper }.Where(end => holds && double.IsFinite(end));
    }

    private static bool IsExtreme(double end, DataSample data) => end == data.SortedExact[0] || end == data.SortedExact[^1];

    // However fine the step, the values that round to an end would otherwise be impossible, or lost among the zeros.
    private static bool RoundsTo(double end, DataSample data, AnalysisOptions options)
    {
        const double MostSteps = 1.5;

        if (IsExtreme(end, data))
            return options.StatesRounding || !EndHeap.IsAt(end, data, data.WrittenGrid);
        double least = data.SortedExact[0];
        return end == 0 && data.Zeros > 0 && least > 0 && least < MostSteps * data.DetectedGrid?.Step;
    }

    // A fitted end is as precise as one spacing. One observation on it is left out of the statistics, but a second makes them
    // infinite.
    private static bool BlursFittedEnd(DataSample data, Family family)
    {
        var (lowest, highest) = family.Fitter.EndPoints(family.Free);
        var sorted = data.SortedExact;
        bool isTied = (lowest is not null && sorted[0] == sorted[1]) || (highest is not null && sorted[^1] == sorted[^2]);
        return isTied || ((lowest ?? highest) is not null && DistortsSpacings(data));
    }

    private static InvalidInputException OffGrid(DataSample data, double step)
    {
        var values = data.SortedExact.RowValues;
        double other = GridSearch.FirstOff(new RoundingGrid(values[0], step), values) ?? values[^1];
        var advice = data.DetectedGrid is { } found
            ? "Use " + RemedyFor(found) + "."
            : "Leave " + Remedies.Resolution() + " out.";
        return new InvalidInputException($"The data are not rounded to steps of {Text.Exact(step)}: {Text.Exact(values[0])} and "
            + $"{Text.Exact(other)} are not a whole number of steps apart. " + advice);
    }
}
