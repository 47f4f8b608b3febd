namespace Goodfit.Benchmarks;

/// <summary>The ways of recording a law's values that the tables try. Each loses about half of the detail.</summary>
internal static class Schemes
{
    public static readonly (string Name, Func<Distribution, RecordingPlan> For)[] All =
    [
        ("Type I", law => new() { CensoredAbove = [law.Quantile(0.5)] }),
        ("Random", law => new() { CensoringTimes = law }),
        ("Three limits", law => new() { CensoredBelow = [law.Quantile(0.3), law.Quantile(0.5), law.Quantile(0.7)] }),
        ("Bins", law => new() { Bins = [.. Enumerable.Range(1, 8).Select(edge => law.Quantile(edge / 16.0))] }),
        ("Truncated", law => new() { TruncatedBelow = law.Quantile(0.5) }),
        ("Rounded", law => new() { Resolution = (law.Quantile(0.75) - law.Quantile(0.25)) / 4 }),
    ];
}
