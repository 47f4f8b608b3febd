using static Goodfit.TwoNormals;

namespace Goodfit;

/// <summary>
/// The likelihood has many peaks. Each of 32 starts sets one run of the sorted values against the rest. They take steps of the EM
/// algorithm in rounds, after each of which the least likely drop out, and Newton's method finishes those that remain.
/// </summary>
internal sealed class NormalMixtureFitter() : Fitter(NormalMixtureKernel.Instance)
{
    private const int Cuts = 8, StartCount = 32, LastSteps = 20;
    private const int CoarseRuns = 24, FineRuns = 100;
    private const double RoughTolerance = 1e-7;

    // In observations. Fixed values can leave a component with nothing to explain, and its weight then falls to this.
    private const double LeastSize = 0.01;

    private static readonly (int Steps, int Kept)[] Rounds = [(3, 12), (6, 5)];

    // The distance between the means and the ratio of the sds set the form of the law.
    protected override bool HasOneScale => false;

    public override bool SolvesQuickly(ParameterSet free) => free.Count == ParameterNames.Count;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var (x, free) = (problem.Sorted, problem.Free);
        if (free != ParameterSet.All(parameters.Length))
            return FallbackFit.Run(this, problem, parameters);

        // On two distinct values both sds shrink to 0.
        if (OrderStatistics.CountAtMost(x.Values, x.First) == OrderStatistics.CountBelow(x.Values, x.Last))
            return FitOutcome.Failed;

        using var frame = problem.Scratch.Open();
        Span<Trial> trials = stackalloc Trial[StartCount];
        var coarse = WeightedSample.Condensed(x, CoarseRuns, frame);
        trials = Contenders(coarse, x.Count, free, parameters, trials);

        double mean = x.Mean();
        var fine = WeightedSample.Condensed(x, FineRuns, frame);
        var rough = new MixtureLikelihood(fine, mean);
        var best = LocalMaximum.None;
        foreach (var trial in trials)
        {
            var start = MixtureLikelihood.PointOf(Step(trial.Mixture, fine, free, parameters).Mixture);
            best = best.OrHigher(NewtonAscent.Climb(ref rough, start, MixtureLikelihood.Box, RoughTolerance));
        }

