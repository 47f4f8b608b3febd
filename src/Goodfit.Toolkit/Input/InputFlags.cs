using System.Globalization;

namespace Goodfit.Toolkit.Input;

/// <summary>The options of every job that reads data, in the order of the help.</summary>
internal static class InputFlags
{
    public static IReadOnlyList<Option<InputOptions>> All { get; } =
    [
        new("column", "COLUMN", "A column to analyse, by name or position; repeat for more [default: every numeric column]",
            (options, given) => options with { Columns = given.Texts }) { Letter = 'c', Kind = OptionKind.List },
        new("by", "COLUMN", "One analysis for each value of this column",
            (options, given) => options with { By = given.Text }),
        new("sheet", "SHEET", "The workbook's sheet, by name or position",
            (options, given) => options with { Sheet = given.Text }),
        new("decimal", "point|comma", "The decimal mark [default: detected]",
            (options, given) => options with { Decimal = ReadDecimal(given) }),
        new("delimiter", "CHARACTER", "One character, or comma, semicolon, tab, pipe, space or none [default: detected]",
            (options, given) => options with { Delimiter = ReadDelimiter(given) }),
        new("encoding", "NAME", "The text's encoding, such as windows-1250 [default: detected]",
            (options, given) => options with { Encoding = given.Text }),
        new("header", "yes|no", "Whether the first row names the columns [default: detected]",
            (options, given) => options with { Header = ReadHeader(given) }),
        new("skip", "LINES", "The number of lines above the table [default: detected]",
            (options, given) => options with { Skip = ReadSkip(given) }),
        new("skip-invalid", "Leave out the rows that cannot be read, and say how many",
            (options, isOn) => options with { SkipInvalid = isOn }),
    ];

    private static char ReadDecimal(Setting given) => given.Text.ToLowerInvariant() switch
    {
        "." or "point" or "dot" or "period" => '.',
        "," or "comma" => ',',
        _ => throw given.Refusal("point or comma", given.Text),
    };

    private static char ReadDelimiter(Setting given) => given.Text.ToLowerInvariant() switch
    {
        "comma" => ',',
        "semicolon" => ';',
        "tab" or @"\t" => '\t',
        "pipe" => '|',
        "space" or "whitespace" => ' ',
        "none" => DelimitedRows.NoDelimiter,
        [var only] when TextFile.CanDelimit(only) => only,
        _ => throw given.Refusal("comma, semicolon, tab, pipe, space, none or a symbol", given.Text),
    };

    private static bool? ReadHeader(Setting given) => given.Text.ToLowerInvariant() switch
    {
        "auto" => null,
        "yes" or "true" => true,
        "no" or "false" or "none" => false,
        _ => throw given.Refusal("yes or no", given.Text),
    };

    private static int ReadSkip(Setting given) =>
        int.TryParse(given.Text, CultureInfo.InvariantCulture, out int lines) && lines >= 0
            ? lines
            : throw given.Refusal("0 or more lines", given.Text);
}
