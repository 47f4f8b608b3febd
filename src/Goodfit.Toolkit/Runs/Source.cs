using Goodfit.Toolkit.Input;

namespace Goodfit.Toolkit;

/// <summary>What a job reads: data, or a study file.</summary>
public sealed class Source
{
    private Source(string name, Stream stream)
    {
        Name = name;
        Stream = stream;
    }

    /// <summary>What reports and messages call it.</summary>
    public string Name { get; }

    internal Stream Stream { get; }

    /// <summary>The bytes of a file in any format that Goodfit reads. The stream is read once, and left open.</summary>
    /// <param name="stream">The bytes. An <see cref="IOException"/> from it reaches the caller as it is.</param>
    /// <param name="name">What reports and messages call it. The format is told from the bytes alone.</param>
    public static Source FromStream(Stream stream, string name = "the data")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return new Source(name, stream);
    }

    internal NumericTable ReadTable(InputOptions options, CancellationToken cancellation) =>
        DataFile.Read(Stream, options, cancellation);
}
