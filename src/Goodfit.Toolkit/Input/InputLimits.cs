namespace Goodfit.Toolkit.Input;

/// <summary>The most that a file may hold. docs/input-files.md states the same figures.</summary>
internal static class InputLimits
{
    public const int LineLength = 4_000_000;
    public const int Columns = 20_000;
    public const int Rows = 100_000_000;
    public const int Cells = 500_000_000;
    public const int Groups = 1_000_000;

    /// <summary>The bytes of a workbook or Parquet row group once unpacked, and of either file in a pipe.</summary>
    public const int BytesInMemory = 2_000_000_000;

    // Real tables pack to between a half and a fiftieth of their size.
    private const int PackingRatio = 200;
    private const int BytesAtAnyRatio = 64_000_000;

    /// <summary>Refuses a file that has more than <paramref name="limit"/> of something.</summary>
    public static void Check(long count, int limit, string things)
    {
        if (count > limit)
            throw Exceeded(limit, things);
    }

    /// <summary>Refuses a file that unpacks to far more than any table would.</summary>
    public static void CheckUnpacking(long packed, long unpacked)
    {
        if (unpacked > BytesAtAnyRatio && unpacked / PackingRatio > packed)
        {
            throw new InvalidInputException(
                $"The file unpacks to more than {PackingRatio} times its size, which is the limit. "
                + "If it really is a table, give it as plain CSV.");
        }
    }

    private static InvalidInputException Exceeded(int limit, string things) =>
        new($"The file has more than {Text.Whole(limit)} {things}, which is the limit. Give a part of it.");
}
