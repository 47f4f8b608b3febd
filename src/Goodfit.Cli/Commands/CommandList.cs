using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary>Every command with its examples, in the order of the help.</summary>
internal static class CommandList
{
    public static ToolCommand[] Create() =>
    [
        new AnalysisCommand(
            Job.Compare,
            failsWhen: "no family is recommended for some column or group",
            "goodfit compare ais.csv -c Fe",
            "goodfit compare ais.csv -c BMI --by sex --families normal,lognormal,gamma"),
        new AnalysisCommand(
            Job.Test,
            failsWhen: "some column or group is rejected, skipped or gets no verdict",
            "goodfit test ais.csv -c BMI --by sex -f sgn",
            "goodfit test ais.csv -c Ht --tests shapiro-wilk,ad --fail-on-reject"),
        new AnalysisCommand(
            Job.Fit,
            failsWhen: null,
            "goodfit fit ais.csv -c Fe -f gamma",
            "goodfit fit ais.csv -c BMI -f \"sgn(shape=2)\" --format json"),
        new StudyCommand(
            Job.Critical,
            hasReport: false,
            "goodfit critical -f normal -n 10,30 --tests shapiro-wilk,elv --alpha 0.1,0.05",
            "goodfit critical -f gamma --null \"gamma(2,1)\" -n 50 --tests ad"),
        new StudyCommand(
            Job.Power,
            hasReport: true,
            "goodfit power -f normal -n 30,50 --tests shapiro-wilk,apd --against \"student-t(0,1,5)\"",
            "goodfit power --tests shapiro-wilk --against \"chi-squared(5)\" --power 0.8",
            "goodfit power study.toml --out results"),
        new MergeCommand("goodfit merge results", "goodfit merge results --rank --format latex"),
        new SampleCommand(
            "goodfit sample \"gamma(2,1)\" -n 100",
            "goodfit sample \"0.7*normal(3,2)+0.3*normal(-3,1)\" -n 500 --seed 1"),
        new ToolCommand(
            Job.Eval,
            "goodfit eval \"normal(0,1)\" --cdf -1.96",
            "goodfit eval \"weibull(1.5,100)\" --quantile 0.1"),
        new ToolCommand(Job.List, "goodfit list families", "goodfit list tests --format json"),
    ];
}
