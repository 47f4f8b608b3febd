"""The native tool beside the ordinary .NET build, whose path is GOODFIT_DOTNET_TOOL.

These run the code behind each trimming warning that src/Goodfit.Cli/Native/Native.props suppresses.
"""

import gzip
import json
import os
import platform
import shutil
import subprocess
from pathlib import Path
from typing import Any, Callable

import pytest
from parquet_file import with_every_type

import goodfit
from goodfit._worker import tool_path

pytestmark = pytest.mark.skipif("GOODFIT_DOTNET_TOOL" not in os.environ, reason="needs the ordinary build")
on_linux_x64 = pytest.mark.skipif((platform.system(), platform.machine()) != ("Linux", "x86_64"), reason="is for Linux on x64")

FIXTURES = Path(__file__).resolve().parents[2] / "tests" / "Goodfit.Cli.Tests" / "Fixtures"


def vector_bits(*command: object) -> int:
    ready = subprocess.run([*map(str, command), "worker"], input=b"", capture_output=True, check=True).stdout
    return json.loads(ready)["vectorBits"]


def assert_same_in_both(work: Callable[[], Any]) -> Any:
    goodfit.close()
    native = work()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DOTNET_MaxVectorTBitWidth", str(vector_bits(tool_path())))
        patch.setenv("GOODFIT_TOOL", os.environ["GOODFIT_DOTNET_TOOL"])
        goodfit.close()
        try:
            assert native == work()
        finally:
            goodfit.close()
    return native


def read(path: Path, **options: Any) -> str:
    try:
        return goodfit.fit(path, "normal", replicates=0, **options).to_json()
    except ValueError as refusal:
        return str(refusal)


@pytest.mark.filterwarnings("ignore::goodfit.GoodfitWarning")
def test_every_reader_gives_the_same(data: Path, tmp_path: Path) -> None:
    (tmp_path / "packed.gz").write_bytes(gzip.compress((data / "ais.csv").read_bytes()))
    (tmp_path / "czech.csv").write_bytes("výška;věk\n1,5;3\n2,5;4\n7,25;9\n".encode("cp1250"))
    (tmp_path / "typed.parquet").write_bytes(with_every_type([1.5, 2.5, 7]))
    files = [*FIXTURES.glob("input/*"), FIXTURES / "types.parquet", FIXTURES / "weights.xls", tmp_path / "packed.gz"]

    def read_all() -> dict[str, str]:
        return {
            **{path.name: read(path) for path in files},
            **{f"by {position}": read(FIXTURES / "types.parquet", column="double", by=position) for position in range(2, 30)},
            "czech": read(tmp_path / "czech.csv", encoding="windows-1250"),
            "typed": read(tmp_path / "typed.parquet", column="x"),
        }

    found = assert_same_in_both(read_all)
    for name in ("types.parquet", "version-2.parquet", "weights.xls", "styled-far-cell.xlsx", "packed.gz", "czech", "typed"):
        assert '"estimate"' in found[name], name


def test_every_kind_of_job_and_report_gives_the_same(data: Path) -> None:
    def run_all() -> list[tuple[str, str, str]]:
        found = [
            goodfit.compare(data / "port-pirie.csv", column="level", return_period=100, replicates=99),
            goodfit.compare(data / "horse-kicks.csv", replicates=99),
            goodfit.fit(data / "fans.csv", "weibull", right_censored="status=0", quantile=0.1, replicates=99),
            goodfit.test(data / "ais.csv", "multivariate-skew-normal", column=["Ht", "Wt"], replicates=39),
            goodfit.power(study=data.parent / "studies" / "first-study.toml", samples=200, null_samples=2000),
        ]
        return [(each.to_json(), repr(each), each.to_html()) for each in found]

    assert_same_in_both(run_all)


@on_linux_x64
def test_the_widest_build_that_the_processor_can_run_is_taken(tmp_path: Path) -> None:
    flags = Path("/proc/cpuinfo").read_text().split()
    has_avx512 = all(f"avx512{part}" in flags for part in ("f", "bw", "cd", "dq", "vl"))
    if os.path.exists(tool_path() + "-x86-64-v4"):
        assert vector_bits(tool_path()) == (512 if has_avx512 else 256)

    # A script stands in for the wider build, and a link for the command on the PATH.
    shutil.copy(tool_path(), tmp_path / "goodfit")
    (tmp_path / "link").symlink_to(tmp_path / "goodfit")
    assert vector_bits(tmp_path / "link") == 256
    wider = tmp_path / "goodfit-x86-64-v4"
    wider.write_text('#!/bin/sh\necho "{\\"vectorBits\\": 512}"\n')
    wider.chmod(0o755)
    assert vector_bits(tmp_path / "link") == (512 if has_avx512 else 256)


@on_linux_x64
@pytest.mark.skipif(not shutil.which("qemu-x86_64"), reason="needs qemu-user")
def test_older_processors_run_it_or_are_told_why_not() -> None:
    assert vector_bits("qemu-x86_64", "-cpu", "Haswell", tool_path()) == 256
    refused = subprocess.run(["qemu-x86_64", "-cpu", "Nehalem", tool_path(), "--version"], capture_output=True, text=True)
    assert refused.returncode == 3
    assert "GOODFIT_INSTRUCTION_SETS=x86-64-v2" in refused.stderr


@pytest.mark.skipif(platform.system() != "Linux", reason="needs /proc")
def test_the_worker_opens_no_socket() -> None:
    command = [tool_path(), "worker"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as worker:
        worker.stdin.write(b'{"call": "list", "outputs": ["json"]}\n')
        worker.stdin.flush()
        assert [json.loads(worker.stdout.readline())["type"] for _ in range(3)] == ["ready", "started", "result"]
        opened = [os.readlink(link) for link in Path(f"/proc/{worker.pid}/fd").iterdir()]
    assert not [name for name in opened if name.startswith("socket:")]
