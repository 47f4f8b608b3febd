using MathNet.Numerics.Distributions;

namespace Goodfit;

/// <summary>
/// A Math.NET distribution that has no built-in counterpart. Math.NET has only a CDF, which loses a small tail to rounding, so
/// such a tail is integrated from the density.
/// </summary>
internal sealed class MathNetDistribution : Distribution
{
    private const double SmallTail = 1e-4;
    private const double Vast = 1e100;

    private readonly IContinuousDistribution source;
    private readonly double median;

    private MathNetDistribution(IContinuousDistribution source)
    {
        this.source = source;

        // Several of Math.NET's distributions throw when asked for it.
        median = Roots.FirstWhere(x => RoundedCdf(x) >= 0.5, Minimum, Maximum);
    }

    public override double Minimum => source.Minimum;

    public override double Maximum => source.Maximum;

    public static Distribution Adapt(IContinuousDistribution source) => source switch
    {
        Normal law => NormalKernel.Instance.With(law.Mean, law.StdDev),
        LogNormal law => LognormalKernel.Instance.With(law.Mu, law.Sigma),
        Exponential law => ExponentialKernel.Instance.With(1 / law.Rate),
        Rayleigh law => RayleighKernel.Instance.With(law.Scale),
        Gamma law => GammaKernel.Instance.With(law.Shape, law.Scale),
        Erlang law => GammaKernel.Instance.With(law.Shape, law.Scale),
        ChiSquared law => ChiSquaredKernel.Instance.With(law.DegreesOfFreedom),
        Weibull law => WeibullKernel.Instance.With(law.Shape, law.Scale),
        Laplace law => LaplaceKernel.Instance.With(law.Location, law.Scale),
        Logistic law => LogisticKernel.Instance.With(law.Mean, law.Scale),
        Cauchy law => CauchyKernel.Instance.With(law.Location, law.Scale),
        StudentT { DegreesOfFreedom: double.PositiveInfinity } law => NormalKernel.Instance.With(law.Location, law.Scale),
        StudentT law => StudentTKernel.Instance.With(law.Location, law.Scale, law.DegreesOfFreedom),
        Pareto law => ParetoKernel.Instance.With(law.Shape, law.Scale),
        ContinuousUniform law => UniformKernel.Instance.With(law.LowerBound, law.UpperBound),
        Beta law => BetaKernel.Instance.With(law.A, law.B),
        _ => new MathNetDistribution(source),
    };

    public override double LogDensity(double x) =>
        x < Minimum || x > Maximum || double.IsInfinity(x) ? double.NegativeInfinity : source.DensityLn(x);

    public override double LogCdf(double x) => LogTail(x, RoundedCdf(x), Minimum, Maximum);

    public override double LogSurvival(double x) => LogTail(x, 1 - RoundedCdf(x), Maximum, Minimum);

    public override string? ToString() => source.ToString();

    public override bool Equals(object? obj) => obj is MathNetDistribution other && other.source.Equals(source);

    public override int GetHashCode() => source.GetHashCode();

    private double RoundedCdf(double x)
    {
        if (x <= Minimum)
            return 0;
        if (x >= Maximum)
            return 1;

        // Some of Math.NET's formulas overflow to NaN at the vast values that a bisection tries.
        double cdf = source.CumulativeDistribution(x);
        if (double.IsNaN(cdf) && Math.Abs(x) > Vast)
            return x > 0 ? 1 : 0;
        return cdf;
    }

    // The tail runs from x to its own end of the support.
    private double LogTail(double x, double rounded, double end, double otherEnd)
    {
        if (!(x > Minimum && x < Maximum))
            return Math.Log(rounded);
        if (rounded < SmallTail)
            return LogMassBetween(x, end);
        return rounded > 1 - SmallTail ? Log1P(-Math.Exp(LogMassBetween(x, otherEnd))) : Math.Log(rounded);
    }

    // With u in (0, 1), the points are end + (x − end) u; or x + (x − median) u/(1 − u) where the end is infinite.
    private double LogMassBetween(double x, double end)
    {
        bool bounded = double.IsFinite(end);
        double length = x - (bounded ? end : median);
        var logSum = new Lanes(double.NegativeInfinity);
        for (int node = 0; node < ProbabilityGrid.Count; node++)
        {
            double u = ProbabilityGrid.Lower.Values[node], rest = ProbabilityGrid.Upper.Values[node];
            double point = bounded ? end + length * u : x + length * u / rest;
            double weight = ProbabilityGrid.Weights.Values[node] / (bounded ? 1 : rest * rest);
            double term = Math.Log(weight) + LogDensity(point);

            // A node can round onto a pole at the end, or lie where Math.NET's formula overflows. Its true share is negligible.
            if (double.IsFinite(term))
                logSum = LogAddExp(logSum, new Lanes(term));
        }
        return logSum[0] + Math.Log(Math.Abs(length));
    }
}
