using Goodfit.Tests;
using Goodfit.Toolkit;
using Goodfit.Toolkit.Input;

using static Goodfit.Cli.Tests.Input.Reading;

namespace Goodfit.Cli.Tests.Input;

public sealed class RecordingTests
{
    [Theory]
    [InlineData("x\n<0.5\n<=1\n< 2\n≤3\n0.5 U\n7\n", "", "<0.5, <1, <2, <3, <0.5, 7")]
    [InlineData("x\n>100\n>=50\n≥ 2\n100+\n+7\n", "", ">100, >50, >2, >100, 7")]
    [InlineData("g;x\na;<0,5\nb;1.234,5+\nc;<1.000\nd;2,5\n", "", "<0.5, >1234.5, <1000, 2.5")]
    [InlineData("<0.5 1.5 2+ 7", "", "<0.5, 1.5, >2, 7")]
    [InlineData("t,status\n5,1\n7,0\n9,0.0\n", "--right-censored status=0", "5, >7, >9")]
    [InlineData("t,out\n5,TRUE\n7,FALSE\n", "--right-censored out=1", ">5, 7")]
    [InlineData("x,q\n5,U\n7,\n9,uj\n2,J\n", "--left-censored q=U,UJ", "<5, 7, <9, 2")]
    [InlineData("x,s\n5,L\n7,R\n9,E\n", "--left-censored s=L --right-censored s=R", "<5, >7, 9")]
    [InlineData("a,b,n\n,5,2\n5,7,0\n7,7,1\n7,Inf,3\n", "--lower a --upper b --count n", "<5 ×2, 5 to 7 ×0, 7, >7 ×3")]
    [InlineData("a,b\n5,\n7,\n", "--lower a --upper b", ">5, >7")]
    [InlineData("x,n,w\n0,4,a\n1,2,b\n2,1,c\n", "--count n", "0 ×4, 1 ×2, 2")]
    [InlineData("x\nND\n1.5\nbdl\nND\n", "--detection-limit 0.5", "<0.5, 1.5, <0.5, <0.5")]
    [InlineData("x,dl\nND,0.2\n1.5,0.2\n<LOD,1\n", "--detection-limit dl", "<0.2, 1.5, <1")]
    [InlineData("x,q,dl\n,U,0.2\n1.5,,0.2\n", "--left-censored q=U --detection-limit dl", "<0.2, 1.5")]
    [InlineData("x\n0\n1\n5\n10\n12\n", "--censored-below 1 --censored-above 10", "<1, <1, 5, >10, >10")]
    [InlineData("x,n\n1.5,2\n2.5,-1\n7,1\n", "--count n --skip-invalid", "1.5 ×2, 7")]
    public void Cells_and_options_give_the_observations(string text, string flags, string expected) =>
        Assert.Equal(expected, Rows(Read(text, flags)));

    [Fact]
    public void A_plus_sign_and_a_status_column_say_the_same()
    {
        var marked = Read(Fixture("input/plus.csv"));
        Assert.Equal(Rows(Read(Fixture("input/suspensions.csv"), "--right-censored censored=1")), Rows(marked));
        Assert.Contains("like '976.5+' in column 'hours' as right-censored", marked.AllNotes());
    }

    [Fact]
    public void A_tally_is_its_values_repeated()
    {
        var data = Assert.Single(Read(Fixture("input/tally.csv"), "--count frequency").Samples(together: false)).Data;
        Assert.Null(data.Incomplete);
        Assert.Equal(1999, data.Count);
        Assert.Equal(49.90895, data.Columns[0].Average(), 1e-5);
    }

    [Fact]
    public void Groups_keep_their_rows_their_window_and_their_missing_units()
    {
        const string Text = "g,x,s,n\na,5,F,2\nb,7,S,1\na,9,S,3\nb,NA,F,4\nb,6,F,1\n";
        var table = Read(Text, "--by g --right-censored s=S --count n --truncated-below 2");
        var samples = table.Samples(together: false).Select(sample => sample.Data.Incomplete!).ToList();
        Assert.Equal(["5 ×2, >9 ×3", ">7, 6"], samples.Select(sample => string.Join(", ", sample.Rows)));
        Assert.Equal([(0, 2.0), (4, 2.0)], samples.Select(sample => (sample.Missing, sample.TruncatedBelow)));
    }

    [Fact]
    public void Workbooks_Parquet_and_columns_in_memory_take_the_same_options()
    {
        byte[] book = Xlsx.Of(["x", "failed"], [1.5, true], ["<2", true], [7, false]);
        Assert.Equal("1.5, <2, >7", Rows(Read(book, "--right-censored failed=FALSE")));
        Assert.Equal("1.5, missing, >-2.25, missing",
            Rows(Read(Fixture("types.parquet"), "-c double --right-censored byte=255")));

        var options = new InputOptions { Recording = new() { RightCensored = new StatusCodes("failed", ["0"]) } };
        (string, Array)[] columns = [("x", new[] { "1.5", "<2", "7" }), ("failed", new[] { true, true, false })];
        Assert.Equal("1.5, <2, >7", Rows(MemoryTable.Read(columns, options, TestContext.Current.CancellationToken)));
    }

