import pickle
import re
import shutil
from pathlib import Path
from typing import Any

import pandas
import pytest

import goodfit


def test_a_test_gives_the_tools_json_and_text(data: Path, tool: Any) -> None:
    found = goodfit.test(data / "glass-fibres.csv", "weibull", seed=1, replicates=199, resolution=0.01)
    arguments = ["test", data / "glass-fibres.csv", "-f", "weibull", "--seed", 1, "--replicates", 199, "--resolution", 0.01]
    assert found.to_json() == tool(*arguments, "--format", "json")
    assert repr(found).split() == tool(*arguments).replace("--replicates", "replicates").split()
    assert found.p_value == found.to_dict()["results"][0]["combinedPValue"]


def test_a_comparison_of_a_frame_gives_the_tools_json(athletes: Any, data: Path, tool_json: Any) -> None:
    found = goodfit.compare(athletes, ["normal", "gamma"], column="BMI", by="sex", replicates=199)
    assert found.to_dict() == tool_json(
        "compare", data / "ais.csv", "-c", "BMI", "--by", "sex", "-f", "normal,gamma", "--replicates", 199)
    assert found["male", "gamma"].n == 102
    assert len(found) == 4
    with pytest.raises(ValueError, match="2 columns or groups"):
        found.recommended
    with pytest.raises(KeyError, match="2 results match"):
        found["gamma"]
    assert [result.group for result in found["male"]] == ["male", "male"]


def test_a_censored_fit_has_the_estimates_of_survreg(data: Path) -> None:
    fans = pandas.read_csv(data / "fans.csv")
    fit = goodfit.fit(fans.hours, "weibull", right_censored=fans.status == 0, quantile=[0.1], replicates=99)
    assert fit.parameters["shape"].estimate == pytest.approx(1.058446, rel=1e-5)
    assert fit.log_likelihood == pytest.approx(-135.1527, abs=1e-4)
    [life] = fit.derived
    assert (life.kind, life.at) == ("quantile", 0.1)
    assert life.lower < life.estimate < life.upper
    assert life.estimate == pytest.approx(fit.to_scipy().ppf(0.1))


def test_a_comparison_stands_for_its_recommended_family_only(athletes: Any) -> None:
    found = goodfit.compare(athletes.Fe, "normal,lognormal", replicates=199)
    assert found.recommended.family == "lognormal"
    assert found.to_scipy().dist.name == "lognorm"
    assert "lognormal" in found.verdict

    hopeless = goodfit.compare(athletes.Fe, "normal,uniform", replicates=199)
    assert hopeless.recommended is None
    with pytest.raises(ValueError, match=re.escape(hopeless.verdict)):
        hopeless.law


def test_studies_give_the_tools_json(tool_json: Any, tmp_path: Path) -> None:
    laws = ["student-t(0,1,5)", goodfit.Law("gamma", shape=2, scale=1)]
    study = goodfit.power("normal", n=[20, 30], tests="ad", against=laws, samples=500, null_samples=2000, out=tmp_path / "study")
    assert study.to_dict() == tool_json(
        "power", "-n", "20,30", "--tests", "ad", "--against", *laws, "--samples", 500, "--null-samples", 2000)
    assert goodfit.merge(tmp_path / "study").cells == study.cells
    assert list(study.to_frame().power) == [cell["power"] for cell in study.cells]
    assert "<svg" in study.to_html()

    (tmp_path / "critical.toml").write_text('n = [10]\ntests = ["ks"]\nsamples = 2000\n')
    assert goodfit.critical(study=tmp_path / "critical.toml").to_dict() == tool_json("critical", tmp_path / "critical.toml")


def test_a_frame_keeps_full_precision_and_names_as_text() -> None:
    groups = ["007"] * 10 + ["+ve"] * 10
    fit = goodfit.fit(goodfit.sample("normal(0,1)", 20, seed=1), "normal", by=groups, replicates=0)
    frame = fit.to_frame()
    assert list(frame.group) == ["007", "007", "+ve", "+ve"]
    assert list(frame.estimate) == [each.estimate for result in fit for each in result.parameters.values()]


