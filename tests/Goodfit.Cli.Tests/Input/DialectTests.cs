using System.Text;
using static Goodfit.Cli.Tests.Input.Reading;

namespace Goodfit.Cli.Tests.Input;

public sealed class DialectTests
{
    private const string Clean = "x: 1.5 -2.25 30; y: 4 1234 6.5";

    [Theory]
    [InlineData("x,y\n1.5,4\n-2.25,1234\n30,6.5\n")]
    [InlineData("x,y\r\n1.5,4\r\n-2.25,1234\r\n30,6.5")]
    [InlineData("x,y\r1.5,4\r-2.25,1234\r30,6.5\r")]
    [InlineData("x,y\r\r\n1.5,4\n-2.25,1234\r30,6.5\r\n\u001A")]
    [InlineData("x;y\n1,5;4\n-2,25;1.234\n30;6,5\n")]
    [InlineData("x;y\n1.5;4\n-2.25;1'234\n30;6.5\n")]
    [InlineData("x\ty\n1,5\t4\n\u22122,25\t1\u00A0234\n30\t6,5\n")]
    [InlineData("x|y\n1.5|4\n-2.25|1,234\n30|6.5\n")]
    [InlineData("| x | y |\n|---|---|\n| 1.5 | 4 |\n| -2.25 | 1234 |\n| 30 | 6.5 |\n")]
    [InlineData("    x     y\n  1.5     4\n-2.25  1234\n   30   6.5\n")]
    [InlineData("x y\n1,5 4\n-2,25 1234\n30,0 6,5\n")]
    [InlineData("x\t\ty\n1.5\t\t4\n-2.25\t1234\n30\t\t6.5\n")]
    [InlineData("sep=:\nx:y\n1.5:4\n-2.25:1234\n30:6.5\n")]
    [InlineData("\"sep=;\"\nx;y\n1,5;4\n-2,25;1234\n30;6,5\n")]
    [InlineData("\"x\",\"y\"\n\"1,5\",\"4\"\n\"-2,25\",\"1234\"\n\"30\",\"6,5\"\n")]
    [InlineData("x,y\n1.5,4\n-2.25,\"1,234\"\n30,6.5\n")]
    [InlineData("\"x\", \"y\"\n1.5 , 4\n\u00A0-2.25, 1234\0\n+30, 6.5\n")]
    [InlineData("x,y\n15E-1,4e0\n-2.25e+00,1.234e3\n3e1,６．５\n")]
    [InlineData("x,y\n1.5%,$4\n-2.25 %,\"$1,234.00\"\n30%,6.50\n")]
    [InlineData("x;y\n1,50 €;EUR 4\n(2,25 €);EUR 1 234\n30 €;EUR 6,5\n")]
    [InlineData("Trial results\n\nx,y\n1.5,4\n-2.25,1234\n30,6.5\n")]
    [InlineData("Trial results, May\nx,y\n1.5,4\n-2.25,1234\n30,6.5\n")]
    [InlineData("Trial, May, 2024\nx;y\n1,5;4\n-2,25;1234\n30;6,5\n")]
    [InlineData("Trial results, 2024\nx,y\n1.5,4\n-2.25,1234\n30,6.5\n")]
    [InlineData("\"Trial\" results for May\nx y\n1.5 4\n-2.25 1234\n30 6.5\n")]
    [InlineData("Operator,Ann\nSamples,3\nx,y\n1.5,4\n-2.25,1234\n30,6.5\n")]
    [InlineData("3\nx,y\n1.5,4\n-2.25,1234\n30,6.5\n")]
    [InlineData("Sizes,\nx,y\n1.5,4\n-2.25,1234\n30,6.5\n")]
    [InlineData("x,y\n-,-\n1.5,4\n-2.25,1234\n30,6.5\n")]
    [InlineData("x,y\nkg,[m]\n1.5,4\n-2.25,1234\n30,6.5\n")]
    [InlineData("name,x,y\n,-,-\na,1.5,4\nb,-2.25,1234\nc,30,6.5\n")]
    [InlineData("# made today, by us\nx,y\n1.5,4\n#9,9\n-2.25,1234\n# 8,8\n30,6.5\n")]
    [InlineData("# x y\n1.5 4\n-2.25 1234\n30 6.5\n")]
    [InlineData("#,x,y\n1,1.5,4\n2,-2.25,1234\n3,30,6.5\n")]
    [InlineData("tag,x,y\n#a1,1.5,4\n#b2,-2.25,1234\n#c3,30,6.5\n")]
    [InlineData("```csv\nx,y\n1.5,4\n-2.25,1234\n30,6.5\n```\n")]
    [InlineData("\n\nx,y,,\n1.5,4,,\n,,,\n-2.25,1234\n  \n30,6.5,,,,\n,,,\n\n")]
    [InlineData("\"\",\"x\",\"y\"\n\"7\",1.5,4\n\"2\",-2.25,1234\n\"5\",30,6.5\n")]
    [InlineData("\"x\" \"y\"\n\"Mazda RX4\" 1.5 4\n\"b\" -2.25 1234\n\"c\" 30 6.5\n")]
    [InlineData("\"x\",\"y\"\n\"1\",1.5,4\n\"2\",-2.25,1234\n\"3\",30,6.5\n")]
    [InlineData("note,x,y\n5\" pipe,1.5,4\n\"a,\"\"b\"\"\nc\",-2.25,1234\nd;e|f,30,6.5\n")]
    [InlineData("lot no,x,y\nLot 123456 of May,1.5,4\nLot 123457 of May,-2.25,1234\nLot 123458 of May,30,6.5\n")]
    [InlineData("at\tx\ty\n12 Main St, 5\t1.5\t4\n14 Main St, 6\t-2.25\t1234\n16 Main St, 7\t30\t6.5\n")]
    public void Every_dialect_reads_as_the_clean_file(string text) => Assert.Equal(Clean, Read(text).Shown());

