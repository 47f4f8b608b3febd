using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Goodfit.Toolkit.Output;

/// <summary>The envelope of every JSON document, and the values that <see cref="Utf8JsonWriter"/> has no word for.</summary>
internal static class JsonOutput
{
    private const int Schema = 1;

    /// <summary>Writes one document, item by item.</summary>
    /// <param name="output">Where to.</param>
    /// <param name="command">The command's name.</param>
    /// <param name="seed">Null for a command that draws nothing.</param>
    /// <param name="listName">The name of the array of items: "results" or "cells".</param>
    /// <param name="items">Each becomes one object.</param>
    /// <param name="writeFields">Writes an item's fields.</param>
    /// <param name="writeHeader">Writes any further fields of the envelope.</param>
    public static void Write<T>(
        TextWriter output, string command, long? seed, string listName, IEnumerable<T> items,
        Action<Utf8JsonWriter, T> writeFields, Action<Utf8JsonWriter>? writeHeader = null)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        });
        json.WriteStartObject();
        json.WriteNumber("schema", Schema);
        json.WriteString("version", Product.Version);
        json.WriteString("command", command);
        if (seed is { } given)
            json.WriteNumber("seed", given);
        writeHeader?.Invoke(json);
        json.WriteStartArray(listName);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(json, item);
            json.WriteEndObject();
            Drain();
        }
        json.WriteEndArray();
        json.WriteEndObject();
        Drain();
        output.WriteLine();

        // The relaxed encoder keeps names and notes readable, but lets bidirectional marks through.
        void Drain()
        {
            json.Flush();
            output.Write(SafeText.EscapeLines(Encoding.UTF8.GetString(buffer.WrittenSpan)));
            buffer.ResetWrittenCount();
        }
    }

    /// <summary>A number in full precision; null when it does not exist or is not finite.</summary>
    public static void WriteFigure(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.WriteFigureValue(value);
    }

    /// <summary>An object of numbers.</summary>
    public static void WriteFigures(
        this Utf8JsonWriter json, string name, params ReadOnlySpan<(string Name, double? Value)> figures)
    {
        json.WriteStartObject(name);
        foreach (var figure in figures)
            json.WriteFigure(figure.Name, figure.Value);
        json.WriteEndObject();
    }

    public static void WriteFigureValue(this Utf8JsonWriter json, double? value)
    {
        if (value is { } number && double.IsFinite(number))
            json.WriteNumberValue(number);
        else
            json.WriteNullValue();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (string value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }
}
