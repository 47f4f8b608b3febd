namespace Goodfit.Toolkit.Input;

/// <summary>Finds export details above a table that hold numbers, such as "Samples,20", and so could pass for data.</summary>
internal static class Preamble
{
    private const int MostUnmarkedDetails = 5;

    /// <summary>The index of the first row below all such details.</summary>
    public static int End(TableSample sample)
    {
        var rows = sample.Rows;
        int end = SectionStart(sample);
        for (int i = end; i < rows.Count - 1; i++)
        {
            var header = rows[i];
            if (sample.HoldsData(header) || !sample.NumericFields.TrueForAll(field => NamesField(header, field)))
                continue;
            var above = rows[..i];
            var details = above[end..].FindAll(sample.HoldsData);
            if (details.Count == 0)
                continue;
            if (above.Exists(header.Repeats) || !rows[(i + 1)..].Exists(sample.HoldsData))
                break;

            bool isFirstOfItsWidth = !above.Exists(row => !row.HasNumber && row.Filled >= header.Filled);
            bool standsApart = header.Line > rows[i - 1].Line + 1
                && details.Count <= Math.Min(MostUnmarkedDetails, rows.Count - i - 2);
            bool IsUnlikeTable(SampleRow row) => row.Filled < header.Filled
                || (IsMostlyWords(row, sample) && !HeaderText.DescribesColumns(header, sample.NumericFields));
            bool IsNamedValue(SampleRow row) => standsApart || row.Texts[0][^1] is ':' or '=' || sample.NumericFields[0] == 0
                || (isFirstOfItsWidth && row.IsSpacedLikeProse && !header.IsSpacedLikeProse);
            bool IsDetail(SampleRow row) =>
                (isFirstOfItsWidth && IsUnlikeTable(row)) || (HeaderText.IsName(row, 0) && IsNamedValue(row));
            if (!details.TrueForAll(IsDetail))
                break;
            end = rows.IndexOf(details[^1]) + 1;
        }
        return end;
    }

    // In a file of [sections], what stands in an earlier section is no part of the table.
    private static int SectionStart(TableSample sample)
    {
        if (sample.Width < 2)
            return 0;
        int body = sample.Rows.IndexOf(sample.Body[0]);
        int mark = sample.Rows.FindLastIndex(body, row => row.Filled == 1 && CellText.IsSectionMark(row.Texts[0]));
        bool opensFile = CellText.IsSectionMark(sample.Rows[0].Texts[0]);
        return opensFile && mark < body ? mark + 1 : 0;
    }

    private static bool IsMostlyWords(SampleRow row, TableSample sample) =>
        2 * sample.NumericFields.Count(field => HeaderText.IsName(row, field)) > sample.NumericFields.Count;

    // The first column may be row names, which have no heading.
    private static bool NamesField(SampleRow row, int field) =>
        HeaderText.IsName(row, field) || (field == 0 && row.Texts[0].Length == 0);
}
