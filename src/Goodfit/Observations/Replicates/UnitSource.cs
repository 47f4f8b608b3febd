using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>A fitted law in standard units, and the way back to the user's.</summary>
internal sealed record StandardisedLaw(DistributionKernel Kernel, double[] Parameters, Units Units);

/// <summary>One thread's means to draw units from one law, truncated and censored by one scheme, but not yet rounded.</summary>
internal abstract class UnitSource
{
    /// <summary>The values of the latest draw that escaped censoring, ascending.</summary>
    public abstract ReadOnlySpan<double> Values { get; }

    /// <summary>The other rows of the latest draw, by rising lower end.</summary>
    public ReadOnlySpan<Observation> Censored => CollectionsMarshal.AsSpan(Rows);

    protected List<Observation> Rows { get; } = [];

    /// <param name="scheme">How values are recorded.</param>
    /// <param name="law">What to draw from. The draws are in its standard units.</param>
    /// <param name="count">The number of units in a draw.</param>
    public static UnitSource For(Scheme scheme, StandardisedLaw law, int count)
    {
        if (scheme.Censoring is not { } censoring)
            return new WholeValues(law, count);
        var support = law.Kernel.Support(law.Parameters);
        var inUserUnits = new Interval(law.Units.FromStandard(support.Lower), law.Units.FromStandard(support.Upper));
        return censoring.SingleInspections(inUserUnits) is { } inspections
            ? new InspectedUnits(inspections, scheme.Window, law, count)
            : new BorrowedUnits(censoring.Borrowed, law, count);
    }

    /// <summary>Draws go through the law's own probabilities, which must not underflow within the window.</summary>
    public static bool CanDraw(Distribution law, Interval window)
    {
        const double LeastProbability = 1e-280;
        if (window == Interval.Real)
            return true;
        double fromBelow = law.Cdf(window.Upper) - law.Cdf(window.Lower);
        double fromAbove = law.Survival(window.Lower) - law.Survival(window.Upper);
        return Math.Max(fromBelow, fromAbove) >= LeastProbability;
    }

    public abstract void Draw(ref RandomStream random);

    /// <summary>The law's tails at ascending points that are given in the user's units.</summary>
    protected static PointTails TailsAt(StandardisedLaw law, IEnumerable<double> points)
    {
        double[] standard = [.. points.Select(point => law.Units.ToStandard(point))];
        var tails = new PointTails(standard.Length);
        tails.Evaluate(law.Kernel, law.Parameters, standard);
        return tails;
    }

    private sealed class WholeValues(StandardisedLaw law, int count) : UnitSource
    {
        private readonly LaneArray values = new(count);
        private readonly Scratch scratch = new(count);

        public override ReadOnlySpan<double> Values => values.Values;

        public override void Draw(ref RandomStream random) => law.Kernel.DrawSorted(law.Parameters, ref random, values, scratch);
    }
}