    [Theory]
    [InlineData("1.5\n2\n-3\n", "", "column 1: 1.5 2 -3")]
    [InlineData("1.5 2 -3\n", "", "column 1: 1.5 2 -3")]
    [InlineData("1.5, 2, NA, -3", "", "column 1: 1.5 2 NaN -3")]
    [InlineData("1,5 2,5 7,25", "", "column 1: 1.5 2.5 7.25")]
    [InlineData("7", "", "column 1: 7")]
    [InlineData("1\n2\n3\n", "", "column 1: 1 2 3")]
    [InlineData("NA\n1.5\n2\n", "", "column 1: NaN 1.5 2")]
    [InlineData("#N/A\n1.5\n2\n", "", "column 1: NaN 1.5 2")]
    [InlineData("Na\n1.5\n2\n", "", "Na: 1.5 2")]
    [InlineData("body weight\n1.5\n2\n", "", "body weight: 1.5 2")]
    [InlineData("Weight, kg\n1.5\n2\n", "", "Weight, kg: 1.5 2")]
    [InlineData("Trial of May\nx\n1.5\n2\n", "", "x: 1.5 2")]
    [InlineData("Trial, 2024\n\nx\n1.5\n2\n", "", "x: 1.5 2")]
    [InlineData("Trial\nx\n1.5\n2\n", "-c x", "x: 1.5 2")]
    [InlineData("Trial\nx\n1.5\n2\n", "--skip 1", "x: 1.5 2")]
    [InlineData("x\n1,5\n2,25\n3,5\n", "", "x: 1.5 2.25 3.5")]
    [InlineData("x\n1.234,5\n2,25\n", "", "x: 1234.5 2.25")]
    [InlineData("x\n1,234.5\n12,34,567\n", "", "x: 1234.5 1234567")]
    [InlineData("net pay\n1 234\n987\n12 000\n", "", "net pay: 1234 987 12000")]
    [InlineData("\"1,5\"\n\"2,25\"\n", "", "column 1: 1.5 2.25")]
    [InlineData("1,5\n2\n3,25\n", "", "column 1: 1.5 2 3.25")]
    [InlineData("1,50\n2,05\n3,25\n", "", "column 1: 1.5 2.05 3.25")]
    [InlineData("1,5\n7,25\n", "--decimal comma", "column 1: 1.5 7.25")]
    [InlineData("1,5\n7,25\n", "--delimiter comma", "column 1: 1 7; column 2: 5 25")]
    [InlineData("1,5\n7,25\n", "--decimal point", "column 1: 1 7; column 2: 5 25")]
    [InlineData("1,234\n7,250\n", "--decimal point", "column 1: 1234 7250")]
    [InlineData("1 234\n7 250\n", "--delimiter none", "column 1: 1234 7250")]
    [InlineData("x,y\n1,5\n7,25\n", "", "x: 1 7; y: 5 25")]
    [InlineData("age height\n25 180\n31 175\n", "", "age: 25 31; height: 180 175")]
    [InlineData("1,5\n7,-2\n4,8\n3,3\n", "", "column 1: 1 7 4 3; column 2: 5 -2 8 3")]
    [InlineData("x\ty\n1\t\n\t5\n7\t\n", "", "x: 1 NaN 7; y: NaN 5 NaN")]
    [InlineData("x,y\n1.5,2\n3\n4\n7\n", "", "x: 1.5 3 4 7; y: 2 NaN NaN NaN")]
    [InlineData("\"x\"\n\"1\" 5.5\n\"2\" 7\n\"3\" 2\n", "", "x: 5.5 7 2")]
    public void A_single_column_is_told_from_several(string text, string flags, string expected) =>
        Assert.Equal(expected, Read(text, flags).Shown());

