namespace Goodfit.Cli.Tests.Output;

public sealed class AtomicFileTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("goodfit-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void A_file_is_replaced_and_nothing_else_is_left()
    {
        string path = Path.Join(folder, "out.txt");
        File.WriteAllText(path, "a longer old text");
        AtomicFile.Check(path);
        AtomicFile.Write(path, "né");

        Assert.Equal("né"u8.ToArray(), File.ReadAllBytes(path));
        Assert.Equal([path], Directory.GetFileSystemEntries(folder));
    }

    [Fact]
    public void The_input_is_refused_under_any_of_its_names()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        string input = Path.Join(folder, "data.csv");
        File.WriteAllText(input, "1");
        File.CreateSymbolicLink(Path.Join(folder, "link.html"), "data.csv");
        Directory.CreateSymbolicLink(Path.Join(folder, "here"), folder);

        foreach (string name in (string[])["./data.csv", "link.html", "here/data.csv"])
        {
            var refusal = Assert.Throws<InvalidInputException>(() => AtomicFile.Check(Path.Join(folder, name), input));
            Assert.Contains("is the input", refusal.Message);
        }
    }

    [Theory]
    [InlineData("", "is a folder")]
    [InlineData("missing/out.html", "does not exist")]
    public void A_path_that_cannot_be_written_is_refused_in_advance(string name, string phrase) =>
        Assert.Contains(phrase, Assert.Throws<InvalidInputException>(() => AtomicFile.Check(Path.Join(folder, name))).Message);

    [Fact]
    public void A_failed_write_leaves_no_temporary_file()
    {
        string path = Directory.CreateDirectory(Path.Join(folder, "taken")).FullName;
        Assert.Throws<InvalidInputException>(() => AtomicFile.Write(path, "text"));
        Assert.Equal([path], Directory.GetFileSystemEntries(folder));
    }
}
