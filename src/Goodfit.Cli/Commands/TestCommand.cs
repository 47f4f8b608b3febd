using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Commands;

internal sealed class TestCommand : AnalysisCommand
{
    public TestCommand()
        : base(
            "test",
            "Fit one family and test whether the data follow it",
            "goodfit test ais.csv -c BMI --by sex -f sgn",
            "goodfit test ais.csv -c Ht --tests shapiro-wilk,ad --fail-on-reject") =>
        AddOptions(Flags.Family, Flags.Tests, Flags.PValue, FailOnReject);

    protected override Analysis Analyse(
        Analysis sample, Analyser analyser, IReadOnlyList<Family> families, IProgress<double> progress,
        CancellationToken cancellation)
    {
        var result = analyser.Test(sample.Data, families[0], progress, cancellation);
        return sample with { Fit = result.Fit, Test = result };
    }
}
