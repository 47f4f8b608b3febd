namespace Goodfit.Tests.Likelihood;

/// <summary>Rows and a truncation window, kept apart from the code under test. A row whose ends are equal is exact.</summary>
internal sealed record Recording(
    IReadOnlyList<(double Lower, double Upper, int Weight)> Rows,
    double WindowLower = double.NegativeInfinity,
    double WindowUpper = double.PositiveInfinity)
{
    public RecordedSample ToSample()
    {
        var sample = new RecordedSample();
        sample.Clear(WindowLower, WindowUpper);
        foreach (var (lower, upper, weight) in Rows.Order())
        {
            if (lower == upper)
                sample.AddExact(lower, weight);
            else
                sample.AddRow(lower, upper, weight);
        }
        return sample;
    }

    /// <summary>The likelihood as a textbook writes it, one row at a time.</summary>
    public double LogLikelihood(Distribution law)
    {
        double logWindow = LogBetween(WindowLower, WindowUpper);
        return Rows.Where(row => row.Weight > 0).Sum(row => row.Weight * (LogOf(row.Lower, row.Upper) - logWindow));

        double LogOf(double lower, double upper) => lower == upper
            ? law.LogDensity(lower)
            : LogBetween(Math.Max(lower, WindowLower), Math.Min(upper, WindowUpper));

        double LogBetween(double lower, double upper) =>
            Math.Log(law.Cdf(upper) < 0.5 ? law.Cdf(upper) - law.Cdf(lower) : law.Survival(lower) - law.Survival(upper));
    }
}
