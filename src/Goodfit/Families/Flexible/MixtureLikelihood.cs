using System.Runtime.Intrinsics;
using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>
/// The likelihood of two normals, for Newton's method where EM crawls. Every peak has the sample's <paramref name="mean"/>, which
/// leaves four coordinates: the log odds of the second component, the asinh of the distance between the means, the log of the
/// ratio of the sds, and the log of the pooled sd.
/// </summary>
internal readonly struct MixtureLikelihood(WeightedSample sample, double mean) : IObjective
{
    private const int LogOdds = 0, Separation = 1, LogSd = 2, LogRatio = 3;
    private const double LargestLogOdds = 30;

    public static SearchBox Box { get; } = SearchBox.Around(Point.Zero)
        .Open(LogOdds, -LargestLogOdds, LargestLogOdds, 1)
        .Open(Separation, double.NegativeInfinity, double.PositiveInfinity, 1)
        .Open(LogSd, double.NegativeInfinity, double.PositiveInfinity, 1)
        .Open(LogRatio, -Math.Log(TwoNormals.LargestRatio), Math.Log(TwoNormals.LargestRatio), 1);

    public static Point PointOf(in TwoNormals mixture)
    {
        var (first, second) = mixture;
        return Vector256.Create(
            Math.Log(second.Weight / first.Weight),
            Math.Asinh(second.Mean - first.Mean),
            0.5 * Math.Log(first.Weight * first.Variance + second.Weight * second.Variance),
            0.5 * Math.Log(second.Variance / first.Variance));
    }

    public TwoNormals MixtureAt(Point point)
    {
        var (first, second) = ComponentsAt(point);
        return new TwoNormals(first.Part, second.Part);
    }

    // Louis (1982): the derivatives of EM's objective, plus the variance of the score that the unknown labels cause.
    public Jet At(Point point)
    {
        var (first, second) = ComponentsAt(point);
        Span<double> doubt = stackalloc double[5];
        var (parts, value) = new TwoNormals(first.Part, second.Part).Share(sample, doubt);
        var expected = first.Expected(parts.First) + second.Expected(parts.Second);

        // The log odds of a value's label are a quadratic in that value.
        var (pull1, pull2) = (first.Mean * first.Precision, second.Mean * second.Precision);
        var constant = second.LogPeak - first.LogPeak - 0.5 * (pull2 * second.Mean - pull1 * first.Mean);
        var missing = Jet.Of(0, default, doubt[0], (doubt[1], doubt[2]), (doubt[2], doubt[3], doubt[4]))
            .After(constant, pull2 - pull1, 0.5 * (first.Precision - second.Precision));
        return expected - expected.Value + missing + value;
    }

    private (Component First, Component Second) ComponentsAt(Point point)
    {
        var odds = Jet.Coordinate(point, LogOdds).Exp();
        var weight1 = (odds + 1).Reciprocal();
        var weight2 = odds * weight1;
        var gap = Jet.Coordinate(point, Separation).Sinh();
        var pooledPrecision = (-2 * Jet.Coordinate(point, LogSd)).Exp();
        var ratio = (2 * Jet.Coordinate(point, LogRatio)).Exp();
        var precision1 = pooledPrecision * (weight1 + weight2 * ratio);
        return (
            new Component(weight1, mean - weight2 * gap, precision1),
            new Component(weight2, weight1 * gap + mean, precision1 * ratio.Reciprocal()));
    }

    private readonly struct Component(in Jet weight, in Jet mean, in Jet precision)
    {
        public readonly Jet Mean = mean;
        public readonly Jet Precision = precision;
        public readonly Jet LogPeak = weight.Log() + 0.5 * precision.Log();
        public readonly NormalPart Part = new(weight.Value, mean.Value, 1 / precision.Value);

        // The log-likelihood of the part of the sample that is credited to this component.
        public Jet Expected(NormalPart part)
        {
            var miss = Mean - part.Mean;
            return part.Weight * (LogPeak - 0.5 * (Precision * (miss * miss + part.Variance)));
        }
    }
}
