namespace Goodfit.Toolkit.Output;

/// <summary>The results of <c>compare</c>, <c>test</c> and <c>fit</c> in full, for a reader who is not a statistician.</summary>
internal sealed class FindingsText(AnalysisFindings findings, IPage page)
{
    public void Write()
    {
        foreach (var analysis in findings.Analyses)
        {
            page.Title(findings.TitleOf(analysis));
            if (analysis.Fit is { } fit)
                Write(analysis, fit);
            else
                page.Paragraph($"Skipped. {analysis.Skipped}");
        }
    }

    private void Write(Analysis analysis, FitResult fit)
    {
        // No reader should meet the figures of a rejected fit before the rejection.
        bool leadsWithVerdict = fit.Test is { Rejected: true };
        if (leadsWithVerdict)
            WriteVerdict(analysis);
        SampleText.WriteSummary(page, analysis.Data);
        if (analysis.Comparison is { } comparison)
            WriteRanking(comparison);
        WriteFit(analysis, fit);
        SampleText.WriteBesideFit(page, analysis.Data, fit);
        if (analysis.Test is { } result)
            WriteTests(result);
        page.List("Notes", analysis.Notes);
        if (!leadsWithVerdict)
            WriteVerdict(analysis);
    }

    private void WriteVerdict(Analysis analysis)
    {
        if ((analysis.Verdict ?? analysis.VerdictOnFit) is not { } verdict)
            return;
        page.Gap();
        page.Paragraph(verdict, "Verdict: ");
    }

    public void WriteRanking(Comparison comparison)
    {
        page.Heading("Families, best first by AIC");
        var table = new Table("family", "parameters", "AIC", "ΔAIC", "weight", "BIC", "p-value", "")
        {
            MinorColumns = [1, 2, 4, 5],
        };
        var folded = Folded(comparison);
        var shown = comparison.Candidates.Except(folded).ToList();
        foreach (var candidate in shown)
        {
            if (candidate.Result is not { Fit: var fit } result)
                continue;
            table.Add(
                candidate.Family.ToString(), fit.FreeParameters, TableCell.Decimals(fit.Aic, 1),
                TableCell.Decimals(candidate.DeltaAic, 1), TableCell.Decimals(candidate.AkaikeWeight, 2),
                TableCell.Decimals(fit.Bic, 1), PValueFigure.Of(result).Cell,
                comparison.Standing(candidate) + (fit.IsOnBound ? " *" : ""));
        }
        page.Table(table);
        if (shown.Exists(each => each.Result?.Fit.IsOnBound == true))
        {
            var test = Mention.QuotedJob("test") + " with " + Phrase.Option("family");
            page.Lines([findings.Spell("* The fit lies on a bound of its parameters. " + test + " explains it.")]);
        }
        if (folded.Count > 0)
        {
            string names = Text.List(folded.Select(each => each.Family.ToString()));
            var line = $"{names}. " + Phrase.Option("details") + " shows their figures.";
            page.List($"Clearly worse ({comparison.Recommendation.WhyWorse})", [findings.Spell(line)]);
        }
        page.List("Not fitted", [.. Reasons(comparison.Candidates.Where(each => each.Skipped is not null))]);
    }

    // The line that names them would save nothing for one or two.
    private IReadOnlyList<Candidate> Folded(Comparison comparison)
    {
        var worse = comparison.Recommendation.ClearlyWorse;
        return findings.Presentation.Details || worse.Count <= 2 ? [] : worse;
    }

    // Families that were skipped for the same reason share one line.
    private IEnumerable<string> Reasons(IEnumerable<Candidate> skipped) =>
        from each in skipped
        group each.Family.ToString() by findings.Spell(each.Cause ?? each.Reason!) into alike
        select $"{Text.List(alike)}: {alike.Key}";

