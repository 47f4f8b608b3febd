#!/usr/bin/env python3
"""Writes tests/Goodfit.Tests/Reference/tails.tsv from mpmath: law, x, ln f, ln F, ln(1 - F). The formulas are the plain textbook
ones; 700 digits make up for their cancellation."""
from pathlib import Path

from mpmath import asinh, atan, erf, exp, gamma, gammainc, log, mp, mpf, ncdf, npdf, pi, sqrt

mp.dps = 700


def from_lower(density, lower):
    return density, lower, 1 - lower


def from_hazard(rate, hazard):
    return rate * exp(-hazard), -mp.expm1(-hazard), exp(-hazard)


def symmetric(z, scale, density, tail):
    small = tail(abs(z))
    return (density(abs(z)) / scale, *((small, 1 - small) if z < 0 else (1 - small, small)))


def gamma_law(x, a, s):
    with mp.workdps(60):
        z = x / s
        return z**(a - 1) * exp(-z) / gamma(a) / s, gammainc(a, 0, z, regularized=True), gammainc(a, z, regularized=True)


def truncated(x, m, s, a, b):
    def mass(u, v):
        return ncdf((m - u) / s) - ncdf((m - v) / s) if u > m else ncdf((v - m) / s) - ncdf((u - m) / s)
    return npdf(x, m, s) / mass(a, b), mass(a, x) / mass(a, b), mass(x, b) / mass(a, b)


def gumbel(x, m, s):
    density, upper, lower = from_hazard(exp((m - x) / s) / s, exp((m - x) / s))
    return density, lower, upper


Figures = tuple[mpf, mpf, mpf]


def mapped(slope: mpf, figures: Figures) -> Figures:
    """The density and tails of x, from those of a monotone function of x with this slope."""
    density, lower, upper = figures
    return (slope * density, lower, upper) if slope > 0 else (-slope * density, upper, lower)


def normal(z: mpf) -> Figures:
    return npdf(z), ncdf(z), ncdf(-z)


def pearson(x: mpf, mean: mpf, sd: mpf, skewness: mpf) -> Figures:
    shape, rate = 4 / skewness**2, 2 / (sd * skewness)
    return mapped(rate, gamma_law(shape + rate * (x - mean), shape, 1))


def generalized_gamma(x: mpf, location: mpf, scale: mpf, q: mpf) -> Figures:
    w = exp(q * (log(x) - location) / scale) / q**2
    return mapped(w * q / (scale * x), gamma_law(w, 1 / q**2, 1))


def inverse_gaussian(x: mpf, mean: mpf, shape: mpf) -> Figures:
    root = sqrt(shape / x)
    score, reflected = root * (x / mean - 1), exp(2 * shape / mean) * ncdf(-root * (x / mean + 1))
    return root / x * npdf(score), ncdf(score) + reflected, ncdf(-score) - reflected


