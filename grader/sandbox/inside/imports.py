"""Tell the parent when a library is being loaded, so that its time is not the student's."""

import builtins
import os
import sys
import time
from collections.abc import Mapping, Sequence
from types import ModuleType
from typing import Any

from . import BEAT

#: Above the descriptors that a guest opens for itself.
_ANNOUNCEMENTS = 9


def announce_imports() -> None:
    """From here on, each import that loads something is reported beside the child's stack."""
    import_, write, clock = builtins.__import__, os.write, time.process_time
    stacks, under_way = os.dup2(2, _ANNOUNCEMENTS), False

    def announcing(
        name: str,
        globals: Mapping[str, Any] | None = None,
        locals: Mapping[str, Any] | None = None,
        fromlist: Sequence[str] | None = (),
        level: int = 0,
    ) -> ModuleType:
        nonlocal under_way
        if under_way or _is_loaded(name, fromlist or ()):
            return import_(name, globals, locals, fromlist, level)
        under_way = True
        write(stacks, f"{BEAT}{clock():.3f} importing{BEAT}".encode())
        try:
            return import_(name, globals, locals, fromlist, level)
        finally:
            under_way = False
            write(stacks, f"{BEAT}{clock():.3f} working{BEAT}".encode())

    builtins.__import__ = announcing


def _is_loaded(name: str, members: Sequence[str]) -> bool:
    known = getattr(sys.modules.get(name), "__dict__", None)
    return known is not None and all(member in known or member == "*" for member in members)
