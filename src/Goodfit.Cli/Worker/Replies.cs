using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Goodfit.Cli.Worker;

/// <summary>What a call gives back: the fields of its result, and any numbers.</summary>
internal sealed record Answer(Action<Utf8JsonWriter> WriteFields, double[]? Numbers = null);

/// <summary>Writes the worker's frames, each one whole, from any thread. Their lines are ASCII.</summary>
internal sealed class Replies(Stream output)
{
    private readonly Lock gate = new();

    public void Send(string type, long? id, Action<Utf8JsonWriter>? writeFields = null, double[]? numbers = null)
    {
        var line = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(line))
        {
            json.WriteStartObject();
            json.WriteString("type", type);
            if (id is { } given)
                json.WriteNumber("id", given);
            writeFields?.Invoke(json);
            if (numbers is not null)
                json.WriteNumber("numbers", numbers.Length);
            json.WriteEndObject();
        }
        line.Write("\n"u8);
        lock (gate)
        {
            output.Write(line.WrittenSpan);
            if (numbers is not null)
                output.Write(MemoryMarshal.AsBytes(numbers.AsSpan()));
            output.Flush();
        }
    }

    public void SendResult(long? id, Answer answer, bool asBase64)
    {
        if (!asBase64 || answer.Numbers is not { } numbers)
        {
            Send("result", id, answer.WriteFields, answer.Numbers);
            return;
        }
        if (numbers.Length > Protocol.MostNumbersAsText)
            throw new InvalidInputException($"One call gives at most {Protocol.MostNumbersAsText} numbers. Ask for fewer.");
        Send("result", id, json =>
        {
            answer.WriteFields(json);
            json.WriteBase64String("base64", MemoryMarshal.AsBytes(numbers.AsSpan()));
        });
    }

    public void SendError(long? id, string kind, string message) => Send("error", id, json =>
    {
        json.WriteString("kind", kind);
        json.WriteString("message", message);
    });
}
