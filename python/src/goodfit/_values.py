"""Reads one vector as numbers, truths or texts. NumPy, pandas, Arrow and Polars are known by their attributes alone."""

from __future__ import annotations

import math
import numbers
import os
import sys
from array import array
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from typing import Any

# Beyond this, different whole numbers share one double.
LARGEST_EXACT = 2**53


@dataclass(frozen=True)
class Doubles:
    """The bytes of numbers or of truths. NaN is missing."""

    content: bytes
    kind: str = "numbers"
    were_durations: bool = False


def is_vector(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes)) and getattr(value, "ndim", 1) > 0


def is_truth(value: Any) -> bool:
    return isinstance(value, bool) or _kind(value) == "b"


def is_duration(value: Any) -> bool:
    return isinstance(value, timedelta) or _kind(value) == "m"


def text_of(value: Any, is_path: bool = False) -> str:
    if is_path or isinstance(value, os.PathLike):
        return os.path.expanduser(os.fsdecode(value))
    if isinstance(value, numbers.Complex) and not isinstance(value, numbers.Real):
        # Both parts are written, since 2j would pass for a number with a unit.
        return f"{value.real}{value.imag:+}j"
    return value.decode(errors="backslashreplace") if isinstance(value, bytes) else str(value)


def read(values: Any) -> Doubles | list[str | None]:
    """Whole numbers that a double cannot hold stay text, so that they are still distinct as groups."""
    if _kind(values) in ("f", "i", "u") or _is_single_precision(values):
        doubles = _doubles_of(values)
        if _kind(values) not in ("i", "u") or not (abs(doubles) >= LARGEST_EXACT).any():
            return Doubles(doubles.tobytes())

    items = values.to_pylist() if hasattr(values, "to_pylist") else list(values)

    # Plain numbers are common enough to be spared the other checks of each value.
    types = set(map(type, items))
    if types <= {float} or (types <= {float, int} and not any(abs(item) > LARGEST_EXACT for item in items)):
        return Doubles(array("d", items).tobytes())
    items = [None if _is_missing(item) else item for item in items]
    present = [item for item in items if item is not None]
    if present and all(map(is_duration, present)):
        return Doubles(_packed(map(number_of, items)), were_durations=True)
    if all(map(_fits_double, present)):
        return Doubles(_packed(items), "truths" if present and all(map(is_truth, present)) else "numbers")
    return [None if item is None else text_of(item) for item in items]


def number_of(value: Any) -> float:
    """NaN for a missing value, and seconds for a duration."""
    if _is_missing(value):
        return math.nan
    return _seconds(value) if is_duration(value) else float(value)


def points_of(values: Any) -> Any:
    """Values of any shape as a NumPy array, each as `number_of` gives it."""
    import numpy

    items = numpy.asanyarray(values)
    if items.dtype.kind not in "mO" or _is_single_precision(values):
        return _doubles_of(values)
    return numpy.array([number_of(item) for item in items.flat]).reshape(items.shape)


def _doubles_of(values: Any) -> Any:
    """Numbers of any shape as a NumPy array, with NaN for each that is masked or missing."""
    import numpy

    is_narrow = _is_single_precision(values)
    plain = numpy.float32 if is_narrow else float
    if hasattr(values, "filled"):
        values = values.astype(plain).filled(math.nan)
    elif hasattr(values, "isna"):
        values = values.to_numpy(dtype=plain, na_value=math.nan) if values.isna().any(axis=None) else values

    # By way of its digits, as from a file, so that a 32-bit 0.1 is the 0.1 that was meant.
    return numpy.asarray(numpy.asarray(values).astype(plain).astype(str) if is_narrow else values, dtype=float)


def _kind(value: Any) -> str | None:
    return getattr(getattr(value, "dtype", None), "kind", None)


# By the names that NumPy, pandas, Polars and Arrow give these types.
def _is_single_precision(values: Any) -> bool:
    name = str(getattr(values, "dtype", getattr(values, "type", ""))).lower()
    is_narrow = name.removesuffix("[pyarrow]") in ("float", "halffloat") or "float32" in name or "float16" in name
    is_column = "(" not in name and "numpy" in sys.modules
    return is_column and (is_narrow or name[1:] in ("f2", "f4"))


def _is_missing(value: Any) -> bool:
    if type(value) in (int, str):
        return False
    pandas, masks = sys.modules.get("pandas"), sys.modules.get("numpy.ma")
    if value is None or (masks is not None and value is masks.masked):
        return True
    if pandas is not None and (value is pandas.NA or value is pandas.NaT):
        return True
    return (isinstance(value, numbers.Real) or _kind(value) == "M") and not is_vector(value) and bool(value != value)


def _fits_double(value: Any) -> bool:
    if isinstance(value, (int, numbers.Integral)) or (isinstance(value, Decimal) and value.as_tuple().exponent == 0):
        return not is_duration(value) and abs(int(value)) <= LARGEST_EXACT
    return isinstance(value, (numbers.Real, Decimal)) or (is_truth(value) and not is_vector(value))


def _seconds(duration: Any) -> float:
    second = timedelta(seconds=1) if isinstance(duration, timedelta) else type(duration)(1, "s")
    try:
        return float(duration / second)
    except TypeError:
        raise ValueError("A duration in months or years has no fixed length. Give it as a number.") from None


def _packed(items: Iterable[Any]) -> bytes:
    return array("d", [math.nan if item is None else float(item) for item in items]).tobytes()
