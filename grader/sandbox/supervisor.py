"""Exchange bytes with a child, hold it to its limits, and start another when it is spent."""

import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Literal, TypeAlias, TypeVar

from grader.sandbox import fork_server
from grader.sandbox.child import TICK_SECONDS, Child
from grader.sandbox.clocks import Clock
from grader.sandbox.import_clock import ImportClock
from grader.sandbox.launching import SandboxError
from grader.sandbox.profiles import Profile
from grader.sandbox.scratch import outgrown, space_of
from variants.limits import Limits

#: A spawned child reports its own time-out, with the line, if it is given this much longer.
_GRACE_SECONDS = 1.0

#: A limit that was broken; or `crash`, an end without a reply; or `channel`, a spoilt reply.
Cause: TypeAlias = Literal["cpu", "sleep", "threads", "scratch", "output", "crash", "channel"]
_Reply = TypeVar("_Reply")


class Stopped(Exception):
    """The child gave no reply. It is still there, for its last words and files, until `close`."""

    def __init__(self, cause: Cause) -> None:
        self.cause = cause


class Supervisor:
    """Use it from one thread. No process starts until the first exchange."""

    def __init__(
        self,
        profile: Profile,
        files: Mapping[str, bytes],
        limits: Limits,
        *,
        confined: bool,
        command: Sequence[str] = (),
    ) -> None:
        """Each child gets a copy of `files`. A profile with tools needs the `command` to run."""
        self._profile, self._files, self._limits = profile, files, limits
        self._confined, self._command = confined, command
        self._space = space_of(files) + limits.scratch_mb * 2**20
        self._imports = ImportClock()
        self._child: Child | None = None
        self._next_look = 0.0

    @property
    def has_child(self) -> bool:
        """False if the next exchange will be with a new child."""
        return self._child is not None

    @property
    def scratch(self) -> Path:
        """The child's working folder."""
        return self._started().scratch

    def exchange(
        self,
        request: bytes,
        read: Callable[[bytearray, bool], _Reply | None],
        allowed: Clock,
        taken: Clock,
    ) -> _Reply:
        """Send the request and wait for the reply, keeping the time so far in `taken`.

        `read` is given all that has come, and whether the child has closed its end. It gives None
        while the reply is incomplete. Both it and this method may raise Stopped.
        """
        try:
            return self._exchange(self._started(), request, read, allowed, taken)
        except Stopped:
            raise
        except BaseException:  # interrupted: its reply must not be taken for the next one
            self.close()
            raise

    def last_words(self) -> str:
        """Ask a stopped child where it is, and give what it has said of that."""
        return self._child.last_words() if self._child else ""

    def close(self) -> None:
        """End the child, if there is one, and remove its folder."""
        child, self._child = self._child, None
        if child:
            child.close()

    def _started(self) -> Child:
        if self._child is None:
            self._child, self._next_look = self._start(), time.monotonic() + TICK_SECONDS
        return self._child

    def _start(self) -> Child:
        if fork_server.CAN_FORK:
            from grader.sandbox.forked_child import ForkedChild

            server = fork_server.fork_server(self._profile, self._confined)
            return ForkedChild(server, self._files, self._limits, self._command, self._imports)
        if self._confined:
            raise SandboxError("programs can be confined only on Linux")
        from grader.sandbox.spawned_child import SpawnedChild

        return SpawnedChild(self._profile, self._files, self._command)

    def _exchange(
        self,
        child: Child,
        request: bytes,
        read: Callable[[bytearray, bool], _Reply | None],
        allowed: Clock,
        taken: Clock,
    ) -> _Reply:
        unsent, received, reply = memoryview(request), bytearray(), None
        start, asleep, looked = child.cpu_seconds(), 0.0, time.monotonic()
        grace = 0 if fork_server.CAN_FORK else _GRACE_SECONDS
        while reply is None:
            if unsent:
                unsent = unsent[child.send(unsent) :]
            if not unsent and (chunk := child.receive()) is not None:
                received += chunk
                reply = read(received, not chunk)
            if (now := time.monotonic()) >= self._next_look:
                # A longer gap means that this process was kept waiting, or the laptop was shut.
                asleep += min(now - looked, 2 * TICK_SECONDS) * self._look(child, reply is None)
                looked, self._next_look = now, now + TICK_SECONDS
            taken.cpu = child.cpu_seconds() - start
            taken.wall = taken.cpu + asleep
            if taken.cpu > allowed.cpu:
                raise Stopped("cpu")
            if taken.wall > allowed.wall + grace:
                raise Stopped("sleep" if asleep > taken.cpu else "cpu")
        return reply

    def _look(self, child: Child, working: bool) -> bool:
        """Check the limits that the kernel does not keep, and tell whether the child is asleep."""
        activity = child.activity()
        if activity.threads > self._limits.threads + 1:
            raise Stopped("threads")
        if outgrown(child.scratch, self._space - activity.hidden_bytes):
            raise Stopped("scratch")
        return working and activity.asleep
