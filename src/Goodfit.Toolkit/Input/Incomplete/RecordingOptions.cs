namespace Goodfit.Toolkit.Input;

/// <summary>A column, and the codes in it that mark a censored row.</summary>
internal sealed record StatusCodes(string Column, IReadOnlyList<string> Codes, bool IsLeft = false);

/// <summary>How the data were recorded: what was censored, binned, counted or kept out.</summary>
internal sealed record RecordingOptions
{
    public IReadOnlyList<StatusCodes> Statuses { get; init; } = [];

    /// <summary>The column of the intervals' lower ends. It comes with <see cref="Upper"/>.</summary>
    public string? Lower { get; init; }

    public string? Upper { get; init; }

    /// <summary>The column with the number of units in each row.</summary>
    public string? Count { get; init; }

    /// <summary>The column with the number of units up to each row's value.</summary>
    public string? Cumulative { get; init; }

    /// <summary>The limit for every bare non-detect.</summary>
    public double? DetectionLimit { get; init; }

    /// <summary>The column with each row's own limit.</summary>
    public string? DetectionLimitColumn { get; init; }

    public double CensoredBelow { get; init; } = double.NegativeInfinity;

    public double CensoredAbove { get; init; } = double.PositiveInfinity;

    public double TruncatedBelow { get; init; } = double.NegativeInfinity;

    public double TruncatedAbove { get; init; } = double.PositiveInfinity;

    /// <summary>The values that can enter the data.</summary>
    public Interval Window => new(TruncatedBelow, TruncatedAbove);

    /// <summary>The columns that say something about the values, and are not analysed themselves.</summary>
    public IEnumerable<string> Columns =>
        Statuses.Select(status => status.Column).Concat([Lower, Upper, Count, Cumulative, DetectionLimitColumn]).OfType<string>();

    /// <summary>Whether the options leave plain numbers as they are.</summary>
    public bool IsPlain => this == new RecordingOptions();

    /// <summary>Refuses options that contradict each other.</summary>
    public void Check()
    {
        if ((Lower is null) != (Upper is null))
        {
            throw new InvalidInputException("An interval has two ends, so give both " + Phrase.Option("lower") + " and "
                + Phrase.Option("upper") + ". An empty cell is an open end.");
        }
        string? status = Statuses.Count > 0 ? StatusColumn.OptionFor(Statuses[0].IsLeft) : null;
        if (Lower is not null && status is not null)
            throw BesideEnds(status);
        string? other = status ?? (Lower is null ? null : "lower") ?? (Count is null ? null : "count");
        if (Cumulative is not null && other is not null)
        {
            throw new InvalidInputException(Phrase.Option("cumulative") + " gives the bins and their counts, so leave out "
                + Phrase.Option(other) + ".");
        }
        RequireOrder("censored", CensoredBelow, CensoredAbove);
        RequireOrder("truncated", TruncatedBelow, TruncatedAbove);
    }

    /// <summary>The refusal of an option that does not go with the ends of intervals.</summary>
    public static InvalidInputException BesideEnds(string option) => new(Phrase.Option("lower") + " and " + Phrase.Option("upper")
        + " say all that is known of each value, so leave out " + Phrase.Option(option) + ".");

    private static void RequireOrder(string kind, double below, double above)
    {
        if (below < above)
            return;
        throw new InvalidInputException(Phrase.Option($"{kind}-below", Text.Exact(below)) + " must be less than "
            + Phrase.Option($"{kind}-above", Text.Exact(above)) + ". Swap or correct them.");
    }
}
