namespace Goodfit;

/// <summary>Lists of tests in the notation.</summary>
internal static class StatisticCatalogue
{
    /// <summary>
    /// Reads a list such as <c>ad,hme1(a=1.5)</c>, in which <c>all</c> stands for every test that suits the family.
    /// </summary>
    public static IReadOnlyList<Statistic> ParseList(IEnumerable<string> lists, Family family) =>
    [
        .. lists.SelectMany(NotationParser.SplitList)
            .SelectMany(id => id.Equals("all", StringComparison.OrdinalIgnoreCase)
                ? Statistic.All.Where(each => each.Suits(family))
                : [Statistic.Parse(id)])
            .DistinctBy(statistic => statistic.Id),
    ];
}
