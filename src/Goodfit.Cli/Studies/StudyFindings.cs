using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Studies;

/// <summary>
/// The tests of one family at one alpha, ranked over the laws of one block, or of all blocks if <c>Block</c> is null.
/// </summary>
internal sealed record Ranking(string? Block, PowerCell Example, IReadOnlyList<TestRank> Tests);

/// <summary>Everything that <c>power</c>, <c>critical</c> and <c>merge</c> print.</summary>
/// <param name="Command">The command's name.</param>
/// <param name="Seed">The study's seed.</param>
/// <param name="Result">The cells.</param>
/// <param name="Ranked">Whether the user asked for a ranking of the tests.</param>
internal sealed record StudyFindings(string Command, long Seed, StudyResult Result, bool Ranked)
{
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

    public void Write(OutputFormat format, TextWriter output)
    {
        if (format == OutputFormat.Json)
            StudyRecords.WriteJson(this, output);
        else if (format == OutputFormat.Csv)
            StudyRecords.WriteCsv(this, output);
        else
            StudySection.Write(StudyTables.Of(this), format, output);
    }
}
