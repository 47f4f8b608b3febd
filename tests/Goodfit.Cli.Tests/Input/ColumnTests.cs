using static Goodfit.Cli.Tests.Input.Reading;

namespace Goodfit.Cli.Tests.Input;

public sealed class ColumnTests
{
    [Theory]
    [InlineData("")]
    [InlineData("NA")]
    [InlineData("nan")]
    [InlineData("n/a")]
    [InlineData("#N/A")]
    [InlineData("#DIV/0!")]
    [InlineData("NULL")]
    [InlineData("None")]
    [InlineData(".")]
    [InlineData("-")]
    public void A_missing_value_keeps_its_row(string missing) =>
        Assert.Equal("x: NaN 1.5 NaN 2; y: 4 3 8 1", Read($"x,y\n{missing},4\n1.5,3\n{missing},8\n2,1\n").Shown());

    [Theory]
    [InlineData("~0.5")]
    [InlineData("<<5")]
    [InlineData("<5+")]
    [InlineData("12..3")]
    [InlineData("1.2.3")]
    [InlineData("about 5")]
    [InlineData("broken")]
    [InlineData("5 kg")]
    [InlineData("12 34")]
    [InlineData("1,5")]
    [InlineData("5,")]
    [InlineData("1e")]
    [InlineData("--5")]
    [InlineData("(0.75)")]
    [InlineData("0.75-")]
    [InlineData("12%")]
    [InlineData("0x1F")]
    [InlineData("2024-01-05")]
    [InlineData("-Inf")]
    [InlineData("1e999")]
    public void Other_text_is_an_error_wherever_it_stands(string bad)
    {
        foreach (int at in (int[])[0, 2, 4])
        {
            List<string> rows = ["a;1.5", "b;2.5", "c;7.5", "d;4.5"];
            rows.Insert(at, $"e;{bad}");
            string labelled = $"name;x\n{string.Join('\n', rows)}";
            string alone = $"x\n{string.Join('\n', rows.Select(row => row[2..]))}";
            foreach (string text in (string[])[labelled, alone])
            {
                Assert.StartsWith($"Line {at + 2}: '{bad}' in column 'x'", Refusal(text));
                var table = Read(text, "--skip-invalid");
                Assert.Equal("x: 1.5 2.5 7.5 4.5", table.Shown());
                Assert.Contains("Left out 1 invalid row", table.AllNotes());
            }
        }
    }

    [Theory]
    [InlineData("x,y\n1.5,2\n3,5,4\n5.5,6\n7.5,1\n", "Line 3: '3,5,4' has 3 fields, but the table has 2")]
    [InlineData("x,y,,\n1.5,2,,\n3,5,4,,\n5.5,6,,\n", "Line 3: ")]
    [InlineData("x,y\n1,5,2,5\n3,5,4,5\n", "Line 2: ")]
    [InlineData("name,x\nAnn,1,5\nBob,2,5\n", "Line 2: ")]
    [InlineData("x y z\n1 2 3\n4 5\n6 7 8\n9 1 1\n", "Line 3: '4 5' has 2 fields")]
    [InlineData("x\n5 kg\n300 g\n", "Line 2: ")]
    [InlineData("x\n1\nlost\nlost\n2\n3\n", "the 2 such rows")]
    [InlineData("x\nlost\nspilt\n1\n2\n", "Line 2: 'lost'")]
    [InlineData("Lead (mg/L)\nnot detected\n1\n2\n", "Line 2: the non-detect")]
    [InlineData("lead in water\ntrace\n1\ntrace\n2\n", "Line 2: 'trace'")]
    [InlineData("~0.5\n1\n2\n", "Line 1: '~0.5'")]
    [InlineData("x\n$5\n€6\n$7\n", "Line 3: '€6'")]
    [InlineData("x,y\n1.5,2\n3.5,4\n\nx,y\n5.5,6\n7.5,8\n", "Line 5: 'x'")]
    [InlineData("g,y\na,2\n\ng,y\nb,6\nc,8\n", "Line 4: 'y'")]
    [InlineData("# note\r\nn,x\r\n\"a\r\nb\",1\r\n\r\n# note\r\nc,2\r\nd,oops\r\n", "Line 8: 'oops'")]
    [InlineData("n,x\na,1\n\"b,2\nc,3\n", "Line 3 has a quote")]
    [InlineData("n,x\na,1\nb,\"2\"5\nc,3\n", "Line 3 has a quote")]
    [InlineData("", "empty")]
    [InlineData("x,y\n", "no data below the header")]
    [InlineData("a,b\nc,d\n", "no column of numbers")]
    public void A_fault_is_refused_with_its_line(string text, string message) => Assert.Contains(message, Refusal(text));

