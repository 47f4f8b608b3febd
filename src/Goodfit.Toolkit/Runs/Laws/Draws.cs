namespace Goodfit.Toolkit;

/// <summary>The findings of <c>sample</c>. The draws are made as they are written, so any number fits in memory.</summary>
internal sealed class Draws(Presentation presentation, Law law, long count, long seed) : Findings(presentation)
{
    private const long MostDraws = 1_000_000_000;

    public static IReadOnlyList<OptionInfo> Options =>
    [
        SharedFlags.Law,
        new Option<long?>("n", "N", "The number of draws", (_, given) => given.Whole(1, MostDraws)),
        new Option<Seeding>("seed", "S", "The same seed and law give the same draws [default: fresh draws]",
            (_, given) => new Seeding(given.Whole(long.MinValue, long.MaxValue))),
    ];

    public Law Law => law;

    public IEnumerable<(LaneArray[] Columns, int Count)> Batches => law.DrawBatches(count, seed);

    public static Findings Run(RunContext context)
    {
        var law = context.Read<Law?>(null)!;
        long count = context.Read<long?>(null)
            ?? throw new InvalidInputException("sample needs the number of draws, such as " + Phrase.Option("n", "100") + ".");
        return new Draws(context.Presentation, law, count, context.Read(new Seeding(Random.Shared.NextInt64())).Seed);
    }

    private sealed record Seeding(long Seed);
}
