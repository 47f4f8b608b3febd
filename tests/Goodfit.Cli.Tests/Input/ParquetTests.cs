using Parquet;
using Parquet.Schema;
using static Goodfit.Cli.Tests.Input.Reading;

namespace Goodfit.Cli.Tests.Input;

public sealed class ParquetTests
{
    // Written by Arrow C++ with version 2 pages. The column "framed" has Hadoop's LZ4, and "failed" is run-length encoded.
    private static readonly byte[] Mixed = Fixture("input/mixed.parquet");

    [Fact]
    public void Columns_that_are_not_numbers_do_not_block_the_others()
    {
        var table = Read(Mixed);
        Assert.Equal("x: 1.5 2.5 7 4; half: 0.0999755859375 NaN -2.5 1000; framed: 1.5 2.5 7 4", table.Shown());
        Assert.Contains("'failed' (truth values); 'list' (lists or records); 'empty' (no values)", table.AllNotes());
        var groups = Read(Mixed, "-c x --by failed").Groups;
        Assert.Equal([("TRUE", 3), ("FALSE", 1)], groups.Select(group => (group.Name, group.Count)));
        Assert.Equal("half: 0.0999755859375 NaN -2.5 1000; d: 1.25 NaN -7 3.001", Read(Fixture("input/split.parquet")).Shown());
    }

    [Fact]
    public void The_legacy_LZ4_is_read_in_the_frame_of_Hadoop() =>
        Assert.Equal(50.066, Read(Fixture("input/lz4-hadoop-required.parquet")).Columns[0].Values.Average(), 5e-4);

    [Theory]
    [InlineData("float16-beside-double", "x")]
    [InlineData("duckdb-v2-decimal", "price")]
    [InlineData("infinite-date", "x")]
    [InlineData("pandas-index", "d")]
    public async Task A_sound_file_gives_the_range_that_its_writer_recorded(string name, string column)
    {
        byte[] bytes = Fixture($"input/{name}.parquet");
        var read = Assert.Single(Read(bytes).Columns);
        Assert.Equal(column, read.Name);

        var cancellation = TestContext.Current.CancellationToken;
        await using var file = await ParquetReader.CreateAsync(new MemoryStream(bytes), cancellationToken: cancellation);
        var recorded = file.Metadata!.RowGroups[0].Columns.Single(chunk => chunk.MetaData!.PathInSchema[0] == column).MetaData!;
        double Value(byte[] stored) => column == "price" ? BitConverter.ToInt32(stored) / 100.0 : BitConverter.ToDouble(stored);
        Assert.Equal(Value(recorded.Statistics!.MinValue!), read.Values.Where(double.IsFinite).Min());
        Assert.Equal(Value(recorded.Statistics.MaxValue!), read.Values.Where(double.IsFinite).Max());
    }

    [Theory]
    [InlineData(CompressionMethod.None)]
    [InlineData(CompressionMethod.Snappy)]
    [InlineData(CompressionMethod.Gzip)]
    [InlineData(CompressionMethod.Brotli)]
    [InlineData(CompressionMethod.Zstd)]
    [InlineData(CompressionMethod.LZ4)]
    public async Task Every_codec_is_read_on_the_thread_of_the_caller(CompressionMethod codec)
    {
        var file = new MemoryStream();
        var field = new DataField<double>("x");
        var options = new ParquetOptions { CompressionMethod = codec };
        var cancellation = TestContext.Current.CancellationToken;
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(field), file, options, false, cancellation))
        {
            using var group = writer.CreateRowGroup();
            await group.WriteAsync<double>(field, new[] { 1.5, 0, 7 }, cancellationToken: cancellation);
        }

        var disk = new Disk(file.ToArray(), failure: null);
        Assert.Equal("x: 1.5 0 7", Read(disk).Shown());
        Assert.Equal([Environment.CurrentManagedThreadId], disk.Threads);
    }

    [Fact]
    public void A_footer_that_breaks_off_inside_a_number_is_damage() =>
        Assert.Contains("damaged", Refusal([.. "PAR1"u8, 0x15, 0x80, 2, 0, 0, 0, .. "PAR1"u8]));

    [Fact]
    public void A_failing_disk_or_a_lack_of_memory_is_not_damage()
    {
        Assert.ThrowsAny<IOException>(() => Read(new Disk(Mixed, new IOException("The network is down."))));
        Assert.Throws<InsufficientMemoryException>(() => Read(new Disk(Mixed, new InsufficientMemoryException())));
    }

    [Fact]
    public void Version_2_pages_need_no_second_thread()
    {
        var disk = new Disk(Mixed, failure: null);
        Read(disk);
        Assert.Equal([Environment.CurrentManagedThreadId], disk.Threads);
    }

    // Fails once the file's start has been read.
    private sealed class Disk(byte[] bytes, Exception? failure) : MemoryStream(bytes)
    {
        public HashSet<int> Threads { get; } = [];

        public override int Read(byte[] buffer, int offset, int count)
        {
            Threads.Add(Environment.CurrentManagedThreadId);
            return Position > 0 && failure is not null ? throw failure : base.Read(buffer, offset, count);
        }
    }
}
