namespace Goodfit;

/// <summary>
/// Where a density is unbounded at a moving end of its range, the likelihood has a cusp as that end crosses an edge of a row or
/// of the window. A climb stalls anywhere along it. With the end held on the edge the rest is smooth.
/// </summary>
internal static class EdgeSearch
{
    // The quantile of this tail stands for the end.
    private const double Tail = 1e-300;

    // In spreads of the data. The end stays this far on the data's side of the edge, which is the gentle side of the cusp.
    private const double Clearance = 1e-9;

    // Edges further from the data than the first few are out of reach of such an end.
    private const int MostEdges = 3;

    /// <summary>Goes on from the search's best point, with the end on each edge in turn.</summary>
    public static void Climb(Fitter fitter, LikelihoodSurface surface, LocalSearch search, LikelihoodProblem problem)
    {
        var extent = problem.Extent;
        var ends = problem.Sample.Ends;
        Span<double> start = stackalloc double[search.Best.Length];
        search.Best.CopyTo(start);
        var support = fitter.Kernel.Support(start);
        double clearance = Clearance * problem.Setting.Spread;
        if (support.Lower > extent.Admitted.Lower && fitter.EndPoints(problem.Setting.Free).Lowest is null)
        {
            int below = OrderStatistics.CountBelow(ends, extent.LeastUpper);
            foreach (double edge in ends[Math.Max(0, below - MostEdges)..below])
                ClimbHolding(new HeldQuantile(edge + clearance, Tail, 1), start);
        }
        if (support.Upper < extent.Admitted.Upper)
        {
            int above = OrderStatistics.CountAtMost(ends, extent.GreatestLower);
            foreach (double edge in ends[above..Math.Min(ends.Length, above + MostEdges)])
                ClimbHolding(new HeldQuantile(edge - clearance, 1, Tail), start);
        }
        surface.Begin(problem);

        void ClimbHolding(HeldQuantile end, ReadOnlySpan<double> from)
        {
            if (!extent.Admitted.Contains(end.Value))
                return;
            surface.Begin(problem with { Restriction = problem.Restriction with { Quantile = end } });
            search.Climb(from);
        }
    }
}
