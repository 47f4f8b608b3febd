using System.Globalization;
using System.Text;

namespace Goodfit.Toolkit.Input;

/// <summary>Turns bytes into text.</summary>
internal sealed class TextDecoding
{
    private const int BufferSize = 1 << 16;
    private bool hasFallenBack;

    /// <summary>A sentence for the user if some bytes were not UTF-8.</summary>
    public Phrase? Note => hasFallenBack
        ? "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give " + Phrase.Option("encoding") + "."
        : null;

    /// <summary>A reader in the encoding that a byte-order mark names, else the one given, else the one that fits.</summary>
    public StreamReader Open(Stream stream, ReadOnlySpan<byte> start, string? name) =>
        new(stream, name is null ? Guess(start) : Named(name), detectEncodingFromByteOrderMarks: true, BufferSize);

    private static Encoding Named(string name)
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
            var pages = CodePagesEncodingProvider.Instance;
            return int.TryParse(usual, CultureInfo.InvariantCulture, out int page)
                ? pages.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : pages.GetEncoding(usual) ?? Encoding.GetEncoding(usual);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException(
                $"Unknown encoding {Wording.Quote(name)}. " + Phrase.Option("encoding")
                + " takes names such as utf-8, windows-1250 and shift_jis.",
                failure);
        }
    }

    private Encoding Guess(ReadOnlySpan<byte> start)
    {
        // Without a mark, UTF-16 shows as a zero in every other byte of digits and Latin letters.
        int evenZeros = 0, oddZeros = 0;
        for (int i = 0; i + 1 < start.Length; i += 2)
        {
            evenZeros += start[i] == 0 && start[i + 1] != 0 ? 1 : 0;
            oddZeros += start[i] != 0 && start[i + 1] == 0 ? 1 : 0;
        }
        if (4 * Math.Max(evenZeros, oddZeros) > start.Length)
            return oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;

        var utf8 = (Encoding)Encoding.UTF8.Clone();
        utf8.DecoderFallback = new WindowsFallback(this);
        return utf8;
    }

    // Deciding byte by byte needs no second pass, which a pipe would not allow, and copes with files that mix the two.
    private sealed class WindowsFallback(TextDecoding owner) : DecoderFallback
    {
        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new WindowsLetters(owner);
    }

    private sealed class WindowsLetters(TextDecoding owner) : DecoderFallbackBuffer
    {
        private string letters = "";
        private int next;

        public override int Remaining => letters.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            owner.hasFallenBack = true;
            letters = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown);
            next = 0;
            return true;
        }

        public override char GetNextChar() => next < letters.Length ? letters[next++] : '\0';

        public override bool MovePrevious()
        {
            bool canMove = next > 0;
            next -= canMove ? 1 : 0;
            return canMove;
        }
    }
}
