namespace Goodfit;

/// <summary>The closed forms of one law, on one vector. Implement it as a struct that holds the parameters.</summary>
internal interface IFormulas
{
    Lanes LogDensity(Lanes x);

    Tails TailsAt(Lanes x);

    /// <summary>The quantile at p, given p and 1 − p.</summary>
    Lanes Quantile(Lanes lower, Lanes upper);
}

/// <summary>
/// Runs closed forms over arrays. Each struct gets its own compiled copy of the loops, so there is no virtual call.
/// </summary>
internal abstract class FormulaKernel<TFormulas>(string name, string description, params Parameter[] parameters)
    : InvertibleKernel(name, description, parameters)
    where TFormulas : struct, IFormulas
{
    public override bool NeedsAscendingOrder => false;

    public sealed override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        var formulas = Prepare(parameters);
        for (int i = 0; i < x.Length; i++)
            result[i] = formulas.LogDensity(x[i]);
    }

    public sealed override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var formulas = Prepare(parameters);
        for (int i = 0; i < x.Length; i++)
            result[i] = formulas.TailsAt(x[i]);
    }

    public sealed override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        var formulas = Prepare(parameters);
        for (int i = 0; i < x.Length; i++)
            x[i] = formulas.Quantile(lower[i], upper[i]);
    }

    protected abstract TFormulas Prepare(ReadOnlySpan<double> parameters);
}