    [Theory]
    [InlineData("a,b\n1,2\n\n# note\n5,3\n", "--lower a --upper b", "Line 5: the lower end, 5, is above the upper end, 3.")]
    [InlineData("x,n\n1.5,2\n2.5,-1\n", "--count n", "Line 3: the count in column 'n' is -1.")]
    [InlineData("x,n\n1.5,2.5\n2.5,1\n", "--count n", "Line 2: the count in column 'n' is 2.5.")]
    [InlineData("x,n\n1.5,2\n2.5,\n", "--count n", "Line 3: the count in column 'n' is missing.")]
    [InlineData("x\n1.5\n1\n0.5\n", "--truncated-below 1", "Line 4: 0.5 cannot occur with --truncated-below 1.")]
    [InlineData("x\n1.5\n9+\n", "--truncated-above 9", "Line 3: >9 cannot occur with --truncated-above 9.")]
    [InlineData("a,b,n\n10,19,4\n20,29,7\n30,,1\n", "--lower a --upper b --count n", "Line 3: this bin starts at 20")]
    [InlineData("x\n1.5\nND\n2\n", "", "Line 3: the non-detect in column 'x' has no limit. Give the limit")]
    [InlineData("g,x\na,ND\nb,ND\nc,2\n", "", "Line 2: the non-detect in column 'x' has no limit.")]
    [InlineData("x,s\n<1.5,S\n2,F\n", "--right-censored s=S", "Line 2: the value in column 'x' is marked as both")]
    [InlineData("a,b\n1,2\n", "--lower a", "An interval has two ends")]
    [InlineData("a,b\n1,2\n", "--lower a --upper b -c a", "--lower and --upper say all")]
    [InlineData("a,b\n1,2\n", "--count b -c b", "Column 'b' cannot be both analysed and given to --count.")]
    [InlineData("a,b\n1,2\n", "--right-censored b", "--right-censored takes a column and the codes")]
    [InlineData("a,b\n1,2\n", "--truncated-below 3 --truncated-above 2", "--truncated-below 3 must be less")]
    public void Rows_and_options_that_make_no_sense_get_one_message(string text, string flags, string opening)
    {
        string message = Refusal(text, flags);
        Assert.StartsWith(opening, message);
        Assert.DoesNotContain("--skip-invalid", message);
    }

    [Theory]
    [InlineData("age,x\n<18,1.5\n18-64,2\n65+,7\n", "'age' (text)")]
    [InlineData("rating,x\n7+,1.5\n13+,2\n7+,7\n", "'rating' (no exact values)")]
    [InlineData("lead,x\nND,1.5\nND,2\n0.7,7\n", "'lead' (mostly non-detects, with no detection limit)")]
    public void A_column_with_little_that_is_exact_does_not_block_the_others(string text, string note)
    {
        var table = Read(text);
        Assert.Equal("x: 1.5 2 7", table.Shown());
        Assert.Contains(note, table.AllNotes());
    }

    [Theory]
    [InlineData("input/suspensions.csv", "-c hours", "--right-censored censored=1")]
    [InlineData("input/tally.csv", "-c length", "--count frequency")]
    [InlineData("input/sentinel.csv", "", "--missing -999")]
    [InlineData("input/buoy.txt", "-c WVHT", "--missing 99")]
    [InlineData("fans.csv", "", "--right-censored status=0")]
    [InlineData("heights.csv", "", "--count count")]
    [InlineData("salinity.csv", "-c left", "--lower left --upper right")]
    [InlineData("cracks.csv", "", "--lower start --upper end --count count")]
    [InlineData("fans.csv", "--right-censored status=0", "")]
    [InlineData("fans.csv", "--by status", "")]
    [InlineData("heights.csv", "-c count", "")]
    public void A_doubt_names_its_remedy(string file, string flags, string remedies)
    {
        byte[] bytes = file.Contains('/') ? Fixture(file) : File.ReadAllBytes(Repository.DataPath(file));
        Assert.Equal(remedies, Remedies(Read(bytes, flags)));
    }

    [Theory]
    [InlineData("life,s\n5.5,F\n7,S\n9,F\n", "--right-censored s=S")]
    [InlineData("time,status,age\n5.5,2,61\n7,1,70\n9,2,55\n", "--right-censored status=1")]
    [InlineData("lead,q\n5.5,U\n7,\n9,J\n", "--left-censored q=U")]
    [InlineData("lead,detected\n5.5,yes\n7,no\n9,yes\n", "--left-censored detected=no")]
    [InlineData("life,status\n5.5,1\n7,1\n9,1\n", "")]
    [InlineData("x,status\n5.5,open\n7,closed\n9,open\n", "")]
    [InlineData("x,size\n5.5,S\n7,M\n9,L\n", "")]
    [InlineData("x,sex\n5.5,F\n7,U\n9,M\n", "")]
    [InlineData("day,count\n1,7\n2,4\n3,9\n4,2\n", "")]
    [InlineData("heat,count\n12.5,7\n11,4\n15,9\n13,2\n", "")]
    [InlineData("left,right\n5.5,6\n7,7.5\n4,4.5\n", "")]
    [InlineData("x\n95\n97\n91\n99\n88\n93\n", "")]
    public void Only_telling_columns_raise_a_doubt(string text, string remedies) => Assert.Equal(remedies, Remedies(Read(text)));

    [Theory]
    [InlineData("ais.csv")]
    [InlineData("crabs.csv")]
    [InlineData("danish.csv")]
    [InlineData("manganese.csv")]
    public void Ordinary_files_raise_none(string file) =>
        Assert.All(Read(File.ReadAllBytes(Repository.DataPath(file))).Columns, column => Assert.Empty(column.Doubts));

    [Fact]
    public void A_code_is_doubted_only_in_the_group_that_has_it()
    {
        var table = Read("g,x\na,1.5\na,2\na,3\nb,2.5\nb,4\nb,-999\n", "--by g");
        Assert.Equal([0, 1], table.Samples(together: false).Select(sample => sample.Data.Notes.Count));
    }

    private static string Rows(NumericTable table) => string.Join(", ", Assert.Single(table.Columns).Rows!);

    private static string Remedies(NumericTable table) => string.Join(' ',
        table.Samples(together: false).First().Data.Notes.SelectMany(note => note.Caveat!.Remedies).Select(Shell.Spell));
}