LAWS = {
    "lognormal": lambda x, m, s: symmetric((log(x) - m) / s, s * x, npdf, lambda z: ncdf(-z)),
    "exponential": lambda x, s: from_hazard(1 / s, x / s),
    "rayleigh": lambda x, s: from_hazard(x / s**2, (x / s)**2 / 2),
    "gamma": gamma_law,
    "weibull": lambda x, k, s: from_hazard(k / s * (x / s)**(k - 1), (x / s)**k),
    "laplace": lambda x, m, s: symmetric((x - m) / s, s, lambda z: exp(-z) / 2, lambda z: exp(-z) / 2),
    "logistic": lambda x, m, s: symmetric((x - m) / s, s, lambda z: exp(z) / (1 + exp(z))**2, lambda z: 1 / (1 + exp(z))),
    "cauchy": lambda x, m, s: from_lower(s / pi / (s**2 + (x - m)**2), 0.5 + atan((x - m) / s) / pi),
    "gumbel": gumbel,
    "pareto": lambda x, a, m: from_hazard(a / x, a * log(x / m)),
    "uniform": lambda x, a, b: from_lower(1 / (b - a), (x - a) / (b - a)),
    "chi-squared": lambda x, df: gamma_law(x, df / 2, 2),
    "half-normal": lambda x, s: (2 * npdf(x, 0, s), erf(x / s / sqrt(2)), 2 * ncdf(-x / s)),
    "truncated-normal": truncated,
    "kumaraswamy": lambda x, a, b: from_hazard(a * b * x**(a - 1) / (1 - x**a), -b * log(1 - x**a)),
    "stephens-a": lambda x, k: from_hazard(k / (1 - x), -k * log(1 - x)),
    "stephens-b": lambda x, k: symmetric(2 * x - 1, 1, lambda z: k * (1 - z)**(k - 1), lambda z: (1 - z)**k / 2),
    "stephens-c": lambda x, k: symmetric(2 * x - 1, 1, lambda z: k * z**(k - 1), lambda z: (1 - z**k) / 2),
    "linear-failure-rate": lambda x, t: from_hazard(1 + t * x, x + t * x**2 / 2),
    "exponential-geometric": lambda x, t: from_hazard(1 / (1 - t * exp(-x)), log((exp(x) - t) / (1 - t))),
    "smallest-extreme-value": lambda x, m, s: mapped(-1, gumbel(-x, -m, s)),
    "log-logistic": lambda x, k, s: from_hazard(k / x / (1 + (x / s)**-k), mp.log1p((x / s)**k)),
    "frechet": lambda x, k, s: mapped(k / x, gumbel(k * log(x / s), 0, 1)),
    "inverse-gaussian": inverse_gaussian,
    "birnbaum-saunders": lambda x, a, s: mapped((sqrt(x / s) + sqrt(s / x)) / (2 * a * x), normal((sqrt(x / s) - sqrt(s / x)) / a)),
    "gev": lambda x, m, s, k: mapped(1 / (s + k * (x - m)), gumbel(log(1 + k * (x - m) / s) / k, 0, 1)),
    "generalized-pareto": lambda x, t, s, k: from_hazard(1 / (s + k * (x - t)), log(1 + k * (x - t) / s) / k),
    "threshold-exponential": lambda x, s, t: from_hazard(1 / s, (x - t) / s),
    "threshold-weibull": lambda x, k, s, t: LAWS["weibull"](x - t, k, s),
    "threshold-lognormal": lambda x, m, s, t: LAWS["lognormal"](x - t, m, s),
    "pearson-iii": pearson,
    "log-pearson-iii": lambda x, m, s, g: mapped(1 / x, pearson(log(x), m, s, g)),
    "generalized-gamma": generalized_gamma,
    "burr": lambda x, k, t, s: from_hazard(t * k / x / (1 + (x / s)**-k), t * mp.log1p((x / s)**k)),
    "johnson-su": lambda x, m, s, g, d: mapped(d / sqrt(s**2 + (x - m)**2), normal(g + d * asinh((x - m) / s))),
    "normal-mixture": lambda x, w, m, s, n, t: [
        w * a + (1 - w) * b for a, b in zip(mapped(1 / s, normal((x - m) / s)), mapped(1 / t, normal((x - n) / t)))],
}

