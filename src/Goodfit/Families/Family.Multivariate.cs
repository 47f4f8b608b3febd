namespace Goodfit;

// Fixing the vectors and matrices of a multivariate family.
public sealed partial class Family
{
    /// <summary>The family whose only member is <paramref name="law"/>, a multivariate normal or skew-normal.</summary>
    /// <exception cref="InvalidInputException">The law is of another kind, for which there are no tests.</exception>
    public static Family Of(MultivariateDistribution law)
    {
        ArgumentNullException.ThrowIfNull(law);
        return Parse(law.ToString()!);
    }

    /// <summary>This multivariate family with a vector fixed, such as the <c>mean</c>.</summary>
    /// <exception cref="InvalidInputException">There is no such vector to fix, or the value is impossible.</exception>
    public Family Fix(string parameter, ReadOnlySpan<double> vector) => Fix(parameter, VectorNotation.Of(vector));

    /// <summary>This multivariate family with a matrix fixed, such as the <c>covariance</c>.</summary>
    /// <exception cref="InvalidInputException">There is no such matrix to fix, or the value is impossible.</exception>
    public Family Fix(string parameter, double[,] matrix) => Fix(parameter, VectorNotation.Of(matrix));

    private Family Fix(string parameter, Notation value)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        if (!IsMultivariate)
            throw new InvalidInputException($"The parameters of {Name} are single numbers. Fix each with one.");

        var kept = NotationParser.ParseCall(ToString()).Bind(ParameterNames).Zip(ParameterNames)
            .Where(pair => pair.First is not null && pair.Second != parameter)
            .Select(pair => ((string?)pair.Second, pair.First!));
        return Definition.Bind(new Notation.Call(Name, [.. kept, (parameter, value)])).WithEstimator(Estimator);
    }
}