        // A run that straddles a wide gap has widened the components. One step of EM undoes that; Newton's method takes many.
        var whole = WeightedSample.Whole(x, frame);
        var exact = new MixtureLikelihood(whole, mean);
        var mended = Step(rough.MixtureAt(best.Point), whole, free, parameters).Mixture;
        best = NewtonAscent.Climb(ref exact, MixtureLikelihood.PointOf(mended), MixtureLikelihood.Box);
        var fitted = exact.MixtureAt(best.Point);
        Write(fitted.First.Mean <= fitted.Second.Mean ? fitted : fitted.Swapped, free, parameters);
        return best.Converged ? new FitOutcome(FitStatus.Fitted, OnBound(parameters)) : FitOutcome.Failed;
    }

    /// <summary>With some parameters fixed, the best that EM alone finds, with either component on each run.</summary>
    public override FitOutcome FindStart(in FitProblem problem, Span<double> parameters)
    {
        var (x, free) = (problem.Sorted, problem.Free);
        if (free == ParameterSet.All(parameters.Length))
            return Fit(problem, parameters);

        using var frame = problem.Scratch.Open();
        var coarse = WeightedSample.Condensed(x, CoarseRuns, frame);
        Span<Trial> trials = stackalloc Trial[2 * StartCount];
        trials = Contenders(coarse, x.Count, free, parameters, trials);
        Advance(trials, LastSteps, coarse, free, parameters);
        Write(trials[0].Mixture, free, parameters);
        return FitOutcome.Fitted;
    }

    // The means are put in order only where no value that the user fixed tells the components apart.
    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting)
    {
        var (free, held) = (setting.Free, setting.Held);
        bool isOrdered = free.Count + held.Count == parameters.Length;
        return index switch
        {
            Weight => Interval.Closed(LeastSize / setting.Count, 1 - LeastSize / setting.Count),
            Sd1 when !free.Contains(Sd2) => WithinRatioOf(parameters[Sd2]),
            Sd2 when free.Contains(Sd2) || !free.Contains(Sd1) => WithinRatioOf(parameters[Sd1]),
            Mean1 when isOrdered && held.Contains(Mean2) => Interval.Closed(double.NegativeInfinity, parameters[Mean2]),
            Mean2 when isOrdered && free.Contains(Mean2) => Interval.AtLeast(parameters[Mean1]),
            _ => base.SearchRange(index, parameters, setting),
        };
    }

    public override MixtureComponent? WeakestComponent(ReadOnlySpan<double> parameters, DataSample data, Scheme scheme)
    {
        var first = new MixtureComponent(Mean1, Sd1, 0, 0);
        var second = new MixtureComponent(Mean2, Sd2, 0, 0);
        double logOddsOfPeaks = Math.Log(parameters[Weight] / (1 - parameters[Weight]) * parameters[Sd2] / parameters[Sd1]);
        foreach (var row in data.Rows)
        {
            double middle = 0.5 * row.Lower + 0.5 * row.Upper;
            if (!double.IsFinite(middle))
                continue;
            double z1 = (middle - parameters[Mean1]) / parameters[Sd1];
            double z2 = (middle - parameters[Mean2]) / parameters[Sd2];
            double logOdds = logOddsOfPeaks + 0.5 * (z2 - z1) * (z2 + z1);
            bool isExact = row.IsExact && scheme.Grid is null;
            first = first.Credit(row.Count / (1 + Math.Exp(-logOdds)), isExact);
            second = second.Credit(row.Count / (1 + Math.Exp(logOdds)), isExact);
        }
        return first.Places < second.Places ? first : second;
    }

    // The wider sd is tied to the narrower.
    public override ParameterSet Irregular(ParameterSet onBound) => onBound.IsEmpty ? onBound : onBound.With(Sd1).With(Sd2);

    public override bool StopsShortAt(int index, double value) => index is Sd1 or Sd2;

    public override string ExplainBound(int index, double value) => index switch
    {
        Sd1 or Sd2 => $"One sd is {Text.Exact(LargestRatio)} times the other, the most that is allowed: without a limit, a "
            + "component could shrink onto one value. It may be fitting a few close values or outliers, not a second population.",
        Weight => "One component has all but vanished, so a single normal law fits as well.",
        _ => base.ExplainBound(index, value),
    };

    private static Interval WithinRatioOf(double sd) => Interval.Closed(sd / LargestRatio, sd * LargestRatio);

    // The limit on the ratio counts once, against the narrower sd.
    private static ParameterSet OnBound(ReadOnlySpan<double> parameters)
    {
        var (narrow, wide) = parameters[Sd1] < parameters[Sd2] ? (Sd1, Sd2) : (Sd2, Sd1);
        return ParameterSet.None.With(narrow, parameters[wide] > (1 - 1e-9) * LargestRatio * parameters[narrow]);
    }

    private static void Write(in TwoNormals mixture, ParameterSet free, Span<double> parameters)
    {
        var (first, second) = mixture;
        ReadOnlySpan<double> values =
            [first.Weight, first.Mean, Math.Sqrt(first.Variance), second.Mean, Math.Sqrt(second.Variance)];
        for (int i = 0; i < values.Length; i++)
            parameters[i] = free.Contains(i) ? values[i] : parameters[i];
    }

    // Places for more trials than there are runs take the same runs with the components swapped.
    private static Span<Trial> Contenders(
        in WeightedSample sample, int count, ParameterSet free, ReadOnlySpan<double> parameters, Span<Trial> trials)
    {
        Span<TwoNormals> splits = stackalloc TwoNormals[StartCount];
        for (int to = 1; to < Cuts; to++)
        {
            for (int from = 0; from < to; from++)
                splits[to * (to - 1) / 2 + from] = Split(sample, (double)from / Cuts, (double)to / Cuts);
        }

        // The last starts set one or three values at either end against the rest.
        ReadOnlySpan<double> sizes = [1, 3, count - 3, count - 1];
        for (int i = 0; i < sizes.Length; i++)
            splits[StartCount - sizes.Length + i] = Split(sample, 0, sizes[i] / count);

        for (int i = 0; i < trials.Length; i++)
            trials[i] = new Trial((i < StartCount ? splits[i] : splits[i - StartCount].Swapped).Maximise(free, parameters), 0);
        foreach (var (steps, kept) in Rounds)
        {
            Advance(trials, steps, sample, free, parameters);
            trials = trials[..kept];
        }
        return trials;
    }

    // The trials take each step in turn, because the processor can overlap those that do not wait for one another.
    private static void Advance(
        Span<Trial> trials, int steps, in WeightedSample sample, ParameterSet free, ReadOnlySpan<double> parameters)
    {
        for (int step = 0; step < steps; step++)
        {
            foreach (ref var trial in trials)
                trial = Step(trial.Mixture, sample, free, parameters);
        }
        trials.Sort();
    }

    private static Trial Step(in TwoNormals mixture, in WeightedSample sample, ParameterSet free, ReadOnlySpan<double> parameters)
    {
        var (parts, value) = mixture.Share(sample);
        return new Trial(parts.Maximise(free, parameters), value);
    }

    // Sorts from the likeliest down, with a start that came to nothing (NaN) last.
    private readonly record struct Trial(TwoNormals Mixture, double Value) : IComparable<Trial>
    {
        public int CompareTo(Trial other) => other.Value.CompareTo(Value);
    }
}
