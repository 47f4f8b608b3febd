using Goodfit.Toolkit.Input;

namespace Goodfit.Cli.Tests.Input;

public class SnappyLiteralsTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(127)]
    [InlineData(128)]
    [InlineData(65_536)]
    [InlineData(65_537)]
    [InlineData(2_097_152)]
    public void The_size_is_known_beforehand_and_the_library_reads_them_back(int length)
    {
        byte[] bytes = [.. Enumerable.Range(0, length).Select(index => (byte)(index % 251))];
        using var written = new MemoryStream();
        SnappyLiterals.Write(bytes, written);
        Assert.Equal(written.Length, SnappyLiterals.SizeOf(length));
        Assert.Equal(bytes, Snappier.Snappy.DecompressToArray(written.ToArray()));
    }
}
