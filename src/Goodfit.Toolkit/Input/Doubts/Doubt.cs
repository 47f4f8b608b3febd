namespace Goodfit.Toolkit.Input;

/// <summary>A reason to think that the values mean something else than they seem to. It stops the run.</summary>
/// <param name="Sign">What was seen, as a sentence without its full stop.</param>
/// <param name="Remedy">The options that apply the other reading.</param>
internal sealed record Doubt(string Sign, Phrase Remedy)
{
    private const int MostListed = 10;

    /// <summary>Asks about every doubt at once, since one option sets them all aside.</summary>
    public static void Ask(Evidence evidence)
    {
        var ends = IntervalSigns.Find(evidence);
        List<Doubt> censoring = ends is null ? [.. StatusSigns.Find(evidence)] : [ends.Doubt];
        List<Doubt> doubts =
        [
            .. censoring,
            .. CountSigns.Find(evidence, ends, seemsCensored: censoring.Count > 0),
            .. UnitSigns.Find(evidence),
            .. ValueSigns.Find(evidence),
        ];
        if (doubts.Count == 0)
            return;

        var questions = doubts.Take(MostListed).Select(doubt => $"{doubt.Sign}. If so, give " + doubt.Remedy + ".");
        throw new InvalidInputException(Phrase.Join(
            Phrase.Join(questions),
            doubts.Count > MostListed ? $"There are {Text.Whole(doubts.Count - MostListed)} more such doubts." : null,
            "To take the values as they stand, give " + Phrase.Option("as-is") + "."));
    }
}
