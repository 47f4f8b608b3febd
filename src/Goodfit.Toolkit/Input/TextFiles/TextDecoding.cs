using System.Globalization;
using System.Text;
using UtfUnknown;

namespace Goodfit.Toolkit.Input;

/// <summary>Chooses the encoding of a text.</summary>
internal static class TextDecoding
{
    /// <summary>What a byte that cannot be decoded is read as.</summary>
    public const char Undecoded = '\uFFFD';

    /// <summary>The encoding that the first bytes suit.</summary>
    public static Encoding Detect(byte[] start)
    {
        // The detector expects prose. It takes £1 for one character of GB18030, and a no-break space for ASCII.
        byte[] words = Array.ConvertAll(start, each => (char)each switch
        {
            >= '0' and <= '9' => (byte)' ',
            '\u00A0' => (byte)'°',
            _ => each,
        });

        // A table has too few words to rank the encodings that it suits, so the two commonest go first.
        var suited = (CharsetDetector.DetectFromBytes(words).Details ?? []).Select(detail => detail.Encoding);
        var best = suited.OfType<Encoding>().MinBy(each => each.WebName switch { "utf-8" => 0, "windows-1252" => 1, _ => 2 });

        // A stray byte in UTF-8 spoils one cell, which may never be used. In a wrong encoding it may swallow a delimiter.
        int page = (best ?? Encoding.UTF8).CodePage;
        return best is { WebName: "us-ascii" or "utf-8" }
            ? Encoding.UTF8
            : Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
    }

    /// <summary>The error for bytes that do not suit the encoding.</summary>
    public static InvalidInputException Untold(Exception? cause = null) => new(
        "The file is not text, or its encoding cannot be told. Export it as CSV in UTF-8, or name the encoding, as with "
        + Phrase.Option("encoding", "windows-1252") + ".",
        cause);

    /// <summary>The encoding with this name or code page, in any of the usual spellings.</summary>
    public static Encoding Named(string name)
    {
        string usual = name.ToLowerInvariant().Replace('_', '-') switch
        {
            "utf8" or "utf-8-sig" or "utf-8-bom" => "utf-8",
            "utf16" => "utf-16",
            "latin-1" => "latin1",
            "ansi" => "1252",
            ['c', 'p', .. var number] => number,
            _ => name,
        };
        try
        {
            return int.TryParse(usual, CultureInfo.InvariantCulture, out int page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(usual);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException(
                $"Unknown encoding {Wording.Quote(name)}. " + Phrase.Option("encoding")
                + " takes names such as utf-8, windows-1250 and shift_jis.",
                failure);
        }
    }
}
