import math
from typing import Any

import numpy
import pytest
from scipy import stats

import goodfit
from goodfit import Law
from goodfit._scipy import CONVERSIONS

CONTINUOUS = """
    normal(1,2) lognormal(0.5,0.7) exponential(3) rayleigh(2) gamma(2.5,3) weibull(1.5,100) laplace(1,2) logistic(1,2) cauchy(1,2)
    gumbel(1,2) student-t(1,2,5) pareto(3,2) uniform(1,4) beta(2,5) skew-normal(1,2,3) sgn(1,2,0,1.5) apd(1,2,0.5,1.5) epd(1,2,3)
    skew-exponential-power(1,2,-3,0) smallest-extreme-value(1,2) log-logistic(3,2) frechet(3,2) half-normal(2)
    inverse-gaussian(2,5) birnbaum-saunders(0.5,2) gev(1,2,0.3) gev(1,2,-0.3) gev(1,2,0) generalized-pareto(1,2,0.3)
    generalized-pareto(1,2,-0.3) threshold-exponential(2,5) threshold-weibull(1.5,2,5) threshold-lognormal(0.5,0.7,5)
    pearson-iii(1,2,0.8) pearson-iii(1,2,-0.8) pearson-iii(1,2,0) generalized-gamma(1,0.5,0.7) generalized-gamma(1,0.5,-0.7)
    generalized-gamma(1,0.5,0) burr(2,3,5) johnson-su(1,2,0.5,1.5) extended-skew-normal(1,2,3,0) chi-squared(5)
    truncated-normal(1,2,0,5) truncated-normal(1,2,0,inf) stephens-a(1.5)
""".split()

COUNTS = """
    poisson(3.5) geometric(2.5) negative-binomial(4,0.7) negative-binomial(4,0) zero-inflated-poisson(3,0)
    zero-inflated-negative-binomial(4,0.7,0) binomial(12,0.3) beta-binomial(12,0.3,0.2) beta-binomial(12,0.3,0)
""".split()

MULTIVARIATE = "multivariate-normal([1,2,3],[[2,0.4,0.1],[0.4,1,-0.3],[0.1,-0.3,3]])"
PROBABILITIES = [0.001, 0.05, 0.3, 0.5, 0.8, 0.999]


@pytest.mark.parametrize("notation", CONTINUOUS + COUNTS)
def test_a_conversion_agrees_with_scipys_cdf(notation: str) -> None:
    law = Law(notation)
    points = law.quantile(PROBABILITIES)
    assert law.to_scipy().cdf(points) == pytest.approx(law.cdf(points), rel=1e-8)


def test_the_multivariate_normal_agrees_with_scipys_density() -> None:
    law = Law(MULTIVARIATE)
    points = law.sample(5, seed=1)
    assert law.to_scipy().pdf(points) == pytest.approx(law.density(points), rel=1e-12)
    assert law.log_density(points[0]) == pytest.approx(law.to_scipy().logpdf(points[0]))
    with pytest.raises(ValueError, match="3 numbers"):
        law.density([1, 2])


def test_every_conversion_is_tested() -> None:
    assert {notation.partition("(")[0] for notation in [*CONTINUOUS, *COUNTS, MULTIVARIATE]} == CONVERSIONS.keys()


@pytest.mark.parametrize("notation", [
    "sgn(0,1,0.3,2)", "zero-inflated-poisson(3,0.2)", "log-pearson-iii(0,1,0.5)", "generalized-gamma(0,1,1e-4)",
    "0.5*normal(0,1)+0.5*normal(3,1)",
])
def test_a_law_that_scipy_lacks_says_so(notation: str) -> None:
    with pytest.raises(ValueError, match="SciPy has no"):
        Law(notation).to_scipy()


@pytest.mark.parametrize("ours, theirs", [
    ("density", "pdf"), ("log_density", "logpdf"), ("cdf", "cdf"), ("log_cdf", "logcdf"),
    ("survival", "sf"), ("log_survival", "logsf"), ("quantile", "ppf"), ("upper_quantile", "isf"),
])
def test_each_function_keeps_the_shape_of_its_argument(ours: str, theirs: str) -> None:
    function = getattr(Law("gamma", shape=2, scale=0.3), ours)
    expected = getattr(stats.gamma(2, scale=0.3), theirs)
    grid = numpy.reshape(PROBABILITIES, (2, 3))
    assert function(grid) == pytest.approx(expected(grid), rel=1e-10)
    assert type(function(0.25)) is float


def test_draws_are_the_tools(tool: Any) -> None:
    seed = 2**62 + 1
    printed = tool("sample", "gamma(2,1)", "-n", 2000, "--seed", seed).split()[1:]
    assert goodfit.sample("gamma(2,1)", 2000, seed=seed).tolist() == [float(line) for line in printed]


def test_draws_are_fresh_unless_seeded() -> None:
    law = Law("gamma(2,1)")
    assert law.sample(3).tolist() != law.sample(3).tolist()
    generator = numpy.random.default_rng(1)
    first, second = law.sample(3, seed=generator).tolist(), law.sample(3, seed=generator).tolist()
    assert first != second
    assert first == goodfit.sample(law, 3, seed=numpy.random.default_rng(1)).tolist()


def test_one_seed_gives_independent_draws_of_different_laws() -> None:
    first, second = (goodfit.sample(law, 10_000, seed=1) for law in ("lognormal(0,1)", "weibull(2,1)"))
    assert abs(stats.spearmanr(first, second)[0]) < 0.04


def test_a_law_knows_its_parameters_and_moments() -> None:
    law = Law("student-t", location=1, scale=2, df=3)
    assert law == Law("Student-t(1, 2, 3)")
    assert law.parameters == {"location": 1, "scale": 2, "df": 3}
    assert law.moments().variance == pytest.approx(12)
    assert law.quantile(1) == math.inf
    with pytest.raises(ValueError):
        Law("normal(0,-1)")
