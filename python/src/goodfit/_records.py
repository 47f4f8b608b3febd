"""The results of the tool's JSON as typed records. docs/commands.md says what each field means."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ._laws import Law
from ._worker import Frame

Figure = float | None


@dataclass(frozen=True)
class Parameter:
    """An estimate. Its figures are nested lists for a vector or a matrix, and None where there is none or an end is open."""

    estimate: Any
    standard_error: Any
    lower: Any
    upper: Any
    fixed: bool
    on_bound: bool

    @staticmethod
    def _read(fields: Frame) -> Parameter:
        return Parameter(
            fields["estimate"], fields["standardError"], fields.get("lower"), fields.get("upper"),
            fields["fixed"], fields["onBound"])


@dataclass(frozen=True)
class Observed:
    """A quantile or share from the data alone, with an interval that assumes no family. What lies beyond the data is None."""

    estimate: Figure
    lower: Figure
    upper: Figure


@dataclass(frozen=True)
class Derived:
    """A figure of the fitted law, such as a quantile or a return level, with its interval. An open end is None."""

    kind: str
    at: Figure
    estimate: Figure
    lower: Figure
    upper: Figure
    observed: Observed | None = None

    @staticmethod
    def _read(fields: Frame) -> Derived:
        observed = Observed(**fields["observed"]) if fields["observed"] else None
        return Derived(fields["kind"], fields["at"], fields["estimate"], fields["lower"], fields["upper"], observed)


@dataclass(frozen=True)
class Outcome:
    """One test of a fit. If it could not run, `skipped` says why."""

    statistic: Figure
    p_value: Figure
    p_value_error: Figure
    method: str | None
    replicates: int | None
    interpretation: str | None
    skipped: str | None

    @staticmethod
    def _read(fields: Frame) -> Outcome:
        return Outcome(
            fields.get("statistic"), fields.get("pValue"), fields.get("pValueError"), fields.get("method"),
            fields.get("replicates"), fields.get("interpretation"), fields.get("skipped"))


@dataclass(frozen=True)
class Result:
    """One family on one column and group. If it could not be fitted, `skipped` says why."""

    columns: tuple[str, ...]
    group: str | None
    n: int
    family: str | None
    law: Law | None
    aic: Figure
    p_value: Figure
    skipped: str | None
    missing: int = field(repr=False)
    parameters: dict[str, Parameter] = field(repr=False)
    derived: tuple[Derived, ...] = field(repr=False)
    log_likelihood: Figure = field(repr=False)
    bic: Figure = field(repr=False)
    delta_aic: Figure = field(repr=False)
    akaike_weight: Figure = field(repr=False)
    recommended: bool = field(repr=False)
    tests: dict[str, Outcome] = field(repr=False)
    rejected: bool | None = field(repr=False)
    verdict: str | None = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)

    def to_scipy(self) -> Any:
        """The fitted law as a frozen SciPy distribution."""
        if self.law is None:
            raise ValueError(self.skipped)
        return self.law.to_scipy()

    @staticmethod
    def _read(fields: Frame) -> Result:
        return Result(
            columns=tuple(fields["columns"]),
            group=fields["group"],
            n=fields["n"],
            family=fields["family"],
            law=Law._trusted(fields["law"]) if "law" in fields else None,
            aic=fields.get("aic"),
            p_value=fields.get("combinedPValue"),
            skipped=fields.get("skipped"),
            missing=fields["missing"],
            parameters={name: Parameter._read(each) for name, each in fields.get("parameters", {}).items()},
            derived=tuple(map(Derived._read, fields.get("derived", ()))),
            log_likelihood=fields.get("logLikelihood"),
            bic=fields.get("bic"),
            delta_aic=fields.get("deltaAic"),
            akaike_weight=fields.get("akaikeWeight"),
            recommended=fields.get("recommended", False),
            tests={each["id"]: Outcome._read(each) for each in fields.get("tests", ())},
            rejected=fields.get("rejected"),
            verdict=fields.get("verdict"),
            notes=tuple(fields["notes"]),
        )
