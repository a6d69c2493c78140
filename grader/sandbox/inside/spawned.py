"""A child started afresh, where there is no fork server: macOS and Windows. It times itself."""

import faulthandler
import math
import os
import sys
import threading
import time
import traceback
from types import ModuleType
from typing import Any

from . import BEAT, IMPORT_SECONDS, OUT_OF_CPU, OUT_OF_TIME

_TICK_SECONDS = 0.05
#: A program that got less than this share of a tick's processor time is waiting for something.
_IDLE_SHARE = 0.1
# A program's own `time.sleep` and `os._exit` are replaced later.
_sleep, _leave = time.sleep, os._exit


class _Stopwatch:
    """Counts the program's own time, tells the parent at each tick, and ends it at a limit.

    The time that a library takes to load is the machine's, and is not counted.
    """

    def __init__(self) -> None:
        self._stacks = os.dup(2)
        self._cpu = self._asleep = self._importing = 0.0
        self._cpu_limit = self._wall_limit = math.inf

    def allow(self, cpu_seconds: float, wall_seconds: float) -> None:
        """Set the limits of the next call, counted from now."""
        self._cpu_limit = self._cpu + cpu_seconds
        self._wall_limit = self._cpu + self._asleep + wall_seconds

    def run(self) -> None:
        last = time.process_time()
        while True:
            _sleep(_TICK_SECONDS)
            spent = time.process_time() - last
            last += spent
            state = self._count(spent)
            if self._cpu > self._cpu_limit:
                self._stop(OUT_OF_CPU)
            if self._cpu + self._asleep > self._wall_limit:
                self._stop(OUT_OF_TIME if state == "asleep" else OUT_OF_CPU)
            os.write(self._stacks, f"{BEAT}{self._cpu:.3f} {state}{BEAT}".encode())

    def _count(self, spent: float) -> str:
        """Charge one tick. A late one counts no more, since the delay is the machine's."""
        if self._importing < IMPORT_SECONDS and _loading_a_library():
            self._importing += max(spent, _TICK_SECONDS)
            return "importing"
        self._cpu += spent
        if spent >= _IDLE_SHARE * _TICK_SECONDS:
            return "working"
        self._asleep += _TICK_SECONDS
        return "asleep"

    def _stop(self, reason: str) -> None:
        os.write(self._stacks, f"{reason}\n".encode())
        faulthandler.dump_traceback(self._stacks)
        _leave(1)


def _loading_a_library() -> bool:
    """The student's own modules are run by the guest, and never by Python's import system."""
    frame = sys._current_frames()[threading.main_thread().ident or 0]
    modules = (each.f_globals.get("__name__", "") for each, _ in traceback.walk_stack(frame))
    return any(str(module).startswith("importlib._bootstrap") for module in modules)


def main(_: dict[str, Any], guest: ModuleType) -> None:
    stopwatch = _Stopwatch()
    guest.prepare()
    threading.Thread(target=stopwatch.run, daemon=True).start()
    os.write(1, b"!")  # ready: the parent starts its clock
    guest.serve(stopwatch.allow)
