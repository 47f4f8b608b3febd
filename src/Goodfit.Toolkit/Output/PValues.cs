namespace Goodfit.Toolkit.Output;

/// <summary>P-values for people. Where no simulated sample was as extreme as the data, the figure is only a limit.</summary>
internal static class PValues
{
    public const string AtMost = "≤";

    public static TableCell PValueCell(this TestOutcome outcome) => Cell(outcome.PValue, outcome.IsBeyond(outcome.Replicates));

    public static TableCell PValueCell(this TestResult result) => Cell(result.CombinedPValue, result.PValueIsLimit);

    public static bool IsLimit(this TableCell pValue) => pValue.Shown?.StartsWith(AtMost, StringComparison.Ordinal) == true;

    private static TableCell Cell(double? value, bool isLimit) => value is not { } number ? default
        : TableCell.Number(number, number < 1e-4 ? "<0.0001" : (isLimit ? AtMost : "") + Figures.Decimals(number, 4));
}
