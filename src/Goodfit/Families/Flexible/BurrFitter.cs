using System.Runtime.Intrinsics;
using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>
/// For a given tail the likelihood is concave in the slope and the intercept of a line in ln x. The tail is tried on a grid
/// between its near-Weibull and near-Pareto bounds, and all three then climb from the best point.
/// </summary>
internal sealed class BurrFitter() : PositiveFitter(BurrKernel.Instance)
{
    private const int Shape = 0, Tail = 1, Scale = 2;
    private const int Slope = 0, LogTail = 1, Intercept = 2;
    private const double LeastTail = 0.02, MostTail = 1000;
    private const int GridPoints = 12;
    private const double GridTolerance = 1e-5, LongestStep = 100;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var (x, free) = (problem.Sorted, problem.Free);
        double unit = free.Contains(Scale) ? x.Values[x.Count / 2] : parameters[Scale];
        using var frame = problem.Scratch.Open();
        var logs = Logarithms(x, unit, frame.Take());
        double spread = Math.Sqrt(logs.MeanSquareAbout(0));
        var likelihood = new Likelihood(logs, spread, free.Contains(Scale));

        var (least, most) = free.Contains(Tail) ? (LeastTail, MostTail) : (parameters[Tail], parameters[Tail]);
        int points = free.Contains(Tail) ? GridPoints : 1;
        var start = Vector256.Create(free.Contains(Shape) ? 1 : parameters[Shape] * spread, 0, 0, 0);
        var best = LocalMaximum.None;
        for (int i = 0; i < points; i++)
        {
            start = start.WithElement(LogTail, double.Lerp(Math.Log(most), Math.Log(least), i / (GridPoints - 1.0)));
            var local = NewtonAscent.Climb(ref likelihood, start, LineBox(start, free), GridTolerance);
            best = best.OrHigher(local);
            start = local.Point;
        }
        var box = LineBox(best.Point, free).Open(LogTail, Math.Log(least), Math.Log(most), 1);
        best = NewtonAscent.Climb(ref likelihood, best.Point, box);

        double logTail = best.Point[LogTail];
        bool onBound = free.Contains(Tail) && (logTail <= box.Lower[LogTail] || logTail >= box.Upper[LogTail]);
        if (free.Contains(Shape))
            parameters[Shape] = best.Point[Slope] / spread;
        if (free.Contains(Tail))
            parameters[Tail] = Math.Exp(logTail);
        if (free.Contains(Scale))
            parameters[Scale] = unit * Math.Exp((logTail - best.Point[Intercept]) / parameters[Shape]);
        return best.Converged ? new FitOutcome(FitStatus.Fitted, ParameterSet.None.With(Tail, onBound)) : FitOutcome.Failed;
    }

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting) =>
        index == Tail ? Interval.Closed(LeastTail, MostTail) : base.SearchRange(index, parameters, setting);

    // The scale grows with a large tail, and the shape with a small one.
    public override ParameterSet Irregular(ParameterSet onBound) => onBound.IsEmpty ? onBound : ParameterSet.All(Scale + 1);

    public override ParameterSet Diverging(ReadOnlySpan<double> parameters, ParameterSet onBound) =>
        ParameterSet.None.With(parameters[Tail] > 1 ? Scale : Shape, onBound.Contains(Tail));

    public override string ExplainBound(int index, double value) => value > 1
        ? $"The tail reached {Text.Exact(MostTail)}, the most that is tried. weibull fits as well with one parameter fewer."
        : $"The tail reached {Text.Exact(LeastTail)}, the least that is tried. pareto fits as well with one parameter fewer.";

    private static SearchBox LineBox(Point point, ParameterSet free) => SearchBox.Around(point)
        .Open(Slope, 0, double.PositiveInfinity, LongestStep, free.Contains(Shape))
        .Open(Intercept, double.NegativeInfinity, double.PositiveInfinity, LongestStep, free.Contains(Scale));

    // The mean of ln(slope · tail) + z − (tail + 1) ln(1 + eᶻ), with z = slope · log/spread + intercept − ln tail. Taking ln tail
    // from the intercept keeps that steady as the tail grows. With a known scale, z has no constant term.
    private readonly struct Likelihood(LaneArray logs, double spread, bool fitsScale) : IObjective
    {
        private readonly double meanScore = logs.Mean() / spread;

        public Jet At(Point point)
        {
            var (slope, logTail) = (Jet.Coordinate(point, Slope), Jet.Coordinate(point, LogTail));
            var constant = fitsScale ? Jet.Coordinate(point, Intercept) - logTail : Jet.Constant(0);
            var softPlus = MeanSoftPlus(slope.Value, constant.Value).After(slope, constant, default);
            return slope.Log() + logTail + meanScore * slope + constant - (logTail.Exp() + 1) * softPlus;
        }

        private Jet MeanSoftPlus(double slope, double constant)
        {
            double perSpread = 1 / spread;
            Lanes total = default, shares = default, firstShares = default;
            Lanes bends = default, firstBends = default, secondBends = default;
            for (int i = 0; i < logs.Blocks; i++)
            {
                var score = logs[i] * perSpread;
                var z = slope * score + constant;
                var odds = Exp(-Abs(z));
                var larger = logs.Live(i, 1 / (1 + odds));
                var share = Select(z > 0, larger, odds * larger);
                var bend = odds * larger * larger;
                total += logs.Live(i, Max(z, 0) + Log1P(odds));
                shares += share;
                firstShares += share * score;
                bends += bend;
                firstBends += bend * score;
                secondBends += bend * score * score;
            }
            return 1.0 / logs.Count
                * Jet.Of(Sum(total), (Sum(firstShares), Sum(shares), 0), Sum(secondBends), (Sum(firstBends), Sum(bends)));
        }
    }
}
