namespace Goodfit;

/// <summary>
/// The most likely law of counts with P(X ≤ k) held. The first free parameter is solved from that condition, and the others are
/// searched one within the other. Nothing is allocated.
/// </summary>
internal static class HeldTailFit
{
    private const int GridPoints = 7;
    private const double Tolerance = 1e-5;

    /// <param name="fitter">The family.</param>
    /// <param name="sample">The counts.</param>
    /// <param name="free">At least one parameter.</param>
    /// <param name="tail">Its value is a whole number in the support, below the greatest.</param>
    /// <param name="parameters">Holds the fixed ones, and receives the rest.</param>
    public static FitOutcome Run(
        CountFitter fitter, Frequencies sample, ParameterSet free, HeldQuantile tail, double[] parameters)
    {
        var problem = new Problem(fitter, sample, tail, parameters, free.First);
        return double.IsFinite(Maximise(problem, free.Without(free.First))) ? FitOutcome.Fitted : FitOutcome.Failed;
    }

    // Leaves the best parameters in place.
    private static double Maximise(Problem problem, ParameterSet searched)
    {
        if (searched.IsEmpty)
            return Solve(problem) ? problem.Fitter.LogLikelihood(problem.Sample, problem.Parameters) : double.NegativeInfinity;
        var profile = new Profile(problem, searched);
        return profile.At(Peaks.Search(ref profile, 0, 1, GridPoints, Tolerance).X);
    }

    private static bool Solve(Problem problem)
    {
        var range = problem.Fitter.Kernel.Parameters[problem.Solved].Range;
        var condition = new Condition(problem, range.Upper, Sign: 1);
        double atLeast = condition.ScoreAt(Condition.Least), atMost = condition.ScoreAt(Condition.Most);
        if (!(atLeast * atMost < 0))
            return false;
        condition = condition with { Sign = Math.Sign(atLeast) };
        double root = ScoreSearch.Root(
            ref condition, new GraphPoint(Condition.Least, Math.Abs(atLeast)), new GraphPoint(Condition.Most, -Math.Abs(atMost)));
        problem.Parameters[problem.Solved] = condition.ValueAt(root);
        return !double.IsNaN(root);
    }

    private readonly record struct Problem(
        CountFitter Fitter, Frequencies Sample, HeldQuantile Tail, double[] Parameters, int Solved);

    /// <summary>The gap to the held tail in log odds, along the log odds of the solved parameter within its range.</summary>
    private readonly record struct Condition(Problem Problem, double Top, int Sign) : IScoredProfile
    {
        public const double Least = 0, Most = 90;

        private const double Middle = 60;

        public double ValueAt(double x) => Top / (1 + Math.Exp(Middle - x));

        public double At(double x) => -Math.Abs(ScoreAt(x));

        public double ScoreAt(double x)
        {
            Problem.Parameters[Problem.Solved] = ValueAt(x);
            var tails = Problem.Fitter.Kernel.TailsAt(Problem.Parameters, Problem.Tail.Value);
            double gap = tails.LogLower[0] - tails.LogUpper[0] - Math.Log(Problem.Tail.Lower / Problem.Tail.Upper);

            // Far from the root the gap is vast, which would mislead the interpolation.
            return Sign * Math.Asinh(Math.Clamp(gap, -1e100, 1e100));
        }
    }

    /// <summary>The likelihood at its best for each value of one parameter, which runs through its range from 0 to 1.</summary>
    private readonly record struct Profile(Problem Problem, ParameterSet Searched) : IProfile
    {
        private const double MostShare = 0.999;

        public double At(double x)
        {
            int index = Searched.First;
            var kernel = Problem.Fitter.Kernel;

            // No more zeros can be added than the held tail has room for.
            Problem.Parameters[index] = index == kernel.Inflation
                ? x * MostShare * Problem.Tail.Lower
                : Stretch(x, kernel.Parameters[index].Range.Upper * MostShare);
            return Maximise(Problem, Searched.Without(index));
        }

        // A dispersion or a correlation begins to matter at about one over the largest count.
        private double Stretch(double x, double top)
        {
            double unit = 1 / (1 + Problem.Sample.Highest);
            return unit * ExpM1(x * Log1P(top / unit));
        }
    }
}
