"""Does my data follow this distribution, and if not, which one?

`compare` ranks families, `test` tests one, and `fit` gives estimates with intervals. Their keyword arguments are the options
of the `goodfit` command with underscores; `options("fit")` lists them.
"""

from . import _jobs
from ._findings import Analysis, Comparison, Findings, Fit, Study, Test
from ._jobs import compare, critical, fit, merge, options, power, sample, test
from ._laws import Law, Moments
from ._records import Derived, Observed, Outcome, Parameter, Result
from ._worker import GoodfitWarning, WorkerError, close

# It is left out of __all__, where it would hide the built-in.
list = _jobs.catalogue

__all__ = [
    "Analysis", "Comparison", "Derived", "Findings", "Fit", "GoodfitWarning", "Law", "Moments", "Observed", "Outcome",
    "Parameter", "Result", "Study", "Test", "WorkerError", "close", "compare", "critical", "fit", "merge", "options", "power",
    "sample", "test",
]


def __getattr__(name: str) -> str:
    if name != "__version__":
        raise AttributeError(f"module 'goodfit' has no attribute {name!r}")

    # Importing this takes longer than all the rest.
    from importlib.metadata import version
    return version("goodfit")
