using System.Text.Json;
using System.Text.RegularExpressions;
using Goodfit.Tests;
using Goodfit.Toolkit;
using static Goodfit.Cli.Tests.Input.Reading;

namespace Goodfit.Cli.Tests.Input;

/// <summary>Files whose columns mean more than they seem to. The fixtures' values are made up.</summary>
public sealed partial class DoubtTests
{
    // The estimates are those of R's survreg: a Weibull's shape and scale, or a lognormal's meanlog and sdlog.
    [Theory]
    [InlineData("survivors-in-one-row.csv", "-c hours -f weibull --right-censored event=0", 149, 0.781417, 41571.5)]
    [InlineData("survivors-in-one-row.csv", "-f weibull", 149, 0.781417, 41571.5)]
    [InlineData("state-letters.csv", "-c months -f weibull", 639, 0.967236, 2693.59)]
    [InlineData("outcome-column.csv", "-c week -f weibull", 120, 1.57999, 104.914)]
    [InlineData("failures-first.csv", "-c days -f weibull", 3000, 2.53933, 897.809)]
    [InlineData("blank-non-detects.csv", "-c Result -f lognormal", 40, -3.38611, 0.855272)]
    [InlineData("left-right.csv", "-c right -f weibull", 60, 2.24156, 19.8912)]
    [InlineData("two-analytes.csv", "-c Zinc -f lognormal", 30, 1.18292, 1.33004)]
    [InlineData("two-analytes.csv", "-f lognormal", 30, -0.632959, 0.920743)]
    [InlineData("nd-with-limit.csv", "-f lognormal", 40, 0.302271, 1.40618)]
    [InlineData("running-total.csv", "-c ms -f lognormal", 20_000, 1.992716, 1.001296)]
    [InlineData("open-intervals.csv", "-f weibull", 30, 2.06909, 12.6660)]
    [InlineData("status-na.csv", "-f weibull --right-censored status=0", 17, 3.72025, 960.575)]
    [InlineData("status-words.csv", "-f weibull", 20, 2.530196, 1042.561)]
    [InlineData("fans.csv", "-f weibull", 70, 1.058446, 26296.85)]
    public void Doing_as_told_gives_the_right_fit(string file, string flags, int count, double first, double second)
    {
        var fit = DoAsTold(file, flags)[0];

        double[] estimates = Estimates(fit);
        Assert.Equal(count, fit.GetProperty("n").GetInt32());
        Assert.Equal(1, estimates[0] / first, 1e-5);
        Assert.Equal(1, estimates[1] / second, 1e-5);
    }

    [Theory]
    [InlineData("heights.csv", "-f normal", 65.473)]
    [InlineData("tally.csv", "-f poisson", 0.61)]
    [InlineData("total.csv", "-f normal", 20.60667)]
    [InlineData("code.csv", "-f normal", 19.96075)]
    public void Doing_as_told_gives_the_right_mean(string file, string flags, double mean) =>
        Assert.Equal(mean, Estimates(Assert.Single(DoAsTold(file, flags)))[0], 1e-4);

    [Fact]
    public void A_long_table_is_divided_by_its_substances() => Assert.Equal(
        "--by Characteristic",
        Advice(Assert.Throws<InvalidInputException>(() => Read(Fixture("doubts/long-table.csv")))));

    [Fact]
    public void Codes_and_identifiers_are_not_measurements() =>
        Assert.Equal("peak_va", Assert.Single(Read(Fixture("doubts/peak-codes.rdb")).Columns).Name);

    [Fact]
    public void Yes_and_no_are_a_share()
    {
        string path = PathOf("yes-no.csv");
        Tool.Run("compare", path).AssertRefused("--trials 1");
        Assert.Contains("Use binomial", Tool.Run("compare", path, "--trials", "1", "--replicates", "99").Succeeded().Words);
        Assert.Equal(0.3, Estimates(Tool.Run("fit", path, "-f", "poisson", "--format", "json").Results[0])[0], 1e-12);
    }

