namespace Goodfit;

/// <summary>
/// A <see cref="SkewFitter"/> with the tail between −0.9 and 1. With a positive tail the density has an infinitely steep step at
/// the location, so the likelihood can have a maximum between any two neighbouring values; <see cref="SkewSearch"/> compares
/// them. It does not visit every gap, so in about one sample in a hundred it returns a slightly lower maximum than the highest.
/// </summary>
internal sealed class SkewExponentialPowerFitter() : SkewFitter(SkewExponentialPowerKernel.Instance)
{
    public const double LeastTail = -0.9, MostTail = 1;

    public override bool HasKinks => true;

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting) =>
        index == Tail ? Interval.Closed(LeastTail, MostTail) : base.SearchRange(index, parameters, setting);

    // The location's score has a pole at the location, so each side of it gets a grid of its own: that of the chi variable.
    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        double df = SkewKernel.Df(parameters), logKappa = SkewKernel.LogKappa(parameters), unit = SkewKernel.Unit(parameters);
        var gamma = new IncompleteGamma(0.5 * df);
        LaneArray x = new(ProbabilityGrid.Count), weights = new(ProbabilityGrid.Count);
        var information = new double[parameters.Length, parameters.Length];
        foreach (int side in (ReadOnlySpan<int>)[-1, 1])
        {
            for (int i = 0; i < x.Blocks; i++)
            {
                var logChi = 0.5 * (gamma.LogQuantile(ProbabilityGrid.Lower[i], ProbabilityGrid.Upper[i]) + Ln2);
                x[i] = parameters[Location] + side * unit * Exp(df * logChi);
                weights[i] = ProbabilityGrid.Weights[i] * StandardNormal.TailsAt(side * Exp(logChi + logKappa)).Lower;
            }
            double[,] part = FisherInformation.ByQuadrature(Kernel, parameters, free, x, weights);
            foreach (int row in free.Indices())
            {
                foreach (int column in free.Indices())
                    information[row, column] += part[row, column];
            }
        }

        // At tail 1 the pole is not square-integrable, so the location's information is infinite.
        double[] errors = FisherInformation.StandardErrors(information, free, count);
        if (parameters[Tail] == MostTail && parameters[Slant] != 0)
            errors[Location] = double.NaN;
        return errors;
    }

    public override string ExplainBound(int index, double value)
    {
        if (index != Tail)
            return base.ExplainBound(index, value);
        return value > 0
            ? "The tail reached 1, the most that the family allows: the tails are at least as heavy as the Laplace's."
            : "The tail reached -0.9, the least that is tried: the data end as abruptly as a uniform law does.";
    }
}
