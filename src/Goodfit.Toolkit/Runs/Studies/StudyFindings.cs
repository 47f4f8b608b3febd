namespace Goodfit.Toolkit;

/// <summary>
/// The tests of one family at one alpha, ranked over the laws of one block, or of all blocks if <c>Block</c> is null.
/// </summary>
internal sealed record Ranking(string? Block, PowerCell Example, IReadOnlyList<TestRank> Tests);

/// <summary>Everything that <c>power</c>, <c>critical</c> and <c>merge</c> print.</summary>
internal sealed class StudyFindings(Presentation presentation, long seed, string version, StudyResult result)
    : Findings(presentation)
{
    public long Seed => seed;

    /// <summary>The version that did the simulations.</summary>
    public string Version => version;

    public StudyResult Result => result;

    public bool Ranked => Presentation.Ranked;

    public IEnumerable<Ranking> Rankings()
    {
        var cells = Ranked ? Result.Powers : [];
        foreach (var rivals in cells.GroupBy(cell => (cell.Family, cell.Estimator, cell.NullLaw, cell.Alpha)))
        {
            var blocks = rivals.GroupBy(cell => cell.Block).ToList();
            foreach (var block in blocks.Where(block => block.Key is not null))
                yield return new Ranking(block.Key, block.First(), TestRanking.Of(block));
            if (blocks is not [{ Key: not null }])
                yield return new Ranking(null, rivals.First(), TestRanking.Of(rivals));
        }
    }
}
