namespace Goodfit;

// The catalogue, in the order of lists. A family registered here works in every command, its members are laws of the notation,
// and it goes through the conformance tests. Unless its line says otherwise, it is uncommon and gets the general tests.
public sealed partial class Family
{
    private static readonly List<Family> Registered = [];

    /// <summary>Every built-in family, with all parameters free.</summary>
    public static IReadOnlyList<Family> All { get; } = Registered.AsReadOnly();

    /// <summary><c>normal(mean, sd)</c>.</summary>
    public static Family Normal { get; } =
        Register(new NormalFitter { Standing = Standing.Common, Tests = TestSet.Normality });

    /// <summary><c>lognormal(meanlog, sdlog)</c>.</summary>
    public static Family Lognormal { get; } = Register(new LognormalFitter { Standing = Standing.Common });

    /// <summary><c>exponential(scale)</c>.</summary>
    public static Family Exponential { get; } = Register(new ExponentialFitter { Standing = Standing.Common });

    /// <summary><c>rayleigh(scale)</c>.</summary>
    public static Family Rayleigh { get; } = Register(new RayleighFitter());

    /// <summary><c>gamma(shape, scale)</c>.</summary>
    public static Family Gamma { get; } = Register(new GammaFitter { Standing = Standing.Common, Extends = Exponential });

    /// <summary><c>weibull(shape, scale)</c>.</summary>
    public static Family Weibull { get; } = Register(new WeibullFitter { Standing = Standing.Common, Extends = Exponential });

    /// <summary><c>laplace(location, scale)</c>.</summary>
    public static Family Laplace { get; } = Register(new LaplaceFitter { Tests = TestSet.LaplaceScore });

    /// <summary><c>logistic(location, scale)</c>.</summary>
    public static Family Logistic { get; } = Register(new LogisticFitter { Standing = Standing.Common });

    /// <summary><c>cauchy(location, scale)</c>.</summary>
    public static Family Cauchy { get; } = Register(new CauchyFitter());

    /// <summary><c>gumbel(location, scale)</c>, the law of maxima.</summary>
    public static Family Gumbel { get; } = Register(new GumbelFitter { Standing = Standing.Common });

    /// <summary><c>student-t(location, scale, df)</c>, with df fitted between 0.1 and 1000.</summary>
    public static Family StudentT { get; } = Register(new StudentTFitter { Standing = Standing.Common, Extends = Normal });

    /// <summary><c>pareto(shape, minimum)</c>.</summary>
    public static Family Pareto { get; } = Register(new ParetoFitter());

    /// <summary><c>uniform(lower, upper)</c>.</summary>
    public static Family Uniform { get; } = Register(new UniformFitter());

    /// <summary><c>beta(a, b)</c>, for data strictly between 0 and 1.</summary>
    public static Family Beta { get; } = Register(new BetaFitter { Standing = Standing.Common });

    /// <summary><c>skew-normal(location, scale, slant)</c>.</summary>
    public static Family SkewNormal { get; } = Register(new SkewNormalFitter { Tests = TestSet.WithoutZhang });

    /// <summary><c>sgn(location, scale, skew, shape)</c>, the skewed generalized normal of Lian et al. (2024).</summary>
    public static Family SkewedGeneralizedNormal { get; } =
        Register(new SkewedGeneralizedNormalFitter { Tests = TestSet.DistancesFromPeak });

    /// <summary>
    /// <c>apd(location, scale, asymmetry, power)</c>: the same distributions as <c>sgn</c>, in other coordinates.
    /// </summary>
    public static Family AsymmetricPower { get; } =
        Register(new AsymmetricPowerFitter { Tests = TestSet.WithoutAndersonDarling, TwinOf = SkewedGeneralizedNormal });

    /// <summary><c>epd(location, scale, power)</c>: the symmetric members of <c>sgn</c>.</summary>
    public static Family ExponentialPower { get; } =
        Register(new ExponentialPowerFitter { Tests = TestSet.WithoutAndersonDarling });

