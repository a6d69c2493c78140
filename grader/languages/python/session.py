"""Exchange requests and replies with the child that runs a student's Python."""

from collections.abc import Mapping, Sequence
from typing import Any

from grader.languages.python.inside import SLOW_IMPORTS
from grader.languages.python.replies import Header, Kind, Reply, Trouble, read_reply
from grader.languages.python.sources import Source
from grader.languages.python.stacks import stopping_place
from grader.sandbox import fork_server, profiles
from grader.sandbox.clocks import Clock
from grader.sandbox.inside import OUT_OF_CPU, OUT_OF_TIME
from grader.sandbox.inside.frames import pack
from grader.sandbox.supervisor import Stopped, Supervisor
from reference.problems.numeric import Array
from variants.limits import Limits

#: How faulthandler and the spawned child announce why they dumped the stack.
_ENDINGS: dict[str, Kind] = {
    "Fatal Python error: Aborted": "abort", OUT_OF_CPU: "cpu", OUT_OF_TIME: "sleep",
}  # fmt: skip


def profile() -> profiles.Profile:
    """What a Python program may reach."""
    return profiles.hosting("languages.python.inside.worker")


def warm_up(confined: bool) -> None:
    """Start Python's fork server without waiting for it."""
    fork_server.warm_up(profile(), confined)


class Session:
    """The children of one submission, one after another."""

    def __init__(
        self,
        files: Mapping[str, bytes],
        sources: Mapping[str, Source],
        limits: Limits,
        confined: bool,
    ) -> None:
        self._sources, self._limits, self._confined = sources, limits, confined
        self._supervisor = Supervisor(profile(), files, limits, confined=confined)
        self._serial, self._imported = 0, set[str]()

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
        if not self._supervisor.has_child:
            sources = {
                name: {"text": s.text, "cells": s.cells} for name, s in self._sources.items()
            }
            request |= {"sources": sources, "limits": self._limits.model_dump()}
        taken = Clock()
        try:
            reply = self._supervisor.exchange(pack(request, arrays), self._read, allowed, taken)
        except Stopped as stop:
            reply = Reply(Header(trouble=self._trouble(stop.cause), spent=True))
        self._imported.update(set(reply.header.imported).intersection(SLOW_IMPORTS))
        if reply.header.spent:
            self.close()
        return reply, taken

    def close(self) -> None:
        """End the child, if there is one."""
        if self._supervisor.has_child:
            self._supervisor.close()
            fork_server.note_imports(profile(), self._confined, self._imported)

    def _read(self, received: bytearray, ended: bool) -> Reply | None:
        if ended:
            raise Stopped("channel" if received else "crash")
        try:
            reply = read_reply(received)
        except ValueError:
            raise Stopped("channel") from None
        if reply and reply.header.serial != self._serial:
            raise Stopped("channel")
        return reply

    def _trouble(self, kind: Kind) -> Trouble:
        if kind == "channel":
            return Trouble(kind=kind)
        words = self._supervisor.last_words()
        if kind == "crash":
            kind = next((known for sign, known in _ENDINGS.items() if sign in words), kind)
        file, line = stopping_place(words, self._sources, looping=kind not in ("crash", "abort"))
        return Trouble(kind=kind, file=file, line=line)
