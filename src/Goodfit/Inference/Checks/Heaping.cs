namespace Goodfit;

/// <summary>Finds ties that are heavy and uneven, as when most values are given to the nearest 10 and the rest exactly.</summary>
internal static class Heaping
{
    // A heap stands this many standard errors above both its neighbours.
    private const double Prominence = 2.5;

    // One such value may be a true peak, and a few thin ones do no harm.
    private const int FewestHeaps = 2, MostNamed = 3;
    private const double LeastShare = 0.1;

    public static Note? Check(DataSample data)
    {
        if (data.Dimension > 1 || data.MostTies < Square(Prominence))
            return null;
        var values = Array.FindAll(data.Rows, row => row.IsExact);
        var heaps = values.Where((_, index) => IsHeap(values, index, data.DetectedGrid)).ToList();
        double share = (double)heaps.Sum(heap => heap.Count) / data.Count;
        if (heaps.Count < FewestHeaps || share < LeastShare)
            return null;

        var largest = heaps.OrderByDescending(heap => heap.Count).Take(MostNamed).Select(heap => heap.Lower).Order();
        return new Note(
            NoteKind.Heaping,
            $"The ties are heavy and uneven (heaping): {Text.Percent(share)} of the values lie on {heaps.Count} favoured "
                + $"numbers, such as {Text.List(largest.Select(Text.Exact))}. Round all values to the step of the heaps, "
                + "and give that step with " + Remedies.Resolution() + ".")
        {
            Caveat = "But the values are heaped on favoured numbers, and those ties alone can cause a rejection.",
        };
    }

    private static bool IsHeap(Observation[] values, int index, RoundingGrid? grid)
    {
        int own = values[index].Count, beside = Math.Max(Neighbour(index - 1), Neighbour(index + 1));
        return own > 2 * beside && own - beside >= Prominence * Math.Sqrt(own + beside);

        // A point of the grid that no value took has a count of 0.
        int Neighbour(int other)
        {
            if (other < 0 || other >= values.Length)
                return 0;
            double here = values[index].Lower, there = values[other].Lower;
            double step = grid?.StepAt(Math.Max(Math.Abs(there), Math.Abs(here))) ?? double.PositiveInfinity;
            return Math.Abs(there - here) < 1.5 * step ? values[other].Count : 0;
        }
    }
}
