namespace Goodfit;

/// <summary>The user's data after checking and fitting, with the workspace that holds them.</summary>
internal sealed record FittedData(Workspace Workspace, FitOutcome Outcome, FitResult Result)
{
    /// <summary>Refuses data that have the wrong number of columns for the family, or too few rows.</summary>
    public static Model Check(DataSample data, Family family)
    {
        if (!family.IsMultivariate && data.Dimension > 1)
        {
            throw new InvalidInputException(
                $"{family.Name} describes one column, but the data have {data.Dimension}. Give one at a time.");
        }
        int least = family.Definition.LeastCount(family, data.Dimension);
        if (data.Count >= least)
            return new Model(family, data.Count, data.Dimension);

        string missing = data.Missing > 0 ? $" ({Text.Whole(data.Missing)} more are missing)" : "";
        throw new InvalidInputException(
            $"{family} needs at least {Text.Count(least, family.IsMultivariate ? "row" : "value")}, but the data "
            + $"have {data.Count}{missing}. Give more data, or a family with fewer parameters.");
    }

    public static FittedData Create(DataSample data, Family family, IReadOnlyList<Statistic> tests, AnalysisOptions options)
    {
        var workspace = Workspace.Create(Check(data, family), tests);
        var grid = Rounding.GridFor(data, options);
        workspace.Load(data, grid);
        var outcome = workspace.Fit();
        if (!outcome.Succeeded && !(outcome.Status == FitStatus.OutsideSupport && family.Free.IsEmpty))
        {
            throw new InvalidInputException(
                $"The fit of {family} found no maximum for these data. Heavy ties, a vast outlier or a "
                + "fixed value far from the data can cause this; try --resolution, another fixed value or another family.");
        }

        var result = workspace.Describe(outcome, data);
        List<string> notes = [.. result.Notes];
        if (data.Missing > 0)
            notes.Add($"Left out as missing: {Text.Count(data.Missing, data.Dimension > 1 ? "row" : "value")}.");
        if (Rounding.Describe(grid, options) is { } rounding)
            notes.Add(rounding);
        result = result with { Notes = notes, Resolution = grid?.Step };
        return new FittedData(workspace, outcome, grid is { } used ? GroupedFit.AddTo(result, data, used) : result);
    }
}
