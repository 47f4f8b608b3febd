using System.CommandLine;

namespace Goodfit.Toolkit.Input;

/// <summary>The FILE argument and the options of every command that reads data.</summary>
internal sealed class InputFlags
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "CSV, TSV, plain numbers, xlsx, xls or Parquet; text may be gzipped; - is standard input",
    };

    private readonly Option<string[]> columns = new("--column", "-c")
    {
        Description = "A column to analyse, by name or position; repeat for more [default: every numeric column]",
        HelpName = "COLUMN",
    };

    private readonly Option<string> by = Text("--by", "COLUMN", "One analysis for each value of this column");
    private readonly Option<string> sheet = Text("--sheet", "SHEET", "The workbook's sheet, by name or position");
    private readonly Option<string> decimalMark = Text("--decimal", "point|comma", "The decimal mark [default: detected]");

    private readonly Option<string> delimiter =
        Text("--delimiter", "CHARACTER", "One character, or comma, semicolon, tab, pipe, space or none [default: detected]");

    private readonly Option<string> encoding =
        Text("--encoding", "NAME", "The text's encoding, such as windows-1250 [default: detected]");

    private readonly Option<string> header =
        Text("--header", "yes|no", "Whether the first row names the columns [default: detected]");

    private readonly Option<int?> skip = new("--skip")
    {
        Description = "The number of lines above the table [default: detected]",
        HelpName = "LINES",
    };

    private readonly Option<bool> skipInvalid = new("--skip-invalid")
    {
        Description = "Leave out the rows that cannot be read, and say how many",
    };

    /// <summary>Gives a command the argument and the options.</summary>
    public void AddTo(Command command)
    {
        command.Arguments.Add(file);
        foreach (var option in (Option[])[columns, by, sheet, decimalMark, delimiter, encoding, header, skip, skipInvalid])
            command.Options.Add(option);
    }

    /// <summary>What the user typed.</summary>
    /// <exception cref="InvalidInputException">An option has a value that it does not take.</exception>
    public (string Path, InputOptions Options) Bind(ParseResult parsed) => (parsed.GetRequiredValue(file), new InputOptions
    {
        Columns = parsed.GetValue(columns) ?? [],
        By = parsed.GetValue(by),
        Sheet = parsed.GetValue(sheet),
        Decimal = ParseDecimal(parsed.GetValue(decimalMark)),
        Delimiter = ParseDelimiter(parsed.GetValue(delimiter)),
        Encoding = parsed.GetValue(encoding),
        Header = ParseHeader(parsed.GetValue(header)),
        Skip = parsed.GetValue(skip) is not < 0 and var lines ? lines : throw Refusal("--skip", "0 or more lines", "less"),
        SkipInvalid = parsed.GetValue(skipInvalid),
    });

    private static Option<string> Text(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName };

    private static char? ParseDecimal(string? typed) => typed?.ToLowerInvariant() switch
    {
        null => null,
        "." or "point" or "dot" or "period" => '.',
        "," or "comma" => ',',
        _ => throw Refusal("--decimal", "point or comma", $"'{Names.Shorten(typed)}'"),
    };

    private static char? ParseDelimiter(string? typed) => typed?.ToLowerInvariant() switch
    {
        null => null,
        "comma" => ',',
        "semicolon" => ';',
        "tab" or @"\t" => '\t',
        "pipe" => '|',
        "space" or "whitespace" => ' ',
        "none" => DelimitedRows.NoDelimiter,
        [var only] when TextFile.CanDelimit(only) => only,
        _ => throw Refusal("--delimiter", "comma, semicolon, tab, pipe, space, none or a symbol", $"'{Names.Shorten(typed)}'"),
    };

    private static bool? ParseHeader(string? typed) => typed?.ToLowerInvariant() switch
    {
        null or "auto" => null,
        "yes" or "true" => true,
        "no" or "false" or "none" => false,
        _ => throw Refusal("--header", "yes or no", $"'{Names.Shorten(typed)}'"),
    };

    private static InvalidInputException Refusal(string flag, string takes, string typed) =>
        new($"{flag} takes {takes}, not {typed}.");
}
