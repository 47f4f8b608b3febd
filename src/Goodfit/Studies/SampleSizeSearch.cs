namespace Goodfit;

/// <summary>The search for the sample size at which one test reaches a wanted power, against one law and at one alpha.</summary>
internal sealed class SampleSizeSearch(StudyDesign design, double wanted, int least)
{
    public const int LargestSimulated = 10_000;

    // Enough to find the neighbourhood, at a hundredth of the cost.
    private const int RoughSamples = 2000;

    private readonly Dictionary<int, PowerCell> cells = [];

    /// <summary>A search that has been checked and is ready to run.</summary>
    public delegate PowerCell Search(ReplicateLoop loop);

    /// <summary>One search for each law, test and alpha of the design, whose own sizes are ignored.</summary>
    /// <exception cref="InvalidInputException">One of them cannot be run.</exception>
    public static IReadOnlyList<Search> Plan(StudyDesign design, double wanted)
    {
        design.Options.Validate();
        return wanted > design.Options.Alphas.Max() && wanted < 1
            ? [.. design.Against.SelectMany(against => Plan(design with { Against = [against] }, against.Law, wanted))]
            : throw new InvalidInputException(
                $"The wanted power must be above alpha and below 1, such as 0.8, but is {Text.Exact(wanted)}.");
    }

    /// <summary>A cell whose power is out of reach is skipped.</summary>
    public static StudyResult Run(IEnumerable<Search> searches, ReplicateLoop loop)
    {
        var all = searches.ToList();
        return new StudyResult([.. all.Select((search, i) => search(loop.Part((double)i / all.Count, (i + 1.0) / all.Count)))]);
    }

    /// <summary>
    /// The least size that passes, to within 1%, or null if not even the largest does. It widens a bracket around the start,
    /// by a factor that grows, and then bisects.
    /// </summary>
    internal static int? FirstPassing(Func<int, bool> passes, int least, int largest, int start, double factor)
    {
        int failing = least - 1, passing = largest + 1;
        int size = start;
        while (passing - failing > Precision())
        {
            (failing, passing) = passes(size) ? (failing, size) : (size, passing);
            if (passing > largest)
                size = (int)Math.Min(Math.Ceiling(size * factor), largest);
            else if (failing < least)
                size = Math.Max((int)(size / factor), least);
            else
                size = (failing + passing) / 2;
            factor = Math.Min(factor * factor, 2);
        }
        return passing > largest ? null : passing;

        int Precision() => passing > largest ? 1 : Math.Max(1, failing / 100);
    }

    private static IEnumerable<Search> Plan(StudyDesign design, Law law, double wanted)
    {
        if (design.Approximate)
        {
            var approximate = new ApproximateStudy(design, design.Against[0]);
            return design.Options.Alphas.Distinct().Select(Search (alpha) => _ => approximate.SampleSize(wanted, alpha));
        }

        // Fixing the tests here keeps the defaults from changing with n during a search.
        var family = design.FamilyFor(law);
        int least = family.Definition.LeastCount(family, law.Dimension);
        var typical = design.ModelFor(law, Math.Max(100, least), law.Dimension);
        StudyPlan.Create(design with { Counts = [typical.Count] });
        var (shown, members) = StudyTests.Resolve(design, typical);
        return
            from test in shown
            from alpha in design.Options.Alphas.Distinct()
            let needed = test == StudyTests.Combined ? members : [test]
            let options = design.Options with { Tests = [.. needed.Union([test])], Alphas = [alpha] }
            let smallest = Math.Max(least, needed.Min(each => each.LeastCount))
            select new Search(new SampleSizeSearch(design with { Options = options }, wanted, smallest).Run);
    }

    private PowerCell Run(ReplicateLoop loop)
    {
        var options = design.Options;
        long few = Math.Max(RoughSamples, (long)(100 / options.Alphas[0]));
        var rough = options with
        {
            Samples = Math.Min(few, options.Samples ?? StudyLimits.DefaultSamples),
            NullSamples = Math.Min(few, options.NullSamples ?? StudyLimits.DefaultNullSamples),
        };
        int? found = FirstPassing(count => Passes(rough, count, loop), least, LargestSimulated, Math.Max(least, 20), 2);
        loop.Progress?.Report(0.2);

        // The largest size is dear, so it gets the full count only if the rough power came near.
        if (found is not null || cells[LargestSimulated].Power + 4 * cells[LargestSimulated].StandardError >= wanted)
            found = FirstPassing(count => Passes(options, count, loop), least, LargestSimulated, found ?? LargestSimulated, 1.03);
        loop.Progress?.Report(1);

        var cell = cells[found ?? LargestSimulated] with { Wanted = wanted };
        return found is not null || cell.Power is not { } power ? cell : cell with
        {
            Power = null,
            StandardError = null,
            Skipped =
                $"The power of {cell.Test} is only {Text.Percent(power)} at n = {Text.Whole(cell.Count)}, where the search ends.",
        };
    }

    private bool Passes(StudyOptions options, int count, ReplicateLoop loop)
    {
        cells[count] = StudyPlan.Create(design with { Options = options, Counts = [count] })
            .Run(loop with { Progress = null }).Powers[^1];
        return cells[count].Power >= wanted;
    }
}
