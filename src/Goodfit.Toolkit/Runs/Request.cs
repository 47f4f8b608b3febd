using System.Collections.Immutable;

namespace Goodfit.Toolkit;

/// <summary>A job and its options. It never changes, and its options are checked when it is run.</summary>
public sealed class Request
{
    /// <summary>A request in which every option has its default.</summary>
    public Request(Job job)
    {
        ArgumentNullException.ThrowIfNull(job);
        Job = job;
    }

    /// <summary>What to do.</summary>
    public Job Job { get; }

    internal ImmutableDictionary<string, string[]> Given { get; private init; } = [];

    /// <summary>The families that were given as objects. An option given by name overrides these, and the next.</summary>
    internal IReadOnlyList<Family>? Families { get; private init; }

    internal AnalysisOptions? Options { get; private init; }

    /// <summary>A request to fit a family, which may be your own.</summary>
    public static Request Fit(Family family, AnalysisOptions? options = null) => Typed(Job.Fit, [family], options);

    /// <summary>A request to test a family, which may be your own.</summary>
    public static Request Test(Family family, AnalysisOptions? options = null) => Typed(Job.Test, [family], options);

    /// <summary>A request to compare families; null for the default ones.</summary>
    public static Request Compare(IEnumerable<Family>? families = null, AnalysisOptions? options = null) =>
        Typed(Job.Compare, families?.ToList(), options);

    /// <summary>The same request with one option set, in place of any earlier value.</summary>
    /// <param name="option">The name of one of the job's <see cref="Job.Options"/>.</param>
    /// <param name="values">Its values as a command line would hold them. None turns a switch on.</param>
    public Request With(string option, params IEnumerable<string> values)
    {
        ArgumentNullException.ThrowIfNull(option);
        string[] texts = [.. values];
        Array.ForEach(texts, text => ArgumentNullException.ThrowIfNull(text, nameof(values)));
        return new Request(Job) { Given = Given.SetItem(option, texts), Families = Families, Options = Options };
    }

    private static Request Typed(Job job, List<Family>? families, AnalysisOptions? options)
    {
        families?.ForEach(family => ArgumentNullException.ThrowIfNull(family));
        return new Request(job) { Families = families, Options = options };
    }
}
