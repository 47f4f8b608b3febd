using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Goodfit.Cli.Worker;

/// <summary>One message to the worker: a line of JSON, and the doubles that follow it. docs/worker.md has the format.</summary>
internal sealed record Frame(JsonElement Header, double[] Numbers)
{
    /// <summary>The next frame; null where the input ends, even within a frame.</summary>
    /// <exception cref="InvalidDataException">The input is not a frame, so there is no telling where the next begins.</exception>
    public static Frame? Read(Stream input)
    {
        if (ReadLine(input) is not { } line)
            return null;
        var header = Parse(line.WrittenSpan);
        var numbers = new double[CountOfNumbers(header)];
        var bytes = MemoryMarshal.AsBytes(numbers.AsSpan());
        bool isWhole = input.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length;
        return isWhole ? new Frame(header, numbers) : null;
    }

    /// <summary>Whether two frames ask for the same findings, whatever outputs they want of them.</summary>
    public bool AsksTheSameAs(Frame other)
    {
        string[] fields = ["call", "language", "directory", "file", "data", "options"];
        return Numbers.SequenceEqual(other.Numbers)
            && fields.All(name => Header.Field(name)?.GetRawText() == other.Header.Field(name)?.GetRawText());
    }

    private static ArrayBufferWriter<byte>? ReadLine(Stream input)
    {
        var line = new ArrayBufferWriter<byte>();
        for (int next = input.ReadByte(); next != '\n'; next = input.ReadByte())
        {
            if (next < 0)
                return null;
            line.GetSpan(1)[0] = (byte)next;
            line.Advance(1);
        }
        return line;
    }

    private static JsonElement Parse(ReadOnlySpan<byte> line)
    {
        const string Rule = "A frame must begin with a JSON object on one line.";
        try
        {
            var header = JsonElement.Parse(line);
            return header.ValueKind == JsonValueKind.Object ? header : throw new InvalidDataException(Rule);
        }
        catch (JsonException failure)
        {
            throw new InvalidDataException(Rule, failure);
        }
    }

    private static int CountOfNumbers(JsonElement header)
    {
        if (header.Field("numbers") is not { } field)
            return 0;
        bool isNumber = field.ValueKind == JsonValueKind.Number;
        if (isNumber && field.TryGetInt32(out int count) && count is >= 0 and <= Protocol.MostNumbers)
            return count;
        throw new InvalidDataException($"A frame holds from 0 to {Protocol.MostNumbers} numbers. Give larger data as a file.");
    }
}
