namespace Goodfit.Toolkit;

/// <summary>Takes a request and its data to findings. Its properties are all that a host has to supply.</summary>
public sealed class Runner
{
    /// <summary>The toolkit's version, as its JSON and reports state it.</summary>
    public static string Version => Product.Version;

    /// <summary>
    /// How findings and refusals write an option or a job that they advise: <c>--resolution 1</c>, <c>resolution=1</c>.
    /// The default suits a C# caller. See <see cref="Job.RemedyOption"/> for jobs.
    /// </summary>
    public Func<Remedy, string> Spelling { get; init; } = Mention.InCSharp;

    /// <summary>Receives the share of the simulations that is done, beginning with 0.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Receives each of the <see cref="Findings.Messages"/> as it arises.</summary>
    public Action<string>? Tell { get; init; }

    /// <summary>Where a study keeps its finished work; null to run it in memory.</summary>
    public IStudyStore? Store { get; init; }

    /// <summary>Checks the options, then reads the source and does the job.</summary>
    /// <param name="request">What to do.</param>
    /// <param name="source">The data, or a study's file. The other jobs have none.</param>
    /// <param name="cancellation">Stops the reading and the simulations.</param>
    /// <exception cref="InvalidInputException">An option or the source cannot be used.</exception>
    public Findings Run(Request request, Source? source = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        return WithRefusalsSpelled(() => request.Job.Perform(new RunContext(this, request, source, cancellation)));
    }

    /// <summary>Reads the data as <see cref="Run"/> would, and analyses nothing. The preview holds any refusal.</summary>
    /// <param name="request">A request to compare, test or fit.</param>
    /// <param name="source">The data.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InvalidInputException">An option is unknown, or lacks its value.</exception>
    public Preview Preview(Request request, Source source, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        ArgumentNullException.ThrowIfNull(source);
        return WithRefusalsSpelled(() => Toolkit.Preview.Of(new RunContext(this, request, source, cancellation)));
    }

    private T WithRefusalsSpelled<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidInputException refusal) when (refusal.Words.Remedies.Any())
        {
            throw new InvalidInputException(refusal.Words.SpelledAs(Spelling), refusal);
        }
    }
}
