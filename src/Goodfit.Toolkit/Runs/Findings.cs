namespace Goodfit.Toolkit;

/// <summary>What a run found. Its extension methods write it as text, JSON, CSV or a report.</summary>
public abstract class Findings
{
    private protected Findings(Presentation presentation) => Presentation = presentation;

    /// <summary>Whether the tests rejected the family, or in a comparison every family, for some column or group.</summary>
    public virtual bool Rejected => false;

    /// <summary>
    /// Whether every column and group passed its tests, or in a comparison has a recommended family. One that was skipped or got
    /// no verdict has not passed.
    /// </summary>
    public virtual bool Passed => false;

    /// <summary>An internal error that cost a column or group its result, while the others kept theirs; otherwise null.</summary>
    public virtual Exception? Defect => null;

    /// <summary>The conclusion that ends the text, where the run tested or compared a single sample; otherwise null.</summary>
    public virtual string? Verdict => null;

    /// <summary>
    /// The notes and warnings of the run, such as rows that were left out, one line each. They quote the user's text as it is:
    /// pass them through <see cref="UserText.Escape"/> before they reach a terminal.
    /// </summary>
    public IReadOnlyList<string> Messages => Presentation.Messages;

    /// <summary>The notes and warnings on the data, and those on the results that advise an option.</summary>
    public virtual IReadOnlyList<Notice> Notices => Presentation.Notices;

    internal Presentation Presentation { get; }

    internal string Command => Presentation.Command;

    /// <summary>The words with their remedies as the host writes them.</summary>
    internal string Spell(Phrase words) => words.Spell(Presentation.Spelling);
}
