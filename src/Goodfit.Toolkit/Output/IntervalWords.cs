namespace Goodfit.Toolkit.Output;

/// <summary>How intervals are shown, and how they are said to have been obtained.</summary>
internal static class IntervalWords
{
    /// <summary>The two ends, which are empty where there is no interval.</summary>
    public static (TableCell Lower, TableCell Upper) Cells(this Limits? limits, Func<double, TableCell> cell) =>
        limits is { } ends ? (End(ends.IsLowerOpen, cell(ends.Lower)), End(ends.IsUpperOpen, cell(ends.Upper))) : default;

    /// <summary>The fits that have intervals, by the way in which they got them.</summary>
    public static IEnumerable<IEnumerable<FitResult>> ByMethod(IEnumerable<FitResult> fits) =>
        fits.Where(fit => fit.IntervalPlan is not null).GroupBy(fit => fit.IntervalPlan!.Source(replicates: ""));

    /// <summary>Words that follow "come from", for each method that these fits used.</summary>
    public static IEnumerable<string> Sources(IEnumerable<FitResult> fits) => ByMethod(fits).Select(Source);

    /// <summary>The same for fits that share a method.</summary>
    public static string Source(IEnumerable<FitResult> alike)
    {
        int[] counts = [alike.Min(fit => fit.Replicates), alike.Max(fit => fit.Replicates)];
        return alike.First().IntervalPlan!.Source(string.Join(" to ", counts.Distinct().Select(count => Text.Whole(count))));
    }

    private static TableCell End(bool isOpen, TableCell figure) => isOpen ? TableCell.Number(double.NaN, "open") : figure;
}
