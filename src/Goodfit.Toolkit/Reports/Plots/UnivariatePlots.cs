namespace Goodfit.Toolkit.Reports;

/// <summary>Chooses the figures that suit the way in which one column was recorded.</summary>
internal static class UnivariatePlots
{
    /// <param name="data">One column.</param>
    /// <param name="fits">The fit that the report is about, then its rivals.</param>
    /// <param name="band">Of the first fit.</param>
    /// <param name="limits">To draw on the histogram, or on the distribution function of censored data.</param>
    public static Plot[] Of(DataSample data, IReadOnlyList<FitResult> fits, QuantileBand band, LimitLines limits)
    {
        var fit = fits[0];
        Plot?[] plots = data.Censored.Total > 0 ? OfCensored() : OfComplete();
        return [.. plots.OfType<Plot>()];

        Plot?[] OfCensored() =>
            [PaperPlot.Create(band, data, fit), CensoredCdfPlot.Create(data, fits, limits), BinPlot.Create(data, fits)];

        Plot?[] OfComplete() =>
        [
            HistogramPlot.Create(data, fits, limits),
            band.Points.Count > 1 ? ProbabilityPlots.Quantiles(band, data, fit) : null,
            CdfPlot.Create(data, fits),
            band.Points.Count > 1 ? ProbabilityPlots.Probabilities(band) : null,
            PaperPlot.IsOnLogs(fit.Family) ? PaperPlot.Create(band, data, fit) : null,
        ];
    }
}
