namespace Goodfit.Tests.Likelihood;

/// <summary>A random walk up a recording's plain likelihood. It shares only the family's bounds with the fitter.</summary>
internal static class BlindSearch
{
    private const int Steps = 250;

    public static double Highest(Recording recording, Family family, double[] start)
    {
        var fitter = (Fitter)family.Definition;
        var standIn = new StandInSample(fitter);
        standIn.SpreadEvenly(recording.ToSample(), fitter.Admits(start, family.Free));
        var (median, spread) = standIn.Centre();
        var setting = new SearchSetting(
            family.Free, recording.Rows.Sum(row => row.Weight), median, spread, recording.Rows.Min(row => row.Upper));

        var random = new Random(1);
        double[] best = start;
        double highest = Height(start), stride = 0.1;
        for (int step = 0; step < Steps; step++)
        {
            double[] trial = [.. best.Select((value, i) => value + stride * (2 * random.NextDouble() - 1) * SizeOf(i))];
            double height = Height(trial);
            stride *= height > highest ? 1.5 : 0.93;
            if (height > highest)
                (best, highest) = (trial, height);
        }
        return highest;

        double SizeOf(int i) => family.Kernel.Parameters[i].Role == Role.Location ? spread : Math.Abs(best[i]) + 1e-3;

        double Height(double[] values)
        {
            bool isWithin = family.Free.Indices().All(i => fitter.SearchRange(i, values, setting).Contains(values[i]));
            bool isLaw = isWithin && fitter.IsLaw(values);
            return isLaw ? recording.LogLikelihood(family.Kernel.With(values)) : double.NegativeInfinity;
        }
    }
}
