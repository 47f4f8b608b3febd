#!/usr/bin/env python3
"""Prints the coefficients used in src/Goodfit/Numerics, each with its worst relative error. Needs mpmath."""
from mpmath import atan, atanh, chebyfit, cos, erfc, exp, log, loggamma, lu_solve, matrix, mp, mpf, pi, polyval, sin, sqrt

mp.dps = 80


def show(name, coefficients, error=0):
    print(f"{name} (error {float(error):.1e})\n ", ", ".join(repr(float(c)) for c in coefficients))


def polynomial(name, function, lower, upper, terms):
    coefficients, error = chebyfit(function, [lower, upper], terms, error=True)
    show(name, coefficients[::-1], error)


def rational(name, function, points, top, bottom):
    """Least squares in relative error, linearised with the previous round's denominator."""
    values = [function(x) for x in points]
    denominator = [mpf(1)] * len(points)
    for _ in range(8):
        rows = [[x**k / (f * q) for k in range(top)] + [-x**k / q for k in range(1, bottom)]
                for x, f, q in zip(points, values, denominator)]
        solution = list(lu_solve(matrix(rows), matrix([1 / q for q in denominator])))
        above, below = solution[:top], [1] + solution[top:]
        denominator = [polyval(below[::-1], x) for x in points]
    error = max(abs(polyval(above[::-1], x) / q / f - 1) for x, f, q in zip(points, values, denominator))
    show(name + ", numerator", above, error)
    show(name + ", denominator", below, error)


def temme(terms):
    """Taylor coefficients of eta / t, where eta^2 / 2 = t - ln(1 + t), from t t' = eta (1 + t)."""
    t = [mpf(0), mpf(1)]
    for m in range(2, terms + 2):
        t.append((t[m - 1] - sum(k * t[k] * t[m + 1 - k] for k in range(2, m))) / (m + 1))
    inverse = [mpf(1)]
    for m in range(1, terms + 1):
        inverse.append(-sum(t[k + 1] * inverse[m - k] for k in range(1, m + 1)))
    show("Temme", inverse[1:])


polynomial("(exp(r) - 1 - r) / r^2", lambda r: (exp(r) - 1 - r) / r**2 if abs(r) > 1e-30 else mpf(0.5),
           -log(2) / 2, log(2) / 2, 10)
polynomial("2 (atanh(s) - s) / s^3 in s^2", lambda w: 2 * (atanh(sqrt(w)) - sqrt(w)) / w**1.5,
           mpf(10)**-30, (3 - 2 * sqrt(2))**2, 7)
polynomial("atan(r) / (pi r) in r^2", lambda w: atan(sqrt(w)) / sqrt(w) / pi, 0, (sqrt(2) - 1)**2, 12)
polynomial("sin(pi p) / p in p^2", lambda w: sin(pi * sqrt(w)) / sqrt(w), 0, 0.25, 9)
nodes = [cos(pi * (k + 0.5) / 120) for k in range(120)]
mp.dps = 250
rational("exp(z^2 / 2) Q(z)", lambda z: erfc(z / sqrt(2)) * exp(z * z / 2) / 2, [4 * (1 + t) / (1 - t) for t in nodes], 10, 11)
rational("ln(exp(z^2 / 2) Q(z)) up to 6", lambda z: log(erfc(z / sqrt(2)) / 2) + z * z / 2,
         [12 * (1 + t) / (7 - 3 * t) for t in nodes], 10, 9)
polynomial("2 (atanh(s) - s) / s^3 in s^2 up to 1/9", lambda w: 2 * (atanh(sqrt(w)) - sqrt(w)) / w**1.5, mpf(10)**-30, mpf(1) / 9, 10)
rational("ln Gamma(1 + a) / (a (a - 1)) up to 1", lambda a: loggamma(1 + a) / (a * (a - 1)), [(1 + t) / 2 for t in nodes], 7, 7)
temme(24)
