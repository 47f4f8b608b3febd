"""Turns Python's data and keyword arguments into a request. NumPy, pandas and SciPy are known by their attributes alone."""

from __future__ import annotations

import math
import numbers
import os
import sys
from array import array
from collections.abc import Iterable, Mapping, Sized
from decimal import Decimal
from typing import Any, Protocol

from ._worker import Frame, Request


class Generator(Protocol):
    """NumPy's generator of random numbers."""

    def integers(self, low: int, /) -> Any: ...


Seed = int | Generator | None


def request_for(call: str, data: Any, options: Mapping[str, Any], **fields: Any) -> Request:
    """`data` is None, a path, a table, a vector or SciPy's CensoredData. An option that is None is left out."""
    columns: list[tuple[str, Any]] = []
    if isinstance(data, (str, os.PathLike)):
        fields["file"] = _text(data, is_path=True)
    elif hasattr(data, "_uncensored"):
        options = {**options, **_ends(data)}
    elif data is not None:
        columns = _columns(data)

    vectors = _Vectors()
    fields["data"] = [vectors.add(name, values) for name, values in columns]
    fields["options"] = [vectors.add_option(name, value) for name, value in options.items() if value is not None]
    return Request({"call": call, "directory": _directory(), **fields}, b"".join(vectors.numbers))


def _directory() -> str | None:
    try:
        return os.getcwd()
    except FileNotFoundError:
        return None


def is_vector(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes)) and getattr(value, "ndim", 1) > 0


def _columns(data: Any) -> list[tuple[str, Any]]:
    if isinstance(data, Mapping):
        return [(str(name), values) for name, values in data.items()]
    if hasattr(data, "columns"):
        pairs = data.items() if hasattr(data, "items") else ((name, data[name]) for name in data.columns)
        return [(str(name), values) for name, values in pairs]
    if getattr(getattr(data, "dtype", None), "names", None):
        return [(name, data[name]) for name in data.dtype.names]
    if not is_vector(data) or getattr(data, "ndim", 1) > 2:
        raise ValueError(f"The data must be a vector, a table or a file's path, which this {type(data).__name__} is not.")
    if getattr(data, "ndim", 1) == 2:
        return _numbered(data.T)

    values = data if isinstance(data, Sized) else list(data)
    if isinstance(values, (list, tuple)) and values and is_vector(values[0]):
        return _numbered(_transposed(values))
    return [(_label(data) or "x", values)]


def _transposed(rows: Any) -> Iterable[Any]:
    if not all(is_vector(row) and len(row) == len(rows[0]) for row in rows):
        raise ValueError("A list of lists is taken as rows, so they must be of one length.")
    return zip(*rows)


def _numbered(columns: Iterable[Any]) -> list[tuple[str, Any]]:
    return [(f"x{number}", values) for number, values in enumerate(columns, start=1)]


def _label(values: Any) -> str | None:
    name = getattr(values, "name", None)
    return None if name is None else str(name)


def _ends(censored: Any) -> dict[str, list[float]]:
    """SciPy's CensoredData as the two ends of each value. An open end is missing."""
    rows = [
        *((value, value) for value in censored._uncensored),
        *((math.nan, value) for value in censored._left),
        *((value, math.nan) for value in censored._right),
        *censored._interval,
    ]
    return {"lower": [lower for lower, _ in rows], "upper": [upper for _, upper in rows]}


def _is_missing(value: Any) -> bool:
    pandas = sys.modules.get("pandas")
    if value is None or (pandas is not None and (value is pandas.NA or value is pandas.NaT)):
        return True
    return isinstance(value, numbers.Real) and value != value


def _is_truth(value: Any) -> bool:
    return isinstance(value, bool) or getattr(getattr(value, "dtype", None), "kind", None) == "b"


def _text(value: Any, is_path: bool = False) -> str:
    if is_path or isinstance(value, os.PathLike):
        return os.path.expanduser(os.fsdecode(value))
    return value.decode(errors="replace") if isinstance(value, bytes) else str(value)


class _Vectors:
    """Describes each vector for a request's line, and gathers the numbers that follow it."""

    def __init__(self) -> None:
        self.numbers: list[bytes] = []

    def add_option(self, name: str, value: Any) -> Frame:
        if name == "seed" and hasattr(value, "integers"):
            value = value.integers(2**63)
        if is_vector(value):
            return {**self.add(name, value), "label": _label(value)}
        if _is_truth(value):
            return self.add(name, [value])

        # As text, a seed keeps all its digits.
        return {"name": name, "texts": [_text(value)]}

    def add(self, name: str, values: Any) -> Frame:
        if not is_vector(values) or getattr(values, "ndim", 1) > 1:
            raise ValueError(f"'{name}' must be a vector of one dimension.")
        if getattr(getattr(values, "dtype", None), "kind", None) in ("f", "i", "u"):
            return self._add_binary(name, "numbers", _doubles(values))

        # Plain floats are common enough to be spared the checks of each value.
        items = list(values)
        if set(map(type, items)) <= {float, int}:
            return self._add_binary(name, "numbers", array("d", items).tobytes())
        present = [item for item in items if not _is_missing(item)]
        if all(isinstance(item, (numbers.Real, Decimal)) or _is_truth(item) for item in present):
            kind = "truths" if present and all(map(_is_truth, present)) else "numbers"
            doubles = array("d", [math.nan if _is_missing(item) else float(item) for item in items])
            return self._add_binary(name, kind, doubles.tobytes())
        return {"name": name, "texts": [None if _is_missing(item) else _text(item) for item in items]}

    def _add_binary(self, name: str, kind: str, content: bytes) -> Frame:
        self.numbers.append(content)
        return {"name": name, kind: len(content) // 8}


def _doubles(values: Any) -> bytes:
    """The bytes of a numeric array of NumPy or pandas."""
    numpy = sys.modules["numpy"]
    is_narrow = values.dtype.kind == "f" and values.dtype.itemsize < 8
    plain = numpy.float32 if is_narrow else float
    if hasattr(values, "to_numpy"):
        values = values.astype(plain).to_numpy()
    elif hasattr(values, "filled"):
        values = values.astype(plain).filled(math.nan)

    # By way of its digits, as from a file, so that a 32-bit 0.1 is the 0.1 that was meant.
    return bytes(numpy.asarray(values.astype(str) if is_narrow else values, dtype=float).tobytes())