    /// <summary><c>skew-exponential-power(location, scale, slant, tail)</c>, with the tail fitted between −0.9 and 1.</summary>
    public static Family SkewExponentialPower { get; } =
        Register(new SkewExponentialPowerFitter { Tests = TestSet.WithoutZhang });

    /// <summary><c>smallest-extreme-value(location, scale)</c>, the law of minima.</summary>
    public static Family SmallestExtremeValue { get; } = Register(new SmallestExtremeValueFitter());

    /// <summary><c>log-logistic(shape, scale)</c>.</summary>
    public static Family LogLogistic { get; } =
        Register(new LogLocationScaleFitter(LogLogisticKernel.Instance, new LogisticFitter(), StandardLaw.Logistic));

    /// <summary><c>gev(location, scale, shape)</c>. A shape above 0 is a heavy upper tail.</summary>
    public static Family GeneralizedExtremeValue { get; } = Register(new GevFitter());

    /// <summary><c>frechet(shape, scale)</c>, the law of maxima with a power-law tail.</summary>
    public static Family Frechet { get; } = Register(
        new LogLocationScaleFitter(FrechetKernel.Instance, new GumbelFitter(), StandardLaw.LargestExtreme)
        {
            GivesWayTo = GeneralizedExtremeValue,
        });

    /// <summary><c>half-normal(scale)</c>.</summary>
    public static Family HalfNormal { get; } = Register(new HalfNormalFitter { Standing = Standing.OnlyWhenNamed });

    /// <summary><c>inverse-gaussian(mean, shape)</c>.</summary>
    public static Family InverseGaussian { get; } = Register(new InverseGaussianFitter());

    /// <summary><c>birnbaum-saunders(shape, scale)</c>, the law of fatigue life.</summary>
    public static Family BirnbaumSaunders { get; } =
        Register(new BirnbaumSaundersFitter { Standing = Standing.OnlyWhenNamed });

    /// <summary><c>generalized-pareto(threshold, scale, shape)</c>. A shape above 0 is a heavy tail.</summary>
    public static Family GeneralizedPareto { get; } =
        Register(new GeneralizedParetoFitter { FixedWhenCompared = ("threshold", 0) });

    /// <summary><c>threshold-exponential(scale, threshold)</c>.</summary>
    public static Family ThresholdExponential { get; } = Register(new ThresholdExponentialFitter());

    /// <summary><c>threshold-weibull(shape, scale, threshold)</c>.</summary>
    public static Family ThresholdWeibull { get; } = Register(new ThresholdWeibullFitter());

    /// <summary><c>threshold-lognormal(meanlog, sdlog, threshold)</c>.</summary>
    public static Family ThresholdLognormal { get; } = Register(new ThresholdLognormalFitter());

    /// <summary><c>pearson-iii(mean, sd, skewness)</c>, the gamma law with a threshold, skewed either way.</summary>
    public static Family PearsonIII { get; } = Register(new PearsonFitter());

    /// <summary><c>log-pearson-iii(meanlog, sdlog, skewness)</c>, in natural logarithms.</summary>
    public static Family LogPearsonIII { get; } = Register(new LogPearsonFitter { Standing = Standing.OnlyWhenNamed });

    /// <summary><c>generalized-gamma(location, scale, shape)</c>, with the shape fitted between −5 and 5.</summary>
    public static Family GeneralizedGamma { get; } =
        Register(new GeneralizedGammaFitter { GivesWayTo = GeneralizedExtremeValue });

    /// <summary><c>burr(shape, tail, scale)</c>, Burr's type XII, with the tail fitted between 0.02 and 1000.</summary>
    public static Family Burr { get; } = Register(new BurrFitter { Standing = Standing.OnlyWhenNamed });

    /// <summary><c>johnson-su(location, scale, gamma, delta)</c>.</summary>
    public static Family JohnsonSU { get; } = Register(new JohnsonSuFitter());

    /// <summary><c>normal-mixture(weight, mean1, sd1, mean2, sd2)</c>, with the sds fitted within a factor of 4.</summary>
    public static Family NormalMixture { get; } = Register(new NormalMixtureFitter());

