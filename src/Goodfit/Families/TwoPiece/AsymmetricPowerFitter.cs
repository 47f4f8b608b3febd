namespace Goodfit;

/// <summary>The fit of sgn, carried over to apd's coordinates.</summary>
internal sealed class AsymmetricPowerFitter() : TwoPieceFitter(AsymmetricPowerKernel.Instance)
{
    protected override double ToSkew(double value) => 1 - 2 * value;

    protected override double FromSkew(double skew) => (1 - skew) / 2;

    protected override double LogScaleRatio(double skew, double power) =>
        AsymmetricPowerKernel.LogScaleRatio(FromSkew(skew), power);

    // With the scale fixed, the asymmetry and the power must also set the spread. The likelihood then has several ridges in the
    // power, so each third of its range is searched by itself, and last its upper bound.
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
            var found = base.Maximise(problem, own);
            if (found.Value > best.Value)
                best = found;
        }
        return best;

        static double Edge(int part) => TwoPieceProfile.LogGreatestShape * Math.Min(1, (double)part / Parts);
    }
}
