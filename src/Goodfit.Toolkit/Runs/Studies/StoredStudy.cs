using System.Security.Cryptography;

namespace Goodfit.Toolkit;

/// <summary>
/// A study in a store: its manifest, and a tally for each finished unit. Each depends on the study alone, so any number of runs
/// can share the store without locks.
/// </summary>
internal sealed class StoredStudy
{
    private const int MostNamed = 10;

    private readonly IStudyStore store;
    private readonly byte[] fingerprint;

    private StoredStudy(IStudyStore store, byte[] manifest)
    {
        this.store = store;
        Manifest = Manifest.Parse(manifest, store.ManifestName);
        Layout = Manifest.ToLayout();
        fingerprint = SHA256.HashData(manifest);
    }

    public Manifest Manifest { get; }

    public StudyLayout Layout { get; }

    /// <exception cref="InvalidInputException">The store holds no study that this version can read.</exception>
    public static StoredStudy Open(IStudyStore store) => new(store, store.ReadManifest());

    /// <summary>The study in the store, which is this one if the store was empty.</summary>
    /// <exception cref="InvalidInputException">The store holds anything else, or cannot be written.</exception>
    public static StoredStudy Begin(IStudyStore store, Manifest manifest)
    {
        store.Create(manifest.ToBytes());
        var study = Open(store);
        if (study.Manifest.Version != manifest.Version)
        {
            throw new InvalidInputException($"'{store.Name}' was made by goodfit {study.Manifest.Version}, whose samples may "
                + "differ. Finish it with that version, or choose another folder. " + Mention.QuotedJob("merge")
                + " still reads it.");
        }
        return study;
    }

    /// <summary>Whether this is the study with that layout and seed.</summary>
    public bool Holds(StudyLayout layout, long seed) => Manifest.IsSameStudyAs(Manifest.Of(layout, seed));

    /// <summary>Those of the units that are absent or damaged.</summary>
    public IReadOnlyList<StudyUnit> Missing(IEnumerable<StudyUnit> units) => [.. units.Where(unit => Read(unit) is null)];

    /// <summary>Whether anything is stored for the unit, sound or not.</summary>
    public bool HasFile(StudyUnit unit) => store.Read(NameOf(unit)) is not null;

    public string Locate(StudyUnit unit) => store.Locate(NameOf(unit));

    public void CheckWritable(StudyUnit unit) => store.CheckWritable(NameOf(unit));

    public void Write(StudyUnit unit, Tally tally) => store.Write(NameOf(unit), UnitFile.Encode(fingerprint, unit, tally));

    /// <exception cref="InvalidInputException">Units are missing.</exception>
    public StudyResult Merge(CancellationToken cancellation)
    {
        var units = Layout.Units.ToLookup(unit => unit.Simulation);
        return StudyResult.From(Layout, simulation => Tally.Sum(units[simulation].Select(unit =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Read(unit) ?? throw Unfinished();
        })));
    }

    private static string NameOf(StudyUnit unit) => FormattableString.Invariant($"{unit.Simulation:D4}-{unit.Part:D3}.tally");

    private Tally? Read(StudyUnit unit)
    {
        byte[] bytes = store.Read(NameOf(unit)) ?? [];
        if (UnitFile.FingerprintIn(bytes) is not { } found)
            return null;
        if (!found.SequenceEqual(fingerprint))
        {
            throw new InvalidInputException($"'{Locate(unit)}' belongs to another study, or study.json was changed. "
                + "Restore the folder, or run the study into another one.");
        }
        return UnitFile.Decode(bytes, unit, Layout.Simulations[unit.Simulation]);
    }

    private InvalidInputException Unfinished()
    {
        var missing = Missing(Layout.Units);
        var named = missing.Take(MostNamed)
            .Select(unit => $"{NameOf(unit)} ({(HasFile(unit) ? "damaged; " : "")}{Layout.Simulations[unit.Simulation].Name})");
        string more = missing.Count > MostNamed ? $" and {Text.Whole(missing.Count - MostNamed)} more" : "";
        string all = Text.Count(Layout.Units.Count(), "unit");
        return new InvalidInputException($"'{store.Name}' lacks {Text.Whole(missing.Count)} of its {all}: "
            + $"{string.Join(", ", named)}{more}. Run or submit the study again with the same folder, which does only these.");
    }
}
