namespace Goodfit;

/// <summary>A sample of counts as its distinct values, ascending, and how often each occurs.</summary>
internal sealed class Frequencies
{
    private const int Capacity = 64;

    private readonly LaneList values = new(Capacity);
    private readonly LaneList counts = new(Capacity);

    public ReadOnlySpan<double> Values => values.Values;

    public ReadOnlySpan<double> Counts => counts.Values;

    /// <summary>The number of observations.</summary>
    public double Size { get; private set; }

    /// <summary>The sum of the observations.</summary>
    public double Total { get; private set; }

    public double Mean => Total / Size;

    public double Lowest => Values[0];

    public double Highest => Values[^1];

    public double Zeros => Lowest == 0 ? Counts[0] : 0;

    /// <summary>With divisor n.</summary>
    public double Variance
    {
        get
        {
            ReadOnlySpan<double> distinct = Values, often = Counts;
            double mean = Mean, sum = 0;
            for (int i = 0; i < distinct.Length; i++)
                sum += often[i] * Square(distinct[i] - mean);
            return sum / Size;
        }
    }

    public void Clear()
    {
        values.Clear();
        counts.Clear();
        Size = 0;
        Total = 0;
    }

    /// <summary>Adds observations of a value that is no less than any before it.</summary>
    [MethodImpl(Inline)]
    public void Add(double value, double count)
    {
        Size += count;
        Total += value * count;
        if (values.Count > 0 && values.Values[^1] == value)
        {
            counts.Values[^1] += count;
            return;
        }
        values.Add(value);
        counts.Add(count);
    }

    /// <summary>The number of observations from <paramref name="first"/> to <paramref name="last"/>.</summary>
    public double Between(double first, double last)
    {
        double sum = 0;
        foreach (double count in Counts[OrderStatistics.CountBelow(Values, first)..OrderStatistics.CountAtMost(Values, last)])
            sum += count;
        return sum;
    }
}
