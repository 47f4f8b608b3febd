"""What a call found, as the tool's text, JSON, table and report."""

from __future__ import annotations

import html
import io
import json
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, cast

from ._laws import Law
from ._progress import Progress, ask_with_progress
from ._records import Derived, Outcome, Parameter, Result
from ._worker import Frame, Request


class Findings:
    """What a call found. It prints as the tool does, and shows its report in a notebook."""

    def __init__(self, request: Request, reply: Frame) -> None:
        self._request = request
        self._reply = reply

    @property
    def messages(self) -> list[str]:
        """The notes and warnings on the data, such as rows that were left out."""
        return [*self._request.notes, *self._reply["messages"]]

    def to_json(self) -> str:
        """The tool's JSON document."""
        return str(self._reply["json"])

    def to_dict(self) -> dict[str, Any]:
        """The tool's JSON document, parsed."""
        document = json.loads(self.to_json() or "null")
        return document if isinstance(document, dict) else {}

    def to_frame(self) -> Any:
        """The tool's CSV table as a pandas DataFrame."""
        import pandas

        names = ["columns", "group"]
        frame = pandas.read_csv(
            io.StringIO(self._reply["csv"]), dtype=dict.fromkeys(names, str),
            keep_default_na=False, na_values=[""], float_precision="round_trip")

        # The apostrophe that keeps a spreadsheet from running a name is no part of the name.
        for name in frame.columns.intersection(names):
            frame[name] = frame[name].map(lambda text: re.sub("^'(?=[-+=@])", "", text), na_action="ignore")
        return frame

    def to_html(self, progress: Progress = None) -> str:
        """The report, as one page with its figures."""
        return str(self._more("html", progress))

    def to_svg(self, progress: Progress = None) -> dict[str, str]:
        """The report's figures by name."""
        return dict(self._more("svg", progress))

    def __repr__(self) -> str:
        notes = [message for message in self.messages if not message.startswith("warning: ")]
        return "\n".join([*notes, self._reply["text"].rstrip()])

    def _repr_html_(self) -> str | None:
        try:
            page = self.to_html()
        except ValueError:
            # There is no report, so the notebook shows the text.
            return None

        # The frame keeps the report's styles out of the notebook.
        style = "width: 100%; height: 44rem; border: 0; resize: vertical"
        return f'<iframe title="Goodfit report" sandbox style="{style}" srcdoc="{html.escape(page)}"></iframe>'

    def _more(self, output: str, progress: Progress) -> Any:
        if output not in self._reply:
            fields = {**self._request.fields, "outputs": ["json", output], "again": True}
            reply = ask_with_progress(replace(self._request, fields=fields), progress)
            if reply["json"] != self._reply["json"]:
                raise ValueError("The input has changed since these results were found. Make the call again.")
            self._reply[output] = reply[output]
        return self._reply[output]


class Study(Findings):
    """The findings of `power`, `critical` or `merge`."""

    @property
    def cells(self) -> list[dict[str, Any]]:
        """One for each law, size, test and level, with the JSON's names."""
        return list(self.to_dict().get("cells", []))


class Analysis(Findings):
    """A `Result` for each column, group and family. With one column and group, its main fields are this object's too."""

    @cached_property
    def results(self) -> tuple[Result, ...]:
        """Column by column and group by group; within a comparison, best first."""
        return tuple(map(Result._read, self.to_dict()["results"]))

    @property
    def law(self) -> Law:
        """The fitted law, before any truncation and without any separate zeros."""
        return cast(Law, self._main.law)

    @property
    def parameters(self) -> dict[str, Parameter]:
        """The estimates by name."""
        return self._main.parameters

    @property
    def derived(self) -> tuple[Derived, ...]:
        """The answers to `quantile`, `return_period`, `below` and `above`."""
        return self._main.derived

    @property
    def log_likelihood(self) -> float | None:
        return self._main.log_likelihood

    @property
    def aic(self) -> float | None:
        return self._main.aic

    @property
    def bic(self) -> float | None:
        return self._main.bic

    @property
    def notes(self) -> tuple[str, ...]:
        """Sentences on anything unusual."""
        return self._main.notes

    def to_scipy(self) -> Any:
        """The fitted law as a frozen SciPy distribution."""
        return self.law.to_scipy()

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def __getitem__(self, key: int | str | tuple[str, ...]) -> Result:
        """A result by its position, or by as many of its column, group and family as tell it from the others."""
        if isinstance(key, int):
            return self.results[key]
        found = self._matching(key)
        if len(found) != 1:
            raise KeyError(f"{len(found)} results match {key!r}. Name a column, a group and a family that leave one.")
        return found[0]

    def _matching(self, key: str | tuple[str, ...]) -> list[Result]:
        names = {key} if isinstance(key, str) else set(key)
        return [each for each in self.results if names <= {*each.columns, each.group, each.family}]

    @property
    def _main(self) -> Result:
        self._require_one_sample()
        return self.results[0]

    def _require_one_sample(self) -> None:
        count = len({(each.columns, each.group) for each in self.results})
        if count > 1:
            first = self.results[0]
            names = [first.columns[0]] if first.group is None else [first.columns[0], first.group]
            raise ValueError(
                f"These findings are of {count} columns or groups. Loop over them, or choose one, as in "
                f"findings[{', '.join(map(repr, names))}].")


class Fit(Analysis):
    """The findings of `fit`."""


class Test(Analysis):
    """The findings of `test`."""

    # Keeps pytest from collecting it where a user imports it.
    __test__ = False

    @property
    def p_value(self) -> float | None:
        """The combined p-value of all the tests."""
        return self._main.p_value

    @property
    def rejected(self) -> bool | None:
        return self._main.rejected

    @property
    def verdict(self) -> str | None:
        """The conclusion in words, with any reason to doubt it."""
        return self._main.verdict

    @property
    def tests(self) -> dict[str, Outcome]:
        """Each test by its name."""
        return self._main.tests


class Comparison(Analysis):
    """The findings of `compare`. `law`, `parameters` and the like are those of the recommended family."""

    # The position of its first result in the JSON.
    _first = 0

    @property
    def recommended(self) -> Result | None:
        """None if every family is rejected."""
        self._require_one_sample()
        return next((each for each in self.results if each.recommended), None)

    @property
    def verdict(self) -> str:
        """Which family to use, in words."""
        self._require_one_sample()
        return str(self.to_dict()["results"][self._first]["comparisonVerdict"])

    def __getitem__(self, key: int | str | tuple[str, ...]) -> Any:
        """A result, as of any analysis. A key that names one column or group, and no family, gives its own Comparison."""
        found = [] if isinstance(key, int) else self._matching(key)
        if len(found) < 2 or len({(each.columns, each.group) for each in found}) > 1:
            return super().__getitem__(key)
        part = _ComparisonOfOne(self._request, self._reply)
        part.__dict__["results"] = tuple(found)
        part._first = self._first + self.results.index(found[0])
        return part

    @property
    def _main(self) -> Result:
        if self.recommended is None:
            raise ValueError(self.verdict)
        return self.recommended


class _ComparisonOfOne(Comparison):
    """One column or group of a comparison. Its JSON, table and report are still those of the whole."""

    def __repr__(self) -> str:
        return self.verdict

    def _repr_html_(self) -> None:
        return None
