"""The rows of run.sh's table for the command and for Python."""

import os
import random
import resource
import signal
import statistics
import subprocess
import sys
import threading
import time
from typing import Callable

import goodfit

generator = random.Random(0)
VALUES = [generator.gauss(10, 2) for _ in range(100)]


def cpu_time() -> float:
    """A worker counts once it has ended."""
    goodfit.close()
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def measure(host: str, name: str, repeats: int, call: Callable[[], object]) -> None:
    before = cpu_time()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    cpu = (cpu_time() - before) / repeats
    print(f"| {host} | {name} | {1000 * statistics.median(times):.3g} | {1000 * cpu:.3g} |")


def fit(replicates: int | None) -> object:
    return goodfit.fit(VALUES, "normal", replicates=replicates).parameters["mean"].estimate


def first_fit() -> None:
    fit(0)
    goodfit.close()


def time_to_interrupt() -> float:
    sent = []

    def interrupt() -> None:
        sent.append(time.perf_counter())
        os.kill(os.getpid(), signal.SIGINT)

    threading.Timer(0.5, interrupt).start()
    try:
        goodfit.test(VALUES, "sgn", replicates=5_000_000, progress=False)
    except KeyboardInterrupt:
        pass
    return time.perf_counter() - sent[0]


def main(tool: str) -> None:
    text = "\n".join(map(str, VALUES)).encode()
    command = [tool, "fit", "-", "-f", "normal", "--replicates", "0"]
    measure("a shell", "`--version`", 30, lambda: subprocess.run([tool, "--version"], check=True, capture_output=True))
    measure("a shell", "a fit, no intervals", 30, lambda: subprocess.run(command, input=text, check=True, capture_output=True))
    measure("Python", "the first fit, no intervals", 30, first_fit)
    measure("Python", "a later fit, no intervals", 3000, lambda: fit(0))
    measure("Python", "a later fit, with intervals", 100, lambda: fit(None))
    signal.signal(signal.SIGINT, signal.default_int_handler)
    print(f"| Python | from Ctrl-C to the prompt | {1000 * statistics.median(time_to_interrupt() for _ in range(3)):.3g} | |")


if __name__ == "__main__":
    main(sys.argv[1])
