"""The clock of a child that times itself, read from the pipe that also carries its stack."""

import os
import re
import threading
import time
from typing import IO

from grader.sandbox.child import STACK_BYTES, TICK_SECONDS
from grader.sandbox.inside import BEAT, IMPORT_SECONDS

#: A reading of a child's processor time, and what it is doing.
BEATS = re.compile(f"{BEAT}([0-9]{{1,9}}\\.[0-9]+) (working|asleep|importing){BEAT}".encode())
#: Ten of the child's ticks. Silent for longer, it is inside one long operation such as 9**9**9.
_SILENT_SECONDS = 0.5


class Heartbeat:
    """Keeps the pipe empty: on Windows it holds 4 KB, and a longer stack would block the child."""

    def __init__(self, pipe: IO[bytes] | None) -> None:
        """A command has no such pipe. Being silent, it is charged the time that passes."""
        self._words, self._state = b"", b"working"
        self._told = self._untold = 0.0
        self._heard = self._looked = time.monotonic()
        self._reader = threading.Thread(target=self._read, args=[pipe], daemon=True)
        self._reader.start()

    @property
    def asleep(self) -> bool:
        """Whether it has lately said that it is waiting for something."""
        return self._state == b"asleep" and not self._silent(_SILENT_SECONDS)

    def cpu_seconds(self) -> float:
        """What the child has told, and the time for which it has been too busy to tell."""
        now = time.monotonic()
        if self._silent(IMPORT_SECONDS if self._state == b"importing" else _SILENT_SECONDS):
            self._untold += min(now - self._looked, 2 * TICK_SECONDS)
        self._looked = now
        return self._told + self._untold

    def words(self, patience: float) -> str:
        """All that was not a beat, once the pipe has ended or `patience` seconds have passed."""
        self._reader.join(patience)
        return self._words.decode("ascii", "replace")

    def _silent(self, seconds: float) -> bool:
        return time.monotonic() - self._heard > seconds

    def _read(self, pipe: IO[bytes] | None) -> None:
        if pipe is None:
            return
        with pipe:
            while chunk := os.read(pipe.fileno(), STACK_BYTES):
                text = self._words + chunk
                for seconds, self._state in BEATS.findall(text):
                    self._told, self._untold, self._heard = float(seconds), 0.0, time.monotonic()
                self._words = BEATS.sub(b"", text)[:STACK_BYTES]
