namespace Goodfit;

/// <summary>
/// Tells values that merely round to an end of a family's range, such as 0, from a share that truly lies on it.
/// </summary>
/// <remarks>
/// Near an end, the probability within a distance d grows as a power of d, or slower. So the power that the next values show
/// bounds the share that can round to the end. A likelihood-ratio test asks whether the data hold more.
/// </remarks>
internal static class EndHeap
{
    // Rounded values pass this many standard errors about once in 4,000 samples.
    private const double ClearScore = 3.5;

    // The power is taken from at least this many of the nearest observations and distinct values.
    private const int FewestObservations = 30, FewestValues = 5;

    // A lower power is a spike that few distributions have, and is believed only if the next values show it themselves.
    private const double LeastUsualPower = 0.4;

    // The search spans the powers from e⁻⁷ to e⁷.
    private const double WidestLogPower = 7, Tolerance = 1e-4;
    private const int SearchPoints = 15;

    /// <param name="end">At or beyond the least or the greatest exact value.</param>
    /// <param name="data">The sample.</param>
    /// <param name="grid">Null for values in full precision, of which none is on an end by rounding.</param>
    public static bool IsAt(double end, DataSample data, RoundingGrid? grid)
    {
        var exact = data.Rows.Where(row => row.IsExact);
        var inwards = exact.First().Lower < end ? exact.Reverse() : exact;
        var onEnd = inwards.First();
        if (onEnd.Lower != end)
            return false;
        if (grid is not { } rounding)
            return true;

        var next = Nearest(inwards.Skip(1)).ConvertAll(row => CellOf(row, end, rounding));
        return next.Count > 0 && Score(CellOf(onEnd, end, rounding), next) > ClearScore;
    }

    private static List<Observation> Nearest(IEnumerable<Observation> rows)
    {
        var nearest = new List<Observation>();
        long observations = 0;
        foreach (var row in rows)
        {
            if (observations >= FewestObservations && nearest.Count >= FewestValues)
                break;
            nearest.Add(row);
            observations += row.Count;
        }
        return nearest;
    }

    private static Cell CellOf(Observation row, double end, RoundingGrid grid)
    {
        var (lower, upper) = grid.CellOf(row.Lower);
        double toLower = Math.Abs(lower - end), toUpper = Math.Abs(upper - end);
        return new Cell(Math.Log(Math.Min(toLower, toUpper)), Math.Log(Math.Max(toLower, toUpper)), row.Count);
    }

    // The signed root of the likelihood ratio, between a share of its own and one that the power gives.
    private static double Score(Cell onEnd, List<Cell> next)
    {
        double others = next.Sum(cell => cell.Count), share = onEnd.Count / (onEnd.Count + others);
        var apart = Maximise(new PowerLikelihood(onEnd, next, SharesPower: false), -WidestLogPower);
        double leastLogPower = apart.X > Math.Log(LeastUsualPower) ? Math.Log(LeastUsualPower) : -WidestLogPower;
        var rounded = Maximise(new PowerLikelihood(onEnd, next, SharesPower: true), leastLogPower);
        double ofShare = onEnd.Count * Math.Log(share) + others * Log1P(-share);
        double root = Math.Sqrt(Math.Max(0, 2 * (apart.Value + ofShare - rounded.Value)));

        // A heap on the end draws the power down.
        return rounded.X < apart.X ? root : -root;
    }

    private static GraphPoint Maximise(PowerLikelihood likelihood, double leastLogPower) =>
        Peaks.Search(ref likelihood, leastLogPower, WidestLogPower, SearchPoints, Tolerance);

    // The observations whose distances from the end lie between two, given by their logarithms.
    private readonly record struct Cell(double LogNear, double LogFar, double Count);

    // Of the next cells given that they are not on the end, or of all the cells together.
    private readonly record struct PowerLikelihood(Cell OnEnd, List<Cell> Next, bool SharesPower) : IProfile
    {
        public double At(double logPower)
        {
            double power = Math.Exp(logPower), reach = Next[^1].LogFar;
            double logLikelihood = 0;
            foreach (var cell in Next)
            {
                double given = SharesPower ? 0 : LogBetween(OnEnd.LogFar, reach);
                logLikelihood += cell.Count * (LogBetween(cell.LogNear, cell.LogFar) - given);
            }
            return SharesPower ? logLikelihood + OnEnd.Count * power * (OnEnd.LogFar - reach) : logLikelihood;

            double LogBetween(double near, double far) => power * (far - reach) + Math.Log(-ExpM1(power * (near - far)));
        }
    }
}
