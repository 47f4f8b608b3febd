using Lanes = System.Numerics.Vector<double>;

namespace Goodfit.Tests.Families;

/// <summary>
/// The laws built on the incomplete beta function and on quadrature, against scripts/reference-beta-and-skew-tails.py.
/// </summary>
public class BetaAndSkewTailTests
{
    private const double Tolerance = 2e-11;

    private static readonly ILookup<string, double[]> Rows = ReferenceTable.ByLaw("beta-and-skew-tails.tsv");

    public static TheoryData<string> Laws => [.. Rows.Select(group => group.Key)];

    [Theory, MemberData(nameof(Laws))]
    public void Both_tails_match_mpmath_whatever_is_in_the_other_lanes(string notation)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        var result = new TailSpans(new Lanes[4]);
        foreach (double[] row in Rows[notation])
        {
            var (x, logLower, logUpper) = (row[0], row[1], row[2]);

            // The extended skew-normal's corner is not a double, and rounding it is like moving x by its last digit.
            double lastDigit = 2e-16 * Math.Abs(x) * Math.Exp(law.LogDensity(x) - Math.Min(logLower, logUpper));
            double tolerance = Tolerance + (law.Kernel is ExtendedSkewNormalKernel ? lastDigit : 0);
            foreach (double[] neighbour in Rows[notation].Where(other => other[0] >= x))
            {
                law.Kernel.TailsAt(law.Values, [System.Numerics.Vector.WithElement(new Lanes(neighbour[0]), 0, x)], result);
                Close.Absolute(logLower, result[0].LogLower[0], 1e-300 - tolerance * logLower, $"log cdf at {x}");
                Close.Absolute(logUpper, result[0].LogUpper[0], 1e-300 - tolerance * logUpper, $"log survival at {x}");
                Close.Absolute(Math.Exp(logLower), result[0].Lower[0], 1e-300 + tolerance * Math.Exp(logLower), $"cdf at {x}");
                Close.Absolute(
                    Math.Exp(logUpper), result[0].Upper[0], 1e-300 + tolerance * Math.Exp(logUpper), $"survival at {x}");
            }
        }
    }

    [Theory, MemberData(nameof(Laws))]
    public void Quantiles_invert_the_tails_of_mpmath(string notation)
    {
        var law = Distribution.Parse(notation);
        foreach (double[] row in Rows[notation].Where(row => Math.Min(row[1], row[2]) > -700))
        {
            double tail = Math.Exp(Math.Min(row[1], row[2])), x = row[1] < row[2] ? law.Quantile(tail) : law.UpperQuantile(tail);
            double allowedByTail = Tolerance * Math.Exp(Math.Log(tail) - law.LogDensity(row[0]));
            Close.Absolute(row[0], x, allowedByTail + 1e-13 * Math.Abs(row[0]));
        }
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(1)]
    [InlineData(2)]
    public void The_series_and_the_quadrature_meet(double df)
    {
        foreach (double kappa in new[] { 0.01, 1, 30, 1e8 })
        {
            var law = new SkewedChi(df, Math.Log(kappa));
            double seam = -Math.Pow(2.7 / double.Hypot(1, kappa), df);
            double inner = law.TailsAt(new Lanes(seam * (1 - 1e-14))).Lower[0];
            double outer = law.TailsAt(new Lanes(seam * (1 + 1e-14))).Lower[0];
            Close.Relative(inner, outer, 1e-10, $"kappa {kappa}");
        }
    }

    [Fact]
    public void The_short_tail_of_the_skew_normal_does_not_cancel()
    {
        Close.Relative(5.806216011e-47, Distribution.Parse("skew-normal(0,1,1)").Cdf(-10), 1e-9);
        Close.Relative(5.806216011e-47, Distribution.Parse("skew-normal(0,1,-1)").Survival(10), 1e-9);
    }

    [Theory]
    [InlineData("skew-exponential-power(1,2,3,0)", "skew-normal(1,2,3)")]
    [InlineData("extended-skew-normal(1,2,-3,0)", "skew-normal(1,2,-3)")]
    [InlineData("extended-skew-normal(0,1,1e8,0)", "skew-normal(0,1,1e8)")]
    [InlineData("skew-normal(1,2,0)", "normal(1,2)")]
    [InlineData("student-t(1,2,1)", "cauchy(1,2)")]
    [InlineData("student-t(1,2,1e18)", "normal(1,2)")]
    [InlineData("skew-exponential-power(0,1.4142135623730951,0,1)", "laplace(0,1)")]
    [InlineData("beta(1,2.5)", "kumaraswamy(1,2.5)")]
    [InlineData("beta(1e14,1e14)", "normal(0.5,3.535533905932729e-8)", 1e-7)]
    public void Special_cases_are_the_simpler_laws(string notation, string simpler, double tolerance = 1e-10)
    {
        Distribution law = Distribution.Parse(notation), same = Distribution.Parse(simpler);
        foreach (double x in new[] { 1e-30, 1e-4, 0.2, 0.5, 0.9, 1 - 1e-9 }.Select(same.Quantile))
        {
            Close.Relative(same.Density(x), law.Density(x), tolerance, $"density at {x}");
            Close.Relative(same.Cdf(x), law.Cdf(x), tolerance, $"cdf at {x}");
            Close.Relative(same.Survival(x), law.Survival(x), tolerance, $"survival at {x}");
        }
    }

    [Theory]
    [InlineData("beta(1,3)", 3, 0)]
    [InlineData("beta(0.5,1)", double.PositiveInfinity, 0.5)]
    public void The_beta_density_at_each_end_is_its_limit(string notation, double atZero, double atOne)
    {
        Close.Relative(atZero, Distribution.Parse(notation).Density(0), 1e-13);
        Close.Relative(atOne, Distribution.Parse(notation).Density(1), 1e-13);
    }
}
