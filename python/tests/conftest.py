"""The tests run against the installed package and its tool, or against the tool that GOODFIT_TOOL names."""

import json
import subprocess
from pathlib import Path
from typing import Any, Callable

import pandas
import pytest

from goodfit._worker import tool_path


@pytest.fixture(scope="session")
def data() -> Path:
    return Path(__file__).resolve().parents[2] / "examples" / "data"


@pytest.fixture(scope="session")
def athletes(data: Path) -> pandas.DataFrame:
    return pandas.read_csv(data / "ais.csv", float_precision="round_trip")


@pytest.fixture(scope="session")
def tool() -> Callable[..., str]:
    """What the command prints."""
    def run(*arguments: object) -> str:
        return subprocess.run([tool_path(), *map(str, arguments)], check=True, capture_output=True, encoding="utf-8").stdout
    return run


@pytest.fixture(scope="session")
def tool_json(tool: Callable[..., str]) -> Callable[..., Any]:
    return lambda *arguments: json.loads(tool(*arguments, "--format", "json"))
