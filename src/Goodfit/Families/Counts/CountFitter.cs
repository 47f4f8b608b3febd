namespace Goodfit;

/// <summary>One sample of counts to fit.</summary>
/// <param name="Sample">Within the family's support. It may hold a single value.</param>
/// <param name="Free">The parameters to estimate: at least one, and never the trials.</param>
/// <param name="Sums">Room for <see cref="CountFitter.MostSums"/> sums.</param>
internal readonly record struct CountProblem(Frequencies Sample, ParameterSet Free, RisingSum[] Sums);

/// <summary>A family of counts: a kernel, and the maximum of its likelihood in any subset of its parameters.</summary>
internal abstract class CountFitter : UnivariateFamily
{
    public const int MostSums = 3;

    protected CountFitter(CountKernel kernel)
    {
        Kernel = kernel;
        Tests = TestSet.Counts;
    }

    public sealed override DataKind Kind => DataKind.Counts;

    public sealed override CountKernel Kernel { get; }

    /// <summary>
    /// Writes the free parameters, and allocates nothing. Counts that are all on an end of the support get the law with all its
    /// mass there, although its parameters are out of range.
    /// </summary>
    public abstract FitOutcome Fit(in CountProblem problem, Span<double> parameters);

    public double LogLikelihood(Frequencies sample, ReadOnlySpan<double> parameters)
    {
        var support = Kernel.Support(parameters);
        if (!support.Contains(sample.Lowest) || !support.Contains(sample.Highest))
            return double.NegativeInfinity;
        double sum = 0;
        for (int i = 0; i < sample.Values.Length; i++)
            sum += sample.Counts[i] * Kernel.LogMass(parameters, sample.Values[i]);
        return sum;
    }

    public sealed override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) => Kernel.Support(parameters);

    public override string? Objection(ReadOnlySpan<double> parameters, ParameterSet free) =>
        Kernel.Trials is { } trials && !free.Contains(trials) ? Kernel.Objection(parameters) : null;

    public sealed override int LeastCount(Family family, int dimension) => Math.Max(2, family.Free.Count + 1);

    public sealed override (Family Family, Law Law)? Pivot(Family family, int dimension, bool onlyProbabilities) =>
        family.Free.IsEmpty ? (family, family.With()) : null;
}
