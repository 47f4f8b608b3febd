namespace Goodfit;

/// <summary>The tests that a family gets when none are named. docs/choosing-a-test.md gives the reasons.</summary>
internal static class DefaultTests
{
    private static readonly Statistic[] General = [Statistic.AndersonDarling, Statistic.Watson, Statistic.ZhangA];

    private static readonly Statistic[] NothingFitted = [Statistic.AndersonDarling, Statistic.Watson, Statistic.ZhangC];

    private static readonly Statistic[] OfLian =
    [
        Statistic.KolmogorovSmirnov, Statistic.Kuiper, Statistic.CramerVonMises, Statistic.Watson, Statistic.AndersonDarling,
        Statistic.KolmogorovSmirnovGamma, Statistic.KuiperGamma, Statistic.CramerVonMisesGamma, Statistic.WatsonGamma,
        Statistic.AndersonDarlingGamma, Statistic.QuantileCorrelation,
    ];

    private static readonly Statistic[] OfCanonicalForm =
    [
        Statistic.HenzeMeintanisEbner1, Statistic.HenzeMeintanisEbner2, Statistic.GurtlerHenze,
        Statistic.CanonicalShapiro, Statistic.CanonicalEcf, Statistic.MeanAndCovariance,
    ];

    public static IReadOnlyList<Statistic> For(Model model)
    {
        int count = model.Count;
        var tests = (model.Scheme.IsComplete ? Declared(model.Family) : General)
            .Where(test => test.LeastCount <= count && count <= test.MostCountByDefault && test.Obstacle(model) is null);
        if (!model.IsLarge || model.Family.IsMultivariate)
            return [.. tests];

        // So large a sample rejects almost any model, and elv says how far off it is.
        // Tests with a limit need no large simulation.
        var withDistance = tests.Union([Statistic.AndersonDarling, Statistic.EbnerLiebenbergVisagie]);
        return [.. withDistance.Where(test => test.LimitScale(count) is not null)];
    }

    private static Statistic[] Declared(Family family) => family.Definition.Tests switch
    {
        TestSet.DistancesFromPeak => OfLian,
        TestSet.MultivariateNormality =>
            [Statistic.MardiaSkewness, Statistic.MardiaKurtosis, Statistic.HenzeZirkler, Statistic.MeanAndCovariance],
        TestSet.CanonicalForm => OfCanonicalForm,
        TestSet.Counts => [Statistic.AndersonDarling, Statistic.Dispersion, Statistic.ChiSquared],
        _ when family.Free.IsEmpty => NothingFitted,

        // These see the shape alone, so they would let a wrong fixed mean or sd pass.
        TestSet.Normality when family.Free.Count == 2 =>
            [Statistic.ShapiroWilk, Statistic.SecondPowerOmnibus, Statistic.SecondPowerKurtosis],
        TestSet.LaplaceScore => [.. General, Statistic.LaplaceScore],
        TestSet.WithoutZhang => [Statistic.AndersonDarling, Statistic.Watson],
        TestSet.WithoutAndersonDarling => [Statistic.Watson, Statistic.ZhangA],
        _ => General,
    };
}
