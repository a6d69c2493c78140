"""From an exception to what kind of trouble it is, and the student's line where it arose."""

import collections
import errno
import sys
import traceback
from types import FrameType
from typing import Any

from .entry import RECIPE
from .library import Library
from .loading import cause_of
from .surroundings import NobodyTypes
from .trouble import Trouble

#: An exception's text beyond this is data, not explanation.
_LONGEST_DETAIL = 300
_MOST_NAMES = 30
_PYTHON_2_NAMES = ("xrange", "raw_input", "unicode", "execfile")
_BY_ERRNO = {
    errno.EFBIG: "file_size", errno.ENOSPC: "scratch", errno.ENOMEM: "memory",
    errno.EPERM: "forbidden", errno.EACCES: "forbidden", errno.ENOENT: "no_file",
}  # fmt: skip


def diagnose(error: BaseException, library: Library, *, here: bool = False) -> dict[str, Any]:
    """`here`: the error was not raised, and belongs to the present stack."""
    error = cause_of(error)
    steps: list[tuple[FrameType, int]] = (
        list(traceback.walk_stack(sys._getframe()))[::-1]
        if here
        else list(traceback.walk_tb(error.__traceback__))
    )
    places = [
        (frame.f_code.co_filename, line or 0)
        for frame, line in steps
        if frame.f_code.co_filename in library.sources
    ]
    if isinstance(error, RecursionError) and places:
        places = [collections.Counter(places).most_common(1)[0][0]]
    facts: dict[str, Any] = dict(zip(("file", "line"), places[-1], strict=True)) if places else {}
    facts |= error.facts if isinstance(error, Trouble) else _classify(error)
    in_recipe = any(frame.f_code.co_filename == RECIPE for frame, _ in steps)
    if in_recipe and not places and facts["kind"] == "exception":
        detail = f"{facts['exception']}: {facts['detail']}"
        facts |= {"kind": "recipe_error", "name": "call", "detail": detail}
    if "names" in facts:
        facts["names"] = [_bounded(name) for name in facts["names"][:_MOST_NAMES]]
    return {
        key: _bounded(value) if key in ("detail", "name", "exception") else value
        for key, value in facts.items()
    }


def _bounded(text: str) -> str:
    return text[:_LONGEST_DETAIL].encode("utf-8", "replace").decode()


def _classify(error: BaseException) -> dict[str, Any]:
    if isinstance(error, MemoryError):
        return {"kind": "memory"}
    if isinstance(error, RecursionError):
        return {"kind": "recursion", "exception": "RecursionError"}
    if isinstance(error, NobodyTypes):
        return {"kind": "stdin"}
    if isinstance(error, SystemExit):
        return {"kind": "exit"}
    if type(error) is NameError and error.name in _PYTHON_2_NAMES:
        return {"kind": "python2"}
    try:
        detail = str(error)
    except Exception:
        detail = ""
    facts = {"kind": "exception", "exception": type(error).__name__, "detail": detail}
    if isinstance(error, ModuleNotFoundError):
        return facts | {"kind": "no_module", "name": str(error.name or detail)}
    if isinstance(error, OSError) and error.errno in _BY_ERRNO:
        return facts | {"kind": _BY_ERRNO[error.errno]}
    return facts
