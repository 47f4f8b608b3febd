using System.CommandLine;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary>
/// One of the toolkit's jobs as a command, with a flag for each of its options. A subclass adds what only a terminal has: files
/// and folders.
/// </summary>
internal class ToolCommand : Command
{
    private readonly Job job;
    private readonly List<JobFlag> flags;

    /// <param name="job">What it does.</param>
    /// <param name="examples">Whole command lines for the help.</param>
    public ToolCommand(Job job, params string[] examples)
        : base(job.Name, job.Description)
    {
        this.job = job;
        Examples = examples;
        flags = [.. job.Options.Select(option => JobFlag.AddTo(this, option))];
    }

    public IReadOnlyList<string> Examples { get; }

    /// <exception cref="InvalidInputException">The user's input cannot be used, which ends the run with exit code 2.</exception>
    public virtual ExitCode Run(Invocation invocation)
    {
        Find(invocation).Write(invocation.Terminal.Output, invocation.Cancellation);
        return ExitCode.Done;
    }

    public Request ReadRequest(ParseResult parsed) =>
        flags.Aggregate(new Request(job), (request, flag) => flag.SetIn(request, parsed));

    /// <summary>Does the job with the options that were typed, under a progress bar.</summary>
    protected Findings Find(Invocation invocation, Source? source = null, IStudyStore? store = null)
    {
        using var progress = new ProgressBar(invocation.Terminal);
        var runner = new Runner { Spelling = Shell.Spell, Progress = progress, Tell = invocation.Terminal.Tell, Store = store };
        return runner.Run(ReadRequest(invocation.Parsed), source, invocation.Cancellation);
    }

    /// <summary>Adds flags of the tool's own, which the help lists before the flag with the given name.</summary>
    protected void InsertBefore(string name, params Option[] own)
    {
        var next = Options.Single(option => option.Name == name);
        foreach (var option in own)
            Options.Insert(Options.IndexOf(next), option);
    }
}
