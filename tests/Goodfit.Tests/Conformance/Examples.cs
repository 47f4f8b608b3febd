namespace Goodfit.Tests.Conformance;

/// <summary>
/// The laws of laws.txt. Each goes through the distribution checks, and through the family checks if it can be fitted.
/// </summary>
public static class Examples
{
    public static IReadOnlyList<string> All { get; } =
        [.. File.ReadLines(Repository.PathOf("tests/Goodfit.Tests/Conformance/laws.txt")).Where(line => line.Length > 0)];

    public static TheoryData<string> Laws => [.. All];

    public static TheoryData<string> Members => [.. All.Where(law => FamilyOf(law) is not null)];

    public static TheoryData<string> OneMemberOfEach => [.. All.Where(law => FamilyOf(law) is not null).DistinctBy(FamilyOf)];

    public static TheoryData<string> MembersWithEndPoints =>
        [.. All.Where(law => FamilyOf(law) is { } family && HasEndPoints(family))];

    private static bool HasEndPoints(Family family) => ((Fitter)family.Definition).EndPoints(family.Free) != (null, null);

    public static Family FamilyOf(string law) =>
        Family.All.FirstOrDefault(family => law.StartsWith(family.Name + "(", StringComparison.Ordinal));
}
