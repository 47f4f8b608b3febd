using System.Globalization;

namespace Goodfit.Toolkit.Input;

/// <summary>Gives every column a name of its own, and finds the column that a user means.</summary>
internal sealed class ColumnNames
{
    private readonly string[] headings;
    private readonly IReadOnlyList<string[]> otherHeadings;
    private readonly string[] names;
    private Dictionary<string, int>? uses;

    public ColumnNames(TableLayout layout)
    {
        headings = Array.ConvertAll(layout.Headings, heading => string.IsNullOrWhiteSpace(heading) ? "" : heading);
        otherHeadings = layout.OtherHeadings;
        names = new string[headings.Length];
        var reserved = new HashSet<string>(headings);
        var used = new HashSet<string>();
        for (int field = 0; field < names.Length; field++)
        {
            string heading = headings[field];
            string name = heading.Length > 0 ? heading : $"column {field + 1}";
            while (used.Contains(name) || (name != heading && reserved.Contains(name)))
                name += $" (column {field + 1})";
            names[field] = name;
            used.Add(name);
        }
    }

    public int Count => names.Length;

    public string this[int field] => names[field];

    /// <summary>A text that finds a column in any option and on any command line.</summary>
    public string KeyOf(int field)
    {
        uses ??= headings.CountBy(Key).ToDictionary();

        // An option splits COLUMN=CODES at the first equals sign, and no argument can hold a null character.
        string name = Tidy(names[field]);
        bool serves = uses.GetValueOrDefault(Key(name)) <= 1 && !name.AsSpan().ContainsAny('=', '\0');
        return serves ? name : PositionOf(field);
    }

    /// <summary>The index that a position from 1 stands for, if the text is one of <paramref name="count"/> positions.</summary>
    public static int? Position(string typed, int count) =>
        int.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
        && position >= 1 && position <= count
            ? position - 1
            : null;

    /// <summary>Whether two names differ in no more than letter case, spacing and how their accents are stored.</summary>
    public static bool AreAlike(string first, string second) =>
        Key(first).Equals(Key(second), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The column with this name, else with this name in another letter case, else at this position, else with this text in
    /// another row of the header.
    /// </summary>
    public int Find(string typed)
    {
        string wanted = Key(typed);
        bool IsNamed(int field, StringComparison comparison) => wanted.Length > 0
            && (wanted.Equals(Key(names[field]), comparison) || wanted.Equals(Key(headings[field]), comparison));
        bool IsDescribed(int field) =>
            wanted.Length > 0 && otherHeadings.Any(row => field < row.Length && AreAlike(row[field], wanted));

        return Only(wanted, field => IsNamed(field, StringComparison.Ordinal))
            ?? Only(wanted, field => IsNamed(field, StringComparison.OrdinalIgnoreCase))
            ?? Position(wanted, names.Length)
            ?? Only(wanted, IsDescribed)
            ?? throw Unknown(typed);
    }

    // A name wins over a position, so zeros go before a position that is also a name.
    private string PositionOf(int field)
    {
        string position = (field + 1).ToString(CultureInfo.InvariantCulture);
        while (names.Contains(position))
            position = "0" + position;
        return position;
    }

    private int? Only(string wanted, Func<int, bool> matches) => Enumerable.Range(0, names.Length).Where(matches).ToList() switch
    {
        [] => null,
        [var field] => field,
        [var first, var second, ..] => throw new InvalidInputException(
            $"Columns {first + 1} and {second + 1} are both called {Wording.Quote(wanted)}. "
            + "Give the position instead of the name."),
    };

    private InvalidInputException Unknown(string typed)
    {
        if (!Array.TrueForAll(typed.Split(','), part => Array.Exists(names, name => AreAlike(name, part))))
            return new InvalidInputException(Names.Unknown("column", typed, names));
        return new InvalidInputException($"{Wording.Quote(typed)} names several columns. Give each its own "
            + Phrase.Option("column") + "; " + Phrase.Option("by") + " takes only one.");
    }

    private static string Key(string name) => Accents.Compose(Tidy(name));

    // A heading wrapped over two lines, or with a non-breaking space, cannot be typed as it is.
    private static string Tidy(string heading) =>
        string.Join(' ', heading.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
