namespace Goodfit;

// The catalogue, in the order of lists. A test registered here works in every command.
public abstract partial class Statistic
{
    private static readonly List<Statistic> Registered = [];

    /// <summary>Every built-in test, with its default settings.</summary>
    public static IReadOnlyList<Statistic> All { get; } = Registered.AsReadOnly();

    /// <summary><c>ks</c>: the greatest gap between the sample's CDF and the fitted one.</summary>
    public static Statistic KolmogorovSmirnov { get; } = Register(new KolmogorovSmirnov(ProbabilitySource.Fitted));

    /// <summary><c>kuiper</c>: the greatest gap above the fitted CDF plus the greatest below.</summary>
    public static Statistic Kuiper { get; } = Register(new Kuiper(ProbabilitySource.Fitted));

    /// <summary><c>cvm</c>: the mean squared gap between the two CDFs.</summary>
    public static Statistic CramerVonMises { get; } = Register(new CramerVonMises(ProbabilitySource.Fitted));

    /// <summary><c>watson</c>: the variance of the gap between the two CDFs.</summary>
    public static Statistic Watson { get; } = Register(new Watson(ProbabilitySource.Fitted));

    /// <summary><c>ad</c>: the mean squared gap between the two CDFs, with more weight in the tails.</summary>
    public static Statistic AndersonDarling { get; } = Register(new AndersonDarling(ProbabilitySource.Fitted));

    /// <summary><c>correlation</c>: the correlation of the Q-Q plot.</summary>
    public static Statistic QuantileCorrelation { get; } = Register(new QuantileCorrelation());

    /// <summary><c>sherman</c>: how unequal the spacings of the fitted probabilities are.</summary>
    public static Statistic Sherman { get; } = Register(new Sherman());

    /// <summary><c>quesenberry-miller</c>: the squares of those spacings and the products of neighbours.</summary>
    public static Statistic QuesenberryMiller { get; } = Register(new QuesenberryMiller());

    /// <summary><c>frosini</c>: the mean absolute gap between the two CDFs.</summary>
    public static Statistic Frosini { get; } = Register(new Frosini());

    /// <summary><c>zhang-za</c>: Zhang's likelihood ratio ZA.</summary>
    public static Statistic ZhangA { get; } = Register(new ZhangA());

    /// <summary><c>zhang-zc</c>: Zhang's likelihood ratio ZC.</summary>
    public static Statistic ZhangC { get; } = Register(new ZhangC());

    /// <summary><c>elv</c>: a distance between the data and the fit.</summary>
    public static Statistic EbnerLiebenbergVisagie { get; } = Register(new EbnerLiebenbergVisagie());

    /// <summary><c>shapiro-wilk</c>: normality, by regression on the order statistics.</summary>
    public static Statistic ShapiroWilk { get; } = Register(new ShapiroWilk());

    /// <summary><c>shapiro-francia</c>: normality, by correlation with the normal scores.</summary>
    public static Statistic ShapiroFrancia { get; } = Register(new ShapiroFrancia());

    /// <summary><c>chen-shapiro</c>: normality, by normalised spacings.</summary>
    public static Statistic ChenShapiro { get; } = Register(new ChenShapiro());

    /// <summary><c>bcmr</c>: normality, by the Wasserstein distance.</summary>
    public static Statistic BarrioCuestaMatranRodriguez { get; } = Register(new BarrioCuestaMatranRodriguez());

    /// <summary><c>coin</c>: normality, by a cubic regression on the normal scores.</summary>
    public static Statistic Coin { get; } = Register(new Coin());

    /// <summary><c>ad-star</c>: normality, by Anderson-Darling with a factor for n.</summary>
    public static Statistic ModifiedAndersonDarling { get; } = Register(new ModifiedAndersonDarling());

    /// <summary><c>lilliefors</c>: normality, by Kolmogorov-Smirnov.</summary>
    public static Statistic Lilliefors { get; } = Register(new Lilliefors());

    /// <summary><c>zhang-wu-za</c>: normality, by the likelihood ratio ZA.</summary>
    public static Statistic ZhangWuA { get; } = Register(new ZhangWuA());

    /// <summary><c>zhang-wu-zc</c>: normality, by the likelihood ratio ZC.</summary>
    public static Statistic ZhangWuC { get; } = Register(new ZhangWuC());

    /// <summary><c>dagostino-pearson</c>: normality, by transformed skewness and kurtosis.</summary>
    public static Statistic DAgostinoPearson { get; } = Register(new DAgostinoPearson());

    /// <summary><c>doornik-hansen</c>: normality, by skewness and the kurtosis given it.</summary>
    public static Statistic DoornikHansen { get; } = Register(new DoornikHansen());

    /// <summary><c>jarque-bera</c>: normality, by skewness and kurtosis.</summary>
    public static Statistic JarqueBera { get; } = Register(new JarqueBera());

    /// <summary><c>robust-jarque-bera</c>: Jarque-Bera with a robust scale.</summary>
    public static Statistic RobustJarqueBera { get; } = Register(new RobustJarqueBera());

    /// <summary><c>bonett-seier</c>: normality, by Geary's kurtosis.</summary>
    public static Statistic BonettSeier { get; } = Register(new BonettSeier());

    /// <summary><c>apd</c>: normality, by second-power skewness and kurtosis.</summary>
    public static Statistic SecondPowerOmnibus { get; } = Register(new SecondPowerOmnibus());

