using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The cells of a study that can be compared: one block, family, estimator and alpha. Each has a figure.</summary>
internal sealed class StudyPart
{
    private const int MostSizeRows = 24;

    private StudyPart(List<PowerCell> cells)
    {
        Example = cells[0];
        var sizeLaws = cells.Select(cell => cell.Against)
            .Distinct()
            .Where(law => SizeCheck.IsSize(Example.Family, law, Example.NullLaw))
            .ToHashSet();
        Sizes = cells.FindAll(cell => sizeLaws.Contains(cell.Against) && cell is { Wanted: null, Samples: > 0 });
        Powers = [.. cells.Except(Sizes)];
        Ranking = Example.Wanted is null ? TestRanking.Of(Powers) : [];
    }

    public PowerCell Example { get; }

    /// <summary>Against laws of the family.</summary>
    public IReadOnlyList<PowerCell> Sizes { get; }

    public IReadOnlyList<PowerCell> Powers { get; }

    public IReadOnlyList<TestRank> Ranking { get; }

    /// <summary>"tests of normal at level 5%".</summary>
    public string Subject
    {
        get
        {
            string family = Example.Family == StudyDesign.TrueParameters ? "each law with its true parameters" : Example.Family;
            string estimator = Example.Estimator == Estimator.MaximumLikelihood ? "" : $" ({Example.Estimator.Name()})";
            string block = Example.Block is null ? "" : $" ({Names.Shorten(Example.Block)})";
            return $"tests of {family}{estimator} at level {Text.Percent(Example.Alpha)}{block}";
        }
    }

    public static List<StudyPart> Of(StudyResult result) =>
    [
        .. result.Powers.Where(cell => cell.Power is not null)
            .GroupBy(cell => (cell.Block, cell.Family, cell.Estimator, cell.NullLaw, cell.Alpha))
            .Select(cells => new StudyPart([.. cells])),
    ];

    /// <summary>One figure for each law, not yet drawn.</summary>
    public IEnumerable<Func<Plot>> PowerFigures() =>
        Powers.GroupBy(cell => cell.Against).Select(Func<Plot> (law) => () => PowerFigure(law.Key, [.. law]));

    /// <summary>One figure for each law, or for each law and n where there would be too many rows. Not yet drawn.</summary>
    public IEnumerable<Func<Plot>> SizeFigures()
    {
        foreach (var law in Sizes.GroupBy(cell => cell.Against))
        {
            bool isSplit = law.Count() > MostSizeRows && law.DistinctBy(cell => cell.Test).Count() > 2;
            foreach (var cells in law.GroupBy(cell => isSplit ? cell.Count : 0))
                yield return () => SizePlot.Create(law.Key, [.. cells]);
        }
    }

    /// <summary>What to say if there are more tests than lines that can be told apart; otherwise null.</summary>
    public string? Undrawn()
    {
        bool hasLines = Example.Wanted is null && Powers.GroupBy(cell => cell.Against).Any(HasCurves);
        if (!hasLines || Tests().Count <= Pen.Series.Count)
            return null;
        return $"The lines are the {Pen.Series.Count} of {Tests().Count} tests with the highest average power. "
            + "The table below has them all.";
    }

    public string Percent(double fraction) =>
        Figures.Decimals(100 * fraction, Example.Samples > 0 && Example.Samples < 1000 ? 0 : 1) + "%";

    private static bool HasCurves(IEnumerable<PowerCell> cells) => cells.DistinctBy(cell => cell.Count).Count() > 1;

    private Plot PowerFigure(string law, List<PowerCell> cells)
    {
        if (Example.Wanted is not null)
            return PowerPlots.CountsNeeded(law, cells);
        return HasCurves(cells) ? PowerPlots.AgainstCount(law, cells, Drawn()) : PowerPlots.ByTest(law, cells);
    }

    private List<string> Tests() => [.. Powers.Select(cell => cell.Test).Distinct()];

    // In the study's order, so that a test keeps its colour from one level to the next.
    private List<string> Drawn() =>
        [.. Tests().Intersect(Ranking.Select(rank => rank.Test).Union(Tests()).Take(Pen.Series.Count))];
}