    public void WriteFit(Analysis analysis, FitResult fit)
    {
        page.Heading(fit.Family.Free.IsEmpty
            ? $"The law {fit.Family}, with nothing to fit"
            : $"Fit of {fit.Family} by {fit.Family.Estimator.InWords()}");
        string level = Text.Percent(fit.Confidence ?? 0);
        var table = new Table("parameter", "estimate", "standard error", $"{level} from", "to", "");

        // The matrices are symmetric, so one triangle says it all.
        foreach (var parameter in fit.Parameters.Where(each => each.Position is not [var row, var column] || row <= column))
        {
            var (lower, upper) = parameter.Limits.Cells(limit => parameter.Cell(limit, analysis.Data));
            table.Add(
                parameter.Label([.. analysis.Columns.Select(Names.Shorten)]),
                parameter.Cell(parameter.Estimate, analysis.Data),
                parameter.StandardError is { } error ? TableCell.Number(error, Figures.Significant(error, 3)) : default,
                lower,
                upper,
                parameter switch
                {
                    { IsFixed: true } => "fixed",
                    { IsOnBound: true } => "on a bound",
                    _ => null,
                });
        }
        page.Table(table);
        string penalty = fit.Penalty == 0 ? "" : $"penalty {Figures.Decimals(fit.Penalty, 3)}, ";
        string criteria = $"{penalty}AIC {Figures.Decimals(fit.Aic, 1)}, BIC {Figures.Decimals(fit.Bic, 1)}";
        page.Lines([$"log-likelihood {Figures.Decimals(fit.LogLikelihood, 3)}, {criteria}"]);
        CanonicalOutput.WriteSlant(page, fit);
        if (fit.Family.Name == Family.Normal.Name && !fit.Parameters.Any(parameter => parameter.IsFixed))
            page.Lines(["The fitted sd divides by n, and the sample's sd by n - 1."]);
        if (analysis.Comparison is null)
            page.Lines(IntervalWords.Sources([fit]).Select(source => $"The intervals come from {source}."));
        new DerivedText(findings, page).Write(analysis);
    }

    public void WriteTests(TestResult result)
    {
        if (!result.IsTested)
            return;
        var ran = result.Ran.ToList();
        page.Heading($"Tests of {result.Fit.Family.Name} (a small p-value speaks against it)");
        var table = new Table("test", "", "statistic", "p-value", "error") { MinorColumns = [1] };
        foreach (var outcome in ran)
        {
            var pValue = PValueFigure.Of(outcome);
            table.Add(
                outcome.Id, outcome.Test.Description, outcome.Statistic, pValue.Cell,
                outcome.PValueError is null ? "formula" : pValue.ErrorCell(outcome.PValueError));
        }
        var combined = PValueFigure.Of(result);
        if (ran.Count > 1)
        {
            var error = combined.ErrorCell(result.CombinedPValueError);
            table.Add("combined", "All these tests together", default, combined.Cell, error);
        }
        page.Table(table);
        if (result.Simulation is { Replicates: var replicates })
        {
            string samples = Text.Count(replicates, "sample");
            var remark = combined.IsLimit
                ? $"{PValueFigure.AtMost} marks the least that this run of {samples} can show; "
                    + "the true p-value may be far smaller."
                : $"The errors come from simulating {samples}; more " + Phrase.Option("replicates") + " shrink them.";
            page.Lines([findings.Spell(remark)]);
        }

        page.List("Not run", [.. result.Tests.Select(outcome => outcome.Reason).OfType<Phrase>().Select(findings.Spell)]);
        page.List("How the data compare", [.. ran.Select(Explanation).OfType<string>()]);
        if (ran.Select(outcome => SecondPowerFigures.In(outcome.Details)).FirstOrDefault(each => each is not null) is { } shape)
            WriteShape(shape);
    }

    private static string? Explanation(TestOutcome outcome)
    {
        string? limits = EbnerLiebenbergVisagie.LargeSamplePValues(outcome.Details) is { } pValues
            ? $"In large samples its p-value is {Figures.Significant(pValues.Limit, 3)} by the limit law, and "
                + $"{Figures.Significant(pValues.Pearson, 3)} by the Pearson curve."
            : null;
        return $"{outcome.Interpretation} {limits}".Trim() is [_, ..] words ? $"{outcome.Id}: {words}" : null;
    }

    private void WriteShape(SecondPowerFigures shape)
    {
        page.Heading("Shape (normal data give a Z between -2 and 2 about 95 times in 100)");
        var table = new Table("measure", "value", "Z", "a high Z means");
        table.Add("skewness B2", TableCell.Decimals(shape.Skewness, 3), Score(shape.SkewnessScore), "skewed to the right");
        table.Add("kurtosis K2", TableCell.Decimals(shape.Kurtosis, 3), Score(shape.KurtosisScore), "long tails, or skew");
        table.Add("kurtosis net of skewness", default, Score(shape.NetKurtosisScore), "long tails");
        page.Table(table);

        static TableCell Score(double z) => TableCell.Decimals(z, 2);
    }
}
