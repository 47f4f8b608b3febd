namespace Goodfit;

/// <summary>
/// With h = ½ ln(x/scale), the best shape is twice the root mean square of sinh h. That leaves a search in ln scale, whose only
/// peak lies between the harmonic and the arithmetic mean (Birnbaum &amp; Saunders 1969).
/// </summary>
internal sealed class BirnbaumSaundersFitter() : PositiveFitter(BirnbaumSaundersKernel.Instance)
{
    private const int Shape = 0, Scale = 1;

    // As a share of the range that is searched.
    private const double Tolerance = 1e-7;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var x = problem.Sorted;
        bool fitsShape = problem.Free.Contains(Shape), fitsScale = problem.Free.Contains(Scale);
        double unit = fitsScale ? x.Mean() : parameters[Scale];
        using var frame = problem.Scratch.Open();
        var logs = Logarithms(x, unit, frame.Take());
        var profile = new Profile(logs, fitsShape ? null : parameters[Shape]);

        double logScale = 0;
        if (fitsScale)
        {
            // A large fixed shape gives ln x two humps, and either may be the one to cover the data.
            double margin = fitsShape ? 0 : 2 * Log1P(parameters[Shape]);
            var (lower, upper) = fitsShape ? (LogHarmonicMean(logs), 0) : (logs.First - margin, logs.Last + margin);
            logScale = Peaks.Search(ref profile, lower, upper, points: fitsShape ? 3 : 17, Tolerance * (upper - lower)).X;
            parameters[Scale] = new LogUnit(unit).FromLog(new Lanes(logScale))[0];
        }
        if (fitsShape)
            parameters[Shape] = 2 * Math.Sqrt(profile.MeansAt(logScale).SinhSquare);
        return FitOutcome.Fitted;
    }

    private static double LogHarmonicMean(LaneArray logs)
    {
        var sum = Lanes.Zero;
        for (int i = 0; i < logs.Blocks; i++)
            sum += logs.Live(i, ExpM1(logs.First - logs[i]));
        return Math.Min(0, logs.First - Log1P(Sum(sum) / logs.Count));
    }

    private readonly struct Profile(LaneArray logs, double? shape) : IProfile
    {
        public double At(double x)
        {
            var (sinhSquare, logCosh) = MeansAt(x);
            return logCosh - (shape is { } known ? 2 * sinhSquare / Square(known) : 0.5 * Math.Log(sinhSquare));
        }

        public (double SinhSquare, double LogCosh) MeansAt(double logScale)
        {
            Lanes squares = default, logCoshes = default;
            for (int i = 0; i < logs.Blocks; i++)
            {
                var square = logs.Live(i, Square(Hyperbolic.Sinh(0.5 * (logs[i] - logScale))));
                squares += square;
                logCoshes += Log1P(square);
            }
            return (Sum(squares) / logs.Count, 0.5 * Sum(logCoshes) / logs.Count);
        }
    }
}
