"""Gridmark's Python API under the product's own name: the same names as `grader` offers."""

from typing import TYPE_CHECKING

import grader

if TYPE_CHECKING:
    from grader import *  # noqa: F403
else:
    __all__ = grader.__all__
    __getattr__, __dir__ = grader.__getattr__, grader.__dir__