    [Fact]
    public void An_invalid_row_leaves_every_column_and_its_group()
    {
        var table = Read("g,x,y\nz,bad,bad\na,1.5,4\nb,2.5,~1\nb,3,5,9\nb,4.5,7\na,5.5,2\n", "--by g --skip-invalid");
        Assert.Equal("x: 1.5 4.5 5.5; y: 4 7 2", table.Shown());
        Assert.Equal(
            ["a: 4 2", "b: 7"],
            table.Groups.Select(group => $"{group.Name}: {table.Columns[1].ValuesOf(group).Shown()}"));
        Assert.Contains("Left out 3 invalid rows, the first at line 2", table.AllNotes());
    }

    [Theory]
    [InlineData("n,x\na,1.5\nb,2\nc,4\nTotal,7.5\n")]
    [InlineData("n,x\na,1.5\nb,2\nc,4\n\nMean:,2.5\nSD,1.3\nMax,4\n")]
    [InlineData("id,x\n1,1.5\n2,2\n3,4\nSumme,7.5\n")]
    [InlineData("x,n\n1.5,a\n2,b\n4,c\n7.5,Total of May\n")]
    [InlineData("n,x\na,1.5\nb,2\nSubtotal,3.5\nc,4\n")]
    [InlineData("n,x\na,1.5\nb,2\nc,4\nAverage,2.5\nStdDev,1.3\n")]
    [InlineData("n,x\n1,1.5\n2,2\n3,4\n\nMean,2.5\nStd Dev,1.3\nCpk,1.33\n")]
    [InlineData("n,x\na,1.5\nb,2\nMean,1.8\nSD,0.35\nc,4\n")]
    [InlineData("n,x\nNominal,3\nUSL,5\nLSL,1\na,1.5\nb,2\nc,4\n")]
    [InlineData("n,x\nTotal,7.5\na,1.5\nb,2\nc,4\n")]
    public void A_row_of_totals_is_not_an_observation(string text)
    {
        Assert.Contains("is a summary", Refusal(text));
        Assert.Contains("is a summary", Refusal(text, "-c x"));
        Assert.Equal("x: 1.5 2 4", Read(text, "--skip-invalid").Shown());
    }

    [Fact]
    public void An_observation_that_happens_to_equal_the_number_of_rows_stays() =>
        Assert.Equal("x: 2 4 3 5 1 5", Read("site,x\na,2\nb,4\nc,3\nd,5\ne,1\nf,5\nTotal,20\n", "--skip-invalid").Shown());

    [Fact]
    public void A_count_above_a_summary_goes_with_it_and_an_unknown_row_below_it_is_noted()
    {
        const string Text = "n,x\na,1.5\nb,2\nc,4\nd,3\ne,7\nN,5\nMedian,3\nSD,2.2\nYield,0.9\n";
        Assert.Contains("'N' is a summary", Refusal(Text));
        var table = Read(Text, "--skip-invalid");
        Assert.Equal("x: 1.5 2 4 3 7 0.9", table.Shown());
        Assert.Contains("Kept 1 row below the last summary", table.AllNotes());
    }

    [Theory]
    [InlineData("n,x\nAnn,1.5\nBob,2\nMax,4\n")]
    [InlineData("n,x\nTotal,1.5\nShell,2\nEni,4\n")]
    [InlineData("n,x\nALT,1.5\nAST,2\nCPK,4\n")]
    [InlineData("n,x\nmin,1.5\nmean,2\nmax,4\n")]
    [InlineData("n,x\nShell,1.5\nTotal,2\nEni,4\n")]
    [InlineData("n,x\nmean,1.5\nother,2\nmean,4\n")]
    [InlineData("n,x\nLDL,1.5\nHDL,2\nTotal cholesterol,4\n")]
    public void A_label_that_only_sounds_like_a_total_is_kept(string text) => Assert.Equal("x: 1.5 2 4", Read(text).Shown());

    [Theory]
    [InlineData("x,y\n1.5,2\n3.5\n4.5,7\n", "1 short row, at line 3")]
    [InlineData("x\n1.5\n\n\n2\n\n", "2 empty rows, the first at line 3")]
    [InlineData("x\n1.5\n#3\n2\n", "1 comment, at line 3")]
    [InlineData("x\n1.5%\n2%\n", "12% is 12")]
    [InlineData("x\n1,234\n2.5\n", "as thousands")]
    [InlineData("n,x\na,1\n\",2\n\",3\nb,5\n", "line 3 runs over lines")]
    [InlineData("x,y\n1.5,~1\n2,~1\n4,3\n", "'y' (1 number, but mostly text such as '~1')")]
    public void What_was_left_out_or_assumed_is_noted(string text, string note) => Assert.Contains(note, Read(text).AllNotes());

