namespace Goodfit;

/// <summary>A fit as the replicate loop needs it, to draw from. A workspace overwrites its own with every fit.</summary>
internal sealed class FitState(int size)
{
    /// <summary>In standard units. A multivariate workspace chooses its own layout.</summary>
    public double[] Parameters { get; private init; } = new double[size];

    /// <summary>From standard units to the user's.</summary>
    public Units Units { get; set; } = Units.Identity;

    /// <summary>How the sample was recorded, and so how its replicates are.</summary>
    public Scheme Scheme { get; set; } = Scheme.Exact;

    public FitState Copy() => new(0) { Parameters = [.. Parameters], Units = Units, Scheme = Scheme };
}
