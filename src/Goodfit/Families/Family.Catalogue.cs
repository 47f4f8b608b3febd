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
    public static Family Gamma { get; } = Register(new GammaFitter { Standing = Standing.Common });

    /// <summary><c>weibull(shape, scale)</c>.</summary>
    public static Family Weibull { get; } = Register(new WeibullFitter { Standing = Standing.Common });

    /// <summary><c>laplace(location, scale)</c>.</summary>
    public static Family Laplace { get; } = Register(new LaplaceFitter { Tests = TestSet.LaplaceScore });

    /// <summary><c>logistic(location, scale)</c>.</summary>
    public static Family Logistic { get; } = Register(new LogisticFitter { Standing = Standing.Common });

    /// <summary><c>cauchy(location, scale)</c>.</summary>
    public static Family Cauchy { get; } = Register(new CauchyFitter());

    /// <summary><c>gumbel(location, scale)</c>, the law of maxima.</summary>
    public static Family Gumbel { get; } = Register(new GumbelFitter { Standing = Standing.Common });

    /// <summary><c>student-t(location, scale, df)</c>, with df fitted between 1 and 1000.</summary>
    public static Family StudentT { get; } = Register(new StudentTFitter { Standing = Standing.Common });

    /// <summary><c>pareto(shape, minimum)</c>.</summary>
    public static Family Pareto { get; } = Register(new ParetoFitter { Standing = Standing.Common });

    /// <summary><c>uniform(lower, upper)</c>.</summary>
    public static Family Uniform { get; } = Register(new UniformFitter { Standing = Standing.Common });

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

    /// <summary><c>multivariate-normal(mean, covariance)</c>, for 2 to 20 columns.</summary>
    public static Family MultivariateNormal { get; } =
        Register(new MultivariateNormalFamily { Standing = Standing.Common, Tests = TestSet.MultivariateNormality });

    /// <summary>
    /// <c>multivariate-skew-normal(location, scale, slant)</c>, for 2 to 20 columns. Its default fit is penalised.
    /// </summary>
    public static Family MultivariateSkewNormal { get; } =
        Register(new MultivariateSkewNormalFamily { Standing = Standing.Common, Tests = TestSet.CanonicalForm });

    /// <summary>The families that are compared when none is named.</summary>
    internal static IReadOnlyList<Family> ComparedByDefault(int dimension) =>
    [
        .. All.Where(family => family.IsMultivariate == dimension > 1)
            .Where(family => family.Definition is { Standing: not Standing.OnlyWhenNamed, TwinOf: null })
            .Select(family => family.Definition.FixedWhenCompared is var (name, value) ? family.Fix(name, value) : family),
    ];

    private static Family Register(FamilyDefinition definition)
    {
        var family = new Family(definition);
        Registered.Add(family);
        return family;
    }
}
