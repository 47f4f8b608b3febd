using static Goodfit.Cli.Tests.Input.Reading;

namespace Goodfit.Cli.Tests.Input;

/// <summary>Files as instruments, agencies, programs and books lay them out. The fixtures' values are made up.</summary>
public sealed class LayoutTests
{
    [Theory]
    [InlineData("gauge.rdb", "-c peak_va", "peak_va", 30, 2621.66667)]
    [InlineData("buoy.txt", "-c WSPD", "WSPD", 60, 5.995)]
    [InlineData("buoy.txt", "-c m/s", "WSPD", 60, 5.995)]
    [InlineData("logger.dat", "", "WS_Avg", 25, 9.98244)]
    [InlineData("logger.dat", "-c WS_Avg --by AirT", "WS_Avg", 25, 9.98244)]
    [InlineData("survey.csv", "", "Q1", 25, 9.98244)]
    [InlineData("survey.csv", "-c Q1 --by \"What did it cost?\"", "Q1", 25, 9.98244)]
    [InlineData("wrapped.txt", "", "column 1", 60, 85.01167)]
    [InlineData("rconsole.txt", "", "column 1", 60, 85.01167)]
    [InlineData("array.json", "", "column 1", 60, 85.01167)]
    [InlineData("cvec.txt", "", "column 1", 60, 85.01167)]
    [InlineData("grid.txt", "--stack", "column 1", 60, 85.01167)]
    [InlineData("ms.csv", "", "latency", 60, 85.01167)]
    [InlineData("aligned.txt", "-c years", "years", 60, 85.01167)]
    [InlineData("durations.csv", "", "duration", 60, 84.51667)]
    [InlineData("family-id.csv", "-c height", "height", 25, 9.98244)]
    public void A_file_in_a_real_layout_gives_its_values(string file, string flags, string name, int count, double mean)
    {
        var column = Read(Fixture($"input/{file}"), flags).Columns[0];
        Assert.Equal((name, count), (column.Name, column.Values.Length));
        Assert.Equal(mean, column.Values.Average(), 1e-5);
    }

    [Fact]
    public void A_row_in_an_earlier_section_does_not_name_the_columns()
    {
        var table = Read(Fixture("input/sections.am"));
        Assert.Equal(["column 2", "column 3"], table.Columns.Select(column => column.Name));
        Assert.Equal(30, table.RowCount);
    }

    [Theory]
    [InlineData("[1.5, -2,\n 30, 4]")]
    [InlineData("[\n  1.5,\n  -2,\n  30,\n  4\n]\n")]
    [InlineData("[\"1.5\",\"-2\",\"30\",\"4\"]")]
    [InlineData("[ 1.5 -2.  30.\n  4. ]")]
    [InlineData("array([ 1.5, -2. , 30. ,\n        4. ], dtype=float32)")]
    [InlineData("x <- c(1.5, -2, 30, 4)\n")]
    [InlineData("data = {1.5, -2, 30, 4};")]
    [InlineData("> x\n[1]  1.5 -2.0 30.0\n[4]  4.0\n")]
    [InlineData("## [1]  1.5 -2.0 30.0  4.0\n")]
    [InlineData("1.5, -2,\n30, 4.0.\n")]
    [InlineData("1.5,-2,30,\n4\n")]
    [InlineData("1.5,\n-2,\n30,\n4\n")]
    public void A_pasted_sample_keeps_every_value(string text) => Assert.Equal("column 1: 1.5 -2 30 4", Read(text).Shown());

    [Fact]
    public void A_long_pasted_sample_is_read_to_its_end() =>
        Assert.Equal(60_001, Read($"[{string.Concat(Enumerable.Repeat("1.5, 2.5,\n", 30_000))}7]").RowCount);

