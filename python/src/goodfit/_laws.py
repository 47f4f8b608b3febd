"""Probability laws, evaluated and sampled by the tool."""

from __future__ import annotations

from array import array
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ._requests import Seed, request_for
from ._scipy import frozen
from ._values import is_vector, number_of, points_of
from ._worker import Frame, ask


@dataclass(frozen=True)
class Moments:
    """A moment that does not exist is NaN."""

    mean: float
    variance: float
    skewness: float
    excess_kurtosis: float


class Law:
    """A distribution with every parameter known: Law("gamma(2,1)"), or Law("gamma", shape=2, scale=1).

    Its functions take a number and give a number, or take many and give a NumPy array of their shape. Where NumPy is not
    installed they give lists. A multivariate law has only densities, of a point or of rows of points, and draws.
    """

    def __init__(self, notation: str, /, **parameters: float) -> None:
        values = ",".join(f"{name}={float(value)!r}" for name, value in parameters.items())
        self._notation = f"{notation}({values})" if parameters else str(notation)
        self._notation = self._description["law"]

    @classmethod
    def _trusted(cls, notation: str) -> Law:
        """Without the call that checks the notation."""
        law = cls.__new__(cls)
        law._notation = notation
        return law

    @property
    def parameters(self) -> dict[str, float]:
        """The values by name, in the notation's order."""
        return dict(zip(self._description["names"], self._description["numbers"]))

    @property
    def dimension(self) -> int:
        """The number of values in one draw."""
        return int(self._description["dimension"])

    def density(self, x: Any) -> Any:
        """The density, or for counts the probability."""
        return self._evaluate("density", x)

    def log_density(self, x: Any) -> Any:
        return self._evaluate("log_density", x)

    def cdf(self, x: Any) -> Any:
        """The chance of a value at most x."""
        return self._evaluate("cdf", x)

    def log_cdf(self, x: Any) -> Any:
        return self._evaluate("log_cdf", x)

    def survival(self, x: Any) -> Any:
        """The chance of a value above x."""
        return self._evaluate("survival", x)

    def log_survival(self, x: Any) -> Any:
        return self._evaluate("log_survival", x)

    def quantile(self, probability: Any) -> Any:
        """The value with this chance of falling at or below it."""
        return self._evaluate("quantile", probability)

    def upper_quantile(self, probability: Any) -> Any:
        """The value with this chance of being exceeded."""
        return self._evaluate("upper_quantile", probability)

    def moments(self) -> Moments:
        return Moments(*self._ask("moments")["numbers"])

    def sample(self, n: int, *, seed: Seed = None) -> Any:
        """Random draws, a row each for a multivariate law.

        They are fresh unless `seed` is given. A whole number gives the same draws of the same law, and independent ones of
        another. A NumPy Generator advances with each call.
        """
        reply = self._ask("sample", n=n, seed=seed)
        return _shaped(reply["numbers"], (-1,) if reply["dimension"] == 1 else (-1, reply["dimension"]))

    def to_scipy(self) -> Any:
        """The same law as a frozen SciPy distribution. Raises ValueError if SciPy has none."""
        return frozen(self._notation, self.parameters)

    def __str__(self) -> str:
        return self._notation

    def __repr__(self) -> str:
        return f"Law({self._notation!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Law) and self._notation == other._notation

    def __hash__(self) -> int:
        return hash(self._notation)

    @cached_property
    def _description(self) -> Frame:
        return self._ask("parameters")

    def _ask(self, function: str, points: Any = None, **options: Seed) -> Frame:
        data = None if points is None else {"x": points}
        return ask(request_for("law", data, options, law=self._notation, function=function))

    def _evaluate(self, function: str, x: Any) -> Any:
        points, shape = _flattened(x)
        if self.dimension > 1:
            if shape[-1:] != (self.dimension,):
                raise ValueError(f"A point of this law has {self.dimension} numbers. Give one point, or a row for each.")
            shape = shape[:-1]
        results = self._ask(function, points)["numbers"]
        return _shaped(results, shape) if shape else results[0]


def _numpy() -> Any:
    try:
        import numpy
    except ImportError:
        return None
    return numpy


def _flattened(x: Any) -> tuple[Any, tuple[int, ...]]:
    if not is_vector(x):
        return [number_of(x)], ()
    if _numpy() is not None:
        points = points_of(x)
        return points.ravel(), points.shape
    parts = [_flattened(part) for part in x]
    shapes = {shape for _, shape in parts} or {()}
    if len(shapes) > 1:
        raise ValueError("The rows must be of one length.")
    return [value for values, _ in parts for value in values], (len(parts), *shapes.pop())


def _shaped(values: array[float], shape: tuple[int, ...]) -> Any:
    if (numpy := _numpy()) is not None:
        return numpy.array(values).reshape(shape)
    nested: list[Any] = values.tolist()
    for length in reversed(shape[1:]):
        nested = [nested[start:start + length] for start in range(0, len(nested), length)]
    return nested
