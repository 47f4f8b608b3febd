using System.Globalization;
using System.Numerics;
using Lanes = System.Numerics.Vector<double>;

namespace Goodfit.Tests.Numerics;

public class IncompleteGammaTests
{
    private static readonly double[][] Rows =
        [.. File.ReadLines(Repository.PathOf("tests/Goodfit.Tests/Reference/incomplete-gamma.csv"))
        .Skip(1).Select(line => line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())];

    [Fact]
    public void Both_tails_match_mpmath_whatever_is_in_the_other_lanes()
    {
        foreach (double[] row in Rows)
        {
            var (shape, x, logLower, logUpper) = (row[0], row[1], row[2], row[3]);
            foreach (double neighbour in new[] { x, 1e-5, shape, 1e7 })
            {
                var at = new Lanes(neighbour).WithElement(0, x);
                var tails = new IncompleteGamma(shape).TailsAt(at, VectorMath.Log(at));
                string where = $"shape {shape}, x {x}";
                Close.Absolute(logLower, tails.LogLower[0], 1e-300 - 2e-11 * logLower, where);
                Close.Absolute(logUpper, tails.LogUpper[0], 1e-300 - 2e-11 * logUpper, where);
                Close.Absolute(Math.Exp(logLower), tails.Lower[0], 1e-300 + 2e-11 * Math.Exp(logLower), where);
                Close.Absolute(Math.Exp(logUpper), tails.Upper[0], 1e-300 + 2e-11 * Math.Exp(logUpper), where);
            }
        }
    }

    // The quantile is about p^(1/shape).
    [Fact]
    public void Quantiles_underflow_to_zero_at_the_smallest_shapes()
    {
        var law = Family.Gamma.With(1e-200, 1);
        Assert.All(Enumerable.Range(1, 99), percent => Assert.Equal(0, law.Quantile(percent / 100.0)));
    }

    [Fact]
    public void Whole_arrays_match_mpmath_too()
    {
        foreach (var rows in Rows.GroupBy(row => row[0]))
        {
            double[][] each = [.. rows];
            var tails = new Probabilities(each.Length);
            tails.Upper.CopyFrom([.. each.Select(row => row[1])]);
            tails.LogLower.CopyFrom([.. each.Select(row => Math.Log(row[1]))]);
            new IncompleteGamma(rows.Key).Complete(tails);
            for (int i = 0; i < each.Length; i++)
            {
                string where = $"shape {rows.Key}, x {each[i][1]}";
                Close.Absolute(each[i][2], tails.LogLower.Values[i], 1e-300 - 2e-11 * each[i][2], where);
                Close.Absolute(each[i][3], tails.LogUpper.Values[i], 1e-300 - 2e-11 * each[i][3], where);
            }
        }
    }

    [Fact]
    public void The_inverse_gives_back_mpmaths_argument()
    {
        foreach (double[] row in Rows.Where(row => row[2] > -700 && row[3] > -700))
        {
            double logX = new IncompleteGamma(row[0]).LogQuantile(new Lanes(Math.Exp(row[2])), new Lanes(Math.Exp(row[3])))[0];
            Close.Absolute(Math.Log(row[1]), logX, 1e-11 * Math.Max(1, Math.Abs(logX)), $"shape {row[0]}, x {row[1]}");
        }
    }

    [Theory]
    [InlineData(1e8)]
    [InlineData(1e18)]
    public void A_huge_shape_approaches_wilson_and_hilferty(double shape)
    {
        foreach (double z in new[] { -4, 0.3, 3 })
        {
            var x = new Lanes(shape * Math.Pow(1 - 1 / (9 * shape) + z / (3 * Math.Sqrt(shape)), 3));
            Close.Relative(StandardNormal.Cdf(z), new IncompleteGamma(shape).TailsAt(x, VectorMath.Log(x)).Lower[0], 1e-5);
        }
    }
}
