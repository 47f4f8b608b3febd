using System.Runtime.Intrinsics;

namespace Goodfit;

/// <summary>weight · normal(mean1, sd1) + (1 − weight) · normal(mean2, sd2).</summary>
internal sealed class NormalMixtureKernel() : DistributionKernel(
    "normal-mixture", "Two normal populations mixed together",
    new Parameter("weight", Role.Shape, Interval.Unit, 0.5),
    Parameter.Location("mean1"), Parameter.Scale("sd1"), Parameter.Location("mean2"), Parameter.Scale("sd2"))
{
    public static NormalMixtureKernel Instance { get; } = new();

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        double weight = parameters[0];
        double gap = parameters[3] - parameters[1];
        double unit = Math.Max(Math.Abs(gap), Math.Max(parameters[2], parameters[4]));
        var first = weight * RawMoments(-(1 - weight) * gap / unit, parameters[2] / unit);
        var both = first + (1 - weight) * RawMoments(weight * gap / unit, parameters[4] / unit);
        return Goodfit.Moments.FromRaw(0, both[1], both[2], both[3], parameters[1] + (1 - weight) * gap, unit);
    }

    public override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        var law = new Mixture(parameters);
        for (int i = 0; i < x.Length; i++)
            result[i] = LogAddExp(law.First.LogDensity(x[i]), law.Second.LogDensity(x[i]));
    }

    public override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var law = new Mixture(parameters);
        for (int i = 0; i < x.Length; i++)
            result[i] = law.TailsAt(x[i]);
    }

    // The quantile lies between those of the two components.
    public override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        var law = new Mixture(parameters);
        for (int i = 0; i < x.Length; i++)
        {
            var score = StandardNormal.Quantile(lower[i], upper[i]);
            var (first, second) = (law.First.AtScore(score), law.Second.AtScore(score));
            var margin = new Lanes(Math.Min(parameters[2], parameters[4]));
            var start = parameters[0] * first + (1 - parameters[0]) * second;
            x[i] = Inversion.Solve(ref law, lower[i], upper[i], start, Min(first, second) - margin, Max(first, second) + margin);
        }
    }

    public override void Draw(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch)
    {
        var law = new Mixture(parameters);
        using var frame = scratch.Open();
        var choice = frame.Take();
        Variates.Normal(ref random, values);
        Variates.Uniform(ref random, choice);
        for (int i = 0; i < values.Blocks; i++)
            values[i] = Select(choice[i] < parameters[0], law.First.AtScore(values[i]), law.Second.AtScore(values[i]));
    }

    private static Vector256<double> RawMoments(double mean, double sd)
    {
        var (square, variance) = (mean * mean, sd * sd);
        return Vector256.Create(
            mean, square + variance, mean * (square + 3 * variance), square * (square + 6 * variance) + 3 * variance * variance);
    }

    // One normal law times its weight.
    private readonly struct Component(double weight, double mean, double sd)
    {
        private readonly double logWeight = Math.Log(weight);
        private readonly double logFactor = Math.Log(weight) - Math.Log(sd);

        public Lanes AtScore(Lanes score) => mean + sd * score;

        public Lanes LogDensity(Lanes x) => StandardNormal.LogDensity((x - mean) / sd) + logFactor;

        public Lanes Slope(Lanes x) => (mean - x) / sd / sd;

        public Tails TailsAt(Lanes x)
        {
            var tails = StandardNormal.TailsAt((x - mean) / sd);
            return new Tails(weight * tails.Lower, weight * tails.Upper, logWeight + tails.LogLower, logWeight + tails.LogUpper);
        }
    }

    private readonly struct Mixture(ReadOnlySpan<double> parameters) : IInvertibleLaw
    {
        public readonly Component First = new(parameters[0], parameters[1], parameters[2]);
        public readonly Component Second = new(1 - parameters[0], parameters[3], parameters[4]);

        public Tails TailsAt(Lanes x)
        {
            var (first, second) = (First.TailsAt(x), Second.TailsAt(x));
            var useUpper = first.Lower + second.Lower > 0.5;
            (first, second) = (first.SwappedWhere(useUpper), second.SwappedWhere(useUpper));
            return Tails.FromLower(first.Lower + second.Lower, LogAddExp(first.LogLower, second.LogLower)).SwappedWhere(useUpper);
        }

        public (Lanes Log, Lanes Slope) LogDensityAt(Lanes x)
        {
            var first = First.LogDensity(x);
            var log = LogAddExp(first, Second.LogDensity(x));
            var share = Exp(first - log);
            return (log, share * First.Slope(x) + (1 - share) * Second.Slope(x));
        }
    }
}
