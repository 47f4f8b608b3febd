using Goodfit.Toolkit;
using Parquet;
using Parquet.Schema;
using static Goodfit.Cli.Tests.Input.Reading;

namespace Goodfit.Cli.Tests.Input;

public sealed class ParquetTests
{
    // Written by PyArrow with version 2 pages, in which "failed" is run-length encoded.
    private static readonly byte[] Mixed = Fixture("input/version-2.parquet");

    [Fact]
    public void Columns_that_are_not_numbers_do_not_block_the_others()
    {
        var table = Read(Mixed);
        Assert.Equal("x: 1.5 2.5 7 4", table.Shown());
        Assert.Contains("'failed' (truth values); 'list' (lists or records); 'empty' (no values)", table.AllNotes());
    }

    [Fact]
    public void A_column_that_cannot_be_decoded_is_a_fault_only_if_it_is_used()
    {
        byte[] file = Fixture("input/delta-status.parquet");
        Assert.Equal("x: 1.5 2.5 7 4", Read(file, "-c x").Shown());
        Assert.StartsWith("Column 'status' of the Parquet file", Refusal(file, "--right-censored status=0"));
    }

    [Theory]
    [InlineData("version-2", "-c x --right-censored failed=FALSE", "'failed' is stored with truth values in runs")]
    [InlineData("lz4-hadoop-required", "", "'x' is stored with the legacy codec LZ4")]
    [InlineData("float16-beside-double", "", "'h' holds 16-bit floats")]
    [InlineData("duckdb-v2-decimal", "", "'price' of the Parquet file is damaged, or of a kind")]
    public void What_the_library_cannot_read_rightly_is_refused_by_name(string name, string flags, string message) =>
        Assert.Contains(message, Refusal(Fixture($"input/{name}.parquet"), flags));

    [Theory]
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
        static double Value(byte[] stored) => BitConverter.ToDouble(stored);
        Assert.Equal(Value(recorded.Statistics!.MinValue!), read.Values.Where(double.IsFinite).Min());
        Assert.Equal(Value(recorded.Statistics.MaxValue!), read.Values.Where(double.IsFinite).Max());
    }

    [Theory]
    [InlineData(CompressionMethod.None)]
    [InlineData(CompressionMethod.Snappy)]
    [InlineData(CompressionMethod.Gzip)]
    [InlineData(CompressionMethod.Brotli)]
    [InlineData(CompressionMethod.Zstd)]
    public async Task Every_codec_is_read(CompressionMethod codec)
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

        Assert.Equal("x: 1.5 0 7", Read(file.ToArray()).Shown());
        var source = await Source.FromBytesAsync(file.ToArray());
        Assert.Equal(["1.5", "0", "7"], new Runner().Preview(new Request(Job.Test), source).Columns[0].Cells);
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

    // Fails once the file's start has been read.
    private sealed class Disk(byte[] bytes, Exception failure) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            Position > 0 ? throw failure : base.Read(buffer, offset, count);
    }
}
