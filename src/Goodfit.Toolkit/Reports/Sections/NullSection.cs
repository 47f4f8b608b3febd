namespace Goodfit.Toolkit.Reports;

/// <summary>Each test's statistic among its simulated values.</summary>
internal static class NullSection
{
    public static void Write(Html html, SimulatedStatistics simulated, AnalysisFindings findings)
    {
        html.Heading("How unusual are these data?");
        if (simulated.Null is { Replicates: > 0 } distribution)
        {
            html.Panels([.. simulated.Outcomes.Select((outcome, i) => NullPlot.Create(outcome, distribution.Sorted(i)))]);
            if (!simulated.IsBehindPValues)
            {
                html.Aside($"These {Text.Whole(distribution.Replicates)} samples were simulated for the figures alone. The "
                    + "p-values do not rest on them.");
            }
        }
        else if (simulated.Outcomes.Count > 0)
        {
            html.Aside("There are no figures, because no simulated sample could be fitted.");
        }
        if (simulated.LeftOut.Count > 0)
        {
            string tests = Text.List(simulated.LeftOut.Select(outcome => outcome.Id));
            html.Aside(findings.Spell($"There is no figure for {tests}: the p-value came from a formula, and simulating so large "
                + "a sample would take long. Add " + Remedies.Simulate + " to see it."));
        }
    }
}
