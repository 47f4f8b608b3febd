namespace Goodfit;

/// <summary>Any law of counts as a kernel without parameters, so that data can be tested against it.</summary>
internal sealed class KnownCountKernel(CountDistribution law) : CountKernel(law.ToString()!, law.ToString()!)
{
    private readonly Moments moments = law.Moments();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Closed(law.Minimum, law.Maximum);

    public override double LogMass(ReadOnlySpan<double> parameters, double k) => law.LogMass(k);

    public override Tails TailsAt(ReadOnlySpan<double> parameters, double k) => law.TailsAt(k);

    public override double Variance(ReadOnlySpan<double> parameters) => moments.Variance;

    public override Moments Moments(ReadOnlySpan<double> parameters) => moments;

    public override Distribution With(params ReadOnlySpan<double> values) => law;

    public override void Tabulate(ReadOnlySpan<double> parameters, double depth, MassTable table)
    {
        double first = law.Quantile(Math.Exp(-depth));
        double last = law.UpperQuantile(Math.Exp(-depth));

        // A small part of a mixture can lie far out, where the sd does not show it.
        double spread = Math.Max(Math.Sqrt(moments.Variance), (last - first) / (2 * depth));
        table.Divide(first, last, spread, law.Maximum);
        table.Fill(Between);
    }

    private double Between(double first, double last)
    {
        if (first == last)
            return law.Mass(first);
        Tails before = law.TailsAt(first - 1), after = law.TailsAt(last);
        double mass = after.Lower[0] < 0.5 ? after.Lower[0] - before.Lower[0] : before.Upper[0] - after.Upper[0];
        return Math.Max(mass, 0);
    }
}
