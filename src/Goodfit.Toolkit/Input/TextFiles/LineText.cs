using System.Text;

namespace Goodfit.Toolkit.Input;

/// <summary>Text in which every line ends in a line feed, and whose start can be read twice.</summary>
internal sealed class LineText(TextReader inner) : TextReader
{
    private const int HeadLength = 1 << 16;
    private const int HeadLines = 100;
    private ReadOnlyMemory<char> unread;
    private bool afterReturn;
    private int linesPassed;

    /// <summary>The number of the next line, until rows are read.</summary>
    public int Line => linesPassed + 1;

    /// <summary>Whether the text so far holds a quote, without which no row can run over several lines.</summary>
    public bool HasQuote { get; private set; }

    /// <summary>The next whole lines, enough to show the layout, and whether they are all that is left.</summary>
    public string PeekHead(out bool isAll)
    {
        var head = new StringBuilder();
        var block = new char[HeadLength];
        int lines = 0, length;
        do
        {
            length = ReadBlock(block, 0, block.Length);
            lines += block.AsSpan(0, length).Count('\n');
            head.Append(block, 0, length);
        }
        while (length == block.Length && lines < HeadLines && head.Length <= 2 * InputLimits.LineLength);

        string text = head.ToString();
        unread = (text + unread.ToString()).AsMemory();
        isAll = length < block.Length;
        int wholeLines = text.LastIndexOf('\n') + 1;
        if (text.Length - wholeLines > InputLimits.LineLength)
            throw DelimitedRows.LineTooLong(Line + lines);
        return isAll ? text : text[..wholeLines];
    }

    /// <summary>Passes over lines until this many lie behind, or the text ends.</summary>
    public void SkipLines(int count)
    {
        while (linesPassed < count)
        {
            if (unread.IsEmpty)
            {
                var block = new char[HeadLength];
                unread = block.AsMemory(0, Read(block, 0, block.Length));
                if (unread.IsEmpty)
                    return;
            }
            int end = unread.Span.IndexOf('\n');
            unread = end < 0 ? default : unread[(end + 1)..];
            linesPassed += end < 0 ? 0 : 1;
        }
    }

    public override string ReadToEnd()
    {
        var all = new StringBuilder();
        var block = new char[HeadLength];
        int length;
        do
        {
            length = Read(block, 0, block.Length);
            all.Append(block, 0, length);
            InputLimits.Check(2L * all.Length, InputLimits.BytesInMemory, "bytes to hold in memory");
        }
        while (length > 0);
        return all.ToString();
    }

    public override int Read(char[] buffer, int index, int count)
    {
        if (!unread.IsEmpty)
        {
            count = Math.Min(count, unread.Length);
            unread.Span[..count].CopyTo(buffer.AsSpan(index));
            unread = unread[count..];
            return count;
        }

        // A block may hold only the second half of a line end.
        while (true)
        {
            int read = inner.Read(buffer, index, count);
            if (read == 0)
                return 0;
            int kept = Normalise(buffer.AsSpan(index, read));
            if (kept > 0)
                return kept;
        }
    }

    private int Normalise(Span<char> text)
    {
        // The CSV reader is told that NUL is its comment mark, so none may reach it.
        text.Replace('\0', CellText.Invisible);
        HasQuote = HasQuote || text.Contains('"');
        int from = afterReturn && text[0] == '\n' ? 1 : 0, kept = 0;
        afterReturn = text[^1] == '\r';
        while (from < text.Length)
        {
            int found = text[from..].IndexOf('\r');
            int length = found < 0 ? text.Length - from : found + 1;
            if (from != kept)
                text.Slice(from, length).CopyTo(text[kept..]);
            from += length;
            kept += length;
            if (found >= 0)
            {
                text[kept - 1] = '\n';
                from += from < text.Length && text[from] == '\n' ? 1 : 0;
            }
        }
        return kept;
    }
}
