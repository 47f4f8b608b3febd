"""Threads, forks, signals and deaths. The processes are found through /proc, so most of this needs Linux."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable

import pytest

import goodfit

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")

PATIENCE = 120
SEEDS = range(4)

# Many minutes of work, so that it ends only when it is stopped.
ENDLESS = {"family": "sgn", "replicates": 5_000_000, "threads": 1}


def answer(seed: int) -> str:
    return goodfit.test(goodfit.sample("gamma(9,1)", 40, seed=seed), replicates=60_000, p_value="simulate", seed=seed).to_json()


def run_endlessly(on_progress: Callable[[float], object]) -> None:
    goodfit.test(goodfit.sample("normal(0,1)", 300, seed=1), progress=on_progress, **ENDLESS)


def status_of(pid: int) -> list[str]:
    """The state, the parent and so on; nothing if the process is gone."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return []


def children_of(parent: int) -> list[int]:
    return [int(name) for name in os.listdir("/proc") if name.isdigit() and status_of(int(name))[1:2] == [str(parent)]]


def only_worker() -> int:
    [worker] = children_of(os.getpid())
    return worker


def assert_ends(pid: int) -> None:
    deadline = time.monotonic() + PATIENCE
    while status_of(pid)[:1] not in ([], ["Z"]):
        assert time.monotonic() < deadline, f"process {pid} is still running"
        time.sleep(0.02)


def workers_here(_: int) -> list[int]:
    goodfit.Law("normal(0,1)")
    return children_of(os.getpid())


@pytest.fixture(scope="module")
def serial() -> list[str]:
    return [answer(seed) for seed in SEEDS]


@pytest.fixture(autouse=True)
def one_idle_worker() -> None:
    # A shell's background job starts with Ctrl-C ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    goodfit.close()
    goodfit.Law("normal(0,1)")


def test_threads_give_the_serial_answers(serial: list[str]) -> None:
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(answer, SEEDS)) == serial
    goodfit.close()
    assert children_of(os.getpid()) == []


def test_a_forked_pool_gives_the_serial_answers_and_leaves_no_worker(serial: list[str]) -> None:
    ours = only_worker()
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(answer, SEEDS).get(PATIENCE * 5) == serial
        theirs = {worker for workers in pool.map(workers_here, SEEDS) for worker in workers}
    assert theirs and ours not in theirs
    for worker in theirs:
        assert_ends(worker)
    assert answer(0) == serial[0]
    assert only_worker() == ours


def test_ctrl_c_stops_the_work_and_the_next_call_works(serial: list[str]) -> None:
    worker = only_worker()
    with pytest.raises(KeyboardInterrupt):
        run_endlessly(lambda _: os.kill(os.getpid(), signal.SIGINT))
    assert status_of(worker) == []
    assert answer(0) == serial[0]


def test_ctrl_c_at_the_prompt_spares_the_idle_worker() -> None:
    worker = only_worker()
    os.kill(worker, signal.SIGINT)
    answer(0)
    assert only_worker() == worker


def test_a_worker_killed_at_work_is_an_error_and_the_next_call_works(serial: list[str]) -> None:
    worker = only_worker()
    with pytest.raises(goodfit.WorkerError, match="status -9"):
        run_endlessly(lambda _: os.kill(worker, signal.SIGKILL))
    assert answer(0) == serial[0]


def test_a_worker_killed_while_idle_goes_unnoticed(serial: list[str]) -> None:
    os.kill(only_worker(), signal.SIGKILL)
    assert answer(0) == serial[0]


def test_a_busy_worker_ends_with_its_killed_parent_though_a_fork_holds_its_input() -> None:
    script = f"""
import os, sys, goodfit
def fork_once(_, forks=[]):
    if not forks:
        forks.append(os.fork())
        if forks == [0]:
            sys.stdin.read()
            os._exit(0)
        print(forks[0], flush=True)
goodfit.test(goodfit.sample("normal(0,1)", 300, seed=1), progress=fork_once, **{ENDLESS})
"""
    with subprocess.Popen([sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as parent:
        fork = int(parent.stdout.readline())
        workers = set(children_of(parent.pid)) - {fork}
        parent.kill()
        assert len(workers) == 1
        assert_ends(workers.pop())
    assert_ends(fork)


def test_a_long_call_draws_a_bar_and_erases_it(monkeypatch: pytest.MonkeyPatch) -> None:
    written = []

    def interrupt_at_first(text: str) -> None:
        written.append(text)
        if len(written) == 2:
            raise KeyboardInterrupt

    monkeypatch.setattr(sys.stderr, "write", interrupt_at_first)
    with pytest.raises(KeyboardInterrupt):
        goodfit.test(goodfit.sample("normal(0,1)", 300, seed=1), progress=True, **ENDLESS)
    assert "%" in written[0]
    assert written[-1].isspace()


def test_a_tool_that_cannot_start_says_why(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    tool = tmp_path / "goodfit"
    tool.write_text("#!/bin/sh\necho 'error: The processor is too old.' >&2\nexit 3\n")
    tool.chmod(0o755)
    goodfit.close()
    monkeypatch.setenv("GOODFIT_TOOL", str(tool))
    with pytest.raises(goodfit.WorkerError, match="too old"):
        goodfit.Law("normal(0,1)")
