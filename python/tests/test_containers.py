"""Containers whose rows, digits or gaps could be misread."""

import math
from datetime import timedelta
from types import SimpleNamespace
from typing import Any

import numpy
import pandas
import pytest
from scipy import stats

import goodfit

VALUES = [1.1, 4.7, 2.3, 8.9, 3.2, 5.5, 6.1, 7.4]
FIRST_TWO = [True, True] + [False] * 6
HALF_MEANS = [numpy.mean(VALUES[:4]), numpy.mean(VALUES[4:])]
KEYS = [1234567890123456789] * 4 + [1234567890123456790] * 4
QUICK: dict[str, Any] = {"replicates": 0}


def means(data: Any, **options: Any) -> list[Any]:
    return [result.parameters["mean"].estimate for result in goodfit.fit(data, "normal", **QUICK, **options)]


def test_series_with_different_indexes_are_refused() -> None:
    frame = pandas.DataFrame({"a": VALUES, "c": FIRST_TWO})
    ordered = frame.a.sort_values()
    with pytest.raises(ValueError, match="'a' and 'right_censored' have different indexes"):
        means(ordered, right_censored=frame.c)
    with pytest.raises(ValueError, match="different indexes"):
        means({"a": ordered, "c": frame.c}, column="a")
    with pytest.raises(ValueError, match="different indexes"):
        means(None, lower=ordered, upper=frame.a + 10)
    assert means(ordered, right_censored=frame.c.loc[ordered.index]) == pytest.approx(means(VALUES, right_censored=FIRST_TWO))
    assert len(goodfit.fit(ordered, "normal", quantile=frame.a / 10, **QUICK).derived) == 8


def test_censored_data_take_no_vector_of_rows() -> None:
    censored = SimpleNamespace(_uncensored=VALUES[2:], _left=[], _right=VALUES[:2], _interval=[])
    for option in ("by", "count"):
        with pytest.raises(ValueError, match=f"'{option}' cannot be matched"):
            means(censored, **{option: [1] * 4 + [2] * 4})
    assert means(censored, quantile=[0.1, 0.5]) == pytest.approx(means(VALUES, right_censored=FIRST_TWO))


@pytest.mark.parametrize("keys", [
    KEYS, numpy.array(KEYS), numpy.array(KEYS, dtype=numpy.uint64), pandas.Series(KEYS, dtype="Int64"),
    pandas.Series(KEYS, dtype="category"), [b"K\xf6ln"] * 4 + [b"K\xe4ln"] * 4,
])
def test_keys_that_nearly_agree_are_two_groups(keys: Any) -> None:
    assert sorted(means(VALUES, by=keys)) == pytest.approx(HALF_MEANS)


def test_large_integers_are_still_numbers() -> None:
    assert means(numpy.array([201, 317, 743, 1139]) * 10**15) == pytest.approx([6e17])


def test_masked_values_are_missing_everywhere() -> None:
    groups = numpy.ma.masked_equal([*"aaaabbbb", "?", "?", "?"], "?")
    assert means([*VALUES, 50, 60, 80], by=groups) == pytest.approx(HALF_MEANS)
    law = goodfit.Law("normal(0,1)")
    assert law.cdf(numpy.ma.masked_equal([0, -999], -999)) == pytest.approx([0.5, math.nan], nan_ok=True)
    assert law.quantile(pandas.Series([0.5, None], dtype="Float64")) == pytest.approx([0, math.nan], nan_ok=True)


@pytest.mark.parametrize("values", [
    pandas.Series(VALUES).array,
    pandas.array([*VALUES, None]),
    pandas.array([*VALUES, None], dtype="Float32"),
    pandas.Series([*VALUES, math.nan], dtype="Sparse[float64]"),
    pandas.Index(VALUES),
    numpy.array(VALUES, dtype=">f4"),
    pandas.DataFrame({"x": VALUES, "lists": [[1, 2]] * 8, "arrays": [numpy.array([True, False])] * 8}),
])
def test_extension_arrays_are_read(values: Any) -> None:
    assert means(values) == pytest.approx([numpy.mean(VALUES)], rel=1e-14)


@pytest.mark.parametrize("durations", [
    [timedelta(days=days) for days in (101, 257, 413, 989)],
    numpy.array([101, 257, 413, 989, "NaT"], dtype="timedelta64[D]"),
    numpy.array([101, 257, 413, 989], dtype="timedelta64[D]").astype("timedelta64[ns]"),
    pandas.Series(pandas.to_timedelta([101, 257, 413, 989, None], unit="D")),
])
def test_durations_are_seconds(durations: Any) -> None:
    fit = goodfit.fit(durations, "exponential", truncated_below=timedelta(hours=12), **QUICK)
    assert fit.parameters["scale"].estimate == pytest.approx(439.5 * 86400)
    assert "note: The durations in 'x' are taken in seconds." in fit.messages

    law = goodfit.Law("exponential(86400000)")
    expected = stats.expon.cdf([101, 257, 413, 989], scale=1000)
    assert law.cdf(durations)[:4] == pytest.approx(expected)
    assert law.cdf(timedelta(days=101)) == pytest.approx(expected[0])


def test_a_law_takes_any_missing_point() -> None:
    for missing in (None, pandas.NA, pandas.NaT):
        assert goodfit.Law("normal(0,1)").cdf([0, missing]) == pytest.approx([0.5, math.nan], nan_ok=True)


@pytest.mark.parametrize("texts", [["0:01:00", "0:01:30", "0:02:45"], ["60 mg", "90 mg", "165 mg"]])
def test_text_has_the_units_and_durations_of_a_file(texts: list[str]) -> None:
    assert means(texts) == pytest.approx([105])
    assert means({"label": texts, "weight": VALUES[:3]}) == pytest.approx([2.7])


@pytest.mark.parametrize("library", ["pyarrow", "polars"])
def test_arrow_and_polars_are_read(library: str) -> None:
    module = pytest.importorskip(library)
    columns = {"x": numpy.array(VALUES, dtype=numpy.float32), "c": FIRST_TWO, "key": KEYS}
    table = module.table(columns) if library == "pyarrow" else module.DataFrame(columns)
    whole = table if library == "pyarrow" else table.lazy()
    assert means(whole, column="x", by="key") == pytest.approx(HALF_MEANS, rel=1e-14)
    assert means(table["x"], right_censored=table["c"]) == means(VALUES, right_censored=FIRST_TWO)


def test_what_cannot_be_read_says_why() -> None:
    with pytest.raises(ValueError, match="not valid Unicode"):
        means({"caf\udce9": VALUES})
    with pytest.raises(ValueError, match="does not take SciPy's distributions"):
        goodfit.test(VALUES, stats.t(5))
    with pytest.raises(ValueError, match="months or years"):
        means(numpy.array([101, 257, 413, 989], dtype="timedelta64[M]"))


def test_a_comparison_is_indexed_by_column() -> None:
    table = {name: goodfit.sample(law, 100, seed=1) for name, law in [("a", "normal(9,1)"), ("b", "lognormal(0,1)")]}
    found = goodfit.compare(table, ["normal", "lognormal"])
    alone = goodfit.compare({"b": table["b"]}, ["normal", "lognormal"])
    with pytest.raises(ValueError, match=r"findings\['a'\]"):
        found.recommended
    assert (found["b"].law, found["b"].verdict, len(found["b"])) == (alone.law, alone.verdict, 2)
    assert found["b", "normal"] == found["b"]["normal"]
