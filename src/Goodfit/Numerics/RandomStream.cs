using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>
/// The xoshiro256++ generator (Blackman &amp; Vigna 2021), started from a key and a replicate's index. A replicate's numbers
/// therefore depend on neither the thread nor the shard that runs it.
/// </summary>
internal struct RandomStream
{
    private const ulong Golden = 0x9E3779B97F4A7C15;
    private const ulong BitsOfOne = 0x3FF0000000000000;
    private const double JustBelowOne = 1 - 1.0 / (1L << 53);

    private ulong s0, s1, s2, s3;

    public RandomStream(ulong key, long index)
    {
        ulong start = Mix(Mix(key + Golden) + (ulong)index * Golden);
        s0 = Mix(start + Golden);
        s1 = Mix(start + unchecked(2 * Golden));
        s2 = Mix(start + unchecked(3 * Golden));
        s3 = Mix(start + unchecked(4 * Golden));
    }

    /// <summary>A key that keeps the streams of one purpose apart from all others under the same seed.</summary>
    public static ulong Key(long seed, string purpose)
    {
        ulong key = Mix((ulong)seed + Golden);
        foreach (char letter in purpose)
            key = Mix(key + letter + Golden);
        return key;
    }

    /// <summary>Uniform on the open interval (0, 1), on a grid that makes 1 − u exact.</summary>
    [MethodImpl(Inline)]
    public double NextUniform() => BitConverter.UInt64BitsToDouble((NextBits() >> 12) | BitsOfOne) - JustBelowOne;

    /// <summary>Uniform on 0 to <paramref name="count"/> − 1.</summary>
    public int NextIndex(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    /// <summary>The next <paramref name="count"/> uniforms. The lanes after them get arbitrary numbers within (0, 1).</summary>
    public void FillUniform(Span<Lanes> blocks, int count)
    {
        // A local copy stays in registers.
        var stream = this;
        var rest = MemoryMarshal.Cast<Lanes, ulong>(blocks)[..count];
        for (; rest.Length >= 4; rest = rest[4..])
            (rest[0], rest[1], rest[2], rest[3]) = (stream.NextBits(), stream.NextBits(), stream.NextBits(), stream.NextBits());
        foreach (ref ulong bits in rest)
            bits = stream.NextBits();
        this = stream;
        foreach (ref var block in blocks)
            block = Vector.AsVectorDouble((Vector.AsVectorUInt64(block) >>> 12) | new Vector<ulong>(BitsOfOne)) - JustBelowOne;
    }

    [MethodImpl(Inline)]
    private ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        ulong shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }

    // The finaliser of SplitMix64.
    [MethodImpl(Inline)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
