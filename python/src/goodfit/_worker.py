"""The native tool as child processes that answer requests. docs/worker.md has the protocol."""

from __future__ import annotations

import atexit
import io
import json
import os
import subprocess
import sys
from array import array
from dataclasses import dataclass
from typing import IO, Any, Callable, cast

PROTOCOL = 1

Frame = dict[str, Any]


class WorkerError(RuntimeError):
    """The native tool failed or was killed. The next call starts it again."""


class GoodfitWarning(UserWarning):
    """A doubt about the data or the options, which does not stop the work."""


@dataclass(frozen=True)
class Request:
    """A request's fields and the bytes of its numbers. It is a copy of the data, so it can be sent again."""

    fields: Frame
    numbers: bytes = b""
    notes: tuple[str, ...] = ()


def tool_path() -> str:
    name = "goodfit.exe" if sys.platform == "win32" else "goodfit"
    return os.environ.get("GOODFIT_TOOL") or os.path.join(os.path.dirname(__file__), "bin", name)


class Worker:
    """One process, which answers one request at a time."""

    def __init__(self) -> None:
        # Under a program that has no console, Windows would open one.
        flags = getattr(subprocess, "CREATE_NO_WINDOW", 0)
        try:
            self._process = subprocess.Popen(
                [tool_path(), "worker"], bufsize=0, creationflags=flags,
                stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        except OSError as failure:
            raise WorkerError(f"Cannot start {tool_path()}: {failure.strerror}.") from failure
        self._input = cast(IO[bytes], self._process.stdin)
        self._output = io.BufferedReader(cast(io.RawIOBase, self._process.stdout), 1 << 16)
        self._errors = cast(IO[bytes], self._process.stderr)
        self._is_ready = False

    def begin(self, request: Request) -> None:
        """Returns once the worker has taken the request on."""
        if not self._is_ready and self._read().get("protocol") != PROTOCOL:
            raise WorkerError(f"{tool_path()} does not speak protocol {PROTOCOL}. Install the package again.")
        self._is_ready = True
        line = json.dumps({**request.fields, "language": "python", "numbers": len(request.numbers) // 8}) + "\n"
        try:
            self._write(line.encode())
            self._write(request.numbers)
        except OSError:
            # The worker has ended, and reading tells why.
            pass
        frame = self._read()
        if frame["type"] == "error":
            raise WorkerError(frame["message"])

    def finish(self, on_progress: Callable[[Frame], object]) -> Frame:
        """The result or the error."""
        while (frame := self._read())["type"] not in ("result", "error"):
            if frame["type"] == "progress":
                on_progress(frame)
        return frame

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()
        self.disown()

    def disown(self) -> None:
        """Lets go of the process without touching it."""
        for stream in (self._input, self._output, self._errors):
            stream.close()

        # In a fork this finds that the process is not ours, so Popen does not warn that it still runs.
        self._process.poll()

    def _write(self, content: bytes) -> None:
        rest = memoryview(content)
        while rest:
            rest = rest[self._input.write(rest):]

    def _read(self) -> Frame:
        line = self._output.readline()
        if not line.endswith(b"\n"):
            raise self._death()
        frame: Frame = json.loads(line)
        if "numbers" in frame:
            length = 8 * frame["numbers"]
            content = self._output.read(length)
            if len(content) < length:
                raise self._death()
            frame["numbers"] = array("d", content)
        return frame

    def _death(self) -> WorkerError:
        status = self._process.wait()

        # A fork may hold the pipe's other end, so this must not wait for it to close.
        if sys.platform != "win32":
            os.set_blocking(self._errors.fileno(), False)
        last_words = (self._errors.read() or b"").decode(errors="replace").strip()
        return WorkerError(last_words or f"The goodfit worker ended with status {status}. The next call starts another.")


# Each call takes a worker for itself, so threads neither wait for each other nor need a lock that a fork could inherit.
_idle: list[Worker] = []


def ask(request: Request, on_progress: Callable[[Frame], object] = lambda _: None) -> Frame:
    """The result of a request. Bad input raises ValueError."""
    worker = _engage(request)
    try:
        reply = worker.finish(on_progress)
    except BaseException:
        # After Ctrl-C a frame may be half read, and a new worker takes less time than finding out.
        worker.kill()
        raise
    _idle.append(worker)
    if reply["type"] == "error":
        raise (ValueError if reply["kind"] == "input" else WorkerError)(reply["message"])
    return reply


def close() -> None:
    """Ends the idle workers, and frees their memory. This happens at exit anyway, and the next call starts one again."""
    while (worker := _take_idle()) is not None:
        worker.kill()


def _take_idle() -> Worker | None:
    try:
        return _idle.pop()
    except IndexError:
        return None


def _engage(request: Request) -> Worker:
    while (worker := _take_idle()) is not None:
        try:
            return _begin(worker, request)
        except WorkerError:
            # It was killed while it waited, which is no fault of this call.
            continue
    return _begin(Worker(), request)


def _begin(worker: Worker, request: Request) -> Worker:
    try:
        worker.begin(request)
    except BaseException:
        worker.kill()
        raise
    return worker


def _disown_inherited() -> None:
    while _idle:
        _idle.pop().disown()


atexit.register(close)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown_inherited)
