using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Tests.Output;

public class SafeTextTests
{
    private const string Group = "red\u001b[31m\u202Etext\u009b";

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    public void No_control_character_from_a_file_reaches_either_stream(string format)
    {
        var result = RunOnAwkwardNames(format);
        Assert.Contains(@"\u202Etext", result.Output);
        Assert.Contains(@"\u202Etext", result.Error);
        Assert.DoesNotContain(
            result.Output + result.Error, symbol => symbol is '\u202E' || (char.IsControl(symbol) && symbol != '\n'));
    }

    [Fact]
    public void Json_gives_the_names_back_unchanged()
    {
        var result = RunOnAwkwardNames("json").Results[0];
        Assert.Equal(("=größe😀", Group), (result.TextAt("columns.0"), result.TextAt("group")));
    }

    [Fact]
    public void Csv_output_holds_no_formula() =>
        Assert.All(RunOnAwkwardNames("csv").Lines[1..], line => Assert.StartsWith("'=größe", line));

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-2.5", "-2.5")]
    [InlineData("\t=1", @"\u0009=1")]
    [InlineData("a;=1", "\"a;'=1\"")]
    [InlineData("5\" pipe, bent", "\"5\"\" pipe, bent\"")]
    public void A_csv_field_stays_text(string text, string expected) => Assert.Equal(expected, SafeText.CsvField(text));

    [Fact]
    public void Wide_characters_keep_a_table_aligned()
    {
        var table = new Table("name", "n");
        table.Add("身長体重", 5);
        table.Add("e\u0301", 10);
        Assert.Equal(["name       n", "身長体重   5", "e\u0301         10"], table.TextLines(Page.Width));
    }

    // The second group is too small, so that its name is quoted in a warning.
    private static ToolResult RunOnAwkwardNames(string format)
    {
        string rows = string.Concat("1.2 3.4 2.2 5.1 4.4 0.7 2.9 3.3".Split(' ').Select(value => $"{value},{Group}\n"));
        return Tool.RunOn($"=größe😀,g\n{rows}1.5,{Group}2\n", "test", "-", "--by", "g", "--replicates", "99", "--format", format)
            .Succeeded();
    }
}
