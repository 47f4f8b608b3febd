using System.Globalization;
using System.Text;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Goodfit.Toolkit;

/// <summary>One grid of a study, not yet understood.</summary>
/// <param name="Place">Where it begins.</param>
/// <param name="Settings">Its own and those that it inherits, by key.</param>
internal sealed record StudyBlock(Place Place, IReadOnlyDictionary<string, Setting> Settings)
{
    public Setting? this[string key] => Settings.GetValueOrDefault(key);

    public StudyBlock With(IReadOnlyDictionary<string, Setting> overrides) =>
        this with { Settings = overrides.Concat(Settings).DistinctBy(setting => setting.Key).ToDictionary() };
}

/// <summary>
/// Reads a study file. The keys at its top are the whole study, or the defaults of its <c>[[block]]</c> tables.
/// </summary>
internal static class StudyFile
{
    public const string TitleKey = "title";

    private const string BlockName = "block";
    private const int MostBytes = 1 << 20;

    public static IReadOnlyList<StudyBlock> Read(Source file, IEnumerable<string> keys)
    {
        string fileName = file.Name;
        var document = Parse(ReadText(file), fileName);
        string[] known = [.. keys, TitleKey];
        var top = new StudyBlock(new Place(fileName, 1), Settings(document.KeyValues, known, fileName));
        return document.Tables.ChildrenCount == 0
            ? [top]
            : [.. document.Tables.Select(table => Block(table, top, known, fileName))];
    }

    private static DocumentSyntax Parse(string text, string fileName)
    {
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(text, fileName, validate: false);
        }
        catch (TomlException failure)
        {
            throw new Place(fileName, failure.Line ?? 1)
                .Refusal("The brackets are nested too deeply. A study file needs only flat lists.");
        }
        return document.Diagnostics.FirstOrDefault(each => each.Kind == DiagnosticMessageKind.Error) is { } error
            ? throw new Place(fileName, error.Span.Start.Line + 1).Refusal(
                $"This is not valid TOML. {error.Message.TrimEnd('.')}. Check the commas, and put quotes round names.")
            : document;
    }

    private static string ReadText(Source file)
    {
        var bytes = new byte[MostBytes + 1];
        int length = file.Stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (length > MostBytes)
        {
            throw new InvalidInputException(
                $"'{file.Name}' is larger than the 1 MB that a study file may be. Is it a data file?");
        }
        using var reader = new StreamReader(new MemoryStream(bytes, 0, length), Encoding.UTF8);
        string text = reader.ReadToEnd();

        // A byte that is not UTF-8 is read as U+FFFD, and UTF-16 without its mark as zeros.
        int line = Array.FindIndex(text.Split('\n'), each => each.Contains('\0') || each.Contains('\uFFFD'));
        return line < 0
            ? text
            : throw new Place(file.Name, line + 1).Refusal("This is not UTF-8, as TOML must be. Save the file as UTF-8.");
    }

    private static StudyBlock Block(TableSyntaxBase table, StudyBlock top, string[] known, string fileName)
    {
        var place = PlaceOf(table.Name!, fileName);
        if (NameOf(table.Name!) != BlockName || table is not TableArraySyntax)
        {
            throw place.Refusal(
                $"Unknown table '{Names.Shorten(NameOf(table.Name!))}'. Each part of a study begins with [[{BlockName}]].");
        }
        var own = Settings(table.Items, known, fileName);
        return own.TryGetValue("seed", out var seed)
            ? throw seed.Place.Refusal($"A study has one seed. Move it above the first [[{BlockName}]].")
            : top.With(own) with { Place = place };
    }

    private static Dictionary<string, Setting> Settings(IEnumerable<KeyValueSyntax> lines, string[] known, string fileName)
    {
        var settings = new Dictionary<string, Setting>();
        foreach (var line in lines)
        {
            string key = NameOf(line.Key!);
            var place = PlaceOf(line.Key!, fileName);
            if (!known.Contains(key))
                throw place.Refusal(Names.Unknown("key", key, known));
            ValueSyntax[] values = line.Value is ArraySyntax list ? [.. list.Items.Select(item => item.Value!)] : [line.Value!];
            if (values.Length == 0)
                throw place.Refusal($"{key} is an empty list. Give a value, or leave the line out.");
            if (!settings.TryAdd(key, new Setting(key, [.. values.Select(value => TextOf(value, key, fileName))])))
            {
                throw place.Refusal(
                    $"{key} is already set in line {settings[key].Place.Line}. Remove one, or start a new [[{BlockName}]].");
            }
        }
        return settings;
    }

    private static (string, Place) TextOf(ValueSyntax value, string key, string fileName) => (
        value switch
        {
            StringValueSyntax text => text.Value ?? "",
            IntegerValueSyntax whole => whole.Value.ToString(CultureInfo.InvariantCulture),
            FloatValueSyntax number => Text.Exact(number.Value),
            BooleanValueSyntax truth => truth.Value ? "true" : "false",
            _ => throw PlaceOf(value, fileName).Refusal($"{key} takes numbers or quoted text, alone or in one flat list."),
        },
        PlaceOf(value, fileName));

    private static string NameOf(KeySyntax key) => string.Join('.', key.DotKeys.Select(part => part.Key).Prepend(key.Key)
        .Select(part => part is StringValueSyntax quoted ? quoted.Value : ((BareKeySyntax)part!).Key!.Text));

    private static Place PlaceOf(SyntaxNode node, string fileName) => new(fileName, node.Span.Start.Line + 1);
}
