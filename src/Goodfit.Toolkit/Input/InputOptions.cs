namespace Goodfit.Toolkit.Input;

/// <summary>What to read from a file, and how. Whatever is left null is worked out from the file.</summary>
internal sealed record InputOptions
{
    /// <summary>The columns to read, in this order. None means every column of measurements.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The column whose values divide the rows into groups.</summary>
    public string? By { get; init; }

    /// <summary>A workbook's sheet, by name or by position from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The decimal mark: a point or a comma.</summary>
    public char? Decimal { get; init; }

    /// <summary>The character between fields. A space stands for any run of spaces and tabs.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The name or code page of the text's encoding.</summary>
    public string? Encoding { get; init; }

    /// <summary>Whether the table's first row holds the columns' names.</summary>
    public bool? Header { get; init; }

    /// <summary>The number of lines above the table.</summary>
    public int? Skip { get; init; }

    /// <summary>Leave out and count the rows that cannot be read, rather than stop at the first.</summary>
    public bool SkipInvalid { get; init; }

    /// <summary>Numbers and words that mean a missing value, besides the usual ones.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>Take all the chosen cells as one sample.</summary>
    public bool Stack { get; init; }

    /// <summary>Ask no questions about what the columns and values mean.</summary>
    public bool AsIs { get; init; }

    /// <summary>Whether the user has said that the values are counts, which may well be all 0 or 1.</summary>
    public bool HoldsCounts { get; init; }

    /// <summary>Whether exact zeros are a share of their own, which no common limit censors.</summary>
    public bool SparesZeros { get; init; }

    public RecordingOptions Recording { get; init; } = new();

    /// <summary>Where to keep the top of the table for a preview; null if none is wanted.</summary>
    public Glimpse? Glimpse { get; init; }

    /// <summary>Every column that an option names.</summary>
    public IEnumerable<string> NamedColumns => Columns.Append(By).OfType<string>().Concat(Recording.Columns);
}
