namespace Goodfit.Toolkit;

/// <summary>A study as the user described it, by file and options, with every name and number understood.</summary>
/// <param name="Designs">Its grids, each with the place to blame if it cannot be run.</param>
internal sealed record StudyRequest(IReadOnlyList<(StudyDesign Design, Place Place)> Designs)
{
    public long Seed => Designs[0].Design.Options.Seed;

    /// <summary>The options override the file's settings, in every block.</summary>
    /// <param name="context">The run.</param>
    /// <param name="power">Whether this is a study of power, and not of critical values.</param>
    public static StudyRequest Read(RunContext context, bool power)
    {
        var given = StudyFlags.Keys.Where(key => context.Given.ContainsKey(key.Name))
            .ToDictionary(key => key.Name, key => SplitLists(key, context.Given[key.Name]));
        var blocks = context.Source is { } file
            ? StudyFile.Read(file, StudyFlags.Keys.Select(key => key.Name)).Select(block => block.With(given)).ToList()
            : [new StudyBlock(default, given)];
        blocks.ForEach(power ? RequireLaws : RefusePowerKeys);
        return new StudyRequest([.. blocks.SelectMany(block => GridOf(block).Designs().Select(design => (design, block.Place)))]);
    }

    /// <exception cref="InvalidInputException">Some part of the study cannot be run.</exception>
    public StudyPlan Plan()
    {
        var planner = new StudyPlanner();
        foreach (var (design, place) in Designs)
            place.Read(() => planner.Add(design));
        return planner.Finish();
    }

    // A file has arrays, while an option may hold a whole list in one value: 30,50.
    private static Setting SplitLists(OptionInfo option, Setting given)
    {
        if (option.Kind is not (OptionKind.List or OptionKind.Sequence))
            return given;
        var items = given.Texts.SelectMany(NotationParser.SplitList).ToList();
        return items.Count > 0 ? Setting.Of(given.Name, items) : throw option.MissingValue();
    }

    private static void RequireLaws(StudyBlock block)
    {
        if (block["against"] is not null)
            return;
        throw block.Place.Refusal(block.Place.File is null
            ? "power needs laws to draw from, as in " + Phrase.Option("against", "student-t(0,1,5)") + ", or a study file."
            : "There are no laws to draw from. Add against = [\"student-t(0,1,5)\"], or use "
                + Mention.QuotedJob("critical") + ".");
    }

    private static void RefusePowerKeys(StudyBlock block)
    {
        if (StudyFlags.PowerKeys.Select(key => key.Name).FirstOrDefault(block.Settings.ContainsKey) is { } key)
        {
            throw block.Settings[key].Place.Refusal(
                $"{key} belongs to a power study. Remove it, or use " + Mention.QuotedJob("power") + ".");
        }
    }

    private static StudyGrid GridOf(StudyBlock block) =>
        Option<StudyGrid>.ReadAll(StudyFlags.Keys, block.Settings, new StudyGrid(block.Place, block[StudyFile.TitleKey]?.Text));
}
