namespace Goodfit.Toolkit;

/// <summary>
/// A study in a store: its manifest, and a tally for each finished unit. Each depends on the study alone, so any number of runs
/// can share the store without locks. A study that another sampling left unfinished, or planned otherwise, is redone beside its
/// units, under a manifest and names of the new sampling's own.
/// </summary>
internal sealed class StoredStudy
{
    private const int MostNamed = 10;

    private readonly IStudyStore store;
    private readonly byte[] fingerprint;
    private readonly string prefix;

    private StoredStudy(IStudyStore store, byte[] manifest, string manifestName, string prefix)
    {
        this.store = store;
        this.prefix = prefix;
        (Manifest, fingerprint) = Manifest.Parse(manifest, manifestName);
        Layout = Manifest.ToLayout();
    }

    public Manifest Manifest { get; }

    public StudyLayout Layout { get; }

    private bool IsFinished => Layout.Units.All(unit => Read(unit) is not null);

    private string Maker => $"goodfit {Manifest.Version}, whose samples or fits differ from this version's";

    /// <summary>The study under the latest sampling that has finished it, or else under the latest that has begun it.</summary>
    /// <exception cref="InvalidInputException">The store holds no study that this version can read.</exception>
    public static StoredStudy Open(IStudyStore store)
    {
        var all = AllIn(store);
        return all.Count == 1 ? all[0] : all.Find(study => study.IsFinished) ?? all[0];
    }

    /// <summary>Where the work on this study goes on. Under another sampling than the manifest's, it is finished.</summary>
    /// <param name="store">Empty, or this study's own.</param>
    /// <param name="manifest">The study as this version plans it.</param>
    /// <param name="tell">Receives a note on any other sampling.</param>
    /// <exception cref="InvalidInputException">The store holds anything else, or cannot be written.</exception>
    public static StoredStudy Begin(IStudyStore store, Manifest manifest, Action<Phrase> tell)
    {
        store.Create(manifest.ToBytes());
        var all = AllIn(store);
        bool IsCurrent(StoredStudy study) => study.Manifest.Sampling == manifest.Sampling;
        if (all.Find(each => each.Manifest.IsSameStudyAs(manifest) && (IsCurrent(each) || each.IsFinished)) is { } same)
        {
            if (!IsCurrent(same))
            {
                tell($"note: The study was finished by {same.Maker}. These are its results. "
                    + "For new ones, choose another folder.");
            }
            return same;
        }

        var earlier = Open(store);
        if (all.Exists(IsCurrent) || !manifest.Covers(earlier.Manifest))
        {
            throw new InvalidInputException(
                $"'{store.Name}' holds another study, and is left as it is. Choose another folder, or delete that one.");
        }
        string state = earlier.IsFinished
            ? $"finished by goodfit {earlier.Manifest.Version} with other tests or methods"
            : $"begun by {earlier.Maker}";
        tell($"note: The study was {state}. It is done again beside the old units, which stay as they are.");
        store.Write(RedoneManifest(manifest.Sampling), manifest.ToBytes());
        return Redone(store, manifest.Sampling)!;
    }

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

    // The latest sampling comes first.
    private static List<StoredStudy> AllIn(IStudyStore store)
    {
        var first = new StoredStudy(store, store.ReadManifest(), store.ManifestName, prefix: "");
        var redone = Enumerable.Range(1, Sampler.CurrentSampling).Select(sampling => Redone(store, sampling));
        return [.. redone.OfType<StoredStudy>().Append(first).OrderByDescending(study => study.Manifest.Sampling)];
    }

    private static StoredStudy? Redone(IStudyStore store, int sampling) => store.Read(RedoneManifest(sampling)) is { } manifest
        ? new StoredStudy(store, manifest, store.Locate(RedoneManifest(sampling)), PrefixOf(sampling))
        : null;

    private static string PrefixOf(int sampling) => FormattableString.Invariant($"sampling-{sampling}-");

    private static string RedoneManifest(int sampling) => PrefixOf(sampling) + "study.json";

    private string NameOf(StudyUnit unit) => FormattableString.Invariant($"{prefix}{unit.Simulation:D4}-{unit.Part:D3}.tally");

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
        string then = Manifest.Sampling == Sampler.CurrentSampling
            ? "does only these"
            : $"does all of it beside the units of {Maker}";
        return new InvalidInputException($"'{store.Name}' lacks {Text.Whole(missing.Count)} of its {all}: "
            + $"{string.Join(", ", named)}{more}. Run or submit the study again with the same folder, which {then}.");
    }
}
