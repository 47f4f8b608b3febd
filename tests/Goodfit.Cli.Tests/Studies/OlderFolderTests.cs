using System.Text.RegularExpressions;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Studies;

/// <summary>Folders from other versions and processors. Never regenerate a fixture: users hold its like.</summary>
public sealed class OlderFolderTests : Workshop
{
    private const string First = "study-format-1", FewerTests = "study-format-1-fewer-tests";
    private const string Released = "study-format-1-released", Redone = "study-format-2-redone";

    [Theory]
    [InlineData(First)]
    [InlineData(FewerTests)]
    [InlineData(Released)]
    [InlineData(Redone)]
    public void A_finished_folder_merges_whole(string name) =>
        AssertStoredCells(Run("merge --format json", Fixture(name)), Fixture(name));

    [Fact]
    public void Running_a_finished_study_again_gives_its_stored_results()
    {
        string study = Copy(Released, _ => true);
        var before = Snapshot();
        var again = Run("power --format json", study, "--out", Folder);

        AssertStoredCells(again, Fixture(Released));
        Assert.Contains("finished by goodfit 0.1.0", again.Error);
        Run("power --samples 300", study, "--out", Folder).AssertRefused("another study");
        Run("power --tests ad", study, "--out", Folder).AssertRefused("another study");
        Assert.Equal(before, Snapshot());

        Run("power --tests watson,ad", study, "--out", Folder).Succeeded();
        AssertStoredCells(Run("power --format json", study, "--out", Folder), Fixture(Released));
    }

    [Theory]
    [InlineData(First)]
    [InlineData(FewerTests)]
    public void A_finished_study_that_was_planned_otherwise_is_redone_beside_its_units(string name)
    {
        string study = Copy(name, _ => true);
        var before = Snapshot();
        var redone = Run("power --format json", study, "--out", Folder);

        Assert.Equal(CellsText(Run("power --format json", study)), CellsText(redone));
        Assert.Contains("with other tests or methods", redone.Error);
        Assert.Subset(Snapshot().ToHashSet(), before.ToHashSet());

        foreach (string file in Directory.GetFiles(Path.Combine(Folder, "units"), "sampling-*"))
            File.Delete(file);
        AssertStoredCells(Run("merge --format json", Folder), Fixture(name));
    }

    [Theory]
    [InlineData(First, 0)]
    [InlineData(First, 1)]
    [InlineData(FewerTests, 0)]
    [InlineData(FewerTests, -1)]
    public void A_half_finished_study_of_another_sampling_is_redone_beside_its_units(string name, int half)
    {
        string study = Copy(name, index => index % 2 == half);
        var before = Snapshot();
        Run("merge", Folder).AssertRefused("does all of it beside the units of goodfit 0.1.0");
        Run("power --seed 7", study, "--out", Folder).AssertRefused("another study");
        Run("power --samples 300", study, "--out", Folder).AssertRefused("another study");
        Assert.Equal(before, Snapshot());

        string fresh = CellsText(Run("power --format json", study));
        var redone = Run("power --format json", study, "--out", Folder);
        Assert.Equal(fresh, CellsText(redone));
        Assert.Contains("done again beside the old units", redone.Error);
        Assert.Equal(fresh, CellsText(Run("merge --format json", Folder)));
        Assert.Subset(Snapshot().ToHashSet(), before.ToHashSet());
    }

    [Fact]
    public void Shards_share_the_work_of_redoing_it()
    {
        string study = Copy(First, index => index > 0);
        Parallel.For(0, 2, shard => Run($"power --shard {shard}/3", study, "--out", Folder).Succeeded());
        Run("merge", Folder).AssertRefused("does only these");
        Run("power --shard 2/3", study, "--out", Folder).Succeeded();
        Assert.Equal(CellsText(Run("power --format json", study)), CellsText(Run("merge --format json", Folder)));
    }

    [Fact]
    public void What_the_old_version_has_finished_is_merged_until_the_new_one_has_too()
    {
        string study = Copy(First, index => index > 0);
        Run("power --shard 0/2", study, "--out", Folder).Succeeded();
        Copy(First, _ => true);
        AssertStoredCells(Run("merge --format json", Folder), Fixture(First));
    }

    // If this fails as "another study", the plan of a study has changed: raise Sampler.CurrentSampling, and add a fixture.
    [Fact]
    public void The_latest_fixture_is_planned_as_it_was()
    {
        string study = Copy(Redone, _ => true);
        AssertStoredCells(Run("power --format json", study, "--out", Folder), Fixture(Redone));
    }

    [Fact]
    public void A_study_goes_on_under_another_version_and_processor_with_the_same_sampling()
    {
        string study = Save("""
            family = "normal(0,1)"
            tests = ["elv"]
            against = "student-t(0,1,5)"
            n = [10, 20]
            samples = 200
            null-samples = 200
            [[block]]
            [[block]]
            approximate = true
            """);
        Run("power --shard 0/2", study, "--out", Folder).Succeeded();
        string manifest = Path.Combine(Folder, "study.json"), text = File.ReadAllText(manifest);
        string changed = Regex.Replace(text, "(\"distance(Variance)?\":[0-9.]+)", "${1}1");
        Assert.NotEqual(text, changed);
        File.WriteAllText(manifest, changed.Replace("\"version\":\"", "\"version\":\"9"));

        Assert.Contains("Found 2 of 4 units", Run("power", study, "--out", Folder).Succeeded().Error);
        Assert.Equal(4, Directory.GetFiles(Path.Combine(Folder, "units")).Length);
    }

    private static string Fixture(string name) => Repository.PathOf("tests/Goodfit.Cli.Tests/Fixtures/" + name);

    private static void AssertStoredCells(ToolResult result, string folder)
    {
        var stored = Cells(new ToolResult(0, File.ReadAllText(Path.Combine(folder, "results.json")), ""));
        var merged = Cells(result);
        Assert.Equal(stored.Length, merged.Length);
        var fields = stored.Zip(merged).SelectMany(pair => pair.First.EnumerateObject().Select(field => (field, pair.Second)));
        foreach (var (field, cell) in fields)
        {
            if (field.Value.ValueKind == System.Text.Json.JsonValueKind.Number)
                Close.Relative(field.Value.GetDouble(), cell.NumberAt(field.Name), 1e-12, field.Name);
            else if (field.Name != "notes")
                Assert.Equal(field.Value.ToString(), cell.At(field.Name).ToString());
        }
    }

    // Copies the manifest and the chosen units into the folder, and gives the study's file.
    private string Copy(string name, Func<int, bool> isChosen)
    {
        var units = Directory.GetFiles(Path.Combine(Fixture(name), "units")).Order().Where((_, index) => isChosen(index));
        foreach (string file in units.Append(Path.Combine(Fixture(name), "study.json")))
        {
            string copy = Path.Combine(Folder, Path.GetRelativePath(Fixture(name), file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy, overwrite: true);
        }
        return Path.Combine(Fixture(name), "study.toml");
    }
}
