using System.Globalization;

namespace Goodfit.Toolkit;

/// <summary>
/// One of several runs that share a study. The units are dealt in turn, so that each run gets some of every size.
/// </summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(0, 1);

    public static Shard Parse(Setting given) =>
        given.Text.Split('/').Select(Number).ToList() is [{ } index, { } count] && index < count
            ? new Shard(index, count)
            : throw given.Refusal("I/N, where I counts from 0 to N - 1, such as 0/4", given.Text);

    public override string ToString() => FormattableString.Invariant($"{Index}/{Count}");

    public IReadOnlyList<StudyUnit> UnitsOf(StudyLayout layout)
    {
        var (index, count) = this;
        return [.. layout.Units.Where((_, position) => position % count == index)];
    }

    private static int? Number(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
}
