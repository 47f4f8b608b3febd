namespace Goodfit;

/// <summary>ln X is Pearson's type III.</summary>
internal sealed class LogPearsonKernel() : TransformedKernel<LogPearsonKernel.Transform>(
    LogGammaKernel.Instance, "log-pearson-iii", "Flood peaks: positive values whose logarithm is pearson-iii",
    [.. LognormalKernel.Instance.Parameters, Parameter.SignedShape("skewness")])
{
    public static LogPearsonKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters)
    {
        var logs = PearsonKernel.Instance.Support(parameters);
        return new(Math.Exp(logs.Lower), Math.Exp(logs.Upper));
    }

    // From the moment generating function of the gamma law.
    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        double sd = parameters[1];
        double q = LogGammaKernel.Nonzero(parameters[2] / 2);
        return PowerMoments.From(LogRaw, Math.Exp(parameters[0])) ?? base.Moments(parameters);

        double LogRaw(int order)
        {
            var t = new Lanes(-order * sd * q);
            return t[0] > -1 ? ExcessOverLog(t, Log1P(t))[0] / (q * q) : double.PositiveInfinity;
        }
    }

    protected override Transform Prepare(ReadOnlySpan<double> parameters) =>
        new(new GeneralizedLog(parameters[0], parameters[1], parameters[2] / 2));

    protected override (double Location, double Scale, double Shape) ParentParameters(ReadOnlySpan<double> parameters) =>
        (0, 1, parameters[2] / 2);

    protected override double LogDensityAtEnd(ReadOnlySpan<double> parameters)
    {
        double logEnd = parameters[0] - 2 * parameters[1] / parameters[2];
        return PositiveLaws.LogAtZero(-Math.Log(parameters[1]) - logEnd, 2 - Math.Abs(parameters[2]));
    }

    internal readonly struct Transform(GeneralizedLog pearson) : ITransform
    {
        public Lanes Apply(Lanes x) => pearson.Apply(Log(x));

        public Lanes LogSlope(Lanes x, Lanes image) => pearson.LogSlope(x, image) - Log(x);

        public Lanes Invert(Lanes image) => Exp(pearson.Invert(image));
    }
}
