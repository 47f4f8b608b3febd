using System.Globalization;
using System.IO.Compression;
using System.Text;
using Goodfit.Cli.Commands;
using Goodfit.Tests;
using Goodfit.Toolkit;
using Goodfit.Toolkit.Input;

namespace Goodfit.Cli.Tests.Input;

/// <summary>Reads bytes as the tool would, given the flags that a user would type.</summary>
internal static class Reading
{
    public static NumericTable Read(string text, string flags = "") => Read(Encoding.UTF8.GetBytes(text), flags);

    public static NumericTable Read(byte[] bytes, string flags = "") => Read(new MemoryStream(bytes), flags);

    public static NumericTable Read(Stream stream, string flags = "", CancellationToken cancellation = default)
    {
        var command = new ToolCommand(Job.Test);
        var parsed = command.Parse(flags);
        Assert.Empty(parsed.Errors);
        var context = new RunContext(new Runner { Spelling = Shell.Spell }, command.ReadRequest(parsed), null, cancellation);
        return DataFile.Read(stream, context.Read(new InputOptions()), cancellation);
    }

    public static string Refusal(string text, string flags = "") => Refusal(Encoding.UTF8.GetBytes(text), flags);

    public static string Refusal(byte[] bytes, string flags = "") =>
        Assert.Throws<InvalidInputException>(() => Read(bytes, flags)).Spell(Shell.Spell);

    /// <summary>"x: 1 2; y: 3 NaN".</summary>
    public static string Shown(this NumericTable table) =>
        string.Join("; ", table.Columns.Select(column => $"{column.Name}: {Shown(column.Values)}"));

    public static string Shown(this double[] values) =>
        string.Join(' ', values.Select(value => value.ToString(CultureInfo.InvariantCulture)));

    public static string AllNotes(this NumericTable table) =>
        string.Join('\n', table.Notes.Select(note => note.Spell(Shell.Spell)));

    public static byte[] Fixture(string name) => File.ReadAllBytes(Repository.PathOf($"tests/Goodfit.Cli.Tests/Fixtures/{name}"));

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }
}

/// <summary>A stream that cannot seek, and whose bytes come from a function of the buffer to fill.</summary>
internal sealed class Pipe(Func<Memory<byte>, int> fill) : MemoryStream
{
    public override bool CanSeek => false;

    /// <summary>A pipe that gives its bytes a few at a time.</summary>
    public static Pipe Of(byte[] bytes, int atOnce)
    {
        var source = new MemoryStream(bytes);
        return new Pipe(buffer => source.Read(buffer.Span[..Math.Min(atOnce, buffer.Length)]));
    }

    public override int Read(byte[] buffer, int offset, int count) => fill(buffer.AsMemory(offset, count));
}
