namespace Goodfit;

/// <summary>
/// Power and sample size for <c>elv</c> with known parameters, from <see cref="ElvApproximation"/> and no simulation.
/// </summary>
internal sealed class ApproximateStudy
{
    private const string Test = "elv";

    // The powers are stored with a study's layout, which must be the same on machines whose last bits differ.
    private const int Decimals = 6;

    private readonly StudyDesign design;
    private readonly Alternative against;
    private readonly ElvApproximation approximation;

    /// <exception cref="InvalidInputException">The approximation does not cover the design.</exception>
    public ApproximateStudy(StudyDesign design, Alternative against)
    {
        if (design.Options.Tests?.FirstOrDefault(test => test.Id != Test) is { } other)
            throw new InvalidInputException($"Only the power of {Test} has an approximation. Leave out {other.Id}, or simulate.");
        if (design.Options.Recording is not null)
            throw new InvalidInputException($"The approximation for {Test} holds for exact values only. Simulate instead.");
        if (against.Law is not Distribution truth || truth is CountDistribution)
        {
            throw new InvalidInputException(
                $"The approximation for {Test} needs a continuous law of one variable to draw from. Choose one, or simulate.");
        }
        (this.design, this.against) = (design, against);
        approximation = ElvApproximation.For(truth, design.FamilyFor(truth));
    }

    // Without a distance the limit is not normal, and the formula would divide 0 by 0.
    private string? Obstacle => approximation is { Distance: > 1e-18, Variance: > 0 } || approximation.Distance > 1e-3
        ? null
        : $"The approximation needs a law that differs from {design.FamilyFor(against.Law)}. Simulate instead.";

    public StudyRow Row(int count) => Row(count, [.. design.Options.Alphas.Distinct()], Obstacle);

    public PowerCell SampleSize(double wanted, double alpha)
    {
        long? count = Obstacle is null ? approximation.SampleSize(wanted, alpha) : null;
        string? skipped = Obstacle
            ?? (count is null ? $"The laws are so alike that n would exceed {Text.Whole(int.MaxValue)}." : null);
        var row = Row((int)(count ?? int.MaxValue), [alpha], skipped);
        return (PowerCell)CellFigures.Unsimulated(row, row.Entries[0]).Single() with { Wanted = wanted };
    }

    private StudyRow Row(int count, double[] alphas, string? skipped)
    {
        var entry = new StudyEntry(Test, Tail.Upper)
        {
            Method = PowerMethod.Approximation,
            Powers = skipped is null
                ? [.. alphas.Select(alpha => Math.Round(approximation.Power(count, alpha), Decimals))]
                : null,
            Approximation = skipped is null
                ? new(StudyEntry.Portable(approximation.Distance), StudyEntry.Portable(approximation.Variance))
                : null,
            Skipped = skipped,
        };
        return new StudyRow(
            design.Block, design.FamilyName, Estimator.MaximumLikelihood, against.Label, null, count, alphas, [entry]);
    }
}
