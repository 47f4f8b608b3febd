namespace Goodfit;

/// <summary>What a <see cref="Note"/> is about, so that no code has to read its words.</summary>
internal enum NoteKind
{
    /// <summary>How the data were read or recorded.</summary>
    Data,

    /// <summary>The estimates, their bounds and their errors.</summary>
    Fit,

    /// <summary>The confidence intervals.</summary>
    Interval,

    /// <summary>How the p-values were obtained.</summary>
    PValue,

    /// <summary>Ties in data that were taken as exact, which the tests can mistake for misfit.</summary>
    Ties,

    /// <summary>Ties that are heavy and uneven.</summary>
    Heaping,

    /// <summary>How the data depart from a family that was rejected.</summary>
    Departure,

    /// <summary>Whether whole numbers were taken as counts or as measurements.</summary>
    KindOfData,

    /// <summary>Zeros that a comparison set aside unasked.</summary>
    Zeros,

    /// <summary>A limit that was moved to the edge of its rounding step.</summary>
    Limit,

    /// <summary>The test of a fit from which quantiles or shares are taken.</summary>
    Check,

    /// <summary>What the tests of censored data assume, and how little they may see.</summary>
    Censoring,

    /// <summary>A serial correlation or a trend along the rows.</summary>
    Dependence,
}

/// <summary>Something that a reader should know about a result.</summary>
/// <param name="Kind">What it is about.</param>
/// <param name="Words">The note in full, with any remedy.</param>
internal sealed record Note(NoteKind Kind, Phrase Words)
{
    /// <summary>A sentence for the verdict, where the note is a reason to doubt it; otherwise null.</summary>
    public Phrase? Caveat { get; init; }

    public static Note[] All(NoteKind kind, params IEnumerable<Phrase> texts) =>
        [.. texts.Select(words => new Note(kind, words))];

    /// <summary>The words as a C# caller reads them.</summary>
    public override string ToString() => Words.ToString();
}
