namespace Goodfit.Toolkit.Input;

/// <summary>Where a table lies in its file.</summary>
/// <param name="Headings">Each field's heading, which is empty where it has none.</param>
/// <param name="HasHeader">Whether the file names its columns.</param>
/// <param name="FirstLine">The line or row on which the data start.</param>
/// <param name="Sample">The first rows, where the format leaves anything to work out from them.</param>
/// <param name="Delimiter">The delimiter, if the file is text.</param>
internal sealed record TableLayout(string[] Headings, bool HasHeader, int FirstLine, TableSample? Sample, char? Delimiter)
{
    /// <summary>What a message calls the table at the start of a sentence.</summary>
    public string Subject { get; init; } = "The file";

    /// <summary>The header's other rows, such as units or questions. A column can be asked for by these too.</summary>
    public IReadOnlyList<string[]> OtherHeadings { get; init; } = [];

    /// <summary>Whether the table is nothing but numbers, so that it may be one sample laid out as a grid.</summary>
    public bool MayBeGrid => !HasHeader && Headings.Length > 1 && !SampledData.Exists(row => row.HasText);

    /// <summary>The rows of the sample that are data.</summary>
    public List<SampleRow> SampledData { get; } = Sample?.Rows.FindAll(row => row.Line >= FirstLine) ?? [];
}
