namespace Goodfit;

/// <summary>
/// One minus the mean Shapiro-Wilk W of the canonical coordinates, once the skewed one is made normal by Φ⁻¹(F(y)).
/// </summary>
internal sealed class CanonicalShapiro() : CanonicalStatistic("canonical-shapiro", "Shapiro-Wilk on the canonical coordinates")
{
    // Keeps the normal score of a value finite where its tail underflows.
    private const double LeastTail = 1e-300;

    internal override int LeastCount => 3;

    // It has no limit in n, and would keep the other defaults from using a smaller simulation.
    internal override int MostCountByDefault => 2000;

    internal override bool SeesShapeAlone => true;

    internal override string? Obstacle(Model model) =>
        model.Family is { IsMultivariate: true, Estimator: Estimator.MaximumLikelihood, Free.IsEmpty: false }
            ? $"{Id} rejects too often after a fit of several columns by ml. It needs the penalised estimator."
            : null;

    protected override double Of(ReadOnlySpan<LaneArray> z, double slant, Scratch scratch)
    {
        using var frame = scratch.Open();
        var sorted = frame.Take();
        double total = 0;
        for (int k = 0; k < z.Length; k++)
        {
            sorted.CopyFrom(z[k].Values);
            scratch.Sort(sorted);
            if (k == 0)
                MakeNormal(sorted, slant, scratch);
            total += Goodfit.ShapiroWilk.Of(sorted);
        }
        return 1 - total / z.Length;
    }

    private static void MakeNormal(LaneArray y, double slant, Scratch scratch)
    {
        using var frame = scratch.Open();
        var buffers = frame.Take(4);
        var tails = new TailSpans(buffers[0], buffers[1], buffers[2], buffers[3]);
        SkewNormalKernel.Instance.TailsAt([0, 1, slant], y, tails);

        // Under a diverging slant the lowest value's tail says nothing about the data; see SkewFitter.Unpin.
        double floor = slant == SlantRules.StandIn ? 0.25 / y.Count : LeastTail;
        for (int i = 0; i < y.Blocks; i++)
        {
            tails.Lower[i] = Max(tails.Lower[i], floor);
            tails.Upper[i] = Min(Max(tails.Upper[i], LeastTail), 1 - floor);
        }
        StandardNormal.Quantiles(tails.Lower, tails.Upper, 0, 1, y);
    }
}
