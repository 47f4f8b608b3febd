namespace Goodfit.Toolkit.Input;

/// <summary>Tells a header that holds numbers, such as years, from a first row of data.</summary>
internal static class NumericHeader
{
    /// <summary>Whether <paramref name="row"/> is a header, or null when it could be either.</summary>
    public static bool? Judge(SampleRow row, TableSample sample)
    {
        var below = sample.Rows.FindAll(other => other.Line > row.Line);
        var fields = sample.NumericFields.FindAll(field => row.CellAt(field).IsNumber);
        if (below.Count == 0)
            return false;
        if (sample.NumericFields.Exists(field => HeaderText.IsName(row, field)))
            return true;

        // <2 and >2 head the fractions of a sieve, but they may also be the only row that was censored.
        bool HasLimit(SampleRow other) => fields.Exists(field => other.CellAt(field).Bound != Bound.Exact);
        if (fields.Count > 1 && fields.TrueForAll(field => row.Cells[field].Bound != Bound.Exact) && !below.Exists(HasLimit))
            return null;
        if (fields.Count == 0 || !fields.TrueForAll(field => row.Cells[field] is { IsWhole: true, Kind: CellKind.Plain }))
            return false;

        double[] values = [.. fields.Select(field => row.Cells[field].Value)];
        double[] rest = [.. below.SelectMany(other => fields.Select(other.CellAt))
            .Where(cell => cell.IsNumber).Select(cell => cell.Value)];
        double step = values.Length > 1 ? values[1] - values[0] : 0;
        bool isSeries = step != 0 && Enumerable.Range(0, values.Length).All(i => values[i] == values[0] + (i * step));
        if (Array.TrueForAll(values, value => value is >= 1900 and <= 2100))
        {
            bool standsOut = !Array.Exists(rest, value => value is > 500 and < 8000);
            if (standsOut && values.Length > 1)
                return true;
            return standsOut || (isSeries && Math.Abs(step) <= 10) ? null : false;
        }

        // pandas numbers unnamed columns from 0, and people number replicates from 1.
        if (!isSeries || step != 1 || values[0] is not (0 or 1))
            return row.Texts[0].Length == 0 && values is [0] && fields[0] == 1 && below[0].Texts[0] == "0";
        if (row.Texts[0].Length == 0 && below[0].Texts[0].Length > 0)
            return true;
        return 2 * rest.Count(double.IsInteger) < rest.Length ? null : false;
    }
}
