"""What a program finds around it: no keyboard, no screen, no waiting, and the same start each call.

None of this is a defence. It makes honest programs quick and repeatable, and gives the usual
accidents a line number.
"""

import builtins
import decimal
import io
import locale
import os
import random
import sys
import threading
import time
import warnings
from collections.abc import Callable, Mapping
from typing import Any, NoReturn

import numpy as np
import numpy.random

from .old_libraries import restore_old_names
from .stand_ins import StandIns
from .trouble import Trouble
from .working_folder import WorkingFolder

#: A shorter pause paces an animation. It is skipped, and counted as `_SKIPPED_PAUSE_SECONDS`, so
#: that only an endless run of them reaches the limit.
_LONG_PAUSE_SECONDS, _SKIPPED_PAUSE_SECONDS = 1.0, 1e-4
#: What a printed number or array counts as: it is never formatted, since nobody will read it.
_PRINTED_VALUE_BYTES = 16
#: Room for a recursive sweep on a small grid, well within the C stack.
_RECURSION_LIMIT = 3000
#: A program that asks more often is catching the refusal and asking again.
_MOST_QUESTIONS = 100

_start_thread = threading.Thread.start


def adapt_libraries() -> None:
    """Take away the chance that seeding leaves, in unset memory and fresh entropy."""
    vars(np).update(empty=np.zeros, empty_like=np.zeros_like)
    restore_old_names()
    vars(sys.modules["numpy.random.bit_generator"]).update(randbits=random.getrandbits)


class NobodyTypes(EOFError):
    """A program may catch it and fall back on a default."""


class _Screen(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, count: Callable[[int], None]) -> None:
        self._count, self.buffer = count, self

    def write(self, text: Any) -> int:
        self._count(len(text))
        return len(text)

    def reconfigure(self, **options: Any) -> None:
        pass

    def close(self) -> None:
        pass

    def fileno(self) -> int:
        return 1

    def writable(self) -> bool:
        return True


class _Keyboard(io.TextIOBase):
    def __init__(self, ask: Callable[..., NoReturn]) -> None:
        vars(self).update(read=ask, readline=ask, readlines=ask, buffer=self)


class Surroundings:
    def __init__(self, limits: Mapping[str, Any], halt: Callable[[Trouble], NoReturn]) -> None:
        self._limits, self._halt = limits, halt
        self._screen, self._keyboard = _Screen(self._count), _Keyboard(self._ask)
        self._threads, self._path = threading.active_count(), list(sys.path)
        self.folder = WorkingFolder()
        self.printed, self._waited, self._questions = 0, 0.0, 0
        self.stand_ins = StandIns()
        self.builtins = vars(builtins) | {
            "print": self._print, "input": self._ask,
            "exit": sys.exit, "quit": sys.exit, "breakpoint": lambda: None,
            "display": lambda *_, **__: None, "get_ipython": self.stand_ins.drawing,
        }  # fmt: skip
        vars(locale).update(setlocale=lambda *_, **__: "C")
        vars(time).update(sleep=self._sleep)
        vars(os).update(_exit=lambda _: halt(Trouble("exit")), abort=lambda: halt(Trouble("abort")))
        setattr(threading.Thread, "start", lambda thread: self._start(thread))  # noqa: B010

    def reset(self) -> None:
        self.printed, self._waited, self._questions = 0, 0.0, 0
        vars(sys).update(stdin=self._keyboard, stdout=self._screen, stderr=self._screen)
        sys.argv, sys.path[:] = ["program.py"], self._path
        sys.setrecursionlimit(_RECURSION_LIMIT)
        random.seed(0)
        np.random.seed(0)
        np.seterr(all="warn", under="ignore")
        decimal.setcontext(decimal.Context())
        warnings.resetwarnings()
        warnings.simplefilter("ignore")
        self.folder.clear()

    def spoiled(self) -> bool:
        """The program left threads running, which would spend the next call's time."""
        return threading.active_count() > self._threads

    def _count(self, size: int) -> None:
        self.printed += size
        if self.printed > self._limits["output_kb"] * 1024:
            self._halt(Trouble("output"))

    def _print(self, *values: Any, file: Any = None, **options: Any) -> None:
        if (file or sys.stdout) is not self._screen:
            print(*values, file=file, **options)
            return
        size = 1
        for value in values:
            size += len(value) if type(value) is str else _PRINTED_VALUE_BYTES
        self._count(max(size, _PRINTED_VALUE_BYTES))

    def _ask(self, *prompt: Any) -> NoReturn:
        self._questions += 1
        if self._questions > _MOST_QUESTIONS:
            self._halt(Trouble("stdin"))
        raise NobodyTypes

    def _sleep(self, seconds: float) -> None:
        self._waited += seconds if seconds >= _LONG_PAUSE_SECONDS else _SKIPPED_PAUSE_SECONDS
        if self._waited >= self._limits["call_wall_seconds"]:
            self._halt(Trouble("sleep"))

    def _start(self, thread: threading.Thread) -> None:
        if threading.active_count() - self._threads >= self._limits["threads"]:
            self._halt(Trouble("threads"))
        _start_thread(thread)