def test_a_notebook_gets_the_report_with_the_call_in_python(tmp_path: Path) -> None:
    values = goodfit.sample("gamma(2,1)", 30, seed=1)
    fit = goodfit.fit({"<b>x": values}, "gamma", replicates=0, quantile=[0.1, 0.5], report=tmp_path / "fit.html")
    goodfit.close()
    copy = pickle.loads(pickle.dumps(fit))
    assert copy.to_html() == (tmp_path / "fit.html").read_text(encoding="utf-8")
    assert "quantile=[0.1, 0.5])" in copy.to_html()
    assert copy._repr_html_().startswith("<iframe")
    assert "<b>" not in copy.to_html()
    assert all(figure.startswith("<svg") for figure in copy.to_svg().values())
    assert goodfit.list("tests")._repr_html_() is None


def test_a_report_is_never_of_a_file_that_has_changed(data: Path, tmp_path: Path) -> None:
    path = shutil.copy(data / "rainfall.csv", tmp_path)
    fit = goodfit.fit(path, "gumbel", replicates=0)
    goodfit.close()
    shutil.copy(data / "volcanoes.csv", path)
    with pytest.raises(ValueError, match="has changed"):
        fit.to_html()


@pytest.mark.parametrize("options, message", [
    ({}, 'family="gamma". \'goodfit.compare()\''),
    ({"family": "normal", "replicate": 9}, "Did you mean 'replicates'?"),
    ({"family": "normal", "counts": True, "continuous": True}, "counts=True or continuous=True"),
    ({"family": "normal", "truncated_below": 5, "truncated_above": 2}, "truncated_below=5 must be less than truncated_above=2"),
    ({"family": "normal", "right_censored": [1, 2, 1, 2]}, "right_censored=(status == 0)"),
    ({"family": "normal", "by": ["a", "b"]}, "equal length"),
])
def test_bad_input_is_a_value_error_with_its_remedy_in_python(options: dict[str, Any], message: str) -> None:
    with pytest.raises(ValueError, match=re.escape(message)):
        goodfit.fit([1.5, 2.5, 4.25, 3.0], **options)


def test_a_doubt_about_a_column_is_a_question_with_both_answers(data: Path) -> None:
    fans = pandas.read_csv(data / "fans.csv")
    with pytest.raises(ValueError, match='right_censored="status=0".*as_is=True'):
        goodfit.fit(fans, "weibull")
    told = goodfit.fit(fans, "weibull", right_censored="status=0", replicates=0)
    assert told.parameters["shape"].estimate == pytest.approx(1.058446, rel=1e-4)
    assert goodfit.fit(fans, "weibull", as_is=True, replicates=0).parameters["shape"].estimate > 1.8


def test_each_column_can_have_its_own_status() -> None:
    table = {"Pb": [1.5, 2.5, 4.25, 3.0], "Zn": [7.5, 2.0, 4.5, 9.0], "PbCen": [1, 0, 0, 0], "ZnCen": [0, 1, 0, 0]}
    both = goodfit.fit(table, "lognormal", left_censored=["PbCen=1", "ZnCen=1"], replicates=0)
    zinc = goodfit.fit(table["Zn"], "lognormal", left_censored=table["ZnCen"], replicates=0)
    assert both["Zn"].log_likelihood == zinc.log_likelihood


def test_a_doubt_is_a_warning_at_the_callers_line() -> None:
    with pytest.warns(goodfit.GoodfitWarning, match="alpha=0.05") as caught:
        goodfit.fit([1.5, 2.5, 4.25, 3.0], "normal", alpha=0.95, replicates=0)
    assert caught[0].filename == __file__


def test_the_options_are_listed_in_python() -> None:
    options = goodfit.options("compare")
    assert {"right_censored", "return_period", "report"} <= options.keys()
    assert 'goodfit.list("families")' in options["families"]


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "python/README.md"])
def test_the_manuals_examples_run(page: str, data: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(data.parents[1])
    blocks = re.findall(r"^```python\n(.*?)^```", Path(page).read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    assert blocks
    exec("\n".join(blocks), {})
