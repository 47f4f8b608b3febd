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
        new("missing", "CODE", "A number or word that means a missing value, such as -999; repeat for more",
            (options, given) => options with { Missing = given.Texts }) { Kind = OptionKind.List },
        new("stack", "Take all the chosen cells as one sample",
            (options, isOn) => options with { Stack = isOn }),
        new("as-is", "The values are what they seem: the file hides no status, count, missing code or total",
            (options, isOn) => options with { AsIs = isOn }),
        Status(isLeft: false, "The rows whose value is only a lower limit", "status=0"),
        Status(isLeft: true, "The rows whose value is only an upper limit", "qualifier=U,UJ"),
        Recorded("lower", "COLUMN", "The lower ends of intervals or bins; an empty cell is an open end",
            (recording, given) => recording with { Lower = given.Text }),
        Recorded("upper", "COLUMN", "The upper ends of intervals or bins",
            (recording, given) => recording with { Upper = given.Text }),
        Recorded("count", "COLUMN", "The number of units in each row",
            (recording, given) => recording with { Count = given.Text }),
        Recorded("cumulative", "COLUMN", "The number of units at or below each row's value: a running total",
            (recording, given) => recording with { Cumulative = given.Text }),
        Recorded("detection-limit", "X|COLUMN", "The limit for cells that say ND or BDL, or for an empty result",
            (recording, given) => Setting.TryNumber(given.Text) is null
                ? recording with { DetectionLimitColumn = given.Text }
                : recording with { DetectionLimit = ReadLimit(given) }),
        Recorded("censored-below", "X", "Values at or below X are only known to be that low",
            (recording, given) => recording with { CensoredBelow = given.Number() }),
        Recorded("censored-above", "X", "Values at or above X are only known to be that high, as at a policy limit",
            (recording, given) => recording with { CensoredAbove = given.Number() }),
        Recorded("truncated-below", "X", "Values below X never enter the data, as under a deductible",
            (recording, given) => recording with { TruncatedBelow = given.Number() }),
        Recorded("truncated-above", "X", "Values above X never enter the data",
            (recording, given) => recording with { TruncatedAbove = given.Number() }),
    ];

    private static Option<InputOptions> Recorded(
        string name, string valueName, string help, Func<RecordingOptions, Setting, RecordingOptions> read) =>
        new(name, valueName, help, (options, given) => options with { Recording = read(options.Recording, given) });

    // Programs disagree on whether 1 marks an event or a censored unit, so there is no default code.
    private static Option<InputOptions> Status(bool isLeft, string help, string example)
    {
        InputOptions Read(InputOptions options, Setting given)
        {
            var statuses = given.Each(text => text.Split('=', 2) is [[_, ..] column, var codes]
                ? new StatusCodes(column, codes.Split(',', StringSplitOptions.TrimEntries), isLeft)
                : throw given.Refusal($"a column and the codes that mark a censored row, such as {example}", text));
            var recording = options.Recording;
            return options with { Recording = recording with { Statuses = [.. recording.Statuses, .. statuses] } };
        }

        return new(StatusColumn.OptionFor(isLeft), "COLUMN=CODES", $"{help}, such as {example}", Read) { Kind = OptionKind.List };
    }

    private static double ReadLimit(Setting given) =>
        double.IsFinite(given.Number()) ? given.Number() : throw given.Refusal("a finite number or a column", given.Text);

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
