"""Shows the worker's progress bar."""

from __future__ import annotations

import sys
from typing import Callable

from ._worker import Frame, Request, ask

Progress = bool | Callable[[float], object] | None


def ask_with_progress(request: Request, progress: Progress) -> Frame:
    if callable(progress):
        report = progress
        return ask(request, lambda frame: report(frame["share"]))
    if not (_is_watched() if progress is None else progress):
        return ask(request)
    line = _StatusLine()
    try:
        return ask(request, lambda frame: line.show(frame["text"]))
    finally:
        line.show("")


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


class _StatusLine:
    def __init__(self) -> None:
        self._length = 0

    def show(self, text: str) -> None:
        if text or self._length:
            sys.stderr.write("\r" + text.ljust(self._length) + ("" if text else "\r"))
            sys.stderr.flush()
        self._length = len(text)
