using System.Text;
using Goodfit.Tests;
using Goodfit.Toolkit.Input;
using static Goodfit.Cli.Tests.Input.Reading;

namespace Goodfit.Cli.Tests.Input;

public sealed class FormatTests
{
    [Fact]
    public void A_file_on_disk_is_read_and_a_wrong_path_is_named()
    {
        using var file = File.OpenRead(Tool.Athletes);
        Assert.Equal(Repository.Column("ais.csv", "BMI"), Read(file, "-c BMI").Columns[0].Values);
        Tool.Run("test", "nowhere.csv").AssertRefused("no file 'nowhere.csv'");
        Tool.Run("test", Repository.Root).AssertRefused("is a folder");
    }

    [Fact]
    public void A_sheet_may_have_a_title_a_margin_side_notes_and_numbers_stored_as_text()
    {
        var table = Read(Xlsx.Of(
            [null, "Trial"],
            [],
            [null, "day", "x", "share", "ok"],
            [null, Xlsx.Date(45296), 1.234, Xlsx.Percent("0.125"), true, null, "mean", 9.5],
            [null, Xlsx.Date(45301), " 2,5", Xlsx.Percent("0.5"), false],
            [null, Xlsx.Date(45310), Xlsx.Error("#N/A"), null, true],
            [null, Xlsx.Date(45311), "1.234,5", Xlsx.Percent("1"), true]));
        Assert.Equal("x: 1.234 2.5 NaN 1234.5; share: 0.125 0.5 NaN 1", table.Shown());
        Assert.Contains("12% is 0.12", table.AllNotes());
        Assert.Contains("'day' (dates or times)", table.AllNotes());
    }

    [Fact]
    public void A_number_that_Excel_turned_into_a_date_is_an_error() =>
        Assert.StartsWith("Row 3: '2024-05-01' in column 'x'", Refusal(Xlsx.Of(["x"], [2.5], [Xlsx.Date(45413)], [3.5])));

    [Fact]
    public void A_percentage_typed_as_text_does_not_mix_with_percent_cells() =>
        Assert.StartsWith("Row 3: '12%'", Refusal(Xlsx.Of(["x"], [Xlsx.Percent("0.1")], ["12%"], [Xlsx.Percent("0.2")])));

    [Theory]
    [InlineData("", "x: 5 2 9")]
    [InlineData("-c y", "y: 7 1 4")]
    [InlineData("--sheet later", "y: 7 1 4")]
    [InlineData("--sheet 1", "h: 8 8 1")]
    public void The_first_visible_table_is_read_unless_the_flags_say_otherwise(string flags, string expected)
    {
        byte[] book = Xlsx.OfSheets(
            ("Hidden", [["h"], [8], [8], [1]]),
            ("Cover", [["About"], ["Version", 2]]),
            ("Data", [["x"], [5], [2], [9]]),
            ("Later", [["y"], [7], [1], [4]]));
        Assert.Equal(expected, Read(Pipe.Of(book, atOnce: 1000), flags).Shown());
        Assert.Contains("Did you mean 'Data'?", Refusal(book, "--sheet Dat"));
    }

    [Fact]
    public void An_old_workbook_is_read()
    {
        var table = Read(Fixture("weights.xls"), "--by site");
        Assert.Equal("weight: 1.5 2.25 -3", table.Shown());
        Assert.Equal(["Zoë", "b"], table.Groups.Select(group => group.Name));
    }

    // The file was written by Apache Arrow's Rust library, in two row groups.
    [Fact]
    public void Every_numeric_type_of_Parquet_is_read_and_times_are_not()
    {
        var table = Read(Fixture("types.parquet"), "--by group");
        Assert.Equal(
            "double: 1.5 NaN -2.25 NaN; float: 0.1 2.5 NaN 4; long: 5 -3 NaN 9007199254740992; short: 7 -2 4 4; "
            + "byte: 200 1 255 0; uint: 4000000000 1 7 2; ulong: 1E+19 1 7 2; money: 12.34 -0.05 1 999.99; "
            + "wide: 123456789.0123 -0.0005 0.01 9.9999; widest: 0.012345 -5E-18 0 1; digits: 1.5 NaN 2.25 NaN",
            table.Shown());
        Assert.Equal(["b", "a"], table.Groups.Select(group => group.Name));
        Assert.Contains("'day', 'milli', 'micro', 'nano', ", table.AllNotes());
        Assert.Contains("has no numbers", Refusal(Fixture("types.parquet"), "-c list"));
    }

    [Fact]
    public void Gzip_is_read_whole_or_not_at_all()
    {
        byte[] packed = Gzip(Encoding.UTF8.GetBytes("x\n" + string.Concat(Enumerable.Range(0, 50).Select(i => $"{i}.5\n"))));
        Assert.Equal(50, Read(Pipe.Of(packed, atOnce: 7)).RowCount);
        Assert.Equal(50, Read([.. packed, .. new byte[512]]).RowCount);
        Assert.Equal(51, Read([.. packed, .. Gzip("7\n"u8.ToArray())]).RowCount);
        for (int length = 2; length < packed.Length; length++)
            Assert.Contains("cut short", Refusal(packed[..length]));
    }

