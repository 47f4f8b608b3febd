namespace Goodfit;

/// <summary>The d sums x₀ + xₖ of d + 1 independent gamma variables (Darijani et al. 2020, Example 3.3).</summary>
internal sealed class SharedGamma(double[] shapes, double[] scales) : MultivariateDistribution
{
    public static LawEntry Entry { get; } = new(
        "shared-gamma", "Gamma variables that share a component, which is listed first", ["shapes", "scales"], Create);

    public override int Dimension => shapes.Length - 1;

    internal override IEnumerable<(string Name, double Value)> NamedValues =>
        [.. VectorNotation.Named("shapes", shapes), .. VectorNotation.Named("scales", scales)];

    public override string ToString() => $"{Entry.Name}({VectorNotation.Write(shapes)},{VectorNotation.Write(scales)})";

    internal override void Draw(ref RandomStream random, ReadOnlySpan<LaneArray> columns, Scratch scratch)
    {
        using var frame = scratch.Open();
        var shared = frame.Take();
        Variates.Gamma(ref random, shapes[0], shared, scratch);
        for (int k = 0; k < columns.Length; k++)
        {
            Variates.Gamma(ref random, shapes[k + 1], columns[k], scratch);
            Columns.ShiftAndScale(columns[k], 0, scales[k + 1]);
            Columns.AddScaled(columns[k], scales[0], shared);
        }
    }

    // The integral over x₀ from 0 to the least coordinate, by the tanh-sinh rule, which takes the poles at both ends.
    private protected override double LogDensityAt(ReadOnlySpan<double> point)
    {
        const int FewestLevels = 4, MostLevels = 16;

        double[] y = point.ToArray();
        double least = y.Min(), endPower = 1 + y.Select((value, k) => value == least ? shapes[k + 1] - 1 : 0).Sum();
        if (least <= 0)
            return double.NegativeInfinity;
        if (endPower <= 0)
            return double.PositiveInfinity;

        // Each level adds the odd multiples of a step half as long.
        double reach = Math.Asinh(250 / Math.Min(1, Math.Min(shapes[0], endPower)));
        double logSum = LogIntegrand(y, least, Lanes.Zero)[0], result = double.NaN;
        for (int level = 1; level <= MostLevels; level++)
        {
            double step = Math.ScaleB(reach, -level), previous = result;
            var sums = new Lanes(double.NegativeInfinity);
            for (int first = 1 - (1 << level); first < 1 << level; first += 2 * Lanes.Count)
            {
                var nodes = (2 * Lanes.Indices + first) * step;
                sums = Select(nodes < reach, LogAddExp(sums, LogIntegrand(y, least, nodes)), sums);
            }
            for (int lane = 0; lane < Lanes.Count; lane++)
                logSum = LogAddExp(new Lanes(logSum), new Lanes(sums[lane]))[0];
            result = logSum + Math.Log(step);
            if (level >= FewestLevels && Math.Abs(result - previous) < 1e-11)
                break;
        }
        return result;
    }

    private static SharedGamma Create(Notation.Call call)
    {
        var arguments = call.BindAll(Entry.Parameters);
        double[] shapes = call.VectorIn(arguments[0], Parameter.Shape("shapes"));
        return shapes.Length >= 3
            ? new(shapes, call.VectorIn(arguments[1], Parameter.Scale("scales"), shapes.Length))
            : throw new InvalidInputException(
                $"{call.Name} needs at least 3 shapes: the shared component's and one for each column, "
                + $"as in {call.Name}([1,1,2],[1,2,1]).");
    }

    // x₀ = least/(1 + exp(−π sinh τ)), with both x₀ and least − x₀ kept as logarithms.
    private Lanes LogIntegrand(double[] y, double least, Lanes tau)
    {
        Lanes odds = Math.PI / 2 * (Exp(tau) - Exp(-tau)), logLeast = new(Math.Log(least));
        Lanes logShared = logLeast - LogAddExp(Lanes.Zero, -odds), logRest = logLeast - LogAddExp(Lanes.Zero, odds);
        var sum = logShared + logRest - logLeast + Log(Math.PI / 2 * (Exp(tau) + Exp(-tau))) + ComponentLogDensity(0, logShared);
        for (int k = 0; k < y.Length; k++)
            sum += ComponentLogDensity(k + 1, LogAddExp(new Lanes(Math.Log(y[k] - least)), logRest));
        return sum;
    }

    private Lanes ComponentLogDensity(int k, Lanes logX)
    {
        var logStandard = logX - Math.Log(scales[k]);
        return shapes[k] * logStandard - Exp(logStandard) - logX - GammaFunctions.LogGamma(shapes[k]);
    }
}
