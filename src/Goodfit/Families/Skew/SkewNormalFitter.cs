using System.Runtime.Intrinsics;
using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>
/// A <see cref="SkewFitter"/> with a shorter way for three free parameters. The location and scale are profiled out, which leaves
/// the intercept and gradient of Φ's argument in the standardised data. Slant 0 is always stationary, so Newton's method starts
/// from the slants 3 and −3, and the results compete with the normal fit and, under <c>ml</c>, with both half-normal limits.
/// At slant 0 the information is singular, and there are no standard errors.
/// </summary>
internal sealed class SkewNormalFitter() : SkewFitter(SkewNormalKernel.Instance)
{
    // Below this slant a climb is heading for the normal. Against the sample's skewness that is plain much sooner, because
    // near slant 0 the two sides differ by the third moment alone.
    private const double LeastSlant = 0.05, LeastContrarySlant = 0.6;

    // The coordinates of a climb; Profile.Line explains them.
    private const int Intercept = 0, LogGradient = 1;
    private const double LeastLogGradient = -5, MostLogGradient = 16;

    // The slant is 3 here.
    private static Point Start => Vector256.Create(1.3, 0.67, 0, 0);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        if (problem.Free.Count < parameters.Length)
            return base.Fit(problem, parameters);

        var x = problem.Sorted;
        double mean = x.Mean();
        double sd = Math.Sqrt(x.MeanSquareAbout(mean));
        bool penalised = problem.Estimator == Estimator.Penalised;
        var box = SearchBox.Around(default)
            .Open(Intercept, double.NegativeInfinity, double.PositiveInfinity, 1)
            .Open(LogGradient, LeastLogGradient, MostLogGradient, 1);
        var cubes = Lanes.Zero;
        for (int i = 0; i < x.Blocks; i++)
            cubes += x.Live(i, Square((x[i] - mean) / sd) * (x[i] - mean));

        (double Gain, double Distance, double Width, double Slant) best = (0, 0, 1, 0);
        foreach (double side in (ReadOnlySpan<double>)[1, -1])
        {
            double edge = (side > 0 ? mean - x.First : x.Last - mean) / sd;
            double leastSlant = side * Sum(cubes) < 0 ? LeastContrarySlant : LeastSlant;
            var profile = new Profile(x, mean, side / sd, edge, leastSlant, penalised);
            var maximum = NewtonAscent.Climb(ref profile, Start, box);
            if (!maximum.Converged)
                return FitOutcome.Failed;
            if (maximum.Value > best.Gain)
            {
                var (intercept, gradient, squaredLength) = Profile.Line(maximum.Point);
                double slant = Math.Sqrt(profile.SquaredSlant(squaredLength).Value);
                best = (maximum.Value, side * intercept.Value / gradient.Value, slant / gradient.Value, side * slant);
            }

            double halfNormalGain = Ln2 - 0.5 * Log1P(edge * edge);
            if (!penalised && halfNormalGain >= best.Gain)
            {
                edge += SlantRules.Clearance / SlantRules.StandIn * double.Hypot(1, edge);
                best = (halfNormalGain, side * edge, double.Hypot(1, edge), side * SlantRules.StandIn);
            }
        }
        parameters[Location] = mean - sd * best.Distance;
        parameters[Scale] = sd * best.Width;
        parameters[Slant] = best.Slant;
        return new FitOutcome(FitStatus.Fitted, ParameterSet.None.With(Slant, Math.Abs(best.Slant) == SlantRules.StandIn));
    }

    // The mean objective above the normal's, at Φ's argument b + ηz. The smallest z is −edge.
    private readonly struct Profile(
        LaneArray x, double mean, double perUnit, double edge, double leastSlant, bool penalised) : IObjective
    {
        // b, η and b² + η². The coordinates are b√(1 + η²)/η² and ln η, in which the likelihood's ridge is nearly straight.
        public static (Jet Intercept, Jet Gradient, Jet SquaredLength) Line(Point point)
        {
            var gradient = Jet.Coordinate(point, LogGradient).Exp();
            var square = gradient * gradient;
            var intercept = Jet.Coordinate(point, Intercept) * square * (square + 1).Sqrt().Reciprocal();
            return (intercept, gradient, intercept * intercept + square);
        }

        public Jet At(Point point)
        {
            var (intercept, gradient, squaredLength) = Line(point);
            var squaredSlant = SquaredSlant(squaredLength);
            var gain = MeanLogCdf(intercept.Value, gradient.Value).After(intercept, gradient, default)
                + Jet.Coordinate(point, LogGradient) - 0.5 * squaredSlant.Log() + Ln2;
            if (penalised)
            {
                var misfit = 0.5 * (squaredLength * squaredSlant.Reciprocal() - 1);
                gain = gain - misfit - 1.0 / x.Count * SlantRules.Penalty(squaredSlant);
            }

            // With every value inside and so steep a slant, the half-normal is higher than anything ahead.
            bool nearHalfNormal = !penalised && intercept.Value - gradient.Value * edge > 1 && gradient.Value > 3.0 * x.Count;
            bool nearNormal = squaredSlant.Value < Square(gain.Value < 0 ? leastSlant : LeastSlant);
            return nearHalfNormal || nearNormal ? Jet.Constant(gain.Value) : gain;
        }

        // The best one for a given b² + η² = r: r itself, or under the penalty the root of c₂(1 + 2c₁/n)A² + (1 − c₂r)A − r.
        public Jet SquaredSlant(in Jet squaredLength)
        {
            if (!penalised)
                return squaredLength;
            double leading = SlantRules.PenaltyRate * (1 + 2 * SlantRules.PenaltyWeight / x.Count);
            var middle = SlantRules.PenaltyRate * squaredLength - 1;
            return 0.5 / leading * (middle + (middle * middle + 4 * leading * squaredLength).Sqrt());
        }

        private Jet MeanLogCdf(double intercept, double gradient)
        {
            Lanes logs = default, product = Lanes.One, slope = default;
            Lanes slopeZ = default, bend = default, bendZ = default, bendZZ = default;
            for (int i = 0; i < x.Blocks; i++)
            {
                Lanes z = (x[i] - mean) * perUnit, live = x.Live(i, Lanes.AllBitsSet);
                var term = new NormalLogCdf(intercept + gradient * z);
                product *= Select(live, term.Factor, Lanes.One);
                logs += term.Exponent & live;
                slope += term.Slope & live;
                slopeZ += term.Slope * z & live;
                bend += term.Curvature & live;
                bendZ += term.Curvature * z & live;
                bendZZ += term.Curvature * z * z & live;
                if ((x.Blocks - 1 - i) % NormalLogCdf.SafeProduct == 0)
                    (logs, product) = (logs + Log(product), Lanes.One);
            }
            return 1.0 / x.Count * Jet.Of(Sum(logs), (Sum(slope), Sum(slopeZ), 0), Sum(bend), (Sum(bendZ), Sum(bendZZ)));
        }
    }
}
