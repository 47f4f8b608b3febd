using System.CommandLine;
using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Commands;

internal sealed class FitCommand : AnalysisCommand
{
    public FitCommand()
        : base(
            "fit",
            "Estimate a family's parameters, with standard errors and intervals",
            "goodfit fit ais.csv -c Fe -f gamma",
            "goodfit fit ais.csv -c BMI -f \"sgn(shape=2)\" --format json")
    {
        Flags.Family.Description = "The family, with any parameters fixed: sgn, pareto(minimum=1)";
        Flags.Replicates.Description = "The number of simulated samples behind the intervals; 0 for none [default: 9999]";
        AddOptions(Flags.Family);
    }

    protected override IReadOnlyList<Family> ReadFamilies(ParseResult parsed) => Flags.Family.Typed(parsed) is null
        ? throw new InvalidInputException("fit needs a family, such as -f gamma. 'goodfit compare' finds one that suits.")
        : base.ReadFamilies(parsed);

    protected override Analysis Analyse(
        Analysis sample, Analyser analyser, IReadOnlyList<Family> families, IProgress<double> progress,
        CancellationToken cancellation) =>
        sample with { Fit = analyser.Fit(sample.Data, families[0], progress, cancellation) };
}
