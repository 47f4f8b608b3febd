using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Goodfit;

/// <summary>The limit Σ λⱼ χ²₁ of <c>elv</c> when every parameter is known. It is set up on first use.</summary>
internal static class ElvLimit
{
    /// <summary>The trace of the covariance kernel.</summary>
    public const double Mean = 2.0 / 15;

    // Even, so that the eigenvalues pair up.
    private const int Dimension = 64;

    // The first stretch alone carries the far tail, where its integrand is a narrow peak.
    private const int FirstNodes = 320, OtherNodes = 32;

    private static readonly double[] Spectrum = Solve();

    // The eigenvalues left out are so small that their terms count as a constant.
    private static readonly double Remainder = Mean - Spectrum.Sum();

    private static readonly (LaneArray Rates, LaneArray Weights) Rule = Discretise();

    /// <summary>Descending. The leading third have converged.</summary>
    public static ReadOnlySpan<double> Eigenvalues => Spectrum;

    /// <summary>P(T &gt; x), to its own relative precision down to about 1e-300.</summary>
    public static double Survival(double x)
    {
        const double Negligible = 40;

        double excess = x - Remainder;
        if (excess <= 0)
            return 1;
        var (rates, weights) = Rule;
        double reach = rates.First + Negligible / excess;
        var sum = Lanes.Zero;
        for (int i = 0; i < rates.Blocks && rates[i][0] <= reach; i++)
            sum += weights[i] * Exp(-excess * rates[i]);
        return double.IsNaN(x) ? x : Math.Clamp(Sum(sum), 0, 1);
    }

    /// <summary>The x with P(T &gt; x) = <paramref name="alpha"/>.</summary>
    public static double UpperQuantile(double alpha) => Roots.FirstWhere(x => Survival(x) <= alpha, 0, double.PositiveInfinity);

    // The kernel is the covariance of (2U − 1) 1{U ≥ t}. Projected on the orthonormal Legendre polynomials pⱼ of (0, 1) it is
    // the covariance matrix of (2U − 1) ∫₀ᵁ pⱼ, and in that basis both the integral and the product are tridiagonal.
    private static double[] Solve()
    {
        const int Size = Dimension + 2;

        var integral = DenseMatrix.Create(Size, Dimension, (row, j) => (row - j) switch
        {
            1 => Link(row) / (2 * row),
            -1 => -Link(j) / (2 * j),
            0 when row == 0 => 0.5,
            _ => 0,
        });

        // Leaving out the constant polynomial centres each variable.
        var product = DenseMatrix.Create(Size, Size, (row, j) => row > 0 && Math.Abs(row - j) == 1 ? Link(Math.Max(row, j)) : 0);
        var coefficients = product * integral;
        var covariance = coefficients.TransposeThisAndMultiply(coefficients);
        return [.. covariance.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).OrderDescending()];

        static double Link(int degree) => degree / Math.Sqrt(4.0 * degree * degree - 1);
    }

    // Smirnov's formula: P(T > x) is the alternating sum, over k, of ∫ exp(−xy/2) / (πy √|Π(1 − λⱼy)|) dy from 1/λ₂ₖ₋₁ to 1/λ₂ₖ.
    // Unlike inversion of the characteristic function, it subtracts nothing from ½. Chebyshev nodes absorb the poles at the ends.
    private static (LaneArray, LaneArray) Discretise()
    {
        List<double> rates = [], weights = [];
        for (int first = 0; first < Dimension; first += 2)
        {
            double start = 1 / Spectrum[first], end = 1 / Spectrum[first + 1], sign = first % 4 == 0 ? 1 : -1;
            int nodes = first == 0 ? FirstNodes : OtherNodes;
            for (int node = 0; node < nodes; node++)
            {
                double y = start + (end - start) * Square(Math.Sin(Math.PI * (node + 0.5) / (2 * nodes))), determinant = 1;
                for (int j = 0; j < Dimension; j++)
                    determinant *= j == first || j == first + 1 ? Spectrum[j] : 1 - Spectrum[j] * y;
                rates.Add(y / 2);
                weights.Add(sign / (nodes * y * Math.Sqrt(determinant)));
            }
        }
        return (LaneArray.From([.. rates]), LaneArray.From([.. weights]));
    }
}
