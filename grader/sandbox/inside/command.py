"""The guest that becomes another program: a compiler, an interpreter, or what was compiled."""

import contextlib
import os
import resource
import signal
from collections.abc import Sequence
from pathlib import Path

#: Students keep whole grids in local arrays. This is never more than the least limit on memory.
_STACK_BYTES = 2**28


def prepare() -> None:
    """Python ignores these two signals, and a program that it starts would inherit that."""
    for number in (signal.SIGXFSZ, signal.SIGPIPE):
        signal.signal(number, signal.SIG_DFL)


def serve(command: Sequence[str]) -> None:
    """Both of the program's output streams go to the channel."""
    with contextlib.suppress(ValueError):  # the machine allows less
        resource.setrlimit(resource.RLIMIT_STACK, (_STACK_BYTES, _STACK_BYTES))
    # The parent waits for last words until this descriptor closes.
    os.set_inheritable(os.dup(2), True)
    os.dup2(1, 2)
    home = str(Path.cwd())
    path = os.pathsep.join([str(Path(command[0]).parent), "/usr/bin"])
    os.execve(command[0], list(command), {**os.environ, "HOME": home, "TMPDIR": home, "PATH": path})
