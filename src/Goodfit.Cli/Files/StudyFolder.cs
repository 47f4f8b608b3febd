using Goodfit.Toolkit;

namespace Goodfit.Cli;

/// <summary>
/// A study's results on disk: study.json, and a file under units/ for each finished unit. Every file appears whole or not at all.
/// </summary>
internal sealed class StudyFolder(string typed) : IStudyStore
{
    private const string ManifestFile = "study.json";
    private const string UnitsFolder = "units";
    private const string TemporaryPrefix = ".goodfit-";
    private const int MostBytes = 1 << 27;

    private readonly string path = RealPath.ToOpen(typed);

    public string Name => path;

    public string ManifestName => Path.Join(path, ManifestFile);

    /// <summary>Whether a path leads to the manifest or the units, now or once they are written.</summary>
    public bool Owns(string file)
    {
        string units = Path.Join(path, UnitsFolder);
        string parent = Path.GetDirectoryName(RealPath.Of(file)) ?? file;
        return RealPath.AreSame(file, ManifestName) || RealPath.AreSame(file, units) || RealPath.AreSame(parent, units);
    }

    public void Create(byte[] manifest)
    {
        try
        {
            CreateUnlessThere(manifest);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Unusable(failure);
        }
    }

    public byte[] ReadManifest()
    {
        if (path.Length > 0 && ReadFile(ManifestName) is { } manifest)
            return manifest;
        string problem = Directory.Exists(path) ? $"has no {ManifestFile}" : "is not a folder";
        throw new InvalidInputException($"'{path}' {problem}. Give the folder that a study wrote with --out.");
    }

    public string Locate(string unit) => Path.Join(path, UnitsFolder, unit);

    public byte[]? Read(string unit) => ReadFile(Locate(unit));

    public void CheckWritable(string unit) => AtomicFile.Check(PlaceFor(unit));

    public void Write(string unit, byte[] content) => AtomicFile.Write(PlaceFor(unit), content);

    private string PlaceFor(string unit)
    {
        AtomicFile.Guard(Locate(unit), () => Directory.CreateDirectory(Path.Join(path, UnitsFolder)));
        return Locate(unit);
    }

    private void CreateUnlessThere(byte[] manifest)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
            throw new InvalidInputException($"'{path}' is not a folder. Give --out a new or empty folder.");

        // Another run writes the manifest before anything else, so it is looked for after the listing.
        bool used = Directory.CreateDirectory(path).EnumerateFileSystemInfos()
            .Any(entry => !entry.Name.StartsWith(TemporaryPrefix, StringComparison.Ordinal));
        if (File.Exists(ManifestName))
            return;
        if (used)
        {
            throw new InvalidInputException(
                $"'{path}' holds other files, and is left as it is. Give --out a new or empty folder.");
        }

        string draft = Path.Join(path, $"{TemporaryPrefix}{Guid.NewGuid():N}.json");
        AtomicFile.Write(draft, manifest);
        try
        {
            File.Move(draft, ManifestName, overwrite: false);
        }
        catch (IOException) when (File.Exists(ManifestName))
        {
            File.Delete(draft);
        }
    }

    // A file far larger than any that a study writes reads as empty, and so as damaged.
    private byte[]? ReadFile(string file)
    {
        try
        {
            if (!File.Exists(file))
                return null;
            return new FileInfo(file).Length <= MostBytes ? File.ReadAllBytes(file) : [];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Unusable(failure);
        }
    }

    private InvalidInputException Unusable(Exception failure) =>
        new($"Cannot use the folder '{path}': {failure.Message}", failure);
}
