using System.Text;
using Goodfit.Tests;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Tests.Hosting;

/// <summary>What a host with a form needs: a preview, notes with their remedies, and the command line.</summary>
public class PreviewTests
{
    private static readonly Runner Runner = new() { Spelling = Shell.Spell };
    private static readonly Request Compare = new(Job.Compare);

    [Fact]
    public void A_preview_has_the_first_numbers_as_they_were_understood()
    {
        var preview = Runner.Preview(Compare, Text("Lot 7\n\nsite;mass\nA;1.234,5\nB;<0,5\nA;NA\nB;2\nA;3\nB;4\nA;5,25\n"));

        Assert.Null(preview.Refusal);
        Assert.Equal(7, preview.RowCount);
        Assert.Equal([("site", false), ("mass", true)], preview.Columns.Select(column => (column.Name, column.IsAnalysed)));
        Assert.Equal(["1234.5", "<0,5", "NA", "2", "3", "4"], preview.Columns[1].Cells);
        Assert.Contains(preview.Notices, notice => notice.Text.Contains("Lot 7", StringComparison.Ordinal));
    }

    [Fact]
    public void A_lone_sample_has_the_verdict_of_the_library_and_several_have_none()
    {
        double[] values = Repository.Column("ais.csv", "BMI");
        var test = new Request(Job.Test);
        var lone = Runner.Run(test, Source.FromColumns([("BMI", values)]));
        Assert.Equal(GoodnessOfFit.Test(values, Family.Normal).Verdict.Split('.')[0], lone.Verdict.Split('.')[0]);
        Assert.Null(Runner.Run(test, Source.FromColumns([("first", values), ("second", values)])).Verdict);
    }

    [Fact]
    public void A_refused_table_still_shows_its_columns_and_the_remedy()
    {
        const string Table = "mass\n1.5\nlost\n2.5\n3.5\n";
        var preview = Runner.Preview(Compare, Text(Table));

        Assert.Equal(["1.5", "lost", "2.5", "3.5"], Assert.Single(preview.Columns).Cells);
        Assert.EndsWith("with --skip-invalid.", preview.Refusal.Text);
        Assert.Equal(3, Runner.Preview(Compare.With(Assert.Single(preview.Refusal.Remedies).Option), Text(Table)).RowCount);

        var refusal = Assert.Throws<InvalidInputException>(() => Runner.Run(Compare, Text(Table)));
        Assert.Equal(preview.Refusal.Text, refusal.Message);
        Assert.Equal("skip-invalid", Assert.Single(refusal.Remedies).Option);
    }

    [Fact]
    public void A_workbook_lists_its_sheets()
    {
        using var file = File.OpenRead(Repository.PathOf("tests/Goodfit.Cli.Tests/Fixtures/weights.xls"));
        Assert.Equal(["Data", "Notes"], Runner.Preview(Compare, Source.FromStream(file)).Sheets.Order());
    }

    [Fact]
    public void Each_key_finds_its_own_column()
    {
        const string Table = "x,x,a=b,1,X,,--by\n1.5,2.5,3.5,4.5,5.5,6.5,7.5\n1,2,3,4,5,6,7\n";
        var request = Compare.With("header", "yes");
        var columns = Runner.Preview(request, Text(Table)).Columns;

        Assert.Equal(["01", "x (column 2)", "3", "1", "X", "column 6", "--by"], columns.Select(column => column.Key));
        foreach (var column in columns)
        {
            var chosen = Runner.Preview(request.With("column", column.Key), Text(Table));
            Assert.Equal(column.Name, Assert.Single(chosen.Columns, each => each.IsAnalysed).Name);
        }
    }

    [Fact]
    public void Findings_give_each_remedy_once()
    {
        var rows = Distribution.Parse("normal(50,1)").FixedSample(400).Select((x, row) => $"{Math.Round(x)},{"ab"[row % 2]}");
        var request = new Request(Job.Test).With("family", "normal").With("by", "lot").With("replicates", "99");
        var findings = Runner.Run(request, Text($"x,lot\n{string.Join('\n', rows)}"));

        var remedies = findings.Notices.SelectMany(notice => notice.Remedies).Select(Shell.Spell).ToList();
        Assert.Equal(["--resolution none"], remedies);
        Assert.False(Assert.Single(findings.Notices).IsWarning);
    }

    [Fact]
    public void A_request_is_written_as_the_command_that_makes_it()
    {
        var request = new Request(Job.Test).With("stack").With("column", "--by", "it's").With("family", "sgn(shape=2)");
        Assert.Equal(
            @"goodfit test ./-a.csv --family 'sgn(shape=2)' --column=--by --column 'it'\''s' --stack",
            Shell.CommandLine(request, "-a.csv"));
        var draws = new Request(Job.Sample).With("n", "3").With("law", "normal(0,1)");
        Assert.Equal("goodfit sample 'normal(0,1)' -n 3", Shell.CommandLine(draws));
        Assert.Throws<InvalidInputException>(() => Shell.CommandLine(Request.Fit(Family.Normal)));
        Assert.Throws<InvalidInputException>(() => Shell.CommandLine(Compare.With("colour", "x")));
    }

    private static Source Text(string table) => Source.FromStream(new MemoryStream(Encoding.UTF8.GetBytes(table)));
}
