namespace Goodfit;

/// <summary>One end of an interval.</summary>
/// <param name="Value">It is infinite where the data set no limit.</param>
/// <param name="Cutoff">The cutoff that gave it.</param>
/// <param name="IsLost">Whether it is open only because the fits failed before they reached a limit.</param>
internal readonly record struct Limit(double Value, double Cutoff, bool IsLost);

/// <summary>
/// Finds where a <see cref="RatioTest"/> begins to reject: start where the ratio reaches the χ² cutoff, simulate the cutoff
/// there, move to where the ratio reaches that one, and repeat until the move is within the simulation's own error.
/// </summary>
internal sealed class LimitSearch(ProfileSide side, RatioTest test, IntervalPlan plan, bool isDetermined)
{
    private const int MostRounds = 8;

    // On a nearly level profile a small change of cutoff is a long way, so the move must also be within this share.
    private const double LongestLastMove = 0.15;
    private const double NarrowestBracket = 0.01;

    // The latest points on either side of the limit.
    private Tested? accepted;
    private Tested? rejected;

    public Limit Run()
    {
        double cutoff = plan.LimitCutoff;
        var trial = side.Crossing(cutoff);
        if (plan.Replicates == 0 || side.RunsOffAt(trial))
            return Finish(trial, cutoff);

        trial = OutermostAccepted() ?? trial;
        for (int round = 0; round < MostRounds && trial.Distance > 0; round++)
        {
            if (side.RunsOffAt(trial) || (side.EndsAt(trial) && test.Accepts(side.Quantity, trial)))
                break;
            cutoff = test.Cutoff(side.Quantity, trial);
            bool isClose = Math.Abs(Record(trial, cutoff).Room) <= plan.RootTolerance;
            var next = side.Crossing(cutoff);
            double move = Math.Abs(next.Distance - trial.Distance);
            if (move == 0 || (isClose && move <= LongestLastMove * trial.Distance))
                return Finish(next, cutoff);

            if (accepted is null || rejected is null)
                trial = next.Distance > 0 ? next : side.At(trial.Distance / 2);
            else if (isClose || rejected.Point.Distance - accepted.Point.Distance < NarrowestBracket * trial.Distance)
                break;
            else
                trial = Between(accepted, rejected);
            if (!trial.Outcome.Succeeded)
                return Finish(rejected!.Point, cutoff);
        }
        return Finish(trial, cutoff);
    }

    /// <summary>The limit for a cutoff that is already known.</summary>
    public Limit At(double cutoff) => Finish(side.Crossing(cutoff), cutoff);

    // The cutoff can change faster than the ratio, as it does along a slant, so that a rejected stretch hides an accepted one.
    private HeldFit? OutermostAccepted()
    {
        foreach (var point in side.Candidates(plan.LimitCutoff))
        {
            var tested = new Tested(point, test.Pilot.Cutoff(side.Quantity, point));
            if (tested.Room >= 0)
                return point;
            rejected = tested;
        }
        rejected = null;
        return null;
    }

    private Tested Record(HeldFit point, double cutoff)
    {
        var tested = new Tested(point, cutoff);
        (accepted, rejected) = tested.Room >= 0 ? (tested, rejected) : (accepted, tested);
        return tested;
    }

    private HeldFit Between(Tested accepted, Tested rejected)
    {
        double share = Math.Clamp(accepted.Room / (accepted.Room - rejected.Room), 0.15, 0.85);
        return side.At(double.Lerp(accepted.Point.Distance, rejected.Point.Distance, share));
    }

    private Limit Finish(HeldFit point, double cutoff)
    {
        double open = side.Direction * double.PositiveInfinity;
        if (side.EndsAt(point))
        {
            // Beyond a bound of the search nothing is known, but an end that the search only nears is a true limit.
            var searched = side.Quantity.Searched;
            double end = side.Direction > 0 ? searched.Upper : searched.Lower;
            return new Limit(searched.Contains(end) ? open : end, cutoff, IsLost: false);
        }
        var obstacle = side.ObstacleAfter(point, cutoff);

        // Where the data do not determine the fit, a jump from a level profile is a climb that has slipped off the ridge.
        double value = side.LimitAt(point, cutoff);
        bool hasSlipped = !isDetermined && obstacle == FitStatus.Fitted && point.Ratio < ProfileSide.Level
            && value != side.Quantity.Atom;
        bool isOpen = hasSlipped || obstacle is FitStatus.Failed or FitStatus.NoEstimate || side.RunsOffAt(point);
        return new Limit(isOpen ? open : value, cutoff, IsLost: obstacle == FitStatus.Failed);
    }

    private sealed record Tested(HeldFit Point, double Cutoff)
    {
        /// <summary>How far the root of the ratio lies below that of its cutoff.</summary>
        public double Room => Math.Sqrt(Cutoff) - Point.Root;
    }
}
