namespace Goodfit;

/// <summary>Intervals that hold every value which a likelihood-ratio test does not reject.</summary>
internal sealed class RatioIntervals : IntervalFinder
{
    private const double NotableFailures = 0.02;

    private readonly DataLikelihood likelihood;
    private readonly RatioTest test;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<Question, (Limit Lower, Limit Upper)> answered = [];
    private (Limit Lower, Limit Upper)? shared;
    private bool hasLostLimit;

    public RatioIntervals(FitResult fit, DataSample data, IntervalPlan plan, ReplicateLoop loop)
        : base(fit, data, plan)
    {
        likelihood = new DataLikelihood(fit, data);
        test = new RatioTest(fit, plan, loop with { Progress = null });
        cancellation = loop.Cancellation;
    }

    public override IEnumerable<Phrase> Notes
    {
        get
        {
            if (test.FailedShare > NotableFailures)
                yield return $"Near a limit, {Text.Percent(test.FailedShare)} of the replicates failed, and are left out.";
            if (hasLostLimit)
                yield return "The fits failed on the way to a limit, so that end is left open. The data may well bound it.";
        }
    }

    private bool IsDiscrete => Fit.Family.Kind == DataKind.Counts;

    private bool StartsWithZeros => Population.ZeroShare > 0 && ValuesWithZeros.Lower == 0;

    /// <summary>Whether the test that the limits invert accepts a value, in the user's units, of a parameter.</summary>
    public bool Accepts(int parameter, double value) =>
        Accepts(QuantityOf(parameter), Fit.State.Units.ToStandard(value, RoleOf(parameter)));

    /// <summary>The same for a quantile or a single tail, without zeros.</summary>
    public bool Accepts(Question question, double answer) => Accepts(QuantityOf(question), answer);

    public override void ShareCutoffsOf(Question question) => shared = IsDiscrete ? null : Answer(question);

    public override (double Lower, double Upper)? Find(int parameter)
    {
        var (lower, upper) = Search(QuantityOf(parameter));
        var (units, role) = (Fit.State.Units, RoleOf(parameter));
        return (units.FromStandard(lower.Value, role), units.FromStandard(upper.Value, role));
    }

    public override (double Lower, double Upper)? Find(Question question) => question switch
    {
        CapabilityQuestion { Kind: DerivedKind.Ppk, LowerLimit: not null, UpperLimit: not null } both => LesserSide(both),
        TailQuestion { Kind: DerivedKind.Outside } both => BothTails(both),

        // A quantile that falls among the zeros does not depend on a law that has nothing below them.
        QuantileQuestion when StartsWithZeros && question.Answer(Population) == 0 => (0, 0),
        QuantileQuestion when IsDiscrete => WholeQuantile(question),
        _ => Ends(question),
    };

    // The lesser of two terms has a corner where they meet, which is just where a centred process lies.
    private (double Lower, double Upper) LesserSide(CapabilityQuestion question)
    {
        var first = Ends(question with { UpperLimit = null });
        var second = Ends(question with { LowerLimit = null });
        return (Math.Min(first.Lower, second.Lower), Math.Min(first.Upper, second.Upper));
    }

    // A tail that the fit gives no probability cannot draw a climb towards it, so each is also searched on its own.
    // For counts the sums of their limits are the interval, which errs on the wide side.
    private (double Lower, double Upper) BothTails(TailQuestion question)
    {
        var below = Ends(new TailQuestion(DerivedKind.Below, question.LowerLimit, null));
        var above = Ends(new TailQuestion(DerivedKind.Above, null, question.UpperLimit));
        if (IsDiscrete)
            return (below.Lower + above.Lower, below.Upper + above.Upper);
        var (lower, upper) = QuantityOf(question).ValueAt(likelihood.Peak) > 0 ? Ends(question) : (0, 0);
        return (lower, Math.Max(upper, Math.Max(below.Upper, above.Upper)));
    }

    // Where P(X ≤ k) = p is not rejected, the quantile may be k or k + 1.
    private (double Lower, double Upper) WholeQuantile(Question question)
    {
        var quantity = QuantityOf(question);
        double estimate = question.Answer(Population);
        double down = LastStep(steps => Accepts(quantity, estimate - steps));
        double up = LastStep(steps => Accepts(quantity, estimate + steps - 1));
        return (estimate - down, estimate + up);
    }

    // The greatest whole number at which a condition that holds at 0 still does: by doubling, then by halving.
    private static double LastStep(Func<double, bool> holds)
    {
        double last = 0;
        double beyond = 1;
        for (; holds(beyond); beyond *= 2)
        {
            last = beyond;
            if (last > CountDistribution.Largest)
                return double.PositiveInfinity;
        }
        while (beyond - last > 1)
        {
            double middle = (last + beyond) / 2;
            (last, beyond) = holds(middle) ? (middle, beyond) : (last, middle);
        }
        return last;
    }

    private (double Lower, double Upper) Ends(Question question)
    {
        if (!double.IsFinite(question.Answer(Population)))
            return (double.PositiveInfinity, double.PositiveInfinity);
        var (lower, upper) = Answer(question);
        return (lower.Value, upper.Value);
    }

    private (Limit Lower, Limit Upper) Answer(Question question)
    {
        if (!answered.ContainsKey(question))
            answered[question] = Search(QuantityOf(question));
        return answered[question];
    }

    private (Limit Lower, Limit Upper) Search(Quantity quantity) =>
        (Search(quantity, direction: -1, shared?.Lower.Cutoff), Search(quantity, direction: 1, shared?.Upper.Cutoff));

    private Limit Search(Quantity quantity, int direction, double? knownCutoff)
    {
        cancellation.ThrowIfCancellationRequested();
        var search = new LimitSearch(new ProfileSide(likelihood, quantity, direction), test, Plan, Fit.IsDetermined);
        var limit = knownCutoff is { } cutoff ? search.At(cutoff) : search.Run();
        hasLostLimit |= limit.IsLost;
        return limit;
    }

    private bool Accepts(Quantity quantity, double value)
    {
        double distance = new ProfileSide(likelihood, quantity, direction: 1).DistanceOf(value);
        var usual = likelihood.Hold(quantity, value, distance, likelihood.Peak);
        if (test.Accepts(quantity, usual))
            return true;
        if (!likelihood.WantsGlobalSearch)
            return false;
        var global = likelihood.HoldGlobally(quantity, value, distance, likelihood.Peak);
        return global.Root < usual.Root - 0.01 && test.Accepts(quantity, global);
    }

    private Role RoleOf(int parameter) => Fit.Family.Univariate.Kernel.Parameters[parameter].Role;

    // A location that must stay below a value, as a threshold must, acts through its distance from that value.
    private ParameterQuantity QuantityOf(int index)
    {
        var parameter = Fit.Family.Univariate.Kernel.Parameters[index];
        var searched = likelihood.SearchRange(index);
        var warped = parameter.Role == Role.Location ? searched : parameter.Range;
        return new ParameterQuantity(Fit.Family.Univariate, index, warped, searched);
    }

    private AnswerQuantity QuantityOf(Question question)
    {
        var kernel = Fit.Family.Univariate.Kernel;
        var standard = Population with { Law = kernel.Fitted(Fit.State.Parameters), Units = Fit.State.Units };
        return new AnswerQuantity(question, standard, kernel.Fitted, Values);
    }
}
