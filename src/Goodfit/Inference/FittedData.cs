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
        int least = family.Definition.LeastCount(family, data.Dimension);
        if (data.Count < least)
            throw Refusals.TooFew(family, least, data);
        return new Model(family, data.Count, data.Dimension) { Scheme = new Scheme(Rounding.GridFor(data, options)) };
    }

    public static FittedData Create(DataSample data, Family family, IReadOnlyList<Statistic> tests, AnalysisOptions options) =>
        Create(data, ModelFor(data, family, options), tests, options);

    public static FittedData Create(DataSample data, Model model, IReadOnlyList<Statistic> tests, AnalysisOptions options)
    {
        var (family, grid) = (model.Family, model.Scheme.Grid);
        var workspace = Workspace.Create(model, tests);
        workspace.Load(data, grid);
        var outcome = workspace.Fit();
        if (!outcome.Succeeded && !(outcome.Status == FitStatus.OutsideSupport && family.Free.IsEmpty))
            throw Refusals.NoMaximum(family);

        var result = workspace.Describe(outcome, data);
        List<Note> notes = [.. data.Notes, .. result.Remarks];
        if (data.Missing > 0)
            notes.Add(new(NoteKind.Data, $"Left out as missing: {Text.Count(data.Missing, data.Dimension > 1 ? "row" : "value")}."));
        if (Rounding.Describe(grid, options) is { } rounding)
            notes.Add(new(NoteKind.Data, rounding));
        result = result with { Remarks = notes, Model = model };
        return new FittedData(data, workspace, outcome, grid is { } used ? GroupedFit.AddTo(result, data, used) : result);
    }
}
