"""Turns Python's data and keyword arguments into a request. NumPy, pandas and SciPy are known by their attributes alone."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping, Sized
from typing import Any, Protocol

from ._values import is_duration, is_truth, is_vector, read, text_of
from ._worker import Frame, Request

UNORDERED = (
    "SciPy's CensoredData does not keep the order of its values, so '{}' cannot be matched to them. "
    "Give the values as a vector, and mark the censored ones with right_censored or left_censored.")
OTHER_INDEX = (
    "'{0}' and '{1}' have different indexes, so their rows may not correspond. "
    "Match them by label with .loc[...], or by position with .to_numpy().")


class Generator(Protocol):
    """NumPy's generator of random numbers."""

    def integers(self, low: int, /) -> Any: ...


Seed = int | Generator | None


def request_for(call: str, data: Any, options: Mapping[str, Any], **fields: Any) -> Request:
    """`data` is None, a path, a table, a vector or SciPy's CensoredData. An option that is None is left out."""
    columns: list[tuple[str, Any]] = []
    ends: dict[str, list[float]] = {}
    is_unordered = hasattr(data, "_uncensored")
    if isinstance(data, (str, os.PathLike)):
        fields["file"] = text_of(data, is_path=True)
    elif is_unordered:
        ends = _ends(data)
    elif data is not None:
        columns = _columns(data)

    vectors = _Vectors()
    fields["data"] = [vectors.add_column(name, values) for name, values in columns]
    fields["options"] = [
        vectors.add_option(name, value, is_unordered and name not in ends)
        for name, value in {**options, **ends}.items() if value is not None]
    return Request({"call": call, "directory": _directory(), **fields}, b"".join(vectors.numbers), tuple(vectors.notes))


def _directory() -> str | None:
    try:
        return os.getcwd()
    except FileNotFoundError:
        return None


def _columns(data: Any) -> list[tuple[str, Any]]:
    if isinstance(data, Mapping):
        return [(str(name), values) for name, values in data.items()]
    if type(data).__name__ == "LazyFrame":
        data = data.collect()
    if hasattr(data, "column_names"):
        return list(zip(data.column_names, data.columns))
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


class _Vectors:
    """Describes each vector for a request's line, and gathers the numbers that follow it."""

    def __init__(self) -> None:
        self.numbers: list[bytes] = []
        self.notes: list[str] = []

        # The first pandas index of each length, and the name of its vector.
        self._indexes: dict[int, tuple[str, Any]] = {}

    def add_column(self, name: str, values: Any) -> Frame:
        if (reason := self._misalignment(name, values)) is not None:
            raise ValueError(reason)
        return self._add(name, values)

    def add_option(self, name: str, value: Any, is_unordered: bool) -> Frame:
        if name == "seed" and hasattr(value, "integers"):
            value = value.integers(2**63)
        if type(value).__module__.startswith("scipy.stats"):
            raise ValueError(f"{name} does not take SciPy's distributions. Write one in Goodfit's notation, as in 'gamma(2,1)'.")

        # Only the tool knows whether the option takes the vector as a column.
        if is_vector(value):
            misaligned = UNORDERED.format(name) if is_unordered else self._misalignment(name, value)
            return {**self._add(name, value), "label": _label(value), "misaligned": misaligned}
        if is_truth(value) or is_duration(value):
            return self._add(name, [value])

        # As text, a seed keeps all its digits.
        return {"name": name, "texts": [text_of(value)]}

    def _misalignment(self, name: str, values: Any) -> str | None:
        index = getattr(values, "index", None)
        if index is None or not hasattr(index, "equals"):
            return None
        first_name, first = self._indexes.setdefault(len(index), (name, index))
        return None if index.equals(first) else OTHER_INDEX.format(first_name, name)

    def _add(self, name: str, values: Any) -> Frame:
        if not is_vector(values) or getattr(values, "ndim", 1) > 1:
            raise ValueError(f"'{name}' must be a vector of one dimension.")
        found = read(values)
        if isinstance(found, list):
            return {"name": name, "texts": found}
        if found.were_durations:
            self.notes.append(f"note: The durations in '{name}' are taken in seconds.")
        self.numbers.append(found.content)
        return {"name": name, found.kind: len(found.content) // 8}
