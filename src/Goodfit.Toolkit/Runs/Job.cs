namespace Goodfit.Toolkit;

/// <summary>One thing that the toolkit does, with the options that it takes. The tool has a command for each.</summary>
public sealed class Job
{
    /// <summary>
    /// The <see cref="Remedy.Option"/> of a remedy that advises a job. Its value is the job's name, and any argument after a
    /// space: <c>compare</c>, <c>list tests</c>.
    /// </summary>
    public const string RemedyOption = Mention.JobOption;

    private Job(string name, string description, IReadOnlyList<OptionInfo> options, Func<RunContext, Findings> perform)
    {
        Name = name;
        Description = description;
        Options = options;
        Perform = perform;
    }

    /// <summary>Ranks families on data.</summary>
    public static Job Compare { get; } = new(
        "compare", "Find the family that fits best, and test whether it fits", AnalysisFlags.OfCompare, AnalysisRun.Compare);

    /// <summary>Tests one family on data.</summary>
    public static Job Test { get; } = new(
        "test", "Fit one family and test whether the data follow it", AnalysisFlags.OfTest, AnalysisRun.Test);

    /// <summary>Fits one family to data.</summary>
    public static Job Fit { get; } = new(
        "fit", "Estimate a family's parameters, with standard errors and intervals", AnalysisFlags.OfFit, AnalysisRun.Fit);

    /// <summary>A study of critical values. Its source, if it has one, is a study file.</summary>
    public static Job Critical => Others.Critical;

    /// <summary>A study of power. Its source, if it has one, is a study file.</summary>
    public static Job Power => Others.Power;

    /// <summary>The results of the study in <see cref="Runner.Store"/>.</summary>
    public static Job Merge => Others.Merge;

    /// <summary>Random draws from a law, which are written as CSV.</summary>
    public static Job Sample => Others.Sample;

    /// <summary>One number from a law.</summary>
    public static Job Eval => Others.Eval;

    /// <summary>The catalogues.</summary>
    public static Job List => Others.List;

    /// <summary>Every job.</summary>
    public static IReadOnlyList<Job> All => Others.All;

    /// <summary>What the user types.</summary>
    public string Name { get; }

    /// <summary>One line of help.</summary>
    public string Description { get; }

    /// <summary>Every option that it takes, in the order of the help.</summary>
    public IReadOnlyList<OptionInfo> Options { get; }

    internal Func<RunContext, Findings> Perform { get; }

    /// <summary>The job with this name.</summary>
    /// <exception cref="InvalidInputException">There is none.</exception>
    public static Job Parse(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return All.FirstOrDefault(job => job.Name == name)
            ?? throw new InvalidInputException(Names.Unknown("command", name, All.Select(job => job.Name)));
    }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;

    internal OptionInfo OptionNamed(string name) => Options.FirstOrDefault(option => option.Name == name)
        ?? throw new InvalidInputException(Names.Unknown("option", name, Options.Select(option => option.Name)));

    // Apart from the analyses, so that a trimmed host which only analyses data, such as the page, carries none of their code.
    private static class Others
    {
        public static readonly Job Critical = new(
            "critical", "Simulate the critical values of tests", StudyFlags.OfCritical, StudyRun.Critical);

        public static readonly Job Power = new(
            "power", "Simulate how often tests reject, or find the sample size for a wanted power",
            StudyFlags.OfPower, StudyRun.Power);

        public static readonly Job Merge = new(
            "merge", "Print the results of a study from its folder", StudyFlags.OfMerge, StudyRun.Merge);

        public static readonly Job Sample = new("sample", "Write random draws from a law as CSV", Draws.Options, Draws.Run);

        public static readonly Job Eval = new(
            "eval", "Print a law's density, tail probability, quantile or moments", Evaluation.Options, Evaluation.Run);

        public static readonly Job List = new("list", "Show the families, laws and tests", Listing.Options, Listing.Run);

        public static readonly IReadOnlyList<Job> All = [Compare, Test, Fit, Critical, Power, Merge, Sample, Eval, List];
    }
}
