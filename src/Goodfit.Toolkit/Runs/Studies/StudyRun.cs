namespace Goodfit.Toolkit;

/// <summary>What to do with a study, where that is not to run all of it.</summary>
internal sealed record StudyTask(Shard? Shard = null, bool OnlyPrepare = false, double? WantedPower = null);

/// <summary>What <c>critical</c>, <c>power</c> and <c>merge</c> do: run a study in memory or into a store, or read one.</summary>
internal sealed class StudyRun
{
    private readonly RunContext context;
    private readonly StudyRequest request;
    private readonly StudyTask task;
    private readonly int? threads;

    private StudyRun(RunContext context, bool power)
    {
        this.context = context;
        request = StudyRequest.Read(context, power);
        task = context.Read(new StudyTask());
        threads = context.Read(new AnalysisOptions()).Threads;
        if (task.Shard is not null && context.Store is null)
        {
            throw new InvalidInputException(
                Phrase.Option("shard") + " needs a folder for its share of the work. Add " + Phrase.Option("out", "DIR") + ".");
        }
    }

    public static Findings Critical(RunContext context) => new StudyRun(context, power: false).Run();

    public static Findings Power(RunContext context) => new StudyRun(context, power: true).Run();

    public static Findings Merge(RunContext context)
    {
        var study = StoredStudy.Open(context.Store ?? throw new InvalidInputException("merge needs the folder of a study."));
        if (context.Presentation.Ranked && study.Layout.IsCritical)
        {
            throw new InvalidInputException(
                Phrase.Option("rank") + " needs powers, but this folder holds critical values. Leave it out.");
        }
        return Merged(context, study);
    }

    private static StudyFindings Merged(RunContext context, StoredStudy study) =>
        new(context.Presentation, study.Manifest.Seed, study.Manifest.Version, study.Merge(context.Cancellation));

    private Findings Run()
    {
        if (task.WantedPower is { } power)
            return Found(SearchSampleSize(power));

        var plan = request.Plan();
        var study = context.Store is { } store
            ? StoredStudy.Begin(store, Manifest.Of(plan.Layout, request.Seed), context.Tell)
            : null;
        if (task.OnlyPrepare)
            return new Figure(context.Presentation, plan.Layout.Units.Count());
        if (study is null)
            return Found(plan.Run(context.StartLoop(threads)));

        var units = (task.Shard ?? Shard.Whole).UnitsOf(plan.Layout);
        Complete(study, plan, units);
        if (task.Shard is not { } shard)
            return Merged(context, study);
        context.Tell($"Shard {shard} has its {Text.Count(units.Count, "unit")}. " + Mention.QuotedJob("merge") + " joins them.");
        return new Figure(context.Presentation, value: null);
    }

    private StudyFindings Found(StudyResult result) => new(context.Presentation, request.Seed, Product.Version, result);

    private StudyResult SearchSampleSize(double power)
    {
        if (context.Store is not null || task.OnlyPrepare || context.Presentation.Ranked || context.Given.ContainsKey("n"))
        {
            throw new InvalidInputException(Phrase.Option("power") + " searches for n in one go. Leave out " + Phrase.Option("n")
                + ", " + Phrase.Option("out") + ", " + Phrase.Option("prepare") + " and " + Phrase.Option("rank") + ".");
        }
        var searches = request.Designs.SelectMany(each => each.Place.Read(() => SampleSizeSearch.Plan(each.Design, power)));
        return SampleSizeSearch.Run(searches, context.StartLoop(threads));
    }

    private void Complete(StoredStudy study, StudyPlan plan, IReadOnlyList<StudyUnit> units)
    {
        var missing = study.Missing(units);
        int done = units.Count - missing.Count;
        if (done > 0)
            context.Tell($"note: Found {Text.Whole(done)} of {Text.Count(units.Count, "unit")} already done.");
        foreach (var unit in missing.Where(study.HasFile))
            context.Tell($"warning: '{study.Locate(unit)}' is damaged, and will be done again.");
        if (missing is [var first, ..])
            study.CheckWritable(first);
        foreach (var (unit, tally) in plan.Run(missing, context.StartLoop(threads)))
            study.Write(unit, tally);
    }
}
