namespace Goodfit;

/// <summary>
/// One test at one size and level. A cell that could not be computed has a reason in <see cref="Skipped"/> and no figures.
/// </summary>
public abstract record StudyCell
{
    private protected StudyCell(StudyRow row, StudyEntry entry, double alpha)
    {
        Block = row.Block;
        Family = row.Family;
        Estimator = row.Estimator;
        NullLaw = row.NullLaw;
        Count = row.Count;
        Test = entry.Test;
        Alpha = alpha;
        Skipped = entry.Skipped;
        Remark = entry.Remark;
    }

    /// <summary>The family under test, in the notation.</summary>
    public string Family { get; }

    /// <summary>How its parameters were estimated.</summary>
    public Estimator Estimator { get; }

    /// <summary>The stated law from which critical values were simulated, if there was one.</summary>
    public string? NullLaw { get; }

    /// <summary>The sample size, n.</summary>
    public int Count { get; }

    /// <summary>The test's id.</summary>
    public string Test { get; }

    /// <summary>The level of the test.</summary>
    public double Alpha { get; }

    /// <summary>The number of samples drawn.</summary>
    public long Samples { get; internal init; }

    /// <summary>How many of them the figures leave out, because the fit failed or the statistic was not defined.</summary>
    public long Failed { get; internal init; }

    /// <summary>Why there are no figures; null when there are.</summary>
    public string? Skipped { get; internal init; }

    internal string? Remark { get; }

    internal bool IsLimit => this is CriticalCell && Count == LimitStudy.Count;

    /// <summary>The title of the part of a study file that the cell belongs to.</summary>
    internal string? Block { get; }
}