    [Fact]
    public void A_code_that_matches_nothing_is_refused_with_the_codes_that_do() =>
        Assert.EndsWith(
            "Give --right-censored status=Susp.,suspension,suspended.",
            Refusal(Fixture("doubts/status-words.csv"), "--right-censored status=S"));

    [Theory]
    [InlineData("input/suspensions.csv", "-c hours", "--right-censored censored=1")]
    [InlineData("input/tally.csv", "-c length", "--count frequency")]
    [InlineData("input/sentinel.csv", "", "--missing -999")]
    [InlineData("input/buoy.txt", "-c WVHT", "--missing 99")]
    [InlineData("doubts/status-words.csv", "--right-censored status=suspended",
        "--right-censored status=Susp.,suspension,suspended")]
    [InlineData("doubts/two-analytes.csv", "-c Zinc --left-censored LeadCen=TRUE", "--left-censored ZincCen=TRUE")]
    [InlineData("doubts/running-total.csv", "--count TotalCount", "--cumulative TotalCount --count")]
    [InlineData("salinity.csv", "-c left", "--lower left --upper right")]
    [InlineData("cracks.csv", "", "--lower start --upper end --count count")]
    [InlineData("cracks.csv", "--lower start --upper end", "--count count")]
    [InlineData("fans.csv", "--right-censored status=1", "")]
    [InlineData("fans.csv", "--by status", "")]
    [InlineData("heights.csv", "-c count", "")]
    [InlineData("ais.csv", "", "")]
    [InlineData("crabs.csv", "", "")]
    [InlineData("danish.csv", "", "")]
    [InlineData("manganese.csv", "", "")]
    public void A_doubt_names_its_remedy(string file, string flags, string remedies) =>
        AssertAsks(file.Contains('/') ? Fixture(file) : File.ReadAllBytes(Repository.DataPath(file)), flags, remedies);

