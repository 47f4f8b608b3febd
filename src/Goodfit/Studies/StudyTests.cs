namespace Goodfit;

/// <summary>A study's list of tests, in which the combined test can stand beside the statistics.</summary>
internal static class StudyTests
{
    public static Statistic Combined { get; } = new CombinedTest();

    /// <summary>As <see cref="StatisticCatalogue.ParseList"/>, and knowing <c>combined</c>.</summary>
    public static IReadOnlyList<Statistic> ParseList(IEnumerable<string> lists, Family family) =>
        [.. lists.SelectMany(NotationParser.SplitList).SelectMany(id => Parse(id, family)).DistinctBy(test => test.Id)];

    /// <summary>The tests to show at one size, and those that the combined test covers there.</summary>
    public static (IReadOnlyList<Statistic> Shown, IReadOnlyList<Statistic> Members) Resolve(StudyDesign design, Model model)
    {
        List<Statistic> defaults = [.. DefaultTests.For(model)];
        List<Statistic> shown = [.. (design.Options.Tests ?? [.. defaults, Combined]).DistinctBy(test => test.Id)];
        var others = shown.FindAll(test => test != Combined);
        others.ForEach(test => RequireSuited(test, model.Family));
        if (!shown.Contains(Combined))
            return (shown, []);
        var members = others.Count > 0 ? others : defaults;
        return (shown, members.FindAll(test => model.Count >= test.LeastCount && test.Obstacle(model) is null));
    }

    private static IEnumerable<Statistic> Parse(string id, Family family)
    {
        string name = NotationParser.ParseCall(id).Name;
        if (name == Combined.Id)
            return [Combined.WithSettings(NotationParser.ParseCall(id))];
        if (!name.Equals("all", StringComparison.OrdinalIgnoreCase) && Statistic.All.All(test => test.Id != name))
        {
            var suited = Statistic.All.Where(test => test.Suits(family)).Select(test => test.Id);
            throw new InvalidInputException(Names.Unknown("test", name, [Combined.Id, .. suited]));
        }
        return StatisticCatalogue.ParseList([id], family).Select(test => RequireSuited(test, family));
    }

    private static Statistic RequireSuited(Statistic test, Family family) => test.Suits(family)
        ? test
        : throw new InvalidInputException($"{test.Id} is not a test of {family}. Leave it out, or choose another family.");

    private sealed class CombinedTest() : Statistic("combined", "The smallest p-value of several tests", Tail.Lower)
    {
        internal override bool IsTestOf(Family family) => false;
    }
}
