using MathNet.Numerics.LinearAlgebra;

namespace Goodfit;

/// <summary>The fit of sgn, carried over to apd's coordinates.</summary>
internal sealed class AsymmetricPowerFitter() : TwoPieceFitter(AsymmetricPowerKernel.Instance)
{
    // With the scale fixed, the highest ridge from a power of 1 up says nothing of those below.
    public override bool MayPeakBelowLaplace(ParameterSet free, double shape) =>
        !free.Contains(Scale) || base.MayPeakBelowLaplace(free, shape);

    protected override double ToSkew(double value) => 1 - 2 * value;

    protected override double FromSkew(double skew) => (1 - skew) / 2;

    protected override double LogScaleRatio(double skew, double power) =>
        AsymmetricPowerKernel.LogScaleRatio(FromSkew(skew), power);

    // sgn's information, by the chain rule.
    protected override double[,] InformationAt(ReadOnlySpan<double> parameters)
    {
        const double Step = 1e-5;

        double skew = ToSkew(parameters[Skew]), power = parameters[^1], ratio = Math.Exp(LogScaleRatio(skew, power));
        double scale = parameters[Scale] * ratio, skewStep = Step * (1 - Math.Abs(skew)), powerStep = Step * power;
        double bySkew = (LogScaleRatio(skew + skewStep, power) - LogScaleRatio(skew - skewStep, power)) / (2 * skewStep);
        double byPower = (LogScaleRatio(skew, power + powerStep) - LogScaleRatio(skew, power - powerStep)) / (2 * powerStep);
        var jacobian = CreateMatrix.DenseOfArray(new[,]
        {
            { 1, 0, 0, 0 },
            { 0, ratio, -2 * scale * bySkew, scale * byPower },
            { 0, 0, -2, 0 },
            { 0, 0, 0, 1 },
        });
        var information = CreateMatrix.DenseOfArray(Information(scale, skew, power));
        return jacobian.TransposeThisAndMultiply(information * jacobian).ToArray();
    }

    // With the scale fixed, the asymmetry and the power must also set the spread. The likelihood then has several ridges in the
    // power, so each third of its range from 1 up is searched by itself, then its upper bound, and last the part below 1.
    protected override ProfilePoint Maximise(in FitProblem problem, in TwoPieceSettings settings)
    {
        const int Parts = 3;
        const double Hopeless = 1;

        var own = settings with { Scale = null, AsymmetricPowerScale = settings.Scale };
        if (settings.Scale is null || settings.Shape is not null)
            return base.Maximise(problem, own);

        var best = new ProfilePoint { Value = double.NegativeInfinity };
        for (int part = 0; part <= Parts; part++)
        {
            own = own with { LogShapes = (Edge(part), Edge(part + 1)), ToBeat = best.Value - Hopeless };
            var found = LocationSearch.Maximise(problem.Sorted, own, problem.Scratch);
            if (found.Value > best.Value)
                best = found;
        }
        return OrSharper(best, problem, own);

        static double Edge(int part) => TwoPieceProfile.LogGreatestShape * Math.Min(1, (double)part / Parts);
    }
}
