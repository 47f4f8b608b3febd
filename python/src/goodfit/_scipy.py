"""Our laws in SciPy's names and parameters, as docs/families.md and docs/counts.md give them."""

from __future__ import annotations

import math
import sys
from collections.abc import Mapping
from typing import Any, Callable

# The name in scipy.stats, and its shapes, location and scale. None where SciPy has no such law.
Equivalent = tuple[Any, ...] | None


def frozen(notation: str, parameters: Mapping[str, float]) -> Any:
    convert = CONVERSIONS.get(notation.partition("(")[0])
    equivalent = convert(*parameters.values()) if convert else None
    if equivalent is None:
        raise ValueError(f"SciPy has no distribution for {notation}. Use the law's own cdf, quantile, density and sample.")

    from scipy import stats
    name, *arguments = equivalent
    return getattr(stats, name)(*arguments)


def _lognormal(meanlog: float, sdlog: float, threshold: float = 0) -> Equivalent:
    return "lognorm", sdlog, threshold, math.exp(meanlog)


def _exponential_power(location: float, scale: float, power: float) -> Equivalent:
    return "gennorm", power, location, scale * 2 ** (1 / power)


def _sgn(location: float, scale: float, skew: float, shape: float) -> Equivalent:
    return _exponential_power(location, scale, shape) if skew == 0 else None


def _apd(location: float, scale: float, asymmetry: float, power: float) -> Equivalent:
    return _exponential_power(location, scale, power) if asymmetry == 0.5 else None


def _skew_normal_at_zero(location: float, scale: float, slant: float, further: float) -> Equivalent:
    return ("skewnorm", slant, location, scale) if further == 0 else None


def _generalized_gamma(location: float, scale: float, shape: float) -> Equivalent:
    if shape == 0:
        return _lognormal(location, scale)
    gamma_shape = 1 / shape / shape
    power = shape / scale
    log_scale = location - math.log(gamma_shape) / power

    # Near the lognormal, SciPy's scale lies beyond floating-point numbers.
    if abs(log_scale) > -math.log(sys.float_info.min):
        return None
    return "gengamma", gamma_shape, power, 0, math.exp(log_scale)


def _truncated_normal(mean: float, sd: float, lower: float, upper: float) -> Equivalent:
    return "truncnorm", (lower - mean) / sd, (upper - mean) / sd, mean, sd


def _negative_binomial(mean: float, dispersion: float) -> Equivalent:
    return ("poisson", mean) if dispersion == 0 else ("nbinom", 1 / dispersion, 1 / (1 + dispersion * mean))


def _zero_inflated(rate: float, dispersion: float, inflation: float) -> Equivalent:
    return _negative_binomial(rate, dispersion) if inflation == 0 else None


def _beta_binomial(trials: float, probability: float, correlation: float) -> Equivalent:
    if correlation == 0:
        return "binom", int(trials), probability
    total = 1 / correlation - 1
    return "betabinom", int(trials), probability * total, (1 - probability) * total


def _multivariate_normal(*values: float) -> Equivalent:
    # There are d means, and then d rows of d covariances.
    dimension = math.isqrt(len(values))
    mean, *covariance = (values[start:start + dimension] for start in range(0, len(values), dimension))
    return "multivariate_normal", mean, covariance


CONVERSIONS: dict[str, Callable[..., Equivalent]] = {
    "normal": lambda mean, sd: ("norm", mean, sd),
    "lognormal": _lognormal,
    "exponential": lambda scale: ("expon", 0, scale),
    "rayleigh": lambda scale: ("rayleigh", 0, scale),
    "gamma": lambda shape, scale: ("gamma", shape, 0, scale),
    "weibull": lambda shape, scale: ("weibull_min", shape, 0, scale),
    "laplace": lambda location, scale: ("laplace", location, scale),
    "logistic": lambda location, scale: ("logistic", location, scale),
    "cauchy": lambda location, scale: ("cauchy", location, scale),
    "gumbel": lambda location, scale: ("gumbel_r", location, scale),
    "student-t": lambda location, scale, df: ("t", df, location, scale),
    "pareto": lambda shape, minimum: ("pareto", shape, 0, minimum),
    "uniform": lambda lower, upper: ("uniform", lower, upper - lower),
    "beta": lambda a, b: ("beta", a, b),
    "skew-normal": lambda location, scale, slant: ("skewnorm", slant, location, scale),
    "sgn": _sgn,
    "apd": _apd,
    "epd": _exponential_power,
    "skew-exponential-power": _skew_normal_at_zero,
    "smallest-extreme-value": lambda location, scale: ("gumbel_l", location, scale),
    "log-logistic": lambda shape, scale: ("fisk", shape, 0, scale),
    "frechet": lambda shape, scale: ("invweibull", shape, 0, scale),
    "half-normal": lambda scale: ("halfnorm", 0, scale),
    "inverse-gaussian": lambda mean, shape: ("invgauss", mean / shape, 0, shape),
    "birnbaum-saunders": lambda shape, scale: ("fatiguelife", shape, 0, scale),
    "gev": lambda location, scale, shape: ("genextreme", -shape, location, scale),
    "generalized-pareto": lambda threshold, scale, shape: ("genpareto", shape, threshold, scale),
    "threshold-exponential": lambda scale, threshold: ("expon", threshold, scale),
    "threshold-weibull": lambda shape, scale, threshold: ("weibull_min", shape, threshold, scale),
    "threshold-lognormal": _lognormal,
    "pearson-iii": lambda mean, sd, skewness: ("pearson3", skewness, mean, sd),
    "generalized-gamma": _generalized_gamma,
    "burr": lambda shape, tail, scale: ("burr12", shape, tail, 0, scale),
    "johnson-su": lambda location, scale, gamma, delta: ("johnsonsu", gamma, delta, location, scale),
    "extended-skew-normal": _skew_normal_at_zero,
    "chi-squared": lambda df: ("chi2", df),
    "truncated-normal": _truncated_normal,
    "stephens-a": lambda k: ("beta", 1, k),
    "poisson": lambda mean: ("poisson", mean),
    "geometric": lambda mean: ("geom", 1 / (1 + mean), -1),
    "negative-binomial": _negative_binomial,
    "zero-inflated-poisson": lambda rate, inflation: _zero_inflated(rate, 0, inflation),
    "zero-inflated-negative-binomial": _zero_inflated,
    "binomial": lambda trials, probability: ("binom", int(trials), probability),
    "beta-binomial": _beta_binomial,
    "multivariate-normal": _multivariate_normal,
}