    [Fact]
    public void Files_of_other_kinds_are_refused()
    {
        Assert.Contains("not an Excel workbook", Refusal(Xlsx.Zip([("data.csv", "x\n1\n")])));
        Assert.Contains("not text", Refusal([.. Enumerable.Range(0, 600).Select(i => (byte)(i * 7))]));
        Assert.Contains("workbook is damaged", Refusal(Xlsx.Of(["x"], [1])[..300]));
        Assert.Contains("Parquet file is damaged", Refusal(Fixture("types.parquet")[..^20]));
    }

    [Fact]
    public void A_format_that_is_not_read_is_named()
    {
        Assert.Contains("(ods)", Refusal(Xlsx.Zip([("content.xml", "")])));
        Assert.Contains("(HTML)", Refusal("<html><body><table><tr><td>1.5</td></tr></table></body></html>"));
        Assert.Contains("XML Spreadsheet", Refusal("<?xml?>\n<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'>"));
        Assert.Contains("is JSON", Refusal("[{\"x\": 1.5}, {\"x\": 2.5}]"));
    }

    // Excel 2 has no container: a record that opens the sheet, one for each number, and one that ends it.
    [Fact]
    public void A_sheet_of_Excel_2_is_read()
    {
        static byte[] Number(byte row, double value) => [3, 0, 15, 0, row, 0, 0, 0, 0, 0, 0, .. BitConverter.GetBytes(value)];
        byte[] sheet = [9, 0, 4, 0, 2, 0, 0x10, 0, .. Number(0, 1.5), .. Number(1, 7), .. Number(2, -2), 10, 0, 0, 0];
        Assert.Equal("column 1: 1.5 7 -2", Read(sheet, "--sheet 1").Shown());
    }

    [Fact]
    public void A_formula_with_no_saved_value_is_missing()
    {
        var table = Read(Fixture("input/uncached-formulas.xlsx"), "-c b");
        Assert.Equal(2, table.Columns[0].Values.Count(double.IsNaN));
        var formula = new Xlsx.Raw("><f>A2*2</f>");
        Assert.Contains("recalculate", Refusal(Xlsx.Of(["a", "b"], [1.5, formula], [2.5, formula]), "-c b"));
        var zero = new Xlsx.Raw("><f>A2*2</f><v>0</v>");
        Assert.Contains("recalculate", Read(Xlsx.Of(["a", "b"], [1.5, zero], [2.5, zero]), "-c b").AllNotes());
    }

    [Fact]
    public void Hidden_rows_are_read_and_counted()
    {
        Assert.Contains("Read 10 hidden or filtered rows", Read(Fixture("doubts/hidden.xlsx")).AllNotes());
        Assert.DoesNotContain("hidden", Read(Fixture("weights.xls")).AllNotes() + Read(Xlsx.Of(["x"], [1.5])).AllNotes());
    }
    [Fact]
    public void A_formatted_cell_far_away_does_not_count() =>
        Assert.Equal("x: 1.5 2.7 9.1 4.4 3.3 6.2", Read(Fixture("input/styled-far-cell.xlsx")).Shown());

    [Fact]
    public void A_study_file_must_be_UTF8()
    {
        string path = Path.GetTempFileName();
        File.WriteAllBytes(path, Encoding.Latin1.GetBytes("n = 20\ntitle = \"Größe\"\n"));
        var result = Tool.Run("power", path);
        File.Delete(path);
        result.AssertRefused("line 2: This is not UTF-8");
    }

    [Fact]
    public void Limits_are_enforced()
    {
        string longLine = new('7', InputLimits.LineLength + 10);
        Assert.Contains("Line 2 has more than 4,000,000 characters", Refusal($"x\n{longLine}"));
        Assert.Contains("Line 40002 has more", Refusal($"x\n{string.Concat(Enumerable.Repeat("1\n", 40_000))}{longLine}\n"));

        Assert.Contains("Line 1 has more", Refusal(longLine[..(InputLimits.LineLength + 1)] + "\n"));
        string wideRow = string.Join(';', Enumerable.Repeat("1.5", InputLimits.Columns + 1)) + "\n";
        Assert.Contains("more than 20,000 columns", Refusal(wideRow + wideRow));
        Assert.Equal(InputLimits.Columns + 1, Read(wideRow).RowCount);

        Assert.Contains("200 times its size", Refusal(Xlsx.Zip([("xl/workbook.xml", new string(' ', 65_000_000))])));
        byte[] member = Gzip(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat($"1.5,{new string('a', 1000)}\n", 1000))));
        Assert.Contains("200 times its size", Refusal([.. Enumerable.Repeat(member, 100).SelectMany(bytes => bytes)]));
    }

    [Fact]
    public void Cancelling_stops_a_read_that_would_never_end()
    {
        using var cancel = new CancellationTokenSource();
        int reads = 0;
        var endless = new Pipe(buffer =>
        {
            if (++reads == 30_000)
                cancel.Cancel();
            "1.5\n"u8.CopyTo(buffer.Span);
            return 4;
        });
        Assert.ThrowsAny<OperationCanceledException>(() => Read(endless, "", cancel.Token));
        Assert.Equal(30_000, reads);
    }

    [Fact]
    public void Cancelling_stops_a_wait_for_a_silent_pipe()
    {
        using var cancel = new CancellationTokenSource();
        var released = new TaskCompletionSource<int>();
        var silent = new Pipe(_ =>
        {
            cancel.Cancel();
            return released.Task.Result;
        });
        Assert.ThrowsAny<OperationCanceledException>(() => Read(new InterruptiblePipe(silent, cancel.Token), "", cancel.Token));
        released.SetResult(0);
    }
}
