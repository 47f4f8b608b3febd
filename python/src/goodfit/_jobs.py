"""The tool's commands as functions."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from typing import Any, TypeVar

from ._findings import Comparison, Findings, Fit, Study, Test
from ._laws import Law
from ._progress import Progress, ask_with_progress
from ._requests import Seed, request_for
from ._worker import GoodfitWarning, ask

Path = str | os.PathLike[str]
Families = str | Iterable[str] | None
Kind = TypeVar("Kind", bound=Findings)


def compare(data: Any = None, families: Families = None, *, progress: Progress = None, **options: Any) -> Comparison:
    """Finds the family that fits best, and tests whether it fits.

    `data` is a list, an array, a Series, a DataFrame, a dict of columns, a file's path or SciPy's CensoredData.
    `goodfit.options("compare")` lists the options. One that names a column also takes the column itself.
    `progress` is True, False, or a function of the share done; by default a terminal or a notebook shows a bar.
    Bad input raises ValueError.

        goodfit.compare(frame, column="BMI", by="sex")
    """
    return _run(Comparison, "compare", data, {"families": families, **options}, progress)


def test(data: Any = None, family: str | Law | None = None, *, progress: Progress = None, **options: Any) -> Test:
    """Fits one family, the normal by default, and tests whether the data follow it.

    The arguments are as for `compare`, and `goodfit.options("test")` lists the options.

        goodfit.test(x, "sgn", seed=1).p_value
    """
    return _run(Test, "test", data, {"family": family, **options}, progress)


# Keeps pytest from collecting it where a user imports it.
setattr(test, "__test__", False)


def fit(data: Any = None, family: str | None = None, *, progress: Progress = None, **options: Any) -> Fit:
    """Estimates a family's parameters, with standard errors and intervals.

    The arguments are as for `compare`, and `goodfit.options("fit")` lists the options.

        goodfit.fit(hours, "weibull", right_censored=suspended, quantile=[0.1])
    """
    return _run(Fit, "fit", data, {"family": family, **options}, progress)


def power(family: Families = None, *, study: Path | None = None, progress: Progress = None, **options: Any) -> Study:
    """Simulates how often tests reject, or finds the sample size for a wanted power.

    `study` is a study file, and `goodfit.options("power")` lists the options.

        goodfit.power("normal", n=[30, 50], tests="shapiro-wilk", against="student-t(0,1,5)")
    """
    return _run(Study, "power", study, {"family": family, **options}, progress)


def critical(family: Families = None, *, study: Path | None = None, progress: Progress = None, **options: Any) -> Study:
    """Simulates the critical values of tests.

    `study` is a study file, and `goodfit.options("critical")` lists the options.

        goodfit.critical("normal", n=[10, 30], tests="ad", alpha=[0.1, 0.05])
    """
    return _run(Study, "critical", study, {"family": family, **options}, progress)


def merge(out: Path, **options: Any) -> Study:
    """The results of a study from the folder that `power` or `critical` wrote with `out`."""
    return _run(Study, "merge", None, {"out": out, **options}, progress=None)


def sample(law: str | Law, n: int, *, seed: Seed = None) -> Any:
    """Random draws from a law, as `Law.sample` gives them.

        goodfit.sample("0.7*normal(3,2)+0.3*normal(-3,1)", 500, seed=1)
    """
    return Law._trusted(str(law)).sample(n, seed=seed)


def catalogue(kind: str | None = None) -> Findings:
    """The "families", "laws" or "tests"; all three by default."""
    return _run(Findings, "list", None, {"kind": kind}, progress=False)


def options(function: str) -> dict[str, str]:
    """The keyword arguments of a function such as "fit", each with its help."""
    return dict(ask(request_for("options", None, {}, job=function))["options"])


def _run(kind: type[Kind], job: str, data: Any, keywords: dict[str, Any], progress: Progress) -> Kind:
    request = request_for(job, data, keywords, outputs=["json", "text", "csv"])
    findings = kind(request, ask_with_progress(request, progress))
    for message in findings.messages:
        if message.startswith("warning: "):
            warnings.warn(message.removeprefix("warning: "), GoodfitWarning, stacklevel=3)
    return findings
