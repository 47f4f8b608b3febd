namespace Goodfit.Toolkit;

/// <summary>The options of <c>power</c> that say how its samples are recorded.</summary>
internal static class RecordingFlags
{
    public static IReadOnlyList<Option<StudyGrid>> All { get; } =
    [
        Listed("censored-above", "Censor each unit at this time, or at one of these",
            (plan, limits) => plan with { CensoredAbove = limits }),
        Listed("censored-below", "Censor each unit below this detection limit, or one of these",
            (plan, limits) => plan with { CensoredBelow = limits }),
        Single("censoring-times", "LAW", "Censor each unit at a time drawn from this law",
            (plan, given) => plan with { CensoringTimes = given.One(Distribution.Parse) }),
        Single("failures", "R", "Censor the units that outlast this many failures",
            (plan, given) => plan with { Failures = (int)given.Whole(1, StudyLimits.Count.Most) }),
        Listed("bins", "Record only the bin of each value, between these edges", (plan, edges) => plan with { Bins = edges }),
        Single("truncated-below", "X", "Draw only values above X",
            (plan, given) => plan with { TruncatedBelow = given.Number() }),
        Single("truncated-above", "X", "Draw only values below X",
            (plan, given) => plan with { TruncatedAbove = given.Number() }),
        Single("resolution", "STEP", "Round values to multiples of this step, and test them as rounded",
            (plan, given) => plan with { Resolution = given.Number() }),
    ];

    private static Option<StudyGrid> Single(
        string name, string value, string help, Func<RecordingPlan, Setting, RecordingPlan> read) =>
        new(name, value, help, (grid, given) => Change(grid, plan => read(plan, given)));

    private static Option<StudyGrid> Listed(string name, string help, Func<RecordingPlan, List<double>, RecordingPlan> read) =>
        new(name, "X,X", help, (grid, given) => Change(grid, plan => read(plan, given.Each(given.ReadNumber))))
        {
            Kind = OptionKind.List,
        };

    private static StudyGrid Change(StudyGrid grid, Func<RecordingPlan, RecordingPlan> change) =>
        grid.With(grid.Options with { Recording = change(grid.Options.Recording ?? new RecordingPlan()) });
}
