using Goodfit.Toolkit.Input;

namespace Goodfit.Toolkit;

/// <summary>Finds the columns of counts in a comparison or a test that leaves their kind open.</summary>
internal sealed class CountGuess
{
    private readonly AnalysisOptions options;

    private CountGuess(AnalysisOptions options)
    {
        this.options = options;
        Analyser = new Analyser(options);
    }

    /// <summary>It has the tests of counts among those that were named.</summary>
    public Analyser Analyser { get; }

    /// <summary>Null where families are named, the kind is stated, or an option asks for what only measurements have.</summary>
    public static CountGuess? For(RunContext context, FamilyChoice choice, AnalysisOptions given)
    {
        var recording = context.Read(new InputOptions()).Recording with { Count = null };
        bool isSettled = context.Request.Families is not null || context.Given.ContainsKey("families")
            || context.Given.ContainsKey("family") || given.StatedKind is not null || !recording.IsPlain
            || choice.Estimator is not (null or Estimator.MaximumLikelihood);
        return isSettled
            ? null
            : new CountGuess(given with { Tests = choice.TestsFor(Family.ComparedByDefault(DataKind.Counts)) ?? given.Tests });
    }

    /// <summary>Each sample with the kind of its whole column.</summary>
    /// <param name="samples">Column by column, and within each group by group.</param>
    /// <param name="groups">The number of samples in each column.</param>
    public List<Analysis> Mark(List<Analysis> samples, int groups) =>
    [
        .. from column in samples.Chunk(Math.Max(groups, 1))
           let choice = KindChoice.For([.. column.Select(sample => sample.Data)], options)
           from sample in column
           select sample with { Data = choice.Mark(sample.Data) },
    ];
}
