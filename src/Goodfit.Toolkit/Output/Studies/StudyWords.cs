namespace Goodfit.Toolkit.Output;

/// <summary>What a study's output says beside its figures.</summary>
internal static class StudyWords
{
    public static string? MethodName(this PowerCell cell) => cell.Method is { } method ? Setting.NameOf(method) : null;

    /// <summary>
    /// What a reader must know about one cell. It does not name the test, so that a row's cells can share a note.
    /// </summary>
    public static IEnumerable<string> Notes(this StudyCell cell)
    {
        if (cell.Remark is { } remark)
            yield return remark;
        if (cell is PowerCell { Recording: { } recording })
            yield return $"The samples are {recording}.";
        if (cell is PowerCell { Recording: not null, Failed: > 0 })
        {
            yield return $"{Text.Whole(cell.Failed)} of {Text.Whole(cell.Samples)} samples told too few values apart to be "
                + "tested, or their fit failed. The figures rest on the others.";
        }
        else if (cell.Failed > 0)
        {
            yield return Failures(cell.Failed, cell.Samples, "samples");
        }
        if (cell is PowerCell { OutsideSupport: > 0 and var outside })
        {
            yield return $"{Text.Whole(outside)} of {Text.Whole(cell.Samples)} samples held a value that the family cannot "
                + "produce. They count as rejected.";
        }
        if (cell is PowerCell { StandInCount: { } count })
            yield return $"As in a test of so large a sample, the null samples have n = {Text.Whole(count)} and are rescaled.";
        if (cell is PowerCell { NullFailed: > 0 and var failed, NullSamples: { } all })
            yield return Failures(failed, all, "null samples");
    }

    /// <summary>One sentence for each way in which the cells' samples were rejected.</summary>
    public static IEnumerable<string> Methods(IEnumerable<PowerCell> cells)
    {
        var methods = cells.Where(cell => cell.Power is not null).GroupBy(Method).ToList();
        return methods.Select(method => methods.Count == 1
            ? $"{char.ToUpperInvariant(method.Key[0])}{method.Key[1..]}."
            : $"For {Text.List(method.Select(cell => cell.Test).Distinct())}: {method.Key}.");
    }

    private static string Failures(long failed, long all, string what) =>
        $"The fit or the statistic failed in {Text.Whole(failed)} of {Text.Whole(all)} {what}. The figures rest on the others.";

    private static string Method(PowerCell cell)
    {
        string samples = $"{Text.Whole(cell.Samples)} samples a cell";
        string nullSamples = Text.Whole(cell.NullSamples ?? 0), replicates = Text.Whole(cell.Replicates ?? 0);
        return cell.Method switch
        {
            PowerMethod.CriticalValues => $"critical values from {nullSamples} null samples, and {samples}",
            PowerMethod.Fixed => $"fixed critical values from {nullSamples} samples of {cell.NullLaw}, and {samples}",
            PowerMethod.WarpSpeed => $"warp-speed bootstrap, with {samples} and one replicate of each",
            PowerMethod.Nested => $"nested bootstrap, with {samples} and {replicates} replicates of each",
            PowerMethod.Formula => $"formula p-values, and {samples}",
            _ => "the normal approximation of Ebner, Liebenberg and Visagie, with no simulation",
        };
    }
}
