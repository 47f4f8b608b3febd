namespace Goodfit;

/// <summary>The user's data after checking and fitting, with the workspace that holds them.</summary>
internal sealed record FittedData(DataSample Data, Workspace Workspace, FitOutcome Outcome, FitResult Result)
{
    /// <summary>Refuses data that have the wrong number of columns for the family, or too few rows.</summary>
    public static Model ModelFor(DataSample data, Family family, AnalysisOptions options)
    {
        if (!family.IsMultivariate && data.Dimension > 1)
        {
            throw new InvalidInputException(
                $"{family.Name} describes one column, but the data have {data.Dimension}. Give one at a time.");
        }
        if (family.Kind == DataKind.Counts)
            CountRefusals.Check(family, data, options);
        int least = family.Definition.LeastCount(family, data.Dimension);
        if (data.Count < least)
            throw Refusals.TooFew(family, least, data);
        Rounding.RequireNoHeapOutside(family, data, options);
        return new Model(family, data.Count, data.Dimension) { Scheme = data.SchemeFor(Rounding.GridFor(data, options)) };
    }

    public static FittedData Create(DataSample data, Family family, IReadOnlyList<Statistic> tests, AnalysisOptions options) =>
        Create(data, ModelFor(data, family, options), tests, options);

    public static FittedData Create(DataSample data, Model model, IReadOnlyList<Statistic> tests, AnalysisOptions options)
    {
        var workspace = Workspace.Create(model, tests);
        workspace.Load(data);
        var outcome = workspace.Fit();
        bool rejectsLaw = outcome.Status == FitStatus.OutsideSupport && model.Family.Free.IsEmpty;
        if (!outcome.Succeeded && !rejectsLaw)
            throw workspace.Refusal(outcome, data);

        var result = workspace.Describe(outcome, data);
        if (result.Law is Distribution law && !UnitSource.CanDraw(law, model.Scheme.Window))
            throw Refusals.OutsideWindow(law, model.Scheme.Window);

        RecordingNotes.RequireNoGapAtZero(data, model, result.Law);

        string missing = Text.Count(data.Missing, data.Dimension > 1 ? "row" : "value");
        Note?[] onData =
        [
            OnData(data.Missing == 0 ? null : $"Left out as missing: {missing}."),
            .. RecordingNotes.For(data, model, result.Law),
            OnData(Rounding.Describe(model.Scheme.Grid, options)),
            Rounding.OnRoundedZeros(model, data, options),
            OnData(model.ReplacesLian ? "The estimator lian needs exact values, so maximum likelihood was used." : null),
            Dependence.Check(data),
        ];
        result = result with
        {
            Model = model,
            DescribesRecorded = RecordingNotes.IsMostlyHidden(data, model, result.Law),
            Source = Calibration.MustUndoPenalty(model, tests) ? workspace.WithoutPenalty().Copy() : result.State,
            Remarks = [.. data.Notes, .. result.Remarks, .. onData.OfType<Note>()],
        };
        return new FittedData(data, workspace, outcome, result);
    }

    private static Note? OnData(Phrase? words) => words is null ? null : new Note(NoteKind.Data, words);
}
