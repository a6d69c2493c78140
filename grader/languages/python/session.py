"""Exchange requests and replies with a child, hold it to its limits, and replace it when spent."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grader.languages.python.inside import SLOW_IMPORTS
from grader.languages.python.replies import Header, Kind, Reply, Trouble, read_reply
from grader.languages.python.sources import Source
from grader.languages.python.stacks import stopping_place
from grader.sandbox import fork_server
from grader.sandbox.child import TICK_SECONDS, Child
from grader.sandbox.inside import OUT_OF_CPU, OUT_OF_TIME
from grader.sandbox.inside.frames import pack
from grader.sandbox.launching import SandboxError
from grader.sandbox.scratch import outgrown, space_of
from reference.problems.numeric import Array
from variants.limits import Limits

#: A spawned child reports its own time-out, with the line, if it is given this much longer.
_GRACE_SECONDS = 1.0
#: How faulthandler and the spawned child announce why they dumped the stack.
_ENDINGS: dict[str, Kind] = {
    "Fatal Python error: Aborted": "abort", OUT_OF_CPU: "cpu", OUT_OF_TIME: "sleep",
}  # fmt: skip


@dataclass
class Clock:
    """`wall` leaves out the wait for a processor: it is the time taken on an idle machine."""

    cpu: float = 0.0
    wall: float = 0.0


class _Stopped(Exception):
    def __init__(self, kind: Kind) -> None:
        self.kind = kind


class Session:
    def __init__(
        self,
        files: Mapping[str, bytes],
        sources: Mapping[str, Source],
        limits: Limits,
        confined: bool,
    ) -> None:
        self._files, self._sources, self._limits, self._confined = files, sources, limits, confined
        self._space = space_of(files) + limits.scratch_mb * 2**20
        self._child: Child | None = None
        self._serial, self._next_look, self._imported = 0, 0.0, set[str]()

    def ask(
        self, request: dict[str, Any], arrays: Sequence[Array], allowed: Clock
    ) -> tuple[Reply, Clock]:
        """The reply, which is a trouble if the child broke a limit or died, and the time taken."""
        self._serial += 1
        request |= {
            "serial": self._serial,
            "cpu_seconds": allowed.cpu,
            "wall_seconds": allowed.wall,
        }
        if self._child is None:
            self._child, self._next_look = self._start(), time.monotonic() + TICK_SECONDS
            sources = {
                name: {"text": s.text, "cells": s.cells} for name, s in self._sources.items()
            }
            request |= {"sources": sources, "limits": self._limits.model_dump()}
        taken = Clock()
        try:
            reply = self._exchange(self._child, pack(request, arrays), allowed, taken)
        except _Stopped as stop:
            reply = Reply(Header(trouble=self._trouble(self._child, stop.kind), spent=True))
        except BaseException:  # interrupted: its reply must not be taken for the next one
            self.close()
            raise
        self._imported.update(set(reply.header.imported).intersection(SLOW_IMPORTS))
        if reply.header.spent:
            self.close()
        return reply, taken

    def close(self) -> None:
        child, self._child = self._child, None
        if child:
            child.close()
            fork_server.note_imports(self._confined, self._imported)

    def _start(self) -> Child:
        if fork_server.CAN_FORK:
            from grader.sandbox.forked_child import ForkedChild

            return ForkedChild(self._files, self._limits, self._confined)
        if self._confined:
            raise SandboxError("programs can be confined only on Linux")
        from grader.sandbox.spawned_child import SpawnedChild

        return SpawnedChild(self._files)

    def _exchange(self, child: Child, frame: bytes, allowed: Clock, taken: Clock) -> Reply:
        unsent, received, reply = memoryview(frame), bytearray(), None
        start, asleep, looked = child.cpu_seconds(), 0.0, time.monotonic()
        grace = 0 if fork_server.CAN_FORK else _GRACE_SECONDS
        while reply is None:
            if unsent:
                unsent = unsent[child.send(unsent) :]
            if not unsent and (chunk := child.receive()) is not None:
                received += chunk
                reply = self._read(received, ended=not chunk)
            if (now := time.monotonic()) >= self._next_look:
                # A longer gap means that this process was kept waiting, or the laptop was shut.
                asleep += min(now - looked, 2 * TICK_SECONDS) * self._look(child, reply is None)
                looked, self._next_look = now, now + TICK_SECONDS
            taken.cpu = child.cpu_seconds() - start
            taken.wall = taken.cpu + asleep
            if taken.cpu > allowed.cpu:
                raise _Stopped("cpu")
            if taken.wall > allowed.wall + grace:
                raise _Stopped("sleep" if asleep > taken.cpu else "cpu")
        return reply

    def _read(self, received: bytearray, ended: bool) -> Reply | None:
        if ended:
            raise _Stopped("channel" if received else "crash")
        try:
            reply = read_reply(received)
        except ValueError:
            raise _Stopped("channel") from None
        if reply and reply.header.serial != self._serial:
            raise _Stopped("channel")
        return reply

    def _look(self, child: Child, working: bool) -> bool:
        """Check the limits that the kernel does not keep, and tell whether the child is asleep."""
        activity = child.activity()
        if activity.threads > self._limits.threads + 1:
            raise _Stopped("threads")
        if outgrown(child.scratch, self._space - activity.hidden_bytes):
            raise _Stopped("scratch")
        return working and activity.asleep

    def _trouble(self, child: Child, kind: Kind) -> Trouble:
        if kind == "channel":
            return Trouble(kind=kind)
        words = child.last_words()
        if kind == "crash":
            kind = next((known for sign, known in _ENDINGS.items() if sign in words), kind)
        file, line = stopping_place(words, self._sources, looping=kind not in ("crash", "abort"))
        return Trouble(kind=kind, file=file, line=line)
