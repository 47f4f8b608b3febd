namespace Goodfit.Toolkit;

/// <summary>What shapes the output of a run, and leaves its figures alone.</summary>
/// <param name="Command">The job's name.</param>
/// <param name="Spelling">The host's way to write a remedy.</param>
/// <param name="Messages">What the host was told along the way.</param>
internal sealed record Presentation(string Command, Func<Remedy, string> Spelling, IReadOnlyList<string> Messages)
{
    /// <summary>Up to this many columns and groups are shown in full without <see cref="Details"/>.</summary>
    public const int MostInFull = 8;

    /// <summary>The notes and warnings among the messages.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public OutputFormat Format { get; init; }

    /// <summary>Whether to show every sample in full, however many there are.</summary>
    public bool Details { get; init; }

    /// <summary>Whether to rank the tests of a study.</summary>
    public bool Ranked { get; init; }
}
