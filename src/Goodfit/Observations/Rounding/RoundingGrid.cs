namespace Goodfit;

/// <summary>The points Origin + k · Step to which measurements were rounded.</summary>
internal readonly record struct RoundingGrid(double Origin, double Step)
{
    // Far enough from a power of ten to be safe from rounding errors, and near enough to pass no other value.
    private const double Nudge = 1e-9;

    /// <summary>The significant digits that were kept, so that steps are wider at large values. The origin is then 0.</summary>
    public int? Digits { get; init; }

    /// <summary>Whether the step can be typed in full, as 0.25 can and 5/9 cannot.</summary>
    public bool IsStepShort => Text.Exact(Step) == Text.Rounded(Step, digits: 10);

    /// <summary>The distance between neighbouring points at this value.</summary>
    public double StepAt(double value)
    {
        if (Digits is not { } digits || value == 0)
            return Step;
        double decade = Math.Floor(Math.Log10(Math.Abs(value)));
        return Math.Max(Step, Math.Pow(10, decade - digits + 1));
    }

    /// <summary>The point to which a value is rounded.</summary>
    public double Round(double value)
    {
        double step = StepAt(value);
        return Origin + IndexOf(value, step) * step;
    }

    /// <summary>The values that are rounded as this one is. Neighbouring cells share their edge to the last bit.</summary>
    public (double Lower, double Upper) CellOf(double value)
    {
        // At a power of ten, the steps on the two sides differ.
        double point = Round(value), margin = Nudge * Math.Abs(point);
        double below = StepAt(point - margin), above = StepAt(point + margin);
        return (Origin + (IndexOf(point, below) - 0.5) * below, Origin + (IndexOf(point, above) + 0.5) * above);
    }

    /// <summary>"steps of 0.1", or "3 significant digits".</summary>
    public override string ToString()
    {
        if (Digits is { } digits)
            return Text.Count(digits, "significant digit");
        return "steps of " + (IsStepShort ? Text.Exact(Step) : Text.Rounded(Step, digits: 6));
    }

    private double IndexOf(double value, double step) => Math.Floor((value - Origin) / step + 0.5);
}
