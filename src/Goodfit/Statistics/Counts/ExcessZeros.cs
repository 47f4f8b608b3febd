namespace Goodfit;

/// <summary>(O − np)/√(np(1 − p)), for O zeros and a fitted probability p of 0.</summary>
internal sealed class ExcessZeros() : CountStatistic("zeros", "Excess of zeros", Tail.Both)
{
    public static double Expected(FittedCounts fitted) => fitted.Sample.Size * fitted.ZeroMass;

    public override double Compute(FittedCounts fitted)
    {
        double expected = Expected(fitted);
        double excess = fitted.Sample.Zeros - expected;
        return excess == 0 ? 0 : excess / Math.Sqrt(expected * (1 - fitted.ZeroMass));
    }

    public override Explanation? Explain(FittedCounts fitted) => new(
        new Dictionary<string, double> { ["zeros"] = fitted.Sample.Zeros, ["fittedZeros"] = Expected(fitted) },
        $"The data hold {Text.Count((long)fitted.Sample.Zeros, "zero")}, "
            + $"where the fit expects {PearsonChiSquared.Expected(Expected(fitted))}.");

    internal override string? Obstacle(Model model) =>
        model.Family.Counts.Kernel.Inflation is { } inflation && model.Family.Free.Contains(inflation)
            ? $"{Id} has nothing to test, as the fitted inflation matches the zeros."
            : null;
}
