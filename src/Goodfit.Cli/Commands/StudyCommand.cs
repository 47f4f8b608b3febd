using System.CommandLine;
using Goodfit.Toolkit.Output;
using Goodfit.Cli.Studies;

namespace Goodfit.Cli.Commands;

/// <summary>What <c>power</c> and <c>critical</c> share: read a study, then run it in memory or into a folder.</summary>
internal abstract class StudyCommand : ToolCommand
{
    private readonly bool power;
    private readonly StudyFlags settings = new();
    private readonly Argument<string> file = new("STUDY")
    {
        Description = "A study file in TOML. Options override what it says",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Flag output = new("--out", "DIR", "Keep finished work in this folder, and do only what it lacks");
    private readonly Flag shard = new("--shard", "I/N", "Do only share I of N, counted from 0; 'goodfit merge' joins them");
    private readonly Option<bool> prepare =
        new("--prepare") { Description = "Check the study, make its folder and print its number of units" };
    private readonly SharedFlags shared = new();

    protected StudyCommand(string name, string description, bool power, params string[] examples)
        : base(name, description, examples)
    {
        this.power = power;
        Arguments.Add(file);
        foreach (var option in settings.Options(power).Concat([output, shard, prepare, shared.Threads, OutputFlags.Format]))
            Options.Add(option);
    }

    protected StudyOutputFlags OutputFlags { get; } = new();

    public sealed override ExitCode Run(Invocation invocation)
    {
        var parsed = invocation.Parsed;
        var print = OutputFlags.Bind(invocation, parsed.GetValue(file));
        var request = StudyRequest.Read(settings, settings.Read(parsed), parsed.GetValue(file), power);
        if (shard.Typed(parsed) is not null && output.Typed(parsed) is null)
            throw new InvalidInputException("--shard needs a folder for its share of the work. Add --out DIR.");
        if ((shard.Typed(parsed) is not null || parsed.GetValue(prepare)) && OutputFlags.Report.IsWanted(parsed))
        {
            throw new InvalidInputException(
                "--shard and --prepare give no results to draw. Give --report and --plots to 'goodfit merge'.");
        }

        int? threads = shared.ReadThreads(parsed);
        StudyResult? result;
        using (var progress = new ProgressBar(invocation.Terminal))
            result = Compute(request, invocation, new ReplicateLoop(threads, progress, invocation.Cancellation));
        if (result is not null)
            print(request.Seed, Product.Version, result);
        return ExitCode.Done;
    }

    /// <summary>The cells; null when only part of the work was asked for.</summary>
    protected virtual StudyResult? Compute(StudyRequest request, Invocation invocation, ReplicateLoop loop)
    {
        var (parsed, terminal) = (invocation.Parsed, invocation.Terminal);
        Shard? share = shard.Typed(parsed) is { } typed ? Shard.Parse(typed, shard) : null;
        var plan = request.Plan();
        var folder = output.Typed(parsed) is { } path ? StudyFolder.Claim(path, Manifest.Of(plan.Layout, request.Seed)) : null;
        if (parsed.GetValue(prepare))
        {
            terminal.Output.WriteLine(Text.Exact(plan.Layout.Units.Count()));
            return null;
        }
        if (folder is null)
            return plan.Run(loop);

        var units = (share ?? Shard.Whole).UnitsOf(plan.Layout);
        Complete(folder, plan, units, terminal, loop);
        if (share is null)
            return folder.Merge(invocation.Cancellation);
        terminal.Tell($"Shard {shard.Typed(parsed)} has its {Text.Count(units.Count, "unit")}. 'goodfit merge' joins them.");
        return null;
    }

    protected bool KeepsFolder(ParseResult parsed) => output.Typed(parsed) is not null || parsed.GetValue(prepare);

    private static void Complete(
        StudyFolder folder, StudyPlan plan, IReadOnlyList<StudyUnit> units, Terminal terminal, ReplicateLoop loop)
    {
        var missing = folder.Missing(units);
        if (missing.Count < units.Count)
        {
            terminal.Tell(
                $"note: Found {Text.Whole(units.Count - missing.Count)} of {Text.Count(units.Count, "unit")} already done.");
        }
        foreach (var unit in missing.Where(folder.HasFile))
            terminal.Tell($"warning: '{folder.PathOf(unit)}' is damaged, and will be done again.");
        if (missing is [var first, ..])
            AtomicFile.Check(folder.PathOf(first));
        foreach (var (unit, tally) in plan.Run(missing, loop))
            folder.Write(unit, tally);
    }
}
