"""Taking work in, running it confined, judging it and scoring it.

The names here are Gridmark's Python API. They are imported on first use, so that the command
starts quickly.
"""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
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


def _refuse_namesakes() -> None:
    """Name a user's own module that Python would import in place of one of Gridmark's packages."""
    for package in ("reference", "reports", "variants"):
        found = find_spec(package)
        if found is None or found.origin is None:
            continue
        path = Path(found.origin)
        if path.parents[1] != Path(__file__).parents[1] or path.name != "__init__.py":
            theirs = path.parent if path.name == "__init__.py" else path
            raise ImportError(
                f"{theirs} hides Gridmark's own package '{package}'. "
                "Rename it, or run your script from another folder."
            )


if not TYPE_CHECKING:  # so that a type checker reports a misspelt name

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        _refuse_namesakes()
        return getattr(import_module(_TYPES.get(name, "grader.api")), name)

    def __dir__():
        return __all__
