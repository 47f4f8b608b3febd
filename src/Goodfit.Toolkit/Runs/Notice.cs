namespace Goodfit.Toolkit;

/// <summary>A note or a warning, with the options that it advises, so that a host can offer to apply them.</summary>
public sealed class Notice
{
    internal Notice(Phrase words, Func<Remedy, string> spelling, bool isWarning)
    {
        Text = words.Spell(spelling);
        Remedies = [.. words.Remedies];
        IsWarning = isWarning;
    }

    /// <summary>The words, in which the host's spelling stands for each remedy. They quote the user's text as it is.</summary>
    public string Text { get; }

    /// <summary>The options that it names, in its order. They may be alternatives.</summary>
    public IReadOnlyList<Remedy> Remedies { get; }

    /// <summary>Whether it is a reason to doubt a result.</summary>
    public bool IsWarning { get; }

    /// <summary>Its text.</summary>
    public override string ToString() => Text;
}
