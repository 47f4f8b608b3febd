using System.Globalization;
using Goodfit.Tests.Likelihood;

namespace Goodfit.Tests.Incomplete;

internal static class Samples
{
    public static IncompleteSample Of(Recording recording) =>
        new IncompleteSample(recording.Rows.Select(row => Observation.Between(row.Lower, row.Upper, row.Weight)))
            .Truncate(recording.WindowLower, recording.WindowUpper);

    public static IncompleteSample Example(string name) => Of(Recordings.Example(name));

    /// <summary>The only column of a file in the reference folder.</summary>
    public static double[] Column(string name) =>
        [.. File.ReadLines(Repository.PathOf($"tests/Goodfit.Tests/Reference/{name}.csv")).Skip(1)
            .Select(line => double.Parse(line, CultureInfo.InvariantCulture))];
}
