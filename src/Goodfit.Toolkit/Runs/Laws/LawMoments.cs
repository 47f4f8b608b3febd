namespace Goodfit.Toolkit;

/// <summary>The first four moments of a law.</summary>
internal sealed class LawMoments(Presentation presentation, Distribution law) : Findings(presentation)
{
    public Distribution Law { get; } = law;

    public Moments Moments { get; } = law.Moments();
}
