using System.Globalization;

namespace Goodfit.Toolkit.Input;

/// <summary>Gives every column a name of its own, and finds the column that a user means.</summary>
internal sealed class ColumnNames
{
    private readonly string[] headings;
    private readonly string[] names;

    public ColumnNames(string[] headings)
    {
        this.headings = Array.ConvertAll(headings, Tidy);
        names = new string[headings.Length];
        var reserved = new HashSet<string>(this.headings);
        var used = new HashSet<string>();
        for (int field = 0; field < names.Length; field++)
        {
            string heading = this.headings[field];
            string name = heading.Length > 0 ? heading : $"column {field + 1}";
            while (used.Contains(name) || (name != heading && reserved.Contains(name)))
                name += $" (column {field + 1})";
            used.Add(names[field] = name);
        }
    }

    public string this[int field] => names[field];

    /// <summary>The index that a position from 1 stands for, if the text is one of <paramref name="count"/> positions.</summary>
    public static int? Position(string typed, int count) =>
        int.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
        && position >= 1 && position <= count
            ? position - 1
            : null;

    /// <summary>The column with this name, else with this name in another letter case, else at this position.</summary>
    public int Find(string typed)
    {
        string wanted = Tidy(typed);
        foreach (var comparer in (StringComparer[])[StringComparer.Ordinal, StringComparer.OrdinalIgnoreCase])
        {
            var found = new List<int>();
            for (int field = 0; field < names.Length; field++)
            {
                if (comparer.Equals(names[field], wanted) || (wanted.Length > 0 && comparer.Equals(headings[field], wanted)))
                    found.Add(field);
            }
            if (found.Count == 1)
                return found[0];
            if (found.Count > 1)
            {
                throw new InvalidInputException(
                    $"Columns {found[0] + 1} and {found[1] + 1} are both called {Wording.Quote(wanted)}. "
                    + "Give the position instead of the name.");
            }
        }
        if (Position(wanted, names.Length) is { } position)
            return position;
        bool isList = Array.TrueForAll(
            wanted.Split(',', StringSplitOptions.TrimEntries), part => names.Contains(part, StringComparer.OrdinalIgnoreCase));
        throw new InvalidInputException(isList
            ? $"{Wording.Quote(wanted)} names several columns. Give each its own --column; --by takes only one."
            : Names.Unknown("column", typed, names));
    }

    // A heading wrapped over two lines, or with a non-breaking space, cannot be typed as it is.
    private static string Tidy(string heading) =>
        string.Join(' ', heading.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
