using Goodfit.Toolkit;

namespace Goodfit.Cli.Worker;

/// <summary>The options that name files and folders, which the toolkit leaves to its host, with their help.</summary>
internal static class FileOptions
{
    public const string Report = "report", Plots = "plots", Out = "out";

    public static Dictionary<string, string> Of(Job job)
    {
        var options = new Dictionary<string, string>();
        if (IsStudy(job))
            options[Out] = "The folder that keeps the study's finished work";
        if (job == Job.Compare || job == Job.Test || job == Job.Fit || job == Job.Power || job == Job.Merge)
        {
            options[Report] = "Also write a report with plots to this HTML file";
            options[Plots] = "Also save the report's figures as SVG files in this folder";
        }
        return options;
    }

    public static bool IsStudy(Job job) => job == Job.Power || job == Job.Critical || job == Job.Merge;
}
