namespace Goodfit;

/// <summary>
/// The limits of a multivariate normal fit, which need no simulation. Those of a mean and a variance are exact. A sample
/// covariance is a difference of two independent χ² terms, whose distances to their limits are added in squares.
/// </summary>
internal static class MultivariateNormalLimits
{
    public static (double Lower, double Upper)? Of(FitResult fit, int parameter, double alpha)
    {
        int count = fit.Model.Count, dimension = fit.Model.Dimension;
        int df = fit.Family.Free.Contains(MultivariateFamily.Location) ? count - 1 : count;
        bool fitsScale = fit.Family.Free.Contains(MultivariateFamily.Scale);

        // The fitted covariance divides by n.
        double Covariance(int i, int j) =>
            fit.Parameters[dimension + i * dimension + j].Estimate * (fitsScale ? (double)count / df : 1);

        if (parameter < dimension)
        {
            var law = fitsScale ? Family.StudentT.With(0, 1, df) : Family.Normal.With(0, 1);
            double reach = law.UpperQuantile(alpha / 2) * Math.Sqrt(Covariance(parameter, parameter) / count);
            return (fit.Parameters[parameter].Estimate - reach, fit.Parameters[parameter].Estimate + reach);
        }

        var (row, column) = Math.DivRem(parameter - dimension, dimension);
        if (row != column && count < MultivariateNormalFamily.LeastCountForCovariances)
            return null;
        double product = Math.Sqrt(Covariance(row, row)) * Math.Sqrt(Covariance(column, column));
        return OfCovariance(Covariance(row, column), product, df, alpha);
    }

    private static (double Lower, double Upper) OfCovariance(double covariance, double productOfSds, int df, double alpha)
    {
        // The two terms are themselves estimated, at a cost of up to one degree of freedom.
        double left = df - (1 - Square(covariance / productOfSds));
        var squares = Family.Gamma.With(left / 2, 2 / left);
        double down = 1 - 1 / squares.UpperQuantile(alpha / 2), up = 1 / squares.Quantile(alpha / 2) - 1;
        double added = (productOfSds + covariance) / 2, taken = (productOfSds - covariance) / 2;
        return (covariance - double.Hypot(added * down, taken * up), covariance + double.Hypot(added * up, taken * down));
    }
}
