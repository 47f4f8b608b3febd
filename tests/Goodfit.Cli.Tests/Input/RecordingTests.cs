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
    [InlineData("x\nND<1\nND <0.5\nND (<2)\n7\n", "", "<1, <0.5, <2, 7")]
    [InlineData("x,dl\n,0.2\n1.5,\nNA,\n", "--detection-limit dl", "<0.2, 1.5, missing")]
    [InlineData("x,dl\n,0.2\nND,0.5\n7,0.2\n", "--detection-limit dl", "missing, <0.5, 7")]
    [InlineData("x,k\n2,10\n5,14\n9,15\n", "--cumulative k", "<2 ×10, 2 to 5 ×4, 5 to 9")]
    [InlineData("a,b\n1,2\n", "--lower a --upper b -c b", "1 to 2")]
    [InlineData("t,s\n5,1\n7,0\n9,NA\n8,\n", "--right-censored s=0", "5, >7, missing, missing")]
    [InlineData("t,s\n5,1\n7,0\n9,-1\n", "--right-censored s=0 --missing -1", "5, >7, missing")]
    [InlineData("t,s\n5,\n7,S\n9,\n", "--right-censored s=S", "5, >7, 9")]
    [InlineData("t,s\n5,\n7,Failed\n9,NA\n", "--right-censored s=NA", ">5, 7, >9")]
    [InlineData("t,s\n5,1\n7,1\n", "--right-censored s=0", "5, 7")]
    [InlineData("x,s\n5,L\n7,R\n9,\n", "--left-censored s=L --right-censored s=R", "<5, >7, 9")]
    [InlineData("x,nd\n5,yes\n7,\n9,no\n", "--left-censored nd=yes", "<5, missing, 9")]
    public void Cells_and_options_give_the_observations(string text, string flags, string expected) =>
        Assert.Equal(expected, Rows(Read(text, flags)));

    [Theory]
    [InlineData("Pb,Zn,ZnCen,PbCen\n1,2,0,1\n3,4,1,0\n", "--left-censored PbCen=1 --left-censored ZnCen=1")]
    [InlineData("Pb,flag,Zn,flag\n1,U,2,\n3,,4,U\n", "--left-censored 2=U --left-censored 4=U")]
    [InlineData("Pb (mg/L),Zn (mg/L),Zn flag,Pb flag\n1,2,,U\n3,4,U,\n", "--left-censored 3=U --left-censored 4=U")]
    public void Each_column_can_have_its_own_status(string text, string flags) =>
        Assert.Equal(["<1, 3", "2, <4"], Read(text, flags).Columns.Select(column => string.Join(", ", column.Rows!)));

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

    // The mean is 56/92, and the first bin of the second table holds half of the units.
    [Theory]
    [InlineData("x,k\n0,50000000\n1,30000000\n2,10000000\n3,2000000\n", "-f poisson", "0.608696")]
    [InlineData("a,b,k\n0,1,46000000\n1,2,23000000\n2,,23000000\n", "-f exponential --lower a --upper b", "1.44270")]
    public void A_frequency_table_takes_no_memory_for_its_units(string table, string flags, string estimate)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var result = Tool.RunOn(table, ["fit", "-", "--count", "k", "--replicates", "0", .. flags.Split(' ')]).Succeeded();

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
        Assert.Contains("92,000,000", result.Output);
        Assert.Contains(estimate, result.Output);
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

        var options = new InputOptions { Recording = new() { Statuses = [new StatusCodes("failed", ["0"])] } };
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
    [InlineData("a,b,c\n1,2,3\n", "--lower a --upper b -c c", "--lower and --upper say all")]
    [InlineData("a,b\n1,2\n", "--count b -c b", "Column 'b' cannot be both analysed and given to --count.")]
    [InlineData("a,b\n1,2\n", "--right-censored b", "--right-censored takes a column and the codes")]
    [InlineData("a,b\n1,2\n", "--truncated-below 3 --truncated-above 2", "--truncated-below 3 must be less")]
    [InlineData("t,s\n5,a\n7,b\n", "--right-censored s=S", "No row has 'S' in column 's', which holds 'a', 'b'.")]
    [InlineData("t,s\n5,\n7,\n", "--right-censored s=S", "Column 's' is empty.")]
    [InlineData("x,k\n2,10\n5,8\n", "--cumulative k", "Line 3: a value or its running total is missing, censored or less")]
    [InlineData("x,k,n\n2,10,1\n", "--cumulative k --count n", "--cumulative gives the bins and their counts")]
    [InlineData("a,aq,b,b_q\n1,U,2,U\n3,,4,\n", "-c a --left-censored aq=U --left-censored b_q=U", "Column 'b_q' is the status")]
    [InlineData("x\n1.5\nlost\n2\n7\ntrace\n4\n", "", "Line 3: 'lost' in column 'x' is not a number. Write readings such")]
    [InlineData("x,RL\n1.5,1\nND,1\n2,1\n", "", "Line 3: the non-detect in column 'x' has no limit. Give the limit, "
        + "or the column that holds it, with --detection-limit RL.")]
    [InlineData("x\n1.5\n~0.1\n2\n", "", "Line 3: '~0.1'")]
    [InlineData("x\n1.5\ninf\n2\n", "", "Line 3: 'inf' in column 'x' is infinite.")]
    [InlineData("g,x\na,1.5\nb,2,5\nc,4.5\n", "", "Line 3: 'b,2,5' has 3 fields")]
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

    private static string Rows(NumericTable table) => string.Join(", ", Assert.Single(table.Columns).Rows!);
}
