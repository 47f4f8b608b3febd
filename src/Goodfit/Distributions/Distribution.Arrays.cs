namespace Goodfit;

// The functions of a law on whole arrays.
public abstract partial class Distribution
{
    /// <summary>
    /// <see cref="LogDensity(double)"/> of each value. A built-in law other than a mixture takes several values at a time.
    /// </summary>
    /// <param name="x">The values, in any order.</param>
    /// <param name="results">Receives one result for each value. It may be the same span as the values.</param>
    /// <exception cref="InvalidInputException">The spans differ in length, or overlap in part.</exception>
    public void LogDensity(ReadOnlySpan<double> x, Span<double> results) => CheckAndEvaluate(LawFunction.LogDensity, x, results);

    /// <summary><see cref="Density(double)"/> of each value.</summary>
    /// <inheritdoc cref="LogDensity(ReadOnlySpan{double}, Span{double})"/>
    public void Density(ReadOnlySpan<double> x, Span<double> results) => CheckAndEvaluate(LawFunction.Density, x, results);

    /// <summary><see cref="Cdf(double)"/> of each value.</summary>
    /// <inheritdoc cref="LogDensity(ReadOnlySpan{double}, Span{double})"/>
    public void Cdf(ReadOnlySpan<double> x, Span<double> results) => CheckAndEvaluate(LawFunction.Cdf, x, results);

    /// <summary><see cref="Survival(double)"/> of each value.</summary>
    /// <inheritdoc cref="LogDensity(ReadOnlySpan{double}, Span{double})"/>
    public void Survival(ReadOnlySpan<double> x, Span<double> results) => CheckAndEvaluate(LawFunction.Survival, x, results);

    /// <summary><see cref="LogCdf(double)"/> of each value.</summary>
    /// <inheritdoc cref="LogDensity(ReadOnlySpan{double}, Span{double})"/>
    public void LogCdf(ReadOnlySpan<double> x, Span<double> results) => CheckAndEvaluate(LawFunction.LogCdf, x, results);

    /// <summary><see cref="LogSurvival(double)"/> of each value.</summary>
    /// <inheritdoc cref="LogDensity(ReadOnlySpan{double}, Span{double})"/>
    public void LogSurvival(ReadOnlySpan<double> x, Span<double> results) =>
        CheckAndEvaluate(LawFunction.LogSurvival, x, results);

    /// <summary><see cref="Quantile(double)"/> of each probability. The two spans may be the same.</summary>
    /// <exception cref="InvalidInputException">A probability is not between 0 and 1, or the spans do not match.</exception>
    public void Quantile(ReadOnlySpan<double> probabilities, Span<double> results) =>
        CheckAndEvaluate(LawFunction.Quantile, probabilities, results);

    /// <summary><see cref="UpperQuantile(double)"/> of each probability. The two spans may be the same.</summary>
    /// <exception cref="InvalidInputException">A probability is not between 0 and 1, or the spans do not match.</exception>
    public void UpperQuantile(ReadOnlySpan<double> probabilities, Span<double> results) =>
        CheckAndEvaluate(LawFunction.UpperQuantile, probabilities, results);

    /// <summary>The arguments are checked, and the spans are the same or apart.</summary>
    internal virtual void Evaluate(LawFunction function, ReadOnlySpan<double> arguments, Span<double> results)
    {
        for (int i = 0; i < arguments.Length; i++)
            results[i] = Evaluate(function, arguments[i]);
    }

    internal double Evaluate(LawFunction function, double argument) => function switch
    {
        LawFunction.LogDensity => LogDensity(argument),
        LawFunction.Density => Density(argument),
        LawFunction.Cdf => Cdf(argument),
        LawFunction.Survival => Survival(argument),
        LawFunction.LogCdf => LogCdf(argument),
        LawFunction.LogSurvival => LogSurvival(argument),
        LawFunction.Quantile => Quantile(argument),
        _ => UpperQuantile(argument),
    };

    private void CheckAndEvaluate(LawFunction function, ReadOnlySpan<double> arguments, Span<double> results)
    {
        if (results.Length != arguments.Length)
        {
            throw new InvalidInputException(
                $"There are {Text.Count(arguments.Length, "value")} but room for {Text.Count(results.Length, "result")}. "
                + "Give spans of one length.");
        }
        if (arguments.Overlaps(results, out int offset) && offset != 0)
            throw new InvalidInputException("The values and the results overlap in part. Give the same span, or separate ones.");
        if (function.TakesProbabilities())
        {
            foreach (double probability in arguments)
                RequireProbability(probability);
        }
        Evaluate(function, arguments, results);
    }
}
