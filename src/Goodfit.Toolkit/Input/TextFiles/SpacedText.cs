namespace Goodfit.Toolkit.Input;

/// <summary>Turns columns that are lined up with spaces and tabs into text with one tab between fields.</summary>
internal sealed class SpacedText(TextReader inner) : TextReader
{
    private readonly char[] block = new char[1 << 14];
    private int next, end;
    private char previous = '\n';
    private bool inGap, inQuotes, fieldIsQuoted;

    public override int Read(char[] buffer, int index, int count)
    {
        int written = 0;
        while (written < count && (next < end || Refill()))
        {
            char letter = block[next];
            if (!inQuotes && letter is ' ' or '\t')
            {
                inGap = true;
                next++;
                continue;
            }

            if (inGap && previous != '\n' && letter != '\n')
                letter = '\t';
            else
                next++;
            if (!inQuotes && previous is '\t' or '\n')
                fieldIsQuoted = letter == '"';
            inQuotes ^= fieldIsQuoted && letter == '"';
            inGap = false;
            previous = letter;
            buffer[index + written++] = letter;
        }
        return written;
    }

    private bool Refill()
    {
        next = 0;
        end = inner.Read(block, 0, block.Length);
        return end > 0;
    }
}
