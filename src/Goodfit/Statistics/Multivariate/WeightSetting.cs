namespace Goodfit;

/// <summary>The one setting of a weighted integral test.</summary>
internal static class WeightSetting
{
    // Further out, a statistic is a small difference of large terms and loses its digits.
    private static Interval Range => Interval.Closed(0.01, 100);

    /// <summary>The test's name, with the setting unless that is the usual one.</summary>
    public static string Id(string test, string name, double? value, double? usual = 1) =>
        value is { } given && given != usual ? $"{test}({name}={Text.Exact(given)})" : test;

    /// <summary>Null if the setting is not given.</summary>
    public static double? Read(Notation.Call call, string name, Interval? range = null) =>
        call.Bind([name]) is [{ } argument]
            ? new Parameter(name, Role.Shape, range ?? Range, 1).Check(call.NumberIn(argument, name), call.Name)
            : null;
}
