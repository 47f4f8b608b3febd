namespace Goodfit;

/// <summary>Some of a family's parameters, by position.</summary>
internal readonly record struct ParameterSet(uint Bits)
{
    public const int Capacity = 31;

    public static ParameterSet None => default;

    public int Count => BitOperations.PopCount(Bits);

    public bool IsEmpty => Bits == 0;

    /// <summary>The lowest position in a set that is not empty.</summary>
    public int First => BitOperations.TrailingZeroCount(Bits);

    public static ParameterSet All(int count) => new((1u << count) - 1);

    public bool Contains(int index) => (Bits >> index & 1) != 0;

    public bool Overlaps(ParameterSet other) => (Bits & other.Bits) != 0;

    public ParameterSet With(int index, bool when = true) => when ? new(Bits | 1u << index) : this;

    public ParameterSet Without(int index) => new(Bits & ~(1u << index));

    public ParameterSet Without(ParameterSet other) => new(Bits & ~other.Bits);

    public IEnumerable<int> Indices() => Enumerable.Range(0, Capacity).Where(Contains);

    public ParameterSet Where(Func<int, bool> isKept) =>
        Indices().Where(isKept).Aggregate(None, (kept, index) => kept.With(index));
}
