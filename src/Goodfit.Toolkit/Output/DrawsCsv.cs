using System.Globalization;

namespace Goodfit.Toolkit.Output;

/// <summary>Random draws as CSV, flushed batch by batch.</summary>
internal static class DrawsCsv
{
    public static void Write(Draws draws, TextWriter output, CancellationToken cancellation)
    {
        long written = 0;
        foreach (var (columns, rows) in draws.Batches)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!Array.TrueForAll(columns, column => AreFinite(column.Values[..rows])))
            {
                throw new InvalidInputException($"A draw from {Names.Shorten(draws.Law.ToString()!)} is too large for a "
                    + $"floating-point number, so the output stops after {Text.Count(written, "draw")}. "
                    + "Choose a smaller scale or lighter tails.");
            }
            if (written == 0)
                output.WriteLine(Header(columns.Length));
            WriteRows(columns, rows, output);
            output.Flush();
            written += rows;
        }
    }

    private static string Header(int dimension) =>
        dimension == 1 ? "x" : string.Join(',', Enumerable.Range(1, dimension).Select(number => $"x{number}"));

    private static bool AreFinite(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
                return false;
        }
        return true;
    }

    private static void WriteRows(LaneArray[] columns, int rows, TextWriter output)
    {
        Span<char> digits = stackalloc char[32];
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                columns[column].Values[row].TryFormat(digits, out int length, "r", CultureInfo.InvariantCulture);
                output.Write(digits[..length]);
                output.Write(column == columns.Length - 1 ? '\n' : ',');
            }
        }
    }
}