POSITIVE = [1e-200, 1e-17, 1e-5, 0.7, 3, 45, 2000, 1e9]
REAL = [-1e100, -3000, -40, -2, 0.9, 1.5, 4, 60, 3000, 1e100]
UNIT = [1e-200, 1e-12, 0.01, 0.3, 0.499999, 0.6, 0.99, 1 - 1e-15]
CASES = {
    "lognormal(1,0.5)": POSITIVE, "exponential(2)": POSITIVE, "rayleigh(2)": POSITIVE, "gamma(0.001,3)": POSITIVE,
    "gamma(2.5,0.5)": POSITIVE, "gamma(80,0.5)": POSITIVE, "gamma(0.01,1e150)": [1e-300, 1, 1e152], "weibull(0.3,2)": POSITIVE,
    "weibull(7,2)": POSITIVE, "weibull(0.01,1e150)": [1e-300, 1, 1e300], "weibull(1e9,3)": [2.9999999, 3.000000001],
    "laplace(1,2)": REAL, "logistic(1,2)": REAL, "cauchy(1,2)": REAL + [1.8, 1.9, 5.8, 5.9, 1e300], "gumbel(1,2)": [-1000] + REAL[2:],
    "pareto(2.5,3)": [3 + 1e-15, 3.000001, 4, 1e5, 1e300], "pareto(0.1,1e-150)": [1, 1e300], "uniform(0,1)": UNIT,
    "chi-squared(5)": POSITIVE, "half-normal(2)": POSITIVE, "truncated-normal(0.25,0.5,0,1)": UNIT,
    "truncated-normal(0,1,40,inf)": [40 + 1e-13, 40.0004, 40.0006, 40.02, 41, 900], "truncated-normal(1e6,1,0,1)": UNIT,
    "truncated-normal(0,1,-inf,-8)": [-300, -9, -8.1, -8.000001], "truncated-normal(2,1e9,0,1)": UNIT,
    "truncated-normal(0,1,-30,inf)": [-29.99999, -20, 0, 0.19, 0.21, 50], "kumaraswamy(2.5,0.4)": UNIT, "kumaraswamy(0.2,30)": UNIT,
    "stephens-a(1.5)": UNIT, "stephens-b(0.7)": UNIT, "stephens-c(1.5)": UNIT, "linear-failure-rate(2)": POSITIVE,
    "exponential-geometric(0.9)": POSITIVE,
    "smallest-extreme-value(1,2)": REAL[:-2] + [1000], "log-logistic(2.5,3)": POSITIVE + [1e300], "frechet(1.5,2)": POSITIVE + [1e300],
    "inverse-gaussian(2,5)": POSITIVE + [300, 700, 1e4], "inverse-gaussian(1,1e-6)": POSITIVE[1:] + [1e8], "inverse-gaussian(3,9000)": [1, 2.9, 3.5, 7],
    "birnbaum-saunders(0.5,2)": POSITIVE[1:], "gev(2,1,0.5)": POSITIVE[1:] + [1e200], "gev(-2,1,-0.5)": [-x for x in POSITIVE],
    "gev(1,2,1e-9)": REAL[2:-1], "generalized-pareto(0,2,0.3)": POSITIVE + [1e300], "generalized-pareto(-4,2,-0.5)": [-3.999999, -1, -1e-200],
    "threshold-exponential(2,-1)": [-1 + 1e-15, 0, 3000], "threshold-weibull(0.4,2,-1)": [-1 + 1e-15, 0, 45, 1e9],
    "threshold-lognormal(1,0.5,-1)": [-1 + 1e-15, 0, 45, 1e100], "pearson-iii(1,2,4)": POSITIVE, "pearson-iii(-4,1,-0.5)": [-x for x in POSITIVE],
    "pearson-iii(0,1,0.0625)": [-30, -8, 0.1, 8, 100], "log-pearson-iii(1,0.5,-0.5)": POSITIVE[:5] + [19], "log-pearson-iii(1,0.5,1)": [1.1, 3, 1e9, 1e300],
    "generalized-gamma(1,0.5,0.7)": POSITIVE, "generalized-gamma(1,2,-3)": POSITIVE[1:] + [1e300], "burr(2.5,0.3,2)": POSITIVE + [1e300],
    "johnson-su(1,2,-0.5,1.5)": REAL + [1e300], "normal-mixture(0.3,0,1,50,2)": REAL + [45],
}


def log_tail(tail, other):
    return log(tail) if tail < other else mp.log1p(-other)


lines = ["law\tx\tlogDensity\tlogLower\tlogUpper"]
for law, points in CASES.items():
    name, arguments = law[:-1].split("(")
    for x in points:
        f, lower, upper = LAWS[name](mpf(x), *(mpf(float(value)) for value in arguments.split(",")))
        lines.append("\t".join([law, *(repr(float(value)) for value in (x, log(f), log_tail(lower, upper), log_tail(upper, lower)))]))
(Path(__file__).parent.parent / "tests/Goodfit.Tests/Reference/tails.tsv").write_text("\n".join(lines) + "\n")