    /// <summary><c>poisson(mean)</c>.</summary>
    public static Family Poisson { get; } =
        Register(new NegativeBinomialFitter(NegativeBinomialKernel.Poisson) { Standing = Standing.Common });

    /// <summary><c>geometric(mean)</c>, which starts at 0.</summary>
    public static Family Geometric { get; } =
        Register(new NegativeBinomialFitter(NegativeBinomialKernel.Geometric) { Standing = Standing.Common });

    /// <summary><c>negative-binomial(mean, dispersion)</c>, whose variance is mean + dispersion × mean².</summary>
    public static Family NegativeBinomial { get; } =
        Register(new NegativeBinomialFitter(NegativeBinomialKernel.NegativeBinomial) { Standing = Standing.Common });

    /// <summary><c>zero-inflated-poisson(rate, inflation)</c>.</summary>
    public static Family ZeroInflatedPoisson { get; } =
        Register(new NegativeBinomialFitter(NegativeBinomialKernel.InflatedPoisson));

    /// <summary><c>zero-inflated-negative-binomial(rate, dispersion, inflation)</c>.</summary>
    public static Family ZeroInflatedNegativeBinomial { get; } =
        Register(new NegativeBinomialFitter(NegativeBinomialKernel.InflatedNegativeBinomial));

    /// <summary><c>binomial(trials, probability)</c>. The trials must be given before a fit.</summary>
    public static Family Binomial { get; } =
        Register(new BetaBinomialFitter(BetaBinomialKernel.Binomial) { Standing = Standing.Common });

    /// <summary><c>beta-binomial(trials, probability, correlation)</c>. The trials must be given before a fit.</summary>
    public static Family BetaBinomial { get; } =
        Register(new BetaBinomialFitter(BetaBinomialKernel.BetaBinomial));

    /// <summary><c>multivariate-normal(mean, covariance)</c>, for 2 to 20 columns.</summary>
    public static Family MultivariateNormal { get; } =
        Register(new MultivariateNormalFamily { Standing = Standing.Common, Tests = TestSet.MultivariateNormality });

    /// <summary>
    /// <c>multivariate-skew-normal(location, scale, slant)</c>, for 2 to 20 columns. Its default fit is penalised.
    /// </summary>
    public static Family MultivariateSkewNormal { get; } =
        Register(new MultivariateSkewNormalFamily { Standing = Standing.Common, Tests = TestSet.CanonicalForm });

    internal static IEnumerable<Family> OfKind(DataKind kind) => All.Where(family => family.Kind == kind);

    /// <summary>Every family of a kind, as it is compared. Those that need trials come only with them.</summary>
    internal static IReadOnlyList<Family> Comparable(DataKind kind, int? trials = null)
    {
        var distinct = OfKind(kind).Where(family => family.Definition.TwinOf is null);
        return [.. distinct.Where(family => trials is not null || !family.LacksTrials).Select(AsCompared)];

        static Family AsCompared(Family family) =>
            family.Definition.FixedWhenCompared is { } held ? family.Fix(held.Name, held.Value) : family;
    }

    /// <summary>The families that are compared when none is named.</summary>
    internal static IReadOnlyList<Family> ComparedByDefault(DataKind kind, int? trials = null) =>
        [.. Comparable(kind, trials).Where(family => family.Definition.Standing != Standing.OnlyWhenNamed)];

    /// <summary>Whether a list holds every family that is compared by default on the same data.</summary>
    internal static bool CoversDefaults(IReadOnlyList<Family> families) =>
        ComparedByDefault(families[0].Kind).All(usual => families.Any(family => family.Definition == usual.Definition));

    /// <summary>The common families of the whole default list, or all of a user's own selection.</summary>
    internal static IReadOnlyList<Family> Favoured(IReadOnlyList<Family> families) =>
        CoversDefaults(families) ? [.. families.Where(family => family.Definition.Standing == Standing.Common)] : families;

    private static Family Register(FamilyDefinition definition)
    {
        var family = new Family(definition);
        Registered.Add(family);
        return family;
    }
}
