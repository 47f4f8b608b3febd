namespace Goodfit.Toolkit;

/// <summary>Findings that are one number, or nothing at all, as for one share of a study.</summary>
internal sealed class Figure(Presentation presentation, double? value) : Findings(presentation)
{
    public double? Value => value;
}
