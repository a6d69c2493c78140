"""A child started afresh, where there is no fork server: macOS and Windows. It times itself."""

import faulthandler
import os
import threading
import time
from types import ModuleType
from typing import Any

from . import OUT_OF_CPU

_TICK_SECONDS = 0.05


def main(_: dict[str, Any], guest: ModuleType) -> None:
    stacks, sleep, leave = os.dup(2), time.sleep, os._exit
    deadline = float("inf")

    def watch() -> None:
        while time.process_time() < deadline:
            sleep(_TICK_SECONDS)
        os.write(stacks, f"{OUT_OF_CPU}\n".encode())
        faulthandler.dump_traceback(stacks)
        leave(1)

    def allow(cpu_seconds: float, wall_seconds: float) -> None:
        nonlocal deadline
        deadline = time.process_time() + cpu_seconds
        if wall_seconds < float("inf"):
            faulthandler.dump_traceback_later(wall_seconds, file=stacks, exit=True)
        else:
            faulthandler.cancel_dump_traceback_later()

    threading.Thread(target=watch, daemon=True).start()
    guest.prepare()
    os.write(1, b"!")  # ready: the parent starts its clock
    guest.serve(allow)