    [Theory]
    [InlineData("life,s\n5.5,F\n7,S\n9,F\n", "--right-censored s=S")]
    [InlineData("hours,s\n5.5,Failed\n7,In service\n9,Failed\n", "--right-censored \"s=In service\"")]
    [InlineData("hours,s\n5.5,Failed\n7,Working\n9,Failed\n", "--right-censored s=Working")]
    [InlineData("hours,s\n5.5,Failed\n7,OK\n9,Failed\n", "--right-censored s=OK")]
    [InlineData("hours,s\n5.5,Failed\n7,Survived\n9,Failed\n", "--right-censored s=Survived")]
    [InlineData("hours,s\n5.5,Failed\n7,\n9,Failed\n", "--right-censored s=NA")]
    [InlineData("hours,s\n5.5,Fail\n7,Suspended\n9,Fail\n", "--right-censored s=Suspended")]
    [InlineData("days,event,age\n5.5,2,61\n7,1,70\n9,2,55\n", "--right-censored event=1 --column days")]
    [InlineData("time,cens\n5.5,1\n17,0\n9,1\n", "--right-censored cens=0 --right-censored cens=1")]
    [InlineData("time,status\n5.5,1\n17,3\n9,2\n4,1\n", "--right-censored")]
    [InlineData("Number in State,State,End Time\n1,F,10\n2,F,23\n25,S,50\n",
        "--right-censored State=S --count \"Number in State\"")]
    [InlineData("sign,x\n<,0.5\n,1.2\n>,30\n=,2\n", "--left-censored \"sign=<\" --right-censored \"sign=>\"")]
    [InlineData("lead,q\n5.5,U\n7,\n9,J\n", "--left-censored q=U")]
    [InlineData("lead,detected\n5.5,yes\n7,no\n9,yes\n", "--left-censored detected=no")]
    [InlineData("Pb,flag,Zn,flag\n1.5,,2,U\n3,,4.5,\n7,,3,\n", "--left-censored \"flag (column 4)=U\" --column Zn")]
    [InlineData("lead,MDL\n5.5,\n,0.5\n9,\n", "--detection-limit MDL")]
    [InlineData("a,b,k\n0,5,3\n5,10,9\n10,15,14\n15,20,2\n", "--lower a --upper b --count k")]
    [InlineData("x,n\n5.5,1\n2,1\n7+,\"1,200\"\n1,1\n", "--count n", "-c x")]
    [InlineData("x,unit\n5.5,mg/l\n700,ug/l\n9,mg/l\n", "--by unit")]
    [InlineData("g,x,unit\na,5.5,mg/l\nb,700,ug/l\na,9,mg/l\n", "", "--by g")]
    [InlineData("id,age,futime,fustat\n1,61,5.5,1\n2,70,7,0\n3,55,9,1\n",
        "--right-censored fustat=0 --right-censored fustat=1 --column futime")]
    [InlineData("hours,Failure mode\n5.5,seal\n7,none\n9,shaft\n", "--right-censored \"Failure mode=NA\"")]
    [InlineData("cycles,remark\n5500,\n9000,run out\n700,\n", "--right-censored \"remark=run out\"")]
    [InlineData("hours,failed,suspended\n100,2,0\n250,3,1\n300,0,40\n", "--right-censored --count")]
    [InlineData("lead,flag\n5.5,\n1,LT\n9,\n", "--left-censored flag=LT")]
    [InlineData("lead,Lab Qual\n5.5,JB\n1,U*\n9,\n1,U\n", "--left-censored \"Lab Qual=U*,U\"")]
    [InlineData("conc,BLQ\n5.5,0\n1,1\n9,0\n", "--left-censored BLQ=1")]
    [InlineData("conc,Below LOD\n5.5,no\n1,yes\n9,no\n", "--left-censored \"Below LOD=yes\"")]
    [InlineData("Pb,D_Pb,Cd,D_Cd\n5.5,1,1,0\n1,0,2.5,1\n9,1,4,1\n", "--left-censored D_Pb=0 --left-censored D_Cd=0")]
    [InlineData("Cd,Zn,CdCen\n5.5,2,0\n1,3.5,1\n9,4,0\n", "--left-censored CdCen=1 --right-censored CdCen=1")]
    [InlineData("sex,entry,exit,died\nF,60,65.5,1\nM,72,77,0\nF,64,79,1\n", "--right-censored died=0 --column exit")]
    [InlineData("lead,MDL\n5.5,1\n1,1\n0.5,0.5\n1,1\n9,0.5\n", "--detection-limit MDL")]
    [InlineData("size,particles\n0.5,3\n1,12\n2,40\n4,31\n8,2\n", "--count particles")]
    [InlineData("score,pupils,percent\n1,5,10\n2,20,40\n3,15,30\n4,10,20\n", "--count pupils")]
    [InlineData("class,k\n10-20,3\n20-30,12\n30-40,40\n40-50,4\n", "--lower --upper --count k")]
    [InlineData("last ok,first failed\n50,100\n300,\n150,200\n", "--lower \"last ok\" --upper \"first failed\"")]
    [InlineData("season,goals\n2017-18,3\n2018-19,12\n2019-20,40\n2020-21,4\n", "")]
    [InlineData("time,status\n5.5,200\n7,404\n9,500\n4,200\n", "")]
    [InlineData("x,unit\n5.5,A\n7,B\n9,A\n", "")]
    [InlineData("life,status\n5.5,1\n7,1\n9,1\n", "")]
    [InlineData("x,status\n5.5,open\n7,closed\n9,open\n", "")]
    [InlineData("width,check\n5.5,Pass\n7,Fail\n6,Pass\n", "")]
    [InlineData("days,sex\n5.5,0\n7,1\n6,0\n", "")]
    [InlineData("time,status,age\n5.5,2,61\n7,1,70\n9,2,55\n", "", "-c age")]
    [InlineData("x,size\n5.5,S\n7,M\n9,L\n", "")]
    [InlineData("x,sex\n5.5,F\n7,U\n9,M\n", "")]
    [InlineData("day,count\n1,7\n2,4\n3,9\n4,2\n", "")]
    [InlineData("heat,count\n12.5,7\n11,4\n15,9\n13,2\n", "")]
    [InlineData("left,right\n5.5,6\n7,7.5\n4,4.5\n", "")]
    [InlineData("x\n95\n97\n91\n99\n88\n93\n", "")]
    [InlineData("x\n0\n1\n0\n2\n0\n0\n3\n", "")]
    public void Only_telling_columns_raise_a_doubt(string text, string remedies, string flags = "") =>
        AssertAsks(System.Text.Encoding.UTF8.GetBytes(text), flags, remedies);

