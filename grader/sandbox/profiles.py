"""What a child may reach. A language chooses one of three profiles, and names its own tools."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from grader.sandbox.libraries import SHARED_LIBRARIES, readable_places

_COMMAND_GUEST = "sandbox.inside.command"
#: The kernel starts every dynamically linked program through one of these.
_LOADERS = ("lib64/ld-*.so*", "lib/ld-*.so*")


@dataclass(frozen=True)
class Profile:
    """Beside all this, a child may read and write its own scratch folder."""

    #: The module, under `grader`, whose `prepare` runs before the fork and `serve` in each child.
    guest: str
    readable: tuple[str, ...]
    #: The files that it may execute. If there are none, it remains this Python.
    tools: tuple[str, ...] = ()
    starts_processes: bool = False
    executes_own_files: bool = False


def hosting(guest: str) -> Profile:
    """For a module that runs a student's code within this Python, with its libraries."""
    return Profile(guest, tuple(readable_places()))


def compiling(tools: Iterable[str], readable: Iterable[str]) -> Profile:
    """For a compiler, which starts its own `tools`. Nothing that it writes can be executed."""
    places = (*SHARED_LIBRARIES, *readable)
    return Profile(_COMMAND_GUEST, places, (*tools, *_loaders()), starts_processes=True)


def running(interpreter: str | None, readable: Iterable[str]) -> Profile:
    """For one process: an interpreter or, without one, a program in the scratch folder."""
    tools = (interpreter, *_loaders()) if interpreter else _loaders()
    places = (*SHARED_LIBRARIES, *readable)
    return Profile(_COMMAND_GUEST, places, tools, executes_own_files=interpreter is None)


def _loaders() -> tuple[str, ...]:
    return tuple(str(path) for pattern in _LOADERS for path in sorted(Path("/").glob(pattern)))