    [Theory]
    [InlineData("1.5,2,\n3.5,4,\n", "", "column 1: 1.5 3.5; column 2: 2 4")]
    [InlineData("Table 1\n\nmass (kg):\n[1.5, 2,\n 7]\n", "", "mass (kg): 1.5 2 7")]
    [InlineData("mass\n1.5, 2,\n7\n", "", "mass: 1.5 2 7")]
    [InlineData("1.5,2,7\n3.5,4\n", "--stack", "column 1: 1.5 2 7 3.5 4")]
    [InlineData("id,a,b\n1,1.5,2\n2,3.5,4\n3,9,\n", "--stack", "2 stacked columns: 1.5 2 3.5 4 9 NaN")]
    [InlineData("<2mm fraction\n1.5\n2\n", "", "<2mm fraction: 1.5 2")]
    [InlineData(">50 kg\n1.5\n2\n", "", ">50 kg: 1.5 2")]
    [InlineData("name\tx\n\"Big\" Joe\t1.5\n\"b\t2.7\n", "", "x: 1.5 2.7")]
    [InlineData("Größe\n1.5\n2\n", "-c Gro\u0308ße", "Größe: 1.5 2")]
    [InlineData("lead\n1,5 mg/L\n<0,5 mg/L\n12 mg/L\n", "", "lead: 1.5 0.5 12")]
    [InlineData("id,heat\n1,12.5°C\n2,7°C\n3,NA\n4,9°C\n", "", "heat: 12.5 7 NaN 9")]
    [InlineData("dose,x\n5 mg,1.5\n10 mg,2\n5 mg,7\n", "", "x: 1.5 2 7")]
    [InlineData("dose,x\n5 mg,1.5\n10 mg,2\n5 mg,7\n", "-c dose", "dose: 5 10 5")]
    [InlineData("at,x\n10:30:00,1.5\n11:00:00,2\n", "", "x: 1.5 2")]
    [InlineData("lap\n1:02.5\n59:59\n1:00:01\n1 days 00:00:02\n", "", "lap: 62.5 3599 3601 86402")]
    [InlineData("           mpg cyl\nMazda RX4 21.0   6\nDatsun    22.8   4\nHornet 4  21.4   6\n", "",
        "mpg: 21 22.8 21.4; cyl: 6 4 6")]
    [InlineData("body mass   bill depth\n     3750         18.7\n     3800         17.4\n", "",
        "body mass: 3750 3800; bill depth: 18.7 17.4")]
    [InlineData("x\n1.5\n-999.0\nlost\n2\n", "--missing -999 --missing LOST", "x: 1.5 NaN NaN 2")]
    [InlineData("x\n1.5%\n-999\n2%\n", "--missing -999", "x: 1.5 NaN 2")]
    [InlineData("x;y\n1,5;M\n-99,9;M\n2;7\n", "--missing -99.9 --missing M", "x: 1.5 NaN 2; y: NaN NaN 7")]
    public void Each_kind_of_layout_is_read(string text, string flags, string expected) =>
        Assert.Equal(expected, Read(text, flags).Shown());

    [Theory]
    [InlineData("[1] 1.5 2\n[1] 3 4\n", "more than one of R's vectors")]
    [InlineData("[[1.5 2.]\n [3. 4.]]", "nested list")]
    [InlineData("size,<2,>2\na,1.5,2\nb,3,4.5\n", "--header yes")]
    [InlineData("name,x\nAnn,not measured on this day\nb,2.5\nc,3.5\n", "Line 2: 'not measured")]
    [InlineData("c(1.5, 2, 3", "does not end as one")]
    [InlineData("[1.5 2. ... 7. 9.]", "'...'")]
    [InlineData("x\n5 kg\n6 kg\n300 g\n7 kg\n", "Line 4: '300 g' in column 'x' is not a number in 'kg'")]
    [InlineData("x\n1:30\n2:10\n95\n1:15\n0:58\n1:02\n", "Line 4: '95' in column 'x' is not a duration")]
    public void What_does_not_fit_is_refused(string text, string message) => Assert.Contains(message, Refusal(text));

    [Theory]
    [InlineData("family-id.csv", "--column height")]
    [InlineData("grid.txt", "--stack")]
    public void A_cure_that_loses_no_data_is_offered_instead_of_dropping_rows(string file, string cure)
    {
        string message = Refusal(Fixture($"input/{file}"));
        Assert.Contains(cure, message);
        Assert.DoesNotContain("--skip-invalid", message);
    }

    [Theory]
    [InlineData("name,x\n# 1,1.5\nb,2.7\nc,9.1\n", "1 comment, at line 2")]
    [InlineData("# 1,1.5\nb,2.7\nc,9.1\n", "1 comment, at line 1")]
    [InlineData("1.5 2\n3.5 7\n", "--stack")]
    [InlineData("lap\n1:30\n2:10\n", "'1:30' is 90. If they are hours and minutes")]
    public void An_assumption_is_noted(string text, string note) => Assert.Contains(note, Read(text).AllNotes());

    [Theory]
    [InlineData("Zoë", "Zoe\u0308")]
    [InlineData("Việt", "Vie\u0323\u0302t")]
    [InlineData("й", "и\u0306")]
    [InlineData("が", "か\u3099")]
    [InlineData("한", "\u1112\u1161\u11AB")]
    public void Composed_and_decomposed_accents_are_one_group(string composed, string decomposed) =>
        Assert.Equal(2, Assert.Single(Read($"g,x\n{decomposed},1.5\n{composed},2\n", "--by g").Groups).Count);

    [Fact]
    public void Stacked_cells_stay_in_their_groups()
    {
        var table = Read("g,a,b\nu,1.5,2\nv,3.5,4\nu,9,8\n", "--stack --by g");
        Assert.Equal(["1.5 2 9 8", "3.5 4"], table.Groups.Select(group => table.Columns[0].ValuesOf(group).Shown()));
    }
}