    [Fact]
    public void The_code_NA_matches_every_missing_status() => Assert.Equal(
        [true, false, false, false],
        Read("hours,s\n5.5,Failed\n7,-\n9,none\n8,\n", "--right-censored s=NA").Columns[0].Rows!.Select(row => row.IsExact));

    [Fact]
    public void A_result_that_repeats_its_limit_is_a_non_detect() => Assert.Equal(
        [Observation.Exact(5.5), Observation.Below(1), Observation.Exact(1)],
        Read("lead,MDL\n5.5,1\n1,1\n1,0.5\n", "--detection-limit MDL").Columns[0].Rows!);

    [Fact]
    public void The_percentages_of_a_tally_are_no_measurements() => Assert.Equal(
        "score",
        Assert.Single(Read("score,pupils,percent\n1,5,10\n2,20,40\n3,15,30\n4,10,20\n", "--count pupils").Columns).Name);

    [Fact]
    public void Columns_in_memory_raise_the_same_doubts()
    {
        var source = Source.FromColumns([("hours", new[] { 5.5, 7, 9 }), ("failed", new[] { true, false, true })]);
        var refusal = Assert.Throws<InvalidInputException>(() => new Runner().Run(Request.Fit(Family.Weibull), source));
        Assert.Equal("--right-censored failed=FALSE", Advice(refusal));
    }

    private static void AssertAsks(byte[] bytes, string flags, string remedies)
    {
        var refusal = Record.Exception(() => Read(bytes, flags));
        Assert.Equal(remedies, refusal is null ? "" : Advice(Assert.IsType<InvalidInputException>(refusal)));
        Assert.NotEmpty(Read(bytes, $"{flags} --as-is").Columns);
    }

    private static string Advice(InvalidInputException refusal)
    {
        Assert.True(refusal.Remedies is [.., { Option: "as-is" }], refusal.Message);
        return string.Join(' ', refusal.Remedies.SkipLast(1).Select(Shell.Spell));
    }

    private static string PathOf(string file) => File.Exists(Repository.DataPath(file))
        ? Repository.DataPath(file)
        : Repository.PathOf($"tests/Goodfit.Cli.Tests/Fixtures/doubts/{file}");

    // Copies from the message the first choice that it gives for each doubt, as a user would.
    private static JsonElement[] DoAsTold(string file, string flags)
    {
        string[] command = ["fit", PathOf(file), .. flags.Split(' '), "--replicates", "0", "--format", "json"];
        var result = Tool.Run(command);
        if (result.Code == 0)
            return result.Results;

        result.AssertRefused("--as-is");
        string advice = Alternatives().Replace(result.Error, "");
        var added = Flags().Matches(advice).SelectMany(flag => flag.Groups.Values.Skip(1).Where(part => part.Success));
        return Tool.Run([.. command, .. added.Select(part => part.Value)]).Results;
    }

    private static double[] Estimates(JsonElement fit) =>
        [.. fit.GetProperty("parameters").EnumerateObject().Select(each => each.Value.GetProperty("estimate").GetDouble())];

    [GeneratedRegex("or --[^ ]+ [^ ]+|--as-is")]
    private static partial Regex Alternatives();

    [GeneratedRegex("""(--[a-z-]+)(?: "([^"]+)"| (\S*[^\s.,]))?""")]
    private static partial Regex Flags();
}
