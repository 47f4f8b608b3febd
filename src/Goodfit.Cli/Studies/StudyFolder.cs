using System.Security.Cryptography;
using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Studies;

/// <summary>
/// A study's results on disk: study.json, and a file under units/ for each finished unit. Every file appears whole or not at all,
/// and depends on the study alone, so any number of runs can share the folder without locks.
/// </summary>
internal sealed class StudyFolder
{
    private const string ManifestName = "study.json";
    private const string UnitsName = "units";
    private const string TemporaryPrefix = ".goodfit-";
    private const int MostBytes = 1 << 27;
    private const int MostNamed = 10;

    private readonly string path;
    private readonly byte[] fingerprint;

    private StudyFolder(string path, byte[] manifest)
    {
        this.path = path;
        Manifest = Manifest.Parse(manifest, Path.Join(path, ManifestName));
        fingerprint = SHA256.HashData(manifest);
    }

    public Manifest Manifest { get; }

    /// <exception cref="InvalidInputException">The folder holds no study that this version can read.</exception>
    public static StudyFolder Open(string path) => Guard(path, () => File.Exists(Path.Join(path, ManifestName)) && path.Length > 0
        ? new StudyFolder(path, ReadBytes(Path.Join(path, ManifestName)))
        : throw new InvalidInputException($"'{path}' {(Directory.Exists(path) ? $"has no {ManifestName}" : "is not a folder")}. "
            + "Give the folder that a study wrote with --out."));

    /// <summary>The study's own folder, made if it is absent or empty.</summary>
    /// <exception cref="InvalidInputException">The folder holds anything else, or cannot be written.</exception>
    public static StudyFolder Claim(string path, Manifest manifest) => Guard(path, () =>
    {
        byte[] bytes = manifest.ToBytes();
        CreateUnlessThere(path, bytes);
        var folder = Open(path);
        if (folder.Manifest.Version != manifest.Version)
        {
            throw new InvalidInputException($"'{path}' was made by goodfit {folder.Manifest.Version}, whose samples may "
                + "differ. Finish it with that version, or choose another folder. 'goodfit merge' still reads it.");
        }
        if (!folder.fingerprint.SequenceEqual(SHA256.HashData(bytes)))
        {
            throw new InvalidInputException(
                $"'{path}' holds another study, and is left as it is. Choose another folder, or delete that one.");
        }
        Directory.CreateDirectory(Path.Join(path, UnitsName));
        return folder;
    });

    /// <summary>Those of the units that are absent or damaged.</summary>
    public IReadOnlyList<StudyUnit> Missing(IEnumerable<StudyUnit> units) => [.. units.Where(unit => Read(unit) is null)];

    /// <summary>Whether there is a file for the unit, sound or not.</summary>
    public bool HasFile(StudyUnit unit) => File.Exists(PathOf(unit));

    public string PathOf(StudyUnit unit) => Path.Join(path, UnitsName, NameOf(unit));

    public void Write(StudyUnit unit, Tally tally) => AtomicFile.Write(PathOf(unit), UnitFile.Encode(fingerprint, unit, tally));

    /// <exception cref="InvalidInputException">Units are missing.</exception>
    public StudyResult Merge(CancellationToken cancellation)
    {
        var layout = Manifest.ToLayout();
        var units = layout.Units.ToLookup(unit => unit.Simulation);
        return StudyResult.From(layout, simulation => Tally.Sum(units[simulation].Select(unit =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Read(unit) ?? throw Unfinished(layout);
        })));
    }

    private static void CreateUnlessThere(string path, byte[] bytes)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
            throw new InvalidInputException($"'{path}' is not a folder. Give --out a new or empty folder.");

        // Another run writes the manifest before anything else, so it is looked for after the listing.
        string manifest = Path.Join(path, ManifestName);
        bool used = Directory.CreateDirectory(path).EnumerateFileSystemInfos()
            .Any(entry => !entry.Name.StartsWith(TemporaryPrefix, StringComparison.Ordinal));
        if (File.Exists(manifest))
            return;
        if (used)
        {
            throw new InvalidInputException(
                $"'{path}' holds other files, and is left as it is. Give --out a new or empty folder.");
        }

        string draft = Path.Join(path, $"{TemporaryPrefix}{Guid.NewGuid():N}.json");
        AtomicFile.Write(draft, bytes);
        try
        {
            File.Move(draft, manifest, overwrite: false);
        }
        catch (IOException) when (File.Exists(manifest))
        {
            File.Delete(draft);
        }
    }

    private static string NameOf(StudyUnit unit) => FormattableString.Invariant($"{unit.Simulation:D4}-{unit.Part:D3}.tally");

    private static byte[] ReadBytes(string file) => new FileInfo(file).Length <= MostBytes ? File.ReadAllBytes(file) : [];

    private static T Guard<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"Cannot use the folder '{path}': {failure.Message}", failure);
        }
    }

    private Tally? Read(StudyUnit unit) => Guard(path, () =>
    {
        byte[] bytes = HasFile(unit) ? ReadBytes(PathOf(unit)) : [];
        return UnitFile.FingerprintIn(bytes) is not { } found ? null
            : found.SequenceEqual(fingerprint) ? UnitFile.Decode(bytes, unit, Manifest.Simulations[unit.Simulation])
            : throw new InvalidInputException($"'{PathOf(unit)}' belongs to another study, or {ManifestName} was changed. "
                + "Restore the folder, or run the study into another one.");
    });

    private InvalidInputException Unfinished(StudyLayout layout)
    {
        var missing = Missing(layout.Units);
        var named = missing.Take(MostNamed)
            .Select(unit => $"{NameOf(unit)} ({(HasFile(unit) ? "damaged; " : "")}{layout.Simulations[unit.Simulation].Name})");
        string more = missing.Count > MostNamed ? $" and {Text.Whole(missing.Count - MostNamed)} more" : "";
        string all = Text.Count(layout.Units.Count(), "unit");
        return new InvalidInputException($"'{path}' lacks {Text.Whole(missing.Count)} of its {all}: "
            + $"{string.Join(", ", named)}{more}. Run or submit the study again with the same folder, which does only these.");
    }
}
