namespace Goodfit;

/// <summary>A <see cref="TwoPiecePower"/> distribution in some coordinates.</summary>
internal abstract class TwoPieceKernel(string name, string description, params Parameter[] parameters)
    : DistributionKernel(name, description, parameters)
{
    public abstract TwoPiecePower Form(ReadOnlySpan<double> parameters);

    public override Interval Support(ReadOnlySpan<double> parameters)
    {
        var law = Form(parameters);
        return Interval.Closed(
            law.Below > 0 ? double.NegativeInfinity : law.Location, law.Above > 0 ? double.PositiveInfinity : law.Location);
    }

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        // Moments about the mode, in units of the root of the second one's gamma ratio.
        var law = Form(parameters);
        double logUnit = LogRatio(2) / 2;
        return Goodfit.Moments.FromRaw(Raw(1), Raw(2), Raw(3), Raw(4), law.Location, Math.Exp(law.LogWidth + logUnit));

        double LogRatio(int k) => GammaFunctions.LogGamma((k + 1) / law.Shape) - GammaFunctions.LogGamma(1 / law.Shape);
        double Raw(int k) => Math.Exp(LogRatio(k) - k * logUnit) * (Math.Pow(law.Above, k + 1) - Math.Pow(-law.Below, k + 1));
    }

    public override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        var law = Form(parameters);
        double peak = -law.LogWidth - GammaFunctions.LogGamma1P(1 / law.Shape);
        for (int i = 0; i < x.Length; i++)
            result[i] = law.LogPower(x[i]);
        foreach (ref var term in result[..x.Length])
            term = peak - Exp(term);
    }

    public override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var law = Form(parameters);
        for (int i = 0; i < x.Length; i++)
            result.LogLower[i] = law.LogPower(x[i]);
        for (int i = 0; i < x.Length; i++)
            result.Upper[i] = Exp(result.LogLower[i]);
        new IncompleteGamma(1 / law.Shape).Complete(result);

        double logBelow = Math.Log(law.Below), logAbove = Math.Log(law.Above);
        for (int i = 0; i < x.Length; i++)
        {
            var (below, side) = (law.IsBelow(x[i]), result[i]);
            Lanes own = Select(below, law.Below, law.Above), other = Select(below, law.Above, law.Below);
            var outward = law.Below == 0 || law.Above == 0
                ? side.Swapped
                : Tails.From(
                    own * side.Upper, Min(other + own * side.Lower, 1), Select(below, logBelow, logAbove) + side.LogUpper);
            result[i] = outward.SwappedWhere(~below);
        }
    }

    public override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        // The probabilities on each side wait in buffers of fixed size.
        const int Batch = 32;

        var law = Form(parameters);
        var gamma = new IncompleteGamma(1 / law.Shape);
        Span<Lanes> within = stackalloc Lanes[Batch], beyond = stackalloc Lanes[Batch];
        for (int start = 0; start < x.Length; start += Batch)
        {
            var part = x.Slice(start, Math.Min(Batch, x.Length - start));
            for (int i = 0; i < part.Length; i++)
            {
                var fromMode = law.FromMode(lower[start + i], upper[start + i]);
                var share = 1 / Max(Select(fromMode < 0, law.Below, law.Above), SmallestNormal);
                within[i] = Max(Abs(fromMode) * share, SmallestNormal);
                beyond[i] = Select(fromMode < 0, lower[start + i], upper[start + i]) * share;
            }
            gamma.LogQuantiles(within, beyond, part);
            for (int i = 0; i < part.Length; i++)
                part[i] = law.AtLogPower(part[i], law.FromMode(lower[start + i], upper[start + i]));
        }
    }

    // y has the law of G·Uᵇ with G of shape 1 + 1/b, so one uniform on (−Below, Above) picks both the side and U.
    public override void Draw(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch)
    {
        var law = Form(parameters);
        using var frame = scratch.Open();
        var uniform = frame.Take();
        Variates.LogGamma(ref random, 1 + 1 / law.Shape, values, scratch);
        Variates.Uniform(ref random, uniform);
        for (int i = 0; i < values.Blocks; i++)
            values[i] = law.Location + (uniform[i] - law.Below) * Exp(values[i] * (1 / law.Shape) + law.LogWidth);
    }
}