    [Fact]
    public void A_clean_file_has_no_notes() => Assert.Empty(Read("x,y\n1.234,2\n2.345,7\n\n").Notes);

    [Theory]
    [InlineData("n", "1 2 3", "row numbers")]
    [InlineData("Unnamed: 0", "0 4 9", "row numbers")]
    [InlineData("PatientID", "907 112 530", "identifiers")]
    [InlineData("when", "2024-01-05 2024-02-01 2024-03-09", "dates or times")]
    [InlineData("when", "05.01.2024 01.02.2024 09.03.2024", "dates or times")]
    [InlineData("when", "20240105 20240201 20240309", "dates or times")]
    [InlineData("start_date", "45296 45323 45360", "dates or times")]
    [InlineData("Year", "2019 2024 2019", "dates or times")]
    [InlineData("site_no", "0123 0123 0123", "identifiers")]
    [InlineData("passed", "0 1 0", "only 0 and 1")]
    [InlineData("peak_cd", "5 2 5", "codes")]
    [InlineData("MDL", "0.5 0.2 0.5", "detection limits")]
    [InlineData("site", "a b c", "text")]
    [InlineData("spare", "NA NA NA", "no values")]
    public void Columns_that_are_not_measurements_are_passed_over_with_the_reason(string name, string cells, string reason)
    {
        var table = Read($"{name},acid\n" + string.Join('\n', cells.Split(' ').Zip([5, 2, 9], (cell, x) => $"{cell},{x}")));
        Assert.Equal("acid: 5 2 9", table.Shown());
        Assert.Equal($"Passed over '{name}' ({reason}).", table.AllNotes());
    }

    [Fact]
    public void A_long_column_of_text_is_passed_over_but_one_bad_cell_among_numbers_is_not()
    {
        string rows = "g,x\n" + string.Concat(Enumerable.Repeat("a,1.5\n", 30_000));
        Assert.Equal("Passed over 'g' (text).", Read(rows).AllNotes());
        Assert.StartsWith("Line 30002: '~1'", Refusal(rows + "a,~1\n"));
    }

    [Theory]
    [InlineData("id,x\n1,5\n2,6.5\n3,9\n", "-c x -c ID -c x", "x: 5 6.5 9; id: 1 2 3")]
    [InlineData("=1+1,g\n1.5,a\n2,b\n", "", "=1+1: 1.5 2")]
    [InlineData("x,X\n1.5,2\n", "-c X", "X: 2")]
    [InlineData("x,x\n1.5,2\n", "", "x: 1.5; x (column 2): 2")]
    [InlineData("x,x\n1.5,2\n", "-c 2", "x (column 2): 2")]
    [InlineData("\"net\nweight \",y\n1.5,2\n", "-c \"Net weight\"", "net\nweight: 1.5")]
    [InlineData("x,y\n1.5,bad\n2,3\n4,5\n", "-c x", "x: 1.5 2 4")]
    public void Columns_are_found_by_name_or_position(string text, string flags, string expected) =>
        Assert.Equal(expected, Read(text, flags).Shown());

    [Theory]
    [InlineData("-c wieght", "Did you mean 'weight'?")]
    [InlineData("-c x", "Columns 3 and 4 are both called 'x'")]
    [InlineData("-c g,Weight", "Give each its own --column")]
    [InlineData("-c g", "has no numbers: line 2 holds 'a'")]
    [InlineData("-c weight --by weight", "cannot be both")]
    [InlineData("--sheet 1", "--sheet is for workbooks")]
    [InlineData("--skip 9", "Nothing is left")]
    [InlineData("--skip -1", "--skip takes")]
    [InlineData("--decimal x", "--decimal takes")]
    [InlineData("--delimiter ab", "--delimiter takes")]
    [InlineData("--header 2", "--header takes")]
    [InlineData("--encoding klingon", "Unknown encoding")]
    public void A_flag_that_does_not_fit_is_refused(string flags, string message) =>
        Assert.Contains(message, Refusal("g,weight,x,x\na,1.5,2,3\n", flags));

    [Fact]
    public void Groups_come_in_order_of_appearance_and_rows_without_one_are_counted()
    {
        var table = Read("g,x\nNone,1.5\na,2\n,3\n None ,NA\nNA,5\nA,6\n", "--by G");
        Assert.Equal(
            ["None: 1.5 NaN", "a: 2", "A: 6"],
            table.Groups.Select(group => $"{group.Name}: {table.Columns[0].ValuesOf(group).Shown()}"));
        Assert.Equal(2, table.RowCount - table.Groups.Sum(group => group.Count));
        Assert.Contains("Left out 2 rows with no group in column 'g' (line 4 is empty)", table.AllNotes());
        Assert.Contains("'a', 'A' differ only in letter case", table.AllNotes());
    }
}
