namespace Goodfit;

/// <summary>
/// Ascending values with weights that add up to 1, in the first <paramref name="Blocks"/> vectors of two arrays.
/// </summary>
internal readonly record struct WeightedSample(LaneArray Values, LaneArray Weights, int Blocks)
{
    public static WeightedSample Whole(LaneArray sorted, Scratch.Frame frame)
    {
        var weights = frame.Take();
        var share = new Lanes(1.0 / sorted.Count);
        for (int i = 0; i < sorted.Blocks; i++)
            weights[i] = sorted.Live(i, share);
        return new WeightedSample(sorted, weights, sorted.Blocks);
    }

    /// <summary>
    /// A stand-in on which a search can try many starts at a cost that hardly grows with n. Each value is the mean of a run of
    /// neighbours. No run is longer than n/<paramref name="runs"/>, and they shrink to single values towards both ends.
    /// </summary>
    public static WeightedSample Condensed(LaneArray sorted, int runs, Scratch.Frame frame)
    {
        const int TailShare = 4;

        var (means, weights) = (frame.Take(), frame.Take());
        var values = sorted.Values;
        int count = 0;
        for (int start = 0; start < values.Length; count++)
        {
            int fromEnd = Math.Min(start, values.Length - start);
            int length = Math.Max(1, Math.Min(fromEnd / TailShare, values.Length / runs));
            double sum = 0;
            foreach (double value in values.Slice(start, length))
                sum += value;
            means.Padded[count] = sum / length;
            weights.Padded[count] = length / (double)values.Length;
            start += length;
        }

        int blocks = (count + Lanes.Count - 1) / Lanes.Count;
        means.Padded[count..(blocks * Lanes.Count)].Fill(sorted.Last);
        weights.Padded[count..(blocks * Lanes.Count)].Clear();
        return new WeightedSample(means, weights, blocks);
    }
}
