namespace Goodfit;

/// <summary>
/// T = n ∫₀¹ z(t)² dt, with z(t) = (1/n) Σ (2uᵢ − 1) 1{uᵢ ≥ t} − t(1 − t) (Ebner, Liebenberg &amp; Visagie). The integral is
/// taken cell by cell, since the terms of the paper's closed form are of order n and cancel.
/// </summary>
internal sealed class EbnerLiebenbergVisagie(bool pearson = false)
    : UnivariateStatistic(pearson ? "elv(limit=pearson)" : "elv", "Ebner-Liebenberg-Visagie")
{
    private const string LimitKey = "limitPValue", PearsonKey = "pearsonPValue";
    private const int LeastTrustedCount = 20;

    private static readonly string[] Limits = ["eigenvalues", "pearson"];

    private static readonly Feature<LaneArray> Steps = new(count => new LaneArray(count + 1), FillSteps);

    internal override bool UsesOnlyProbabilities => true;

    internal override string LimitInWords =>
        "The first four cumulants of the limit of elv are "
        + $"{Text.List(ElvPearsonCurve.Cumulants.Select(cumulant => Text.Rounded(cumulant, 6)))}.";

    /// <summary>z(t) + t(1 − t) on each of the n + 1 cells between the u, where it is constant.</summary>
    public static LaneArray Levels(FittedSample sample) => sample.Get(Steps);

    public static double Of(FittedSample sample)
    {
        var cells = Partition.Of(sample);
        var levels = Levels(sample);
        var sum = Lanes.Zero;
        for (int i = 0; i < cells.Blocks; i++)
        {
            // At a distance s from the middle of a cell, z = gap + slope s + s².
            var width = cells.Width(i);
            var middle = cells.Start(i) + 0.5 * width;
            Lanes gap = levels[i] - middle * (1 - middle), slope = 2 * middle - 1, square = width * width;
            sum += width * (gap * gap + square * ((slope * slope + 2 * gap) * (1.0 / 12) + square * (1.0 / 80)));
        }
        return sample.Count * Sum(sum);
    }

    public override double Compute(FittedSample sample) => Of(sample);

    /// <summary>The two large-sample p-values among a test's details; null if it does not report them.</summary>
    public static (double Limit, double Pearson)? LargeSamplePValues(IReadOnlyDictionary<string, double> details) =>
        details.TryGetValue(LimitKey, out double limit) && details.TryGetValue(PearsonKey, out double pearson)
            ? (limit, pearson)
            : null;

    public override Explanation? Explain(FittedSample sample, double alpha)
    {
        if (!sample.Family.Free.IsEmpty)
            return null;
        double statistic = Compute(sample);
        var details = new Dictionary<string, double>
        {
            [LimitKey] = ElvLimit.Survival(statistic),
            [PearsonKey] = ElvPearsonCurve.Survival(statistic),
        };
        return new Explanation(details, null);
    }

    internal override Statistic WithSettings(Notation.Call call)
    {
        if (call.Bind(["limit"])[0] is not { } limit)
            return this;
        if (limit is not Notation.Call { Arguments.Count: 0, Name: var name })
            throw new InvalidInputException($"The limit of elv must be {Text.List(Limits, "or")}, as in elv(limit=pearson).");
        return Limits.Contains(name)
            ? new EbnerLiebenbergVisagie(name == "pearson")
            : throw new InvalidInputException(Names.Unknown("elv limit", name, Limits));
    }

    internal override double? FormulaPValue(double statistic, Model model)
    {
        if (!model.Family.Free.IsEmpty)
            return null;
        return pearson ? ElvPearsonCurve.Survival(statistic) : ElvLimit.Survival(statistic);
    }

    internal override bool TrustsFormula(Model model) =>
        model.Family.Free.IsEmpty && model.Count >= LeastTrustedCount;

    internal override double? LimitScale(int count) => 1;

    private static void FillSteps(FittedSample sample, LaneArray steps)
    {
        var u = sample.Cdf;
        var levels = steps.Values;
        double level = 0, share = 2.0 / u.Length;
        for (int i = u.Length - 1; i >= 0; i--)
        {
            level += (u[i] - 0.5) * share;
            levels[i] = level;
        }
    }
}
