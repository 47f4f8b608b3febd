namespace Goodfit.Tests;

internal static class Pairs
{
    /// <summary>Like <c>Zip</c>, but it fails where a missing or empty result would leave something unchecked.</summary>
    public static (TFirst First, TSecond Second)[] PairedWith<TFirst, TSecond>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second)
    {
        TFirst[] firsts = [.. first];
        TSecond[] seconds = [.. second];
        Assert.NotEmpty(firsts);
        Assert.Equal(firsts.Length, seconds.Length);
        return [.. firsts.Zip(seconds)];
    }
}
