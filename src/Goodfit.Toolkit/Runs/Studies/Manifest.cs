using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Goodfit.Toolkit;

/// <summary>
/// The study.json of a stored study. The names of its properties, and of those of its records, are the stored format, of which
/// the tests read an example.
/// </summary>
internal sealed record Manifest(
    int Format, string Version, long Seed, IReadOnlyList<StoredSimulation> Simulations, IReadOnlyList<StoredRow> Rows,
    int Sampling = 0)
{
    public const int CurrentFormat = 2;

    public static Manifest Of(StudyLayout layout, long seed) => new(
        CurrentFormat, Product.Version, seed,
        [.. layout.Simulations.Select(StoredSimulation.Of)], [.. layout.Rows.Select(StoredRow.Of)], Sampler.CurrentSampling);

    /// <summary>A manifest of any format so far, and the fingerprint that its units bear.</summary>
    /// <exception cref="InvalidInputException">It is damaged, or in a later format.</exception>
    public static (Manifest Manifest, byte[] Fingerprint) Parse(byte[] bytes, string name)
    {
        try
        {
            int format = JsonSerializer.Deserialize(bytes, ManifestJson.Default.ManifestHeader)?.Format ?? 0;
            if (format > CurrentFormat)
            {
                throw new InvalidInputException($"'{name}' is in format {format}, but goodfit {Product.Version} "
                    + $"knows formats up to {CurrentFormat}. Use the newer version that wrote it.");
            }
            var manifest = JsonSerializer.Deserialize(bytes, ManifestJson.Default.Manifest);
            return manifest switch
            {
                // Format 1 has no number for its sampling, and its units are tied to its very bytes.
                { Format: 1 } when manifest.IsSound() => (manifest with { Sampling = 1 }, SHA256.HashData(bytes)),
                { Format: CurrentFormat, Sampling: > 0 } when manifest.IsSound() => (manifest, manifest.Fingerprint()),
                _ => throw new JsonException(),
            };
        }
        catch (JsonException failure)
        {
            throw new InvalidInputException(
                $"'{name}' is damaged, or was not written by goodfit. Restore it, or run the study into another folder.",
                failure);
        }
    }

    public StudyLayout ToLayout() =>
        new([.. Simulations.Select(simulation => simulation.ToLayout())], [.. Rows.Select(row => row.ToRow())]);

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(this, ManifestJson.Default.Manifest);

    /// <summary>Whether the two call for the same simulations and the same cells.</summary>
    public bool IsSameStudyAs(Manifest other) => Essentials().SequenceEqual(other.Essentials());

    /// <summary>
    /// Whether this has every cell of an earlier study, from as many samples. Another sampling may add tests and choose other
    /// methods.
    /// </summary>
    public bool Covers(Manifest earlier) =>
        Seed == earlier.Seed
        && Rows.Select(QuestionOf).SequenceEqual(earlier.Rows.Select(QuestionOf))
        && Rows.Zip(earlier.Rows, (row, old) => earlier.CellsOf(old).IsSubsetOf(CellsOf(row))).All(isCovered => isCovered);

    private HashSet<(string Test, long? Samples)> CellsOf(StoredRow row) =>
        [.. row.Entries.Select(entry => (entry.Test, SamplesOf(entry.Tested ?? entry.Null)))];

    private long? SamplesOf(StoredColumn? column) => column is null ? null : Simulations[column.Simulation].Samples;

    private static string QuestionOf(StoredRow row) => Line(
        row.Block, row.Family, row.Estimator, row.Against, row.NullLaw, row.Count, row.Recording, Line([.. row.Alphas]));

    private static string Line(params object?[] fields) =>
        string.Join('\t', fields.Select(field => FormattableString.Invariant($"{field}")));

    private byte[] Fingerprint() =>
        SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', Essentials().Prepend(Line(Sampling)))));

    // What the tallies depend on, as part of format 2. The version and the wording are left out, and so are computed figures,
    // whose last digits depend on the processor.
    private IEnumerable<string> Essentials()
    {
        yield return Line(Seed);
        foreach (var simulation in Simulations)
            yield return Line(simulation.Name, simulation.Samples, simulation.Units, simulation.Columns);
        foreach (var row in Rows)
        {
            yield return QuestionOf(row);
            foreach (var entry in row.Entries)
            {
                yield return Line(
                    entry.Test, entry.Tail, entry.Method, entry.Tested?.Simulation, entry.Tested?.Column,
                    entry.Null?.Simulation, entry.Null?.Column, entry.Replicates, entry.StandInCount, entry.HasTies);
            }
        }
    }

    // Subtler damage shows when the units' fingerprints no longer match.
    private bool IsSound() =>
        Simulations.All(each => each is
        {
            Samples: > 0, Units: > 0 and <= Simulation.MostUnits, Columns: > 0 and <= StudyLimits.MostCells,
        })
        && Rows.Count > 0
        && Rows.All(row => row is { Alphas.Count: > 0 } && row.Entries.All(entry => entry is not null
            && (entry.Powers?.Count ?? row.Alphas.Count) == row.Alphas.Count
            && (entry.Limits?.Count ?? row.Alphas.Count) == row.Alphas.Count && Exists(entry.Tested) && Exists(entry.Null)));

    private bool Exists(StoredColumn? column) =>
        column is null || (column.Column >= 0 && column.Column < Simulations.ElementAtOrDefault(column.Simulation)?.Columns);
}

/// <summary>What every format of the manifest, present and future, has.</summary>
internal sealed record ManifestHeader(int Format);

[JsonSerializable(typeof(Manifest))]
[JsonSerializable(typeof(ManifestHeader))]
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
internal sealed partial class ManifestJson : JsonSerializerContext;