    /// <summary><c>epd</c>: normality, by second-power kurtosis.</summary>
    public static Statistic SecondPowerKurtosis { get; } = Register(new SecondPowerKurtosis());

    /// <summary><c>apd-asymptotic</c>: <c>apd</c> without its corrections for n.</summary>
    public static Statistic AsymptoticSecondPowerOmnibus { get; } = Register(new AsymptoticSecondPowerOmnibus());

    /// <summary><c>epd-asymptotic</c>: <c>epd</c> without its corrections for n.</summary>
    public static Statistic AsymptoticSecondPowerKurtosis { get; } = Register(new AsymptoticSecondPowerKurtosis());

    /// <summary><c>elsalloukh</c>: the score test of normality within the skew exponential power family.</summary>
    public static Statistic Elsalloukh { get; } = Register(new Elsalloukh());

    /// <summary><c>elsalloukh-skew</c>: that score test, with the sample skewness.</summary>
    public static Statistic ElsalloukhSkew { get; } = Register(new ElsalloukhSkew());

    /// <summary><c>laplace-score</c>: the Laplace law, by first-power skewness and kurtosis.</summary>
    public static Statistic LaplaceScore { get; } = Register(new LaplaceScore(asymptotic: false));

    /// <summary><c>laplace-score-asymptotic</c>: <c>laplace-score</c> without its corrections for n.</summary>
    public static Statistic AsymptoticLaplaceScore { get; } = Register(new LaplaceScore(asymptotic: true));

    /// <summary><c>ks-gamma</c>: <c>ks</c> on the distances from the peak of <c>sgn</c>.</summary>
    public static Statistic KolmogorovSmirnovGamma { get; } = Register(new KolmogorovSmirnov(GammaTransform.Source));

    /// <summary><c>kuiper-gamma</c>: <c>kuiper</c> on the distances from the peak of <c>sgn</c>.</summary>
    public static Statistic KuiperGamma { get; } = Register(new Kuiper(GammaTransform.Source));

    /// <summary><c>cvm-gamma</c>: <c>cvm</c> on the distances from the peak of <c>sgn</c>.</summary>
    public static Statistic CramerVonMisesGamma { get; } = Register(new CramerVonMises(GammaTransform.Source));

    /// <summary><c>watson-gamma</c>: <c>watson</c> on the distances from the peak of <c>sgn</c>.</summary>
    public static Statistic WatsonGamma { get; } = Register(new Watson(GammaTransform.Source));

    /// <summary><c>ad-gamma</c>: <c>ad</c> on the distances from the peak of <c>sgn</c>.</summary>
    public static Statistic AndersonDarlingGamma { get; } = Register(new AndersonDarling(GammaTransform.Source));

    /// <summary><c>hme1</c>: the gamma law, by its Laplace transform with an exponential weight.</summary>
    public static Statistic HenzeMeintanisEbner1 { get; } = Register(new HenzeMeintanisEbner(power: 1));

    /// <summary><c>hme2</c>: the gamma law, by its Laplace transform with a Gaussian weight.</summary>
    public static Statistic HenzeMeintanisEbner2 { get; } = Register(new HenzeMeintanisEbner(power: 2));

    /// <summary><c>gurtler-henze</c>: the Cauchy law, by its characteristic function.</summary>
    public static Statistic GurtlerHenze { get; } = Register(new GurtlerHenze());

    /// <summary><c>mardia-skewness</c>: multivariate normality, by skewness.</summary>
    public static Statistic MardiaSkewness { get; } = Register(new MardiaSkewness());

    /// <summary><c>mardia-kurtosis</c>: multivariate normality, by kurtosis.</summary>
    public static Statistic MardiaKurtosis { get; } = Register(new MardiaKurtosis());

    /// <summary><c>henze-zirkler</c>: multivariate normality, by the characteristic function.</summary>
    public static Statistic HenzeZirkler { get; } = Register(new HenzeZirkler());

    /// <summary><c>canonical-shapiro</c>: the skew-normal in any dimension, by Shapiro-Wilk on each coordinate.</summary>
    public static Statistic CanonicalShapiro { get; } = Register(new CanonicalShapiro());

    /// <summary><c>canonical-ecf</c>: the skew-normal in any dimension, by the characteristic function.</summary>
    public static Statistic CanonicalEcf { get; } = Register(new CanonicalEcf());

    /// <summary><c>canonical-mgf</c>: the skew-normal in any dimension, by the moment generating function.</summary>
    public static Statistic CanonicalMgf { get; } = Register(new CanonicalMgf());

    /// <summary><c>mean-covariance</c>: the fixed parameters of a multivariate family, by the first two moments.</summary>
    public static Statistic MeanAndCovariance { get; } = Register(new MeanAndCovariance());

    /// <summary><c>chi-squared</c>: counts, by Pearson's comparison of observed and fitted frequencies.</summary>
    public static Statistic ChiSquared { get; } = Register(new PearsonChiSquared());

    /// <summary><c>dispersion</c>: counts, by their variance over the fitted one.</summary>
    public static Statistic Dispersion { get; } = Register(new DispersionRatio());

    /// <summary><c>zeros</c>: counts, by their number of zeros beside the fitted one.</summary>
    public static Statistic Zeros { get; } = Register(new ExcessZeros());

    private static Statistic Register(Statistic test)
    {
        Registered.Add(test);
        return test;
    }
}
