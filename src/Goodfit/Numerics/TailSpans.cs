namespace Goodfit;

/// <summary>Where a kernel writes its <see cref="Tails"/>, one vector at a time.</summary>
internal readonly ref struct TailSpans(Span<Lanes> lower, Span<Lanes> upper, Span<Lanes> logLower, Span<Lanes> logUpper)
{
    public readonly Span<Lanes> Lower = lower;
    public readonly Span<Lanes> Upper = upper;
    public readonly Span<Lanes> LogLower = logLower;
    public readonly Span<Lanes> LogUpper = logUpper;

    /// <summary>Splits one buffer into four equal parts.</summary>
    public TailSpans(Span<Lanes> buffer)
        : this(Quarter(buffer, 0), Quarter(buffer, 1), Quarter(buffer, 2), Quarter(buffer, 3))
    {
    }

    /// <summary>Where the tails of the mirrored variable go.</summary>
    public TailSpans Swapped => new(Upper, Lower, LogUpper, LogLower);

    public Tails this[int block]
    {
        [MethodImpl(Inline)]
        get => new(Lower[block], Upper[block], LogLower[block], LogUpper[block]);

        [MethodImpl(Inline)]
        set
        {
            Lower[block] = value.Lower;
            Upper[block] = value.Upper;
            LogLower[block] = value.LogLower;
            LogUpper[block] = value.LogUpper;
        }
    }

    private static Span<Lanes> Quarter(Span<Lanes> buffer, int index) =>
        buffer.Slice(index * (buffer.Length / 4), buffer.Length / 4);
}
