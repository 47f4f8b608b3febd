using System.Runtime.InteropServices;

namespace Goodfit.Toolkit.Input;

/// <summary>What a cell holds and, for a number, what its spelling says about the decimal mark.</summary>
internal enum CellKind : byte
{
    Missing,
    Text,
    Infinite,

    /// <summary>The same number under either mark: 12, 1 234, or a number that was never text.</summary>
    Plain,

    /// <summary>A number only if the mark is a point: 1.5 or 1,234,567.</summary>
    Point,

    /// <summary>A number only if the mark is a comma: 1,5 or 1.234.567.</summary>
    Comma,

    /// <summary>1.234, whose point may separate thousands.</summary>
    DoubtfulPoint,

    /// <summary>1,234, whose comma may separate thousands.</summary>
    DoubtfulComma,
}

/// <summary>How a cell's number relates to the true value.</summary>
internal enum Bound : byte
{
    Exact,

    /// <summary>The value is below the number: &lt;0.5 or 0.5 U.</summary>
    Below,

    /// <summary>The value is above the number: &gt;100 or 100+.</summary>
    Above,

    /// <summary>The value is below a limit that the cell does not give: ND.</summary>
    Undetected,
}

/// <summary>A cell as read on its own, before its column's format is known.</summary>
/// <param name="Kind">What it holds.</param>
/// <param name="Value">The number, with a doubtful mark read as decimal; NaN if there is none.</param>
/// <param name="Unit">The percent or currency sign, if any.</param>
/// <param name="IsGrouped">Whether it certainly has thousands separators.</param>
/// <param name="Bound">Whether the number is a limit.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Cell(
    CellKind Kind, double Value = double.NaN, char Unit = '\0', bool IsGrouped = false, Bound Bound = Bound.Exact)
{
    public static Cell Missing => new(CellKind.Missing);

    public static Cell Text => new(CellKind.Text);

    public static Cell Undetected => new(CellKind.Missing, Bound: Bound.Undetected);

    public bool IsNumber => Kind >= CellKind.Plain;

    public bool IsWhole => IsNumber && double.IsInteger(Value);

    /// <summary>A number that a workbook or Parquet file stores as a number.</summary>
    public static Cell Of(double value) => value switch
    {
        double.NaN => Missing,
        double.PositiveInfinity or double.NegativeInfinity => new(CellKind.Infinite),
        _ => new(CellKind.Plain, value),
    };
}
