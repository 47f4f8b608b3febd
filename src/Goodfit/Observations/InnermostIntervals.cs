namespace Goodfit;

/// <summary>
/// Counts the places that a sample tells apart: its distinct exact values, and the intervals in which a row's lower end is
/// followed at once by a row's upper end. A buffer for one thread.
/// </summary>
internal sealed class InnermostIntervals
{
    private bool[] opens = [], closes = [];

    public int Count(RecordedSample sample)
    {
        var ends = sample.Ends;
        Mark(sample.Rows, ends.Length);
        var exact = sample.Exact.Values;
        int count = exact.Length, nextExact = 0;
        bool isOpen = false;
        for (int end = 0; end < ends.Length; end++)
        {
            // An exact value within an interval takes its place.
            for (; nextExact < exact.Length && exact[nextExact] < ends[end]; nextExact++)
                isOpen = false;
            count += isOpen && closes[end] ? 1 : 0;
            isOpen &= !closes[end];
            for (; nextExact < exact.Length && exact[nextExact] == ends[end]; nextExact++)
                isOpen = false;
            isOpen |= opens[end];
        }
        return count;
    }

    private void Mark(ReadOnlySpan<CensoredRow> rows, int ends)
    {
        if (opens.Length < ends)
            (opens, closes) = (new bool[2 * ends], new bool[2 * ends]);
        Array.Clear(opens, 0, ends);
        Array.Clear(closes, 0, ends);
        foreach (var row in rows)
            (opens[row.Lower], closes[row.Upper]) = (true, true);
    }
}
