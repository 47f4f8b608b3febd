namespace Goodfit;

/// <summary>Tells a share of true zeros, such as dry days, from small amounts that were rounded to 0.</summary>
internal static class ZeroHeap
{
    // Rounded amounts of a right family pass this many standard errors about once in 300 samples.
    private const double ClearScore = 2.75;

    /// <summary>The number of zeros in a column whose other values are positive; otherwise 0.</summary>
    public static int CountIn(DataSample data) =>
        data.Dimension == 1 && data.Rows is [{ Lower: 0, Upper: 0 } zeros, _, ..] ? zeros.Count : 0;

    /// <summary>Whether there are more zeros than the next values, or the best of these families, can explain.</summary>
    public static bool IsIn(DataSample data, IReadOnlyList<Family> families, AnalysisOptions options)
    {
        if (CountIn(data) == 0)
            return false;
        var grid = Rounding.GridFor(data, options);
        if (EndHeap.IsAt(0, data, grid ?? data.WrittenGrid))
            return true;

        // A family sees further than the nearest values do. It is asked only where its fit would hang on the zeros.
        return grid is not null && families.Any(Rounding.ExcludesZero) && Score(data, families, options) > ClearScore;
    }

    // The signed root of the likelihood ratio, between a share of their own and the share that the fit rounds to 0.
    private static double Score(DataSample data, IReadOnlyList<Family> families, AnalysisOptions options)
    {
        var others = data.WithoutZeros() with { AssumedGrid = data.AssumedGrid };
        if (Reading.BestFit(data, families, options) is not { } rounded)
            return 0;
        if (Reading.BestFit(others, [rounded.Family], options) is not { } apart)
            return 0;

        double zeros = data.Count - others.Count, share = zeros / data.Count;
        double ofShare = zeros * Math.Log(share) + others.Count * Log1P(-share);
        double root = Math.Sqrt(Math.Max(0, 2 * (apart.LogLikelihood + ofShare - rounded.LogLikelihood)));
        return share > rounded.Distribution.Cdf(apart.Model.Scheme.Window.Lower) ? root : -root;
    }
}
