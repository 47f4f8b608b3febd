using System.Text.Json;
using System.Text.Json.Serialization;
using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Studies;

/// <summary>
/// The study.json of a result folder. The names of its properties, and of those of the layout's records, are the stored format:
/// docs/clusters.md describes it, and the tests read a stored example.
/// </summary>
internal sealed record Manifest(
    int Format, string Version, long Seed, IReadOnlyList<SimulationLayout> Simulations, IReadOnlyList<StudyRow> Rows)
{
    public const int CurrentFormat = 1;

    public static Manifest Of(StudyLayout layout, long seed) =>
        new(CurrentFormat, Product.Version, seed, layout.Simulations, layout.Rows);

    /// <exception cref="InvalidInputException">It is damaged, or in a later format.</exception>
    public static Manifest Parse(byte[] bytes, string path)
    {
        try
        {
            int format = JsonSerializer.Deserialize(bytes, ManifestJson.Default.ManifestHeader)?.Format ?? 0;
            if (format > CurrentFormat)
            {
                throw new InvalidInputException($"'{path}' is in format {format}, but goodfit {Product.Version} "
                    + $"knows only format {CurrentFormat}. Use the newer version that wrote it.");
            }
            var manifest = JsonSerializer.Deserialize(bytes, ManifestJson.Default.Manifest);
            return manifest is { Format: CurrentFormat } && manifest.IsSound() ? manifest : throw new JsonException();
        }
        catch (JsonException failure)
        {
            throw new InvalidInputException(
                $"'{path}' is damaged, or was not written by goodfit. Restore it, or run the study into another folder.",
                failure);
        }
    }

    public StudyLayout ToLayout() => new(Simulations, Rows);

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(this, ManifestJson.Default.Manifest);

    // Subtler damage shows when the units' fingerprints no longer match.
    private bool IsSound() =>
        Simulations.All(each => each is
        {
            Samples: > 0, Units: > 0 and <= Simulation.MostUnits, Columns: > 0 and <= StudyLimits.MostCells,
        })
        && Rows.Count > 0
        && Rows.All(row => row is { Alphas.Count: > 0 } && row.Entries.All(entry => entry is not null
            && (entry.Powers?.Count ?? row.Alphas.Count) == row.Alphas.Count && Exists(entry.Tested) && Exists(entry.Null)));

    private bool Exists(TallyColumn? column) =>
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
