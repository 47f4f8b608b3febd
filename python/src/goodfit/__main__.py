"""The `goodfit` command."""

import os
import signal
import subprocess
import sys

from ._worker import tool_path


def main() -> None:
    command = [tool_path(), *sys.argv[1:]]
    if sys.platform != "win32":
        os.execv(command[0], command)

    # Windows cannot replace a process. The tool hears Ctrl-C itself, and its exit code says so.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
