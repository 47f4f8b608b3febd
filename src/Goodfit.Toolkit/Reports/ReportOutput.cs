using Goodfit.Toolkit.Reports;

namespace Goodfit.Toolkit;

/// <summary>Findings as a page with plots.</summary>
public static class ReportOutput
{
    /// <summary>The report of an analysis or a study. The bands of an analysis's plots take short simulations.</summary>
    /// <param name="findings">What to report.</param>
    /// <param name="command">The command or code that gives these findings again, which the report quotes.</param>
    /// <param name="needs">A sentence about anything else that the command needs.</param>
    /// <param name="progress">Receives the share done.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">The findings are of another kind.</exception>
    public static Report ToReport(
        this Findings findings, string? command = null, string? needs = null,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(findings);
        return findings switch
        {
            AnalysisFindings analyses => FindingsReport.Create(
                analyses, command, needs, Diagnostics.Of(analyses, FindingsReport.MostInFull, progress, cancellation)),
            StudyFindings study => StudyReport.Create(study, command, needs, cancellation),
            _ => throw new InvalidInputException("Only an analysis of data or a finished study has a report."),
        };
    }
}
