using Parquet;
using Parquet.Meta;

namespace Goodfit.Toolkit.Input;

/// <summary>The rows of a Parquet file. A column is unpacked when it is first asked for, one row group at a time.</summary>
internal sealed class ParquetRows : RowSource
{
    private const string Format = "Parquet file";
    private readonly ParquetPages pages;
    private readonly ParquetReader file;
    private readonly List<ParquetColumn> columns;
    private readonly Array?[] loaded;
    private ParquetRowGroupReader? group;
    private long bytesLoaded, cellsLoaded;
    private int nextGroup, groupLength, row;

    private ParquetRows(ParquetPages pages)
    {
        this.pages = pages;
        ParquetHeaders.CheckFooter(pages);
        file = ParquetReader.CreateAsync(pages).GetAwaiter().GetResult();
        var schema = file.Metadata!.Schema;
        columns = TopLevelColumns(schema);
        FieldCount = columns.Count;
        long rowCount = file.RowGroups.Sum(each => each.RowCount);
        InputLimits.Check(rowCount, InputLimits.Rows, "rows");
        KnownRowCount = rowCount > 0 && rowCount == file.Metadata.NumRows ? (int)rowCount : 0;
        loaded = new Array?[FieldCount];

        // The library is shown only the flat columns, as one nested type that it does not know would stop them all.
        var flat = columns.FindAll(column => column.IsFlat);
        file.Metadata.Schema = [new SchemaElement { NumChildren = flat.Count }, .. flat.Select(column => column.Element)];
        foreach (var (column, field) in flat.Zip(flat.Count > 0 ? file.Schema.DataFields : []))
            column.Field = field;
    }

    public override bool IsEditable => false;

    public static NumericTable ReadTable(Stream stream, InputOptions options, CancellationToken cancellation)
    {
        using var pages = new ParquetPages(stream);
        var rows = Damage.Guard(Format, () => new ParquetRows(pages));
        string[] headings = [.. rows.columns.Select(column => column.Element.Name)];
        return TableReader.Read(rows, new TableLayout(headings, HasHeader: true, 1, null, null), options, [], cancellation);
    }

    public override string? DeclaredContent(int field) => columns[field] switch
    {
        { IsFlat: false } => "lists or records",
        { IsTime: true } => ColumnMeaning.Dates,
        { Element.Type: Parquet.Meta.Type.BOOLEAN } => ColumnMeaning.Truths,
        _ => null,
    };

    public override string? UnsupportedFeature(int field) => columns[field].Field is not { } flat
        ? null
        : file.RowGroups.Select(group => FeatureOf(group.GetMetadata(flat)?.MetaData)).OfType<string>().FirstOrDefault();

    public override bool Read()
    {
        for (row++; row >= groupLength; row = 0)
        {
            if (nextGroup == file.RowGroupCount)
                return false;
            OpenNextGroup();
        }
        Line++;
        return true;
    }

    public override ReadOnlySpan<char> Text(int field) => StoredValue.Text(ValuesOf(field).GetValue(row));

    public override Cell Parse(int field) => StoredValue.Parse(ValuesOf(field), row);

    private static string? FeatureOf(ColumnMetaData? chunk)
    {
        if (chunk is null)
            return null;
        if (!ParquetCodecs.CanUnpack(chunk.Codec))
            return $"the codec {chunk.Codec}";
        if (ParquetCodecs.IsMissingInBrowser(chunk.Codec))
            return $"a codec that browsers lack, {chunk.Codec}";
        int unknown = chunk.Encodings.FindIndex(encoding => !Enum.IsDefined(encoding));
        return unknown < 0 ? null : $"the encoding numbered {chunk.Encodings[unknown]}";
    }

    // The schema is a tree, written root first and depth first.
    private static List<ParquetColumn> TopLevelColumns(List<SchemaElement> schema)
    {
        var columns = new List<ParquetColumn>();
        int descendantsLeft = 0;
        foreach (var element in schema.Skip(1))
        {
            if (descendantsLeft > 0)
                descendantsLeft--;
            else
                columns.Add(new ParquetColumn(element));
            descendantsLeft += element.NumChildren ?? 0;
        }
        return columns.Count > 0 ? columns : throw new InvalidDataException("The schema is empty.");
    }

    private void OpenNextGroup()
    {
        group = file.OpenRowGroupReader(nextGroup++);
        InputLimits.Check(Line + group.RowCount, InputLimits.Rows, "rows");
        groupLength = (int)group.RowCount;
        bytesLoaded = 0;
        cellsLoaded = 0;
        Array.Clear(loaded);
    }

    private Array ValuesOf(int field) => loaded[field] ?? Load(field);

    private Array Load(int field)
    {
        cellsLoaded += groupLength;
        InputLimits.Check(cellsLoaded, InputLimits.Cells, "cells in the columns to read");
        var values = Damage.Guard(Format, () => Decode(columns[field]))
            ?? Enumerable.Repeat("(not a plain value)", groupLength).ToArray();
        loaded[field] = values;
        return values;
    }

    private Array? Decode(ParquetColumn column)
    {
        if (column.Field is null)
            return null;
        var chunk = group!.GetMetadata(column.Field)!.MetaData!;
        if (chunk.NumValues != groupLength)
            throw new InvalidDataException("A column's length differs from its row group's.");
        bytesLoaded += chunk.TotalUncompressedSize;
        InputLimits.Check(bytesLoaded, InputLimits.BytesInMemory, "bytes in a row group once unpacked");

        // The library fails on some statistics, such as an infinite date.
        chunk.Statistics = null;
        try
        {
            pages.Show(chunk, column.Element);
            return column.Read(group);
        }
        catch (Exception failure) when (Damage.IsShownBy(failure))
        {
            throw new InvalidInputException(
                $"Column {Wording.Quote(column.Element.Name)} of the Parquet file cannot be decoded "
                + $"({chunk.Type} as {string.Join(", ", chunk.Encodings)}). Get a new copy, choose other columns with "
                + Phrase.Option("column") + ", or export the file as CSV.",
                failure);
        }
    }
}
