using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>Units known to lie between two of a sample's <see cref="RecordedSample.Ends"/>, which are given by index.</summary>
internal readonly record struct CensoredRow(int Lower, int Upper, int Weight);

/// <summary>
/// One sample as it was recorded: exact values, censored rows and a truncation window. It is a buffer for one thread, which
/// refills it for every replicate: <see cref="Clear"/>, then add. It allocates only if it outgrows its capacities.
/// </summary>
/// <param name="exactCapacity">The number of exact values to make room for.</param>
/// <param name="rowCapacity">The number of censored rows to make room for.</param>
internal sealed partial class RecordedSample(int exactCapacity = 0, int rowCapacity = 0)
{
    private readonly LaneList exact = new(exactCapacity), exactWeights = new(exactCapacity);
    private readonly List<double> rowLowers = new(rowCapacity), rowUppers = new(rowCapacity), ends = new(2 * rowCapacity + 2);
    private readonly List<CensoredRow> rows = new(rowCapacity);

    // The rows' upper ends in ascending order, and the row that each belongs to.
    private readonly List<double> sortedUppers = new(rowCapacity);
    private readonly List<int> upperOrder = new(rowCapacity);

    private bool isIndexed;

    /// <summary>Values at or below this never enter the sample.</summary>
    public double WindowLower { get; private set; } = double.NegativeInfinity;

    /// <summary>Values at or above this never enter the sample.</summary>
    public double WindowUpper { get; private set; } = double.PositiveInfinity;

    public bool IsTruncated => double.IsFinite(WindowLower) || double.IsFinite(WindowUpper);

    /// <summary>The number of units, exact or not.</summary>
    public long Count { get; private set; }

    /// <summary>The number of units whose value is exact.</summary>
    public long ExactCount { get; private set; }

    /// <summary>The exact values, ascending.</summary>
    public LaneList Exact => Indexed().exact;

    /// <summary>The number of units at each exact value, with zero in the padding.</summary>
    public LaneList ExactWeights => Indexed().exactWeights;

    /// <summary>
    /// The distinct ends of the rows, ascending. The first and the last are always the window's, and so are infinite without
    /// truncation. A row that is open on one side ends there.
    /// </summary>
    public ReadOnlySpan<double> Ends => CollectionsMarshal.AsSpan(Indexed().ends);

    /// <summary>The censored rows, in the order in which they were added.</summary>
    public ReadOnlySpan<CensoredRow> Rows => CollectionsMarshal.AsSpan(Indexed().rows);

    /// <summary>Empties the sample, and sets its truncation window.</summary>
    public void Clear(double windowLower = double.NegativeInfinity, double windowUpper = double.PositiveInfinity)
    {
        (WindowLower, WindowUpper) = (windowLower, windowUpper);
        (Count, ExactCount) = (0, 0);
        exact.Clear();
        exactWeights.Clear();
        rowLowers.Clear();
        rowUppers.Clear();
        rows.Clear();
        isIndexed = false;
    }

    /// <summary>Adds finite values in ascending order. A weight of 0 adds nothing.</summary>
    public void AddExact(double value, int weight = 1)
    {
        if (weight == 0)
            return;
        exact.Add(value);
        exactWeights.Add(weight);
        Count += weight;
        ExactCount += weight;
        isIndexed = false;
    }

    /// <summary>
    /// Adds rows in ascending order of their lower ends. An infinite end is open, and a row is cut to the window, which it must
    /// overlap. A weight of 0 adds nothing.
    /// </summary>
    public void AddRow(double lower, double upper, int weight = 1)
    {
        if (weight == 0)
            return;
        rowLowers.Add(Math.Max(lower, WindowLower));
        rowUppers.Add(Math.Min(upper, WindowUpper));
        rows.Add(new CensoredRow(0, 0, weight));
        Count += weight;
        isIndexed = false;
    }

    /// <summary>Replaces every value and end x, and the window, by (x − centre)/spread.</summary>
    public void Standardise(double centre, double spread)
    {
        Indexed();
        foreach (ref var block in exact.Blocks)
            block = (block - centre) / spread;
        Standardise(rowLowers, centre, spread);
        Standardise(rowUppers, centre, spread);
        Standardise(ends, centre, spread);
        (WindowLower, WindowUpper) = (ends[0], ends[^1]);
    }

    private static void Standardise(List<double> values, double centre, double spread)
    {
        foreach (ref double value in CollectionsMarshal.AsSpan(values))
            value = (value - centre) / spread;
    }

    [MethodImpl(Inline)]
    private RecordedSample Indexed()
    {
        if (!isIndexed)
            Index();
        return this;
    }

    // Merges the lower and the upper ends into one list, and tells each row where its own are.
    private void Index()
    {
        exact.Pad();
        exactWeights.PadWith(0);
        SortUppers();

        var lowers = CollectionsMarshal.AsSpan(rowLowers);
        var uppers = CollectionsMarshal.AsSpan(sortedUppers);
        var indexed = CollectionsMarshal.AsSpan(rows);
        ends.Clear();
        ends.Add(WindowLower);
        int nextLower = 0;
        for (int i = 0; i < uppers.Length; i++)
        {
            for (; nextLower < lowers.Length && lowers[nextLower] <= uppers[i]; nextLower++)
                indexed[nextLower] = indexed[nextLower] with { Lower = AddEnd(lowers[nextLower]) };
            int row = upperOrder[i];
            indexed[row] = indexed[row] with { Upper = AddEnd(uppers[i]) };
        }
        AddEnd(WindowUpper);
        isIndexed = true;
    }

    private void SortUppers()
    {
        CollectionsMarshal.SetCount(sortedUppers, rows.Count);
        CollectionsMarshal.SetCount(upperOrder, rows.Count);
        var uppers = CollectionsMarshal.AsSpan(sortedUppers);
        var order = CollectionsMarshal.AsSpan(upperOrder);
        rowUppers.CopyTo(uppers);

        // Bins and censoring on one side arrive in order.
        bool isAscending = true;
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = i;
            isAscending &= i == 0 || uppers[i - 1] <= uppers[i];
        }
        if (!isAscending)
            uppers.Sort(order);
    }

    private int AddEnd(double end)
    {
        if (end > ends[^1])
            ends.Add(end);
        return ends.Count - 1;
    }
}