    [Theory]
    [InlineData("1.5,4\n2.5,7\n", "", "column 1: 1.5 2.5; column 2: 4 7", "Found no header")]
    [InlineData("a,1.5\nb,2.5\n", "", "column 2: 1.5 2.5", "Found no header")]
    [InlineData("Trial, May\na;1,5\nb;2,5\n", "", "column 2: 1.5 2.5", "'Trial, May'")]
    [InlineData("Trial 7, May, 2024\n\nx,,\n1.5,,\n2.5,,\n", "", "x: 1.5 2.5", "above the table")]
    [InlineData("Trial\nsite x\nc,d 3,69\nb -5,14\nb 6,08\n", "", "x: 3.69 -5.14 6.08", "above the table")]
    [InlineData("Trial\n1.5,4\n2.5,7\n", "", "column 1: 1.5 2.5; column 2: 4 7", "'Trial'")]
    [InlineData("land,2019,2020\na,1.5,4\nb,2.5,7\n", "", "2019: 1.5 2.5; 2020: 4 7", "--header no")]
    [InlineData("Yields\n2019,2020\n1.5,4\n2.5,7\n", "", "2019: 1.5 2.5; 2020: 4 7", "--header no")]
    [InlineData("dose,400,410\n1.5,4,3\n2.5,7,8\n", "", "dose: 1.5 2.5; 400: 4 7; 410: 3 8", "--header no")]
    [InlineData(",0,1\n0,1.5,4\n1,2.5,7\n2,1,1\n", "", "0: 1.5 2.5 1; 1: 4 7 1", "--header no")]
    [InlineData(",0\n0,1.5\n1,2.5\n2,1\n", "", "0: 1.5 2.5 1", "--header no")]
    [InlineData("2024\n1.5\n2.5\n", "-c 2024", "2024: 1.5 2.5", "--header no")]
    [InlineData("2024\n1.5\n2.5\n", "--header yes", "2024: 1.5 2.5", "")]
    [InlineData("2024\n1.5\n2.5\n", "--header no", "column 1: 2024 1.5 2.5", "")]
    [InlineData("2024\n1987\n2311\n", "", "column 1: 2024 1987 2311", "")]
    [InlineData("Samples,20\n\nname,x\na,1.5\nb,2.5\n", "", "x: 1.5 2.5", "above the table")]
    [InlineData("Samples,20,\nname,x,y\na,1.5,4\nb,2.5,7\n", "", "x: 1.5 2.5; y: 4 7", "above the table")]
    [InlineData("9,9\n\"odd\nx,y\n1.5,4\n", "--skip 2", "x: 1.5; y: 4", "")]
    public void The_header_is_found_and_a_guess_is_reported(string text, string flags, string expected, string note)
    {
        var table = Read(text, flags);
        Assert.Equal(expected, table.Shown());
        Assert.Contains(note, table.AllNotes());
    }

    [Theory]
    [InlineData("x\ty\n1,234\t0,5\n7,250\t2,5\n", "", "1.234 7.25")]
    [InlineData("x\ty\n1,234\t0.5\n7,250\t2.5\n", "", "1234 7250")]
    [InlineData("x;y\n1.234;0,5\n987;2,5\n", "", "1234 987")]
    [InlineData("x;y\n1,234;5\n7,250;2\n", "", "1.234 7.25")]
    [InlineData("x,y\n1.234,5\n987,2\n", "", "1.234 987")]
    [InlineData("x\n1.234\n7.250\n", "", "1.234 7.25")]
    [InlineData("x\n1,234\n0,250\n", "", "1.234 0.25")]
    [InlineData("x\n1,234\n1,000,000\n", "", "1234 1000000")]
    [InlineData("x\n1.234\n7.250\n", "--decimal comma", "1234 7250")]
    [InlineData("x;y\n1,5;1.5\n2,5;2.5\n", "", "1.5 2.5")]
    public void The_decimal_mark_is_decided_for_the_whole_column(string text, string flags, string expected) =>
        Assert.Equal(expected, Read(text, "-c x " + flags).Columns[0].Values.Shown());

    [Fact]
    public void A_tab_separates_even_where_one_label_follows_a_thousand_numbers()
    {
        static string Rows(string site) => string.Concat(Enumerable.Repeat($"48.05\t{site}\n", 1200));
        var table = Read($"Weight\tSite\n{Rows("Nord")}{Rows("Süd")}", "--by Site");
        Assert.Equal([("Nord", 1200), ("Süd", 1200)], table.Groups.Select(group => (group.Name, group.Count)));
    }

