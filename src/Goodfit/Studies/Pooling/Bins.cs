namespace Goodfit;

/// <summary>
/// The bins in which a statistic is counted: even near the centre, and widening in proportion further out. The bin is read off
/// the exponent and first seven bits of 1 + |value − centre|/spread, so it takes no search. Stored studies depend on this layout.
/// </summary>
internal readonly record struct Bins(double Centre, double Spread)
{
    public const int Count = 2 * Half;

    private const int BitsPerOctave = 7;
    private const int Octaves = 24;
    private const int Half = Octaves << BitsPerOctave;
    private const int Shift = 52 - BitsPerOctave;
    private const long BitsOfOne = 0x3FF0000000000000;

    private readonly double inverseSpread = 1 / Spread;

    /// <summary>For p-values: every bin above one in a million is under 2% wide.</summary>
    public static Bins ForProbabilities { get; } = new(0, 1.0 / (1 << 20));

    /// <summary>
    /// Bins around the median of some values. Centre and spread are rounded coarsely, so that machines whose last bits differ
    /// still agree on them.
    /// </summary>
    public static Bins Around(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        if (sorted.Length == 0)
            return new Bins(0, 1);
        double median = sorted[sorted.Length / 2];
        double quartiles = sorted[^(1 + sorted.Length / 4)] - sorted[sorted.Length / 4];
        double width = quartiles > 0 ? quartiles : sorted[^1] - sorted[0];
        if (!(width > 0))
            width = Math.Abs(median);
        double spread = double.IsNormal(width) ? Math.ScaleB(1, Math.ILogB(width)) : 1;
        return new Bins(Math.Round(2 * median / spread) / 2 * spread, spread);
    }

    [MethodImpl(Inline)]
    public int IndexOf(double value) => (int)(FixedPoint(value) >> Shift);

    /// <summary>The index, plus the share of its bin that lies below the value.</summary>
    public double PositionOf(double value) => (FixedPoint(value) >> (Shift - 32)) * (1.0 / (1L << 32));

    /// <summary>The inverse of <see cref="PositionOf"/>. The two outermost bins are unbounded.</summary>
    public double ValueAt(double position)
    {
        double steps = Math.Abs(position - Half);
        double distance = steps > Half - 1
            ? double.PositiveInfinity
            : BitConverter.Int64BitsToDouble(BitsOfOne + (long)(steps * (1L << Shift))) - 1;
        return Centre + Math.CopySign(distance, position - Half) * Spread;
    }

    // Branch-free, because the side of the centre is a coin toss.
    [MethodImpl(Inline)]
    private long FixedPoint(double value)
    {
        const long Middle = (long)Half << Shift;

        double distance = (value - Centre) * inverseSpread;
        long steps = Math.Min(BitConverter.DoubleToInt64Bits(1 + Math.Abs(distance)) - BitsOfOne, Middle - 1);
        return Middle + (steps ^ (BitConverter.DoubleToInt64Bits(distance) >> 63));
    }
}
