using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Worker;

/// <summary>The worker's version and limits, and the typed fields of a request. A field that is null counts as absent.</summary>
internal static class Protocol
{
    /// <summary>Fields may be added under one version. Any other change needs the next.</summary>
    public const int Version = 1;

    /// <summary>As base64 they must still fit in one JSON string.</summary>
    public const int MostNumbersAsText = 15_000_000;

    /// <summary>Their bytes must fit in one span.</summary>
    public const int MostNumbers = 250_000_000;

    public static JsonElement? Field(this JsonElement owner, string name)
    {
        if (owner.ValueKind != JsonValueKind.Object)
            return null;
        try
        {
            return owner.TryGetProperty(name, out var field) && field.ValueKind != JsonValueKind.Null ? field : null;
        }
        catch (InvalidOperationException failure)
        {
            throw new InvalidInputException("The name of one of the request's fields is not valid Unicode.", failure);
        }
    }

    public static string? Text(this JsonElement owner, string name) => owner.Field(name)?.AsText(name);

    public static string RequiredText(this JsonElement owner, string name) => owner.Text(name) ?? throw Refusal(name, "text");

    public static string? AsText(this JsonElement value, string name)
    {
        if (value.ValueKind is not (JsonValueKind.String or JsonValueKind.Null))
            throw Refusal(name, "text");
        try
        {
            return value.GetString();
        }
        catch (InvalidOperationException failure)
        {
            string shown = UserText.Shorten(Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(value)));
            throw new InvalidInputException($"The text {shown} is not valid Unicode. Read it with its own encoding.", failure);
        }
    }

    public static bool IsOn(this JsonElement owner, string name) => owner.Field(name)?.ValueKind == JsonValueKind.True;

    public static long? Whole(this JsonElement owner, string name) => owner.Field(name) switch
    {
        null => null,
        { ValueKind: JsonValueKind.Number } field when field.TryGetInt64(out long value) => value,
        _ => throw Refusal(name, "a whole number"),
    };

    public static IEnumerable<JsonElement> Items(this JsonElement owner, string name) => owner.Field(name) switch
    {
        null => [],
        { ValueKind: JsonValueKind.Array } field => field.EnumerateArray(),
        _ => throw Refusal(name, "an array"),
    };

    public static InvalidInputException Refusal(string field, string kind) =>
        new($"The request's field '{field}' must be {kind}.");
}
