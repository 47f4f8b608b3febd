using Goodfit.Toolkit.Input;

namespace Goodfit.Toolkit;

/// <summary>What a job reads: data, or a study file.</summary>
public sealed class Source
{
    private const string Unnamed = "the data";

    private readonly Stream? stream;
    private readonly List<(string Name, Array Values)> columns;
    private ParquetRows? decoded;

    private Source(string name, Stream? stream, List<(string Name, Array Values)> columns)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        this.stream = stream;
        this.columns = columns;
    }

    /// <summary>What reports and messages call it.</summary>
    public string Name { get; }

    internal Stream Stream => stream ?? throw new InvalidInputException("This job reads a file, not columns of data.");

    /// <summary>The bytes of a file in any format that Goodfit reads. The stream is read once, and left open.</summary>
    /// <param name="stream">The bytes. An <see cref="IOException"/> from it reaches the caller as it is.</param>
    /// <param name="name">What reports and messages call it. The format is told from the bytes alone.</param>
    public static Source FromStream(Stream stream, string name = Unnamed)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new Source(name, stream, []);
    }

    /// <summary>
    /// The same for a host in which no thread can wait for another, as in a browser. What has to be awaited, which is the
    /// decoding of a Parquet file, is done here. It serves one run or preview.
    /// </summary>
    /// <param name="bytes">The whole file.</param>
    /// <param name="name">What reports and messages call it.</param>
    public static async Task<Source> FromBytesAsync(byte[] bytes, string name = Unnamed)
    {
        var source = FromStream(new MemoryStream(bytes), name);
        try
        {
            var file = new GuardedStream(source.Stream, CancellationToken.None);
            source.decoded = DataFile.IsParquet(bytes) ? ParquetRows.Open(file) : null;
        }
        catch (InvalidInputException)
        {
            // The run meets the same damage, and reports it as it does any other.
            return FromStream(new MemoryStream(bytes), name);
        }
        await (source.decoded?.DecodeAheadAsync() ?? Task.CompletedTask).ConfigureAwait(false);
        return source;
    }

    /// <summary>A table in memory, whose columns are chosen, grouped and checked as those of a file are.</summary>
    /// <param name="columns">
    /// Arrays of one length: of numbers, in which NaN is missing; of text, such as the names of groups; or of truth values.
    /// </param>
    /// <param name="name">What reports call the table.</param>
    public static Source FromColumns(IEnumerable<(string Name, Array Values)> columns, string name = Unnamed)
    {
        var all = columns.ToList();
        if (all.Exists(column => column is not { Name: not null, Values.Rank: 1 }))
            throw new InvalidInputException("Each column needs a name, and its values as an array of one dimension.");
        return new Source(name, stream: null, all);
    }

    internal NumericTable ReadTable(InputOptions options, CancellationToken cancellation) => stream is null
        ? MemoryTable.Read(columns, options, cancellation)
        : decoded?.ReadTable(options, cancellation) ?? DataFile.Read(stream, options, cancellation);
}
