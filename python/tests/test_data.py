import math
import subprocess
import sys
from decimal import Decimal
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy
import pandas
import pytest

import goodfit

VALUES = [1.1, 4.7, 2.3, 8.9, 3.2]
WITH_GAP = [*VALUES, None]


def estimates(*arguments: Any, **options: Any) -> list[Any]:
    found = goodfit.fit(*arguments, replicates=0, **options)
    return [each.estimate for result in found for each in result.parameters.values()]


@pytest.mark.parametrize("values, missing", [
    (VALUES, 0),
    (tuple(VALUES), 0),
    (iter(VALUES), 0),
    (WITH_GAP, 1),
    ([Decimal(str(value)) for value in VALUES], 0),
    ([str(value) for value in VALUES], 0),
    (numpy.array([*VALUES, math.nan]), 1),
    (numpy.array(VALUES, dtype=">f8"), 0),
    (numpy.array(VALUES, dtype=numpy.float32), 0),
    (numpy.repeat(VALUES, 2)[::2], 0),
    (numpy.array([VALUES]).T, 0),
    (numpy.ma.masked_equal([*VALUES, -999], -999), 1),
    (pandas.Series(WITH_GAP, dtype="Float64"), 1),
    (pandas.Series([*VALUES, pandas.NA], dtype=object), 1),
    (pandas.DataFrame({"when": pandas.date_range("2020", periods=5), 7: VALUES}), 0),
    ({"x": VALUES}, 0),
])
def test_every_container_gives_the_same_numbers(values: Any, missing: int) -> None:
    [result] = goodfit.fit(values, "normal", replicates=0)
    assert (result.n, result.missing) == (5, missing)
    assert result.parameters["mean"].estimate == pytest.approx(numpy.mean(VALUES), rel=1e-14)
    assert result.parameters["sd"].estimate == pytest.approx(numpy.std(VALUES), rel=1e-14)


def test_nullable_integers_and_categories_are_read() -> None:
    counts = pandas.Series([0, 2, 1, None, 3, 7, 5, 3], dtype="Int64")
    groups = pandas.Series(list("aaaabbbb"), dtype="category", name="site")
    assert estimates(counts, "poisson", by=groups) == pytest.approx([1, 4.5])


def test_rows_are_multivariate_data() -> None:
    rows = goodfit.sample("multivariate-normal([0,5],[[1,0.4],[0.4,1]])", 30, seed=1)
    mean, covariance = estimates(rows, "multivariate-normal")
    assert mean == pytest.approx(rows.mean(axis=0))
    assert numpy.allclose(covariance, numpy.cov(rows.T, bias=True))
    assert estimates(rows.tolist(), "multivariate-normal") == [mean, covariance]


def test_a_vector_serves_wherever_a_column_is_named(data: Path) -> None:
    cracks = pandas.read_csv(data / "cracks.csv")
    named = estimates(data / "cracks.csv", "weibull", lower="start", upper="end", count="count")
    assert estimates(family="weibull", lower=cracks.start, upper=cracks.end, count=cracks["count"]) == named
    assert estimates(family="normal", column=VALUES) == estimates(VALUES, "normal")
    with pytest.raises(ValueError, match="Name a column of the file"):
        estimates(data / "cracks.csv", "weibull", count=cracks["count"])


def test_scipys_censored_data_are_known_by_their_fields() -> None:
    censored = SimpleNamespace(
        _uncensored=numpy.array(VALUES), _left=numpy.array([1.0]), _right=numpy.array([6.0, 9.5]),
        _interval=numpy.array([[2, 3.5]]))
    fit = goodfit.fit(censored, "weibull", replicates=0)
    law = fit.to_scipy()
    expected = law.logpdf(VALUES).sum() + law.logcdf(1) + law.logsf([6, 9.5]).sum() + math.log(law.cdf(3.5) - law.cdf(2))
    assert fit.log_likelihood == pytest.approx(expected)
    assert fit.to_dict()["results"][0]["censored"] == {"left": 1, "right": 2, "interval": 1}


def test_a_relative_path_follows_the_working_directory(data: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    expected = estimates(data / "rainfall.csv", "gumbel")
    monkeypatch.chdir(data)
    assert estimates("rainfall.csv", "gumbel") == expected


def test_data_larger_than_a_pipe_arrive_whole() -> None:
    values = goodfit.sample("exponential(2)", 200_000, seed=1)
    assert estimates(values, "exponential") == pytest.approx([values.mean()], rel=1e-12)


@pytest.mark.parametrize("values", [None, 3.5, [], [[1, 2], [3]], numpy.zeros((2, 2, 2)), [1j, 2j, 3j], "absent.csv", {"x": 1}])
def test_what_is_not_data_is_a_value_error(values: Any) -> None:
    with pytest.raises(ValueError):
        goodfit.fit(values, "normal")


def test_nothing_needs_numpy() -> None:
    script = """
import sys
sys.modules["numpy"] = None
import goodfit
law = goodfit.Law("multivariate-normal([0,0],[[1,0],[0,1]])")
rows = law.sample(20, seed=1)
assert type(rows) is list and len(rows[0]) == 2 and len(law.density(rows)) == 20
assert goodfit.fit(rows, "multivariate-normal", replicates=0)[0].n == 20
"""
    subprocess.run([sys.executable, "-c", script], check=True)
