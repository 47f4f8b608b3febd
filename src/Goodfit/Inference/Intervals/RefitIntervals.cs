namespace Goodfit;

/// <summary>
/// Intervals from the refits of samples drawn from the fitted law: exact with a pivot, and otherwise approximate.
/// </summary>
internal sealed class RefitIntervals : IntervalFinder
{
    private readonly PivotForm? pivot;
    private readonly double[] estimates;
    private readonly int planned;

    // The parameters of each replicate, in the user's units. The first is NaN after a failed fit.
    private readonly double[] rows;
    private readonly int[] kept;

    public RefitIntervals(FitResult fit, DataSample data, IntervalPlan plan, ReplicateLoop loop)
        : base(fit, data, plan)
    {
        pivot = fit.Model.IntervalPivot;
        estimates = [.. fit.Parameters.Select(parameter => parameter.Estimate)];
        planned = plan.Replicates;
        if ((long)planned * estimates.Length > NullSimulator.MostValuesSimulated)
        {
            throw new InvalidInputException(
                $"{Text.Whole(planned)} replicates of {estimates.Length} parameters are too many to keep. Use fewer.");
        }
        rows = new double[planned * estimates.Length];
        loop.Run(plan.Key, 0, planned, () => Workspace.Create(fit.Model, []), Refit);
        kept = [.. Enumerable.Range(0, planned).Where(replicate => !double.IsNaN(Row(replicate)[0]))];
        Plan = plan with { Replicates = kept.Length };
    }

    public override IEnumerable<Phrase> Notes
    {
        get
        {
            if (kept.Length < planned)
            {
                yield return $"The fit failed in {Text.Whole(planned - kept.Length)} of {Text.Whole(planned)} replicates, "
                    + "which are left out.";
            }
            if (pivot is null && Fit.Family.Definition.ShortfallOfIntervals(Fit.Count) is { } shortfall)
                yield return shortfall;
        }
    }

    public override (double Lower, double Upper)? Find(int parameter)
    {
        if (Fit.Family.IsMultivariate)
            return MultivariateNormalLimits.Of(Fit, parameter, Plan.Alpha);
        if (Plan.HasFormulas)
            return NormalLimits.Of(Fit, parameter, Plan.Alpha);
        var described = Fit.Parameters[parameter];
        double[] values = [.. kept.Select(replicate => Row(replicate)[parameter])];
        if (pivot is null || !described.IsEndPoint)
            return Between(described.Estimate, values);

        // One-sided, because the truth lies beyond the most extreme value.
        var (lower, upper) = Percentiles(values, Plan.Alpha, 1 - Plan.Alpha);
        bool isLowest = parameter == Fit.Family.Fitter.EndPoints(Fit.Family.Free).Lowest;
        return isLowest ? (lower, described.Estimate) : (described.Estimate, upper);
    }

    public override (double Lower, double Upper)? Find(Question question)
    {
        var population = Population;
        var kernel = Fit.Family.Kernel!;
        var answers = kept.Select(replicate => question.Answer(population with { Law = kernel.Fitted(Row(replicate)) }));
        double[] values = [.. answers.Where(answer => !double.IsNaN(answer))];
        return Between(question.Answer(population), values);
    }

    private void Refit(Workspace workspace, long index, ref RandomStream random)
    {
        var row = Row((int)index);
        workspace.DrawFromFit(Fit.State, ref random);
        var outcome = workspace.Fit();
        if (!outcome.Succeeded)
        {
            row[0] = double.NaN;
            return;
        }
        workspace.Estimates(row);
        pivot?.Mirror(estimates, row);
    }

    private Span<double> Row(int replicate) => rows.AsSpan(replicate * estimates.Length, estimates.Length);

    private (double Lower, double Upper)? Between(double estimate, double[] values)
    {
        if (values.Length < Plan.NeededReplicates)
            return null;

        // Efron's (1981) correction for bias.
        double below = (values.Count(value => value < estimate) + 0.5) / (values.Length + 1);
        double shift = pivot is not null ? 0 : 2 * StandardNormal.Quantile(below);
        double reach = -StandardNormal.Quantile(Plan.Alpha / 2);
        return Percentiles(values, StandardNormal.Cdf(shift - reach), StandardNormal.Cdf(shift + reach));
    }

    // B values part the line into B + 1 equally likely stretches, so the limits are order statistics, rounded outwards.
    private static (double Lower, double Upper) Percentiles(double[] values, double lower, double upper)
    {
        const double Rounding = 1e-6;

        Array.Sort(values);
        double first = Math.Floor(lower * (values.Length + 1) + Rounding);
        double last = Math.Ceiling(upper * (values.Length + 1) - Rounding);
        return (AtRank(first), AtRank(last));

        double AtRank(double rank) => values[(int)Math.Clamp(rank, 1, values.Length) - 1];
    }
}
