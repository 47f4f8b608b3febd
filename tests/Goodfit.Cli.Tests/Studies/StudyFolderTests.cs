using System.Diagnostics;

namespace Goodfit.Cli.Tests.Studies;

public sealed class StudyFolderTests : Workshop
{
    private const string Small = """
        tests = ["ad", "combined"]
        against = ["lognormal(0,1)"]
        n = [10, 12]
        samples = 300
        null-samples = 1000
        [[block]]
        family = ["normal", "gamma"]
        [[block]]
        replicates = 19
        """;

    private string[] Units => Directory.Exists(Path.Combine(Folder, "units"))
        ? [.. Directory.GetFiles(Path.Combine(Folder, "units"), "*.tally").Order()]
        : [];

    [Fact]
    public void One_run_a_killed_and_resumed_run_and_three_shards_give_identical_cells()
    {
        // The last block is large enough to be split in units, and to outlast the kill.
        string study =
            Save(Small + "\n[[block]]\ntests = [\"jarque-bera\"]\nagainst = \"normal(0,1)\"\nn = 200\nsamples = 110_000");
        string whole = CellsText(Run("power --format json", study));

        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string[] arguments = [typeof(Program).Assembly.Location, "power", study, "--out", Folder, "--threads", "1"];
        using (var process = Process.Start(new ProcessStartInfo(host, arguments) { RedirectStandardOutput = true }))
        {
            while (Units.Length < 3 && !process.HasExited)
                Thread.Sleep(2);
            process.Kill();
            process.WaitForExit();
        }
        var kept = Units.ToDictionary(unit => unit, File.GetLastWriteTimeUtc);
        Run("merge", Folder).AssertRefused("lacks");
        var resumed = Run("power --format json", study, "--out", Folder);
        Assert.Equal(whole, CellsText(resumed));
        Assert.Contains($"Found {kept.Count} of 12 units already done", resumed.Error);
        Assert.All(kept, unit => Assert.Equal(unit.Value, File.GetLastWriteTimeUtc(unit.Key)));

        Parallel.For(
            0, 3, shard => Assert.Empty(Run($"power --shard {shard}/3", study, "--out", PathOf("shards")).Succeeded().Output));
        Assert.Equal(whole, CellsText(Run("merge --format json", PathOf("shards"))));
    }

    [Fact]
    public void Critical_values_can_be_sharded_too()
    {
        const string Critical = "critical -n 10,12 --tests ad --samples 1000";
        for (int shard = 0; shard < 3; shard++)
            Run($"{Critical} --shard {shard}/3 --out", Folder).Succeeded();
        Assert.Equal(Run(Critical).Output, Run("merge", Folder).Succeeded().Output);
        Run("merge --rank", Folder).AssertRefused("critical values");
    }

    [Fact]
    public void Merge_names_missing_and_damaged_units_and_a_rerun_mends_them()
    {
        string study = Save(Small), whole = Run("power", study, "--out", Folder).Succeeded().Output;
        string[] units = Units;
        File.Delete(units[0]);
        byte[] bytes = File.ReadAllBytes(units[1]);
        bytes[bytes.Length / 2] ^= 1;
        File.WriteAllBytes(units[1], bytes);
        File.WriteAllBytes(units[2], []);
        File.Copy(units[4], units[3], overwrite: true);

        Run("merge", Folder).AssertRefused(
            "lacks 4 of its 8 units: 0000-000.tally (normal by ml under normal(0,1), n = 10), 0001-000.tally (damaged;");
        var mended = Run("power", study, "--out", Folder);
        Assert.Equal(whole, mended.Output);
        Assert.Contains("0002-000.tally' is damaged", mended.Error);
    }

    [Theory]
    [InlineData("--seed 1")]
    [InlineData("--samples 301")]
    [InlineData("--null-samples 1001")]
    [InlineData("--tests ks,combined")]
    [InlineData("--alpha 0.1")]
    [InlineData("--against lognormal(0,2)")]
    public void The_folder_of_another_study_is_refused_and_left_alone(string change)
    {
        Run("power --shard 0/2", Save(Small), "--out", Folder).Succeeded();
        var before = Snapshot();
        Run($"power {change} --out", Folder, Save(Small)).AssertRefused("holds another study");
        Assert.Equal(before, Snapshot());
    }

    [Theory]
    [InlineData("\"format\":2", "\"format\":3", "in format 3", "in format 3")]
    [InlineData("\"sampling\":", "\"sampling\":9", "was changed", "was changed")]
    [InlineData("\"samples\":300", "\"samples\":400", "another study", "was changed")]
    [InlineData("\"column\":1", "\"column\":77", "damaged", "damaged")]
    [InlineData("\"rows\":[", "\"rows\":[null,", "damaged", "damaged")]
    [InlineData("\"rows\"", "\"lines\"", "damaged", "damaged")]
    [InlineData("{", "", "damaged", "damaged")]
    public void A_changed_manifest_is_refused(string old, string changed, string onRun, string onMerge)
    {
        Run("power", Save(Small), "--out", Folder).Succeeded();
        string manifest = Path.Combine(Folder, "study.json");
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace(old, changed));
        var before = Snapshot();
        Run("power", Save(Small), "--out", Folder).AssertRefused(onRun);
        Run("merge", Folder).AssertRefused(onMerge);
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void A_folder_with_other_files_or_a_file_in_its_place_is_refused()
    {
        string study = Save(Small);
        Run("power", study, "--out", PathOf("")).AssertRefused("holds other files");
        Run("power", study, "--out", study).AssertRefused("not a folder");
        Run("power", study, "--out", "").AssertRefused("not a folder");
        Run("power --shard 3/3", study, "--out", Folder).AssertRefused("counts from 0");
        Run("merge", PathOf("")).AssertRefused("has no study.json");
        Assert.Equal([study], Directory.GetFileSystemEntries(PathOf("")));
    }

    [Fact]
    public void A_study_resumes_though_a_reason_was_reworded()
    {
        const string Study = "power -n 7,12 --tests ad,epd --against normal(0,1) --samples 200 --null-samples 200";
        Run($"{Study} --prepare --out", Folder).Succeeded();
        string manifest = Path.Combine(Folder, "study.json");
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace("\"skipped\":\"", "\"skipped\":\"Once: "));
        Assert.Contains("Once: ", Run($"{Study} --out", Folder).Succeeded().Output);
    }
}
