using System.Text.Json;
using System.Text.Json.Serialization;

namespace Goodfit.Toolkit;

/// <summary>
/// The study.json of a stored study. The names of its properties, and of those of its records, are the stored format, of which
/// the tests read an example.
/// </summary>
internal sealed record Manifest(
    int Format, string Version, long Seed, IReadOnlyList<StoredSimulation> Simulations, IReadOnlyList<StoredRow> Rows)
{
    public const int CurrentFormat = 1;

    public static Manifest Of(StudyLayout layout, long seed) => new(
        CurrentFormat, Product.Version, seed,
        [.. layout.Simulations.Select(StoredSimulation.Of)], [.. layout.Rows.Select(StoredRow.Of)]);

    /// <exception cref="InvalidInputException">It is damaged, or in a later format.</exception>
    public static Manifest Parse(byte[] bytes, string name)
    {
        try
        {
            int format = JsonSerializer.Deserialize(bytes, ManifestJson.Default.ManifestHeader)?.Format ?? 0;
            if (format > CurrentFormat)
            {
                throw new InvalidInputException($"'{name}' is in format {format}, but goodfit {Product.Version} "
                    + $"knows only format {CurrentFormat}. Use the newer version that wrote it.");
            }
            var manifest = JsonSerializer.Deserialize(bytes, ManifestJson.Default.Manifest);
            return manifest is { Format: CurrentFormat } && manifest.IsSound() ? manifest : throw new JsonException();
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

    // The last digits of an approximation depend on the processor, and a reason may be reworded. No tally depends on either.
    private byte[] Essentials()
    {
        var rows = Rows.Select(row => row with
        {
            Entries = [.. row.Entries.Select(entry => entry with { Powers = null, Skipped = null })],
        });
        return (this with { Rows = [.. rows] }).ToBytes();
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
