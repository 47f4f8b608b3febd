using System.Collections.Concurrent;

namespace Goodfit;

/// <summary>
/// Something that depends on the sample size alone, such as a test's weights: computed once and shared by all threads.
/// </summary>
internal sealed class PerCount<T>(Func<int, T> create)
{
    // Bounds the memory of a long-lived process that meets many sample sizes.
    private const long MostValuesKept = 4_000_000;

    private readonly ConcurrentDictionary<int, T> known = new();
    private readonly Lock gate = new();
    private long valuesKept;

    public T this[int count] => known.TryGetValue(count, out var value) ? value : Add(count);

    private T Add(int count)
    {
        lock (gate)
        {
            if (known.TryGetValue(count, out var value))
                return value;
            valuesKept += count;
            if (valuesKept > MostValuesKept)
            {
                known.Clear();
                valuesKept = count;
            }
            value = create(count);
            known[count] = value;
            return value;
        }
    }
}