    [Fact]
    public void A_cell_far_down_settles_the_cells_above_it()
    {
        double[] values = Read($"x\n{string.Concat(Enumerable.Repeat("1,234\n", 20_000))}1,234.5\n").Columns[0].Values;
        Assert.Equal([1234, 1234.5], values.Distinct());
    }

    [Theory]
    [InlineData("1,5\n7,25\n", "--decimal comma")]
    [InlineData("1,5, 2,5, 7,25", "--delimiter comma")]
    [InlineData("25 180\n31 175\n", "--delimiter space")]
    [InlineData("Weight, kg\n1,5\n7,25\n", "--delimiter comma")]
    [InlineData("x\n1,234\n7,250\n", "--decimal")]
    [InlineData("x,y\n\"1,234\",5\n987,2\n", "--decimal")]
    [InlineData("x;y\n1.234;5\n7.250;2\n", "--decimal")]
    [InlineData("x\n1.234\n987\n", "--decimal")]
    [InlineData("x\ty\n1.234\t1\n2.345\t5\n3.456\t2\n4.567\t2\n5.678\t2\n1,5\t7\n", "--decimal")]
    [InlineData("tags,x\na;1,5\nb;2,5\n", "--delimiter")]
    [InlineData("2024\n1.5\n2.5\n", "--header")]
    [InlineData("2019,2020\n1500.5,1800\n2500.5,1700\n", "--header")]
    [InlineData("1,2,3\n1.5,4.5,2.5\n2.5,7.5,1.5\n", "--header")]
    [InlineData("Trial\nx\n1.5\n2\n", "--skip 1")]
    public void A_file_with_two_readings_names_the_flag_that_settles_it(string text, string flag) =>
        Assert.Contains(flag, Refusal(text));

    [Theory]
    [InlineData("utf-8", true, "")]
    [InlineData("utf-8", false, "")]
    [InlineData("utf-16", true, "")]
    [InlineData("utf-16", false, "--encoding utf-16")]
    [InlineData("utf-16BE", true, "")]
    [InlineData("utf-16BE", false, "--encoding utf-16BE")]
    [InlineData("utf-32", true, "")]
    [InlineData("windows-1252", false, "")]
    [InlineData("windows-1250", false, "--encoding cp1250")]
    public void Every_encoding_gives_the_same_names_and_numbers(string name, bool marked, string flags)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] text = encoding.GetBytes("Größe\tb\r\n1\u00A0234,5 €\t1\r\n2 €\t7\r\n");
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. text];
        var table = Read(Pipe.Of(bytes, atOnce: 3), flags);
        Assert.Equal("Größe: 1234.5 2; b: 1 7", table.Shown());
        Assert.Equal(name == "windows-1252", table.AllNotes().Contains("--encoding", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("utf-8", "Zoë")]
    [InlineData("utf-8", "Gewicht ø")]
    [InlineData("windows-1252", "Länge")]
    [InlineData("windows-1252", "año")]
    [InlineData("windows-1252", "µg/L")]
    [InlineData("windows-1251", "Масса образца")]
    public void One_short_heading_tells_the_encoding(string name, string heading)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.UTF8;
        Assert.Equal($"{heading}: 1.5 7", Read(encoding.GetBytes($"{heading}\r\n1.5\r\n7\r\n")).Shown());
    }

    [Theory]
    [InlineData("£12.50", "£7.25", "12.5 7.25")]
    [InlineData("¥1250", "¥725", "1250 725")]
    [InlineData("€12.50", "€7.25", "12.5 7.25")]
    [InlineData("12.5°C", "7.25°C", "12.5 7.25")]
    [InlineData("1\u00A0250", "7\u00A0250", "1250 7250")]
    public void Western_signs_beside_digits_need_no_flag(string first, string second, string values)
    {
        string rows = string.Concat(Enumerable.Repeat($"{first}\r\n{second}\r\n", 20));
        var table = Read(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes($"x\r\n{rows}"));
        Assert.Equal(string.Join(' ', Enumerable.Repeat(values, 20)), table.Columns[0].Values.Shown());
    }

    [Fact]
    public void An_encoding_that_cannot_be_told_is_asked_for()
    {
        byte[] late = Encoding.Latin1.GetBytes($"g,x\n{string.Concat(Enumerable.Repeat("Nord,1.5\n", 20_000))}Süd,2\n");
        Assert.Contains("--encoding windows-1252", Refusal(late, "--by g"));
        Assert.Equal(20_001, Assert.Single(Read(late).Columns).Values.Length);
        Assert.Contains("--encoding windows-1252", Refusal([.. late, .. Encoding.Latin1.GetBytes("Nord,£3\n")]));
        Assert.Equal("Süd", Read(late, "--by g --encoding windows-1252").Groups[1].Name);
        Assert.Contains("--encoding", Refusal(Encoding.Unicode.GetBytes("x\n1\n5\n7\n")));
    }
}
