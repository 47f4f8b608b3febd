namespace Goodfit.Toolkit;

/// <summary>
/// Where a study keeps its manifest and its finished units, so that it can be resumed and shared out. The tool's is a folder.
/// Whatever is stored must appear whole or not at all. A member that cannot do its work throws
/// <see cref="InvalidInputException"/>.
/// </summary>
public interface IStudyStore
{
    /// <summary>What messages call the store.</summary>
    string Name { get; }

    /// <summary>What messages call the manifest.</summary>
    string ManifestName { get; }

    /// <summary>Stores the manifest, unless there is one already. It refuses if the store holds anything but a study.</summary>
    void Create(byte[] manifest);

    /// <summary>The manifest. It refuses if there is none.</summary>
    byte[] ReadManifest();

    /// <summary>What messages call a unit.</summary>
    /// <param name="unit">A name such as <c>0001-000.tally</c> or <c>sampling-2-study.json</c>, here and below.</param>
    string Locate(string unit);

    /// <summary>A unit's bytes; null if it is absent.</summary>
    byte[]? Read(string unit);

    /// <summary>Refuses now, before the long work, if the unit could not be written.</summary>
    void CheckWritable(string unit);

    /// <summary>Stores a unit, in place of any of that name.</summary>
    void Write(string unit, byte[] content);
}
