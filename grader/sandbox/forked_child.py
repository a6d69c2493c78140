"""A child of the fork server, watched through the kernel (Linux)."""

import contextlib
import os
import signal
import socket
import struct
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

from grader.sandbox.child import STACK_BYTES, TICK_SECONDS, Activity
from grader.sandbox.fork_server import ForkServer
from grader.sandbox.heartbeat import BEATS
from grader.sandbox.import_clock import ImportClock
from grader.sandbox.launching import SandboxError
from grader.sandbox.scratch import make_scratch
from variants.limits import Limits

#: For the server to import numpy on a machine that is very busy.
_START_SECONDS = 120
#: For a child to be scheduled and dump its stack. Only the line number depends on it.
_DUMP_SECONDS = 2
_CHUNK_BYTES = 2**18


class ForkedChild:
    """See `Child` for its methods."""

    def __init__(
        self,
        server: ForkServer,
        files: Mapping[str, bytes],
        limits: Limits,
        command: Sequence[str],
        imports: ImportClock,
    ) -> None:
        self._server, self._imports = server, imports
        imports.reset()
        self.scratch = make_scratch(files, server.root, command)
        self._channel, their_channel = socket.socketpair()
        self._stacks, their_stacks = socket.socketpair()
        self._pid, self._cpu_seconds, self._words = 0, 0.0, b""
        with their_channel, their_stacks, contextlib.suppress(OSError):
            order: dict[str, object] = {"scratch": str(self.scratch), "limits": limits.model_dump()}
            order["command"] = list(command)
            self._server.order(order, [their_channel.fileno(), their_stacks.fileno()])
        self._channel.settimeout(_START_SECONDS)
        try:
            (self._pid,) = struct.unpack("i", self._channel.recv(4))
        except (OSError, struct.error):
            reason = self.last_words()
            self.close()
            raise SandboxError(f"the program's process did not start: {reason}") from None
        self._channel.settimeout(TICK_SECONDS)

    def send(self, data: memoryview) -> int:
        try:
            return self._channel.send(data, socket.MSG_NOSIGNAL)
        except TimeoutError:
            return 0
        except OSError:  # it has ended, as `receive` will tell
            return len(data)

    def receive(self) -> bytes | None:
        try:
            return self._channel.recv(_CHUNK_BYTES)
        except TimeoutError:
            return None
        except OSError:
            return b""

    def _drain_stacks(self) -> None:
        """A crash is reported in hundreds of small writes, which would fill the socket and wait."""
        with contextlib.suppress(OSError):
            text = self._words + self._stacks.recv(STACK_BYTES, socket.MSG_DONTWAIT)
            for seconds, state in BEATS.findall(text):
                self._imports.note(float(seconds), importing=state == b"importing")
            self._words = BEATS.sub(b"", text)[:STACK_BYTES]

    def cpu_seconds(self) -> float:
        with contextlib.suppress(OSError):
            self._cpu_seconds = time.clock_gettime(~self._pid << 3 | 2)  # clock_getcpuclockid(3)
        self._drain_stacks()
        return self._imports.charged(self._cpu_seconds)

    def activity(self) -> Activity:
        process, states, hidden = Path(f"/proc/{self._pid}"), [], 0
        with contextlib.suppress(OSError):
            for task in (process / "task").iterdir():
                with contextlib.suppress(OSError):
                    states.append((task / "stat").read_bytes().rpartition(b") ")[2][:1])
            for descriptor in (process / "fd").iterdir():
                status = descriptor.stat()
                hidden += 0 if status.st_nlink else status.st_size
        asleep = {b"R", b"D"}.isdisjoint(states) and not self._imports.importing
        return Activity(asleep, len(states), hidden)

    def last_words(self) -> str:
        self._signal(signal.SIGUSR1)  # it dumps its stack, and the signal's default action ends it
        self._stacks.settimeout(_DUMP_SECONDS)
        words = self._words
        with contextlib.suppress(OSError):
            deadline = time.monotonic() + _DUMP_SECONDS
            while len(words) < STACK_BYTES and time.monotonic() < deadline:
                if not (more := self._stacks.recv(STACK_BYTES)):
                    break
                words += more
        return BEATS.sub(b"", words).decode("ascii", "replace")

    def close(self) -> None:
        self._signal(signal.SIGKILL)
        self._server.order({"release": self._pid, "scratch": str(self.scratch)})
        self._channel.close()
        self._stacks.close()

    def _signal(self, number: int) -> None:
        """The id stays the child's until the server, told to release it, has waited for it."""
        if self._pid and self._server.running:
            with contextlib.suppress(ProcessLookupError):
                os.kill(self._pid, number)
