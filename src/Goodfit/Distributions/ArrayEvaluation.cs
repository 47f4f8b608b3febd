using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>
/// Runs a caller's array through a kernel in batches. A kernel takes only points inside the support, and perhaps only in
/// ascending order, so the rest go through the law one by one.
/// </summary>
internal static class ArrayEvaluation
{
    private const int BatchSize = 512;

    public static void Run(ParametricDistribution law, LawFunction function, ReadOnlySpan<double> arguments, Span<double> results)
    {
        var (least, most) = function.TakesProbabilities() ? (0, 1) : (law.Minimum, law.Maximum);
        Span<Lanes> blocks = stackalloc Lanes[BatchSize / Lanes.Count];
        Span<int> places = stackalloc int[BatchSize];
        var batch = MemoryMarshal.Cast<Lanes, double>(blocks);
        for (int next = 0; next < arguments.Length;)
        {
            int count = 0;
            for (; next < arguments.Length && count < BatchSize; next++)
            {
                double argument = arguments[next];
                if (argument > least && argument < most)
                {
                    batch[count] = argument;
                    places[count] = next;
                    count++;
                }
                else
                {
                    results[next] = law.Evaluate(function, argument);
                }
            }
            if (count == 0)
                return;

            if (law.Kernel.NeedsAscendingOrder && function is not (LawFunction.LogDensity or LawFunction.Density))
                Sort(batch[..count], places[..count], descending: function == LawFunction.UpperQuantile);
            int used = (count + Lanes.Count - 1) / Lanes.Count;
            batch[count..(used * Lanes.Count)].Fill(batch[count - 1]);
            Overwrite(law, function, blocks[..used]);
            for (int i = 0; i < count; i++)
                results[places[i]] = batch[i];
        }
    }

    private static void Sort(Span<double> values, Span<int> places, bool descending)
    {
        values.Sort(places);
        if (!descending)
            return;
        values.Reverse();
        places.Reverse();
    }

    private static void Overwrite(ParametricDistribution law, LawFunction function, Span<Lanes> blocks)
    {
        var room = new TailSpans(stackalloc Lanes[4 * blocks.Length]);
        if (function is LawFunction.LogDensity or LawFunction.Density)
        {
            var logs = room.Lower;
            law.Kernel.LogDensities(law.Values, blocks, logs);
            for (int i = 0; i < blocks.Length; i++)
                blocks[i] = function == LawFunction.Density ? Vector.Exp(logs[i]) : logs[i];
        }
        else if (function.TakesProbabilities())
        {
            for (int i = 0; i < blocks.Length; i++)
            {
                var (given, complement) = (blocks[i], 1 - blocks[i]);
                (room.Lower[i], room.Upper[i]) = function == LawFunction.Quantile ? (given, complement) : (complement, given);
            }
            law.Kernel.Quantiles(law.Values, room.Lower, room.Upper, blocks);
            foreach (ref var block in blocks)
                block = Vector.Clamp(block, new Lanes(law.Minimum), new Lanes(law.Maximum));
        }
        else
        {
            law.Kernel.TailsAt(law.Values, blocks, room);
            var wanted = function switch
            {
                LawFunction.Cdf => room.Lower,
                LawFunction.Survival => room.Upper,
                LawFunction.LogCdf => room.LogLower,
                _ => room.LogUpper,
            };
            wanted.CopyTo(blocks);
        }
    }
}
