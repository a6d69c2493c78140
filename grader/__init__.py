"""Taking work in, running it confined, judging it and scoring it.

The names here are Gridmark's Python API. They are imported on first use, so that the command
starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from grader.api import analyze, audit, check, grade, sheets, solve, variants
    from grader.batch.run import Batch
    from reference.message import InputError
    from reports.record import Check, Record

__all__ = [
    "Batch", "Check", "InputError", "Record",
    "analyze", "audit", "check", "grade", "sheets", "solve", "variants",
]  # fmt: skip

_TYPES = {
    "Batch": "grader.batch.run",
    "Check": "reports.record",
    "InputError": "reference.message",
    "Record": "reports.record",
}

if not TYPE_CHECKING:  # so that a type checker reports a misspelt name

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_TYPES.get(name, "grader.api")), name)

    def __dir__():
        return __all__
