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
    public string Subject =>
        $"tests of {(Example.Family == StudyDesign.TrueParameters ? "each law with its true parameters" : Example.Family)}"
        + (Example.Estimator == Estimator.MaximumLikelihood ? "" : $" ({Example.Estimator.Name()})")
        + $" at level {Text.Percent(Example.Alpha)}{(Example.Block is { } block ? $" ({Names.Shorten(block)})" : "")}";

    public static List<StudyPart> Of(StudyResult result) =>
    [
        .. result.Powers.Where(cell => cell.Power is not null)
            .GroupBy(cell => (cell.Block, cell.Family, cell.Estimator, cell.NullLaw, cell.Alpha))
            .Select(cells => new StudyPart([.. cells])),
    ];

    /// <summary>One figure for each law, not yet drawn.</summary>
    public IEnumerable<Func<Plot>> PowerFigures() => Powers.GroupBy(cell => cell.Against).Select(Func<Plot> (law) =>
        Example.Wanted is not null ? () => PowerPlots.CountsNeeded(law.Key, [.. law])
        : HasCurves(law) ? () => PowerPlots.AgainstCount(law.Key, [.. law], Drawn())
        : () => PowerPlots.ByTest(law.Key, [.. law]));

    public IEnumerable<Func<Plot>> SizeFigures() => Sizes.GroupBy(cell => cell.Against)
        .SelectMany(law =>
            law.GroupBy(cell => law.Count() > MostSizeRows && law.DistinctBy(each => each.Test).Count() > 2 ? cell.Count : 0))
        .Select(Func<Plot> (cells) => () => SizePlot.Create(cells.First().Against, [.. cells]));

    /// <summary>What to say if there are more tests than lines that can be told apart; otherwise null.</summary>
    public string? Undrawn() =>
        Example.Wanted is null && Powers.GroupBy(cell => cell.Against).Any(HasCurves) && Tests().Count > Pen.Series.Count
            ? $"The lines are the {Pen.Series.Count} of {Tests().Count} tests with the highest average power. The table below "
                + "has them all."
            : null;

    public string Percent(double fraction) =>
        Figures.Decimals(100 * fraction, Example.Samples > 0 && Example.Samples < 1000 ? 0 : 1) + "%";

    private static bool HasCurves(IEnumerable<PowerCell> cells) => cells.DistinctBy(cell => cell.Count).Count() > 1;

    private List<string> Tests() => [.. Powers.Select(cell => cell.Test).Distinct()];

    // In the study's order, so that a test keeps its colour from one level to the next.
    private List<string> Drawn() =>
        [.. Tests().Intersect(Ranking.Select(rank => rank.Test).Union(Tests()).Take(Pen.Series.Count))];
}
