namespace Goodfit;

/// <summary>
/// The law to simulate from when rounding is coarse. Spreading ties evenly biases a fit wherever the density is steep within a
/// cell. Replicates from that fit fill the cells differently from the data, and a right family is then rejected far too often.
/// This is the EM algorithm for the counts in the cells: spread each cell's values as the current law would, and refit.
/// </summary>
internal sealed class GroupedFit
{
    private const int MostRounds = 200;

    // Both in log-likelihood. A gain of ½ is a move of one standard error; a smaller bias is lost in the estimates' noise.
    private const double Tolerance = 1e-3, LeastGain = 0.5;

    private readonly FitResult fit;
    private readonly RoundingGrid grid;
    private readonly DistributionKernel kernel;
    private readonly List<(double Low, double High, int Count)> cells;

    // The tail probabilities at which the values are placed.
    private readonly LaneArray lower, upper;

    private GroupedFit(FitResult fit, DataSample data, RoundingGrid grid)
    {
        this.fit = fit;
        this.grid = grid;
        kernel = ((Fitter)fit.Family.Definition).Kernel;
        cells = grid.Cells(data.Sorted);
        (lower, upper) = (new LaneArray(data.Count), new LaneArray(data.Count));
    }

    /// <summary>Sets the fit's <see cref="FitResult.Source"/>, with a note, if the counts clearly call for another law.</summary>
    public static FitResult AddTo(FitResult fit, DataSample data, RoundingGrid grid) =>
        fit.Family.Free.IsEmpty ? fit : new GroupedFit(fit, data, grid).Climb();

    private FitResult Climb()
    {
        var workspace = new UnivariateWorkspace(fit.Family, fit.Count, []);
        var estimates = new double[fit.Parameters.Count];
        var best = fit.State;
        double start = Spread(best), highest = start;
        for (int round = 0; round < MostRounds && double.IsFinite(highest); round++)
        {
            workspace.TakeQuantiles(best, lower, upper);
            double logLikelihood = workspace.Fit().Succeeded ? Spread(workspace.State) : double.NaN;
            if (!(logLikelihood > highest + Tolerance))
                break;
            (best, highest) = (workspace.State.Copy(), logLikelihood);
            workspace.Estimates(estimates);
        }
        if (!(highest > start + LeastGain))
            return fit;

        best.Grid = grid.ToStandard(best.Units);
        var values = fit.Family.Free.Indices().Select(i => $"{fit.Parameters[i].Name} {Text.Rounded(estimates[i], 6)}");
        string note = $"Rounding this coarse biases the estimates. The counts at each step point to {Text.List(values)}, "
            + "and p-values are simulated from that law.";
        return fit with { Source = best, Remarks = [.. fit.Remarks, new Note(NoteKind.Fit, note)] };
    }

    // Places the k values of each cell at shares (j − ½)/k of its probability, and returns the log-likelihood of the counts.
    private double Spread(FitState state)
    {
        var law = kernel.With(state.Parameters);
        double logLikelihood = 0;
        int rank = 0;
        foreach (var (low, high, count) in cells)
        {
            double from = state.Units.ToStandard(low), to = state.Units.ToStandard(high);
            double below = law.Cdf(from), above = law.Survival(to);
            double mass = below < above ? law.Cdf(to) - below : law.Survival(from) - above;
            logLikelihood += count * Math.Log(mass);
            for (int j = 0; j < count; j++, rank++)
            {
                lower.Values[rank] = below + mass * (j + 0.5) / count;
                upper.Values[rank] = above + mass * (count - j - 0.5) / count;
            }
        }
        lower.Pad();
        upper.Pad();
        return logLikelihood;
    }
}
