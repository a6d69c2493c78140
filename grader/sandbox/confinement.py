"""Whether programs can be confined on this machine, and what they can still read."""

import ctypes
import importlib.util
import sys
from functools import cache
from pathlib import Path

from grader.sandbox.libraries import readable_places
from reference.message import InputError, Message, message

#: The same number on every architecture, and its flag that asks only for the version.
_LANDLOCK_CREATE_RULESET, _ASK_VERSION = 444, 1
_PR_GET_SECCOMP = 21


def available() -> bool:
    """Whether programs can be confined here."""
    return obstacle() is None


def require_confinement() -> None:
    """Raises InputError, with the cure, where programs cannot be confined."""
    if not available():
        raise InputError(message("batch.no_confinement"))


@cache
def obstacle() -> Message | None:
    """What is missing, with the cure. It asks the kernel, and starts no process."""
    if sys.platform != "linux":
        return message("doctor.not_linux")
    if landlock_version() < 1:
        return message("doctor.no_landlock")
    if ctypes.CDLL(None).prctl(_PR_GET_SECCOMP, None, None, None, None) < 0:
        return message("doctor.no_seccomp")
    try:
        ctypes.CDLL("libseccomp.so.2")
    except OSError:
        return message("doctor.no_libseccomp")
    if not all(map(importlib.util.find_spec, ("py_landlock", "pyseccomp"))):
        return message("doctor.no_bindings")
    return None


def exposes(path: Path) -> bool:
    """Whether it lies among the libraries, which a confined program may read."""
    readable = readable_places()
    return any(path.resolve().is_relative_to(Path(folder).resolve()) for folder in readable)


def landlock_version() -> int:
    """The version of the kernel's Landlock; negative if it has none."""
    arguments = map(ctypes.c_long, (_LANDLOCK_CREATE_RULESET, 0, 0, _ASK_VERSION))
    return int(ctypes.CDLL(None).syscall(*arguments))
