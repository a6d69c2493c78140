"""The removals of sympy that a program with an analytic solution is likely to meet."""

import sys
from collections.abc import Callable
from types import ModuleType
from typing import Any

from .on_import import Restorer
from .patching import add_names, fall_back


def _restore(sympy: ModuleType) -> None:
    add_names(sympy, mpmath=sys.modules["mpmath"])
    sys.modules.setdefault("sympy.mpmath", sys.modules["mpmath"])
    fall_back(sympy.Eq, "__new__", _equal_to_zero)


def _equal_to_zero(make: Callable[..., Any], kind: type, left: Any, **options: Any) -> Any:
    """`Eq(e)` meant `Eq(e, 0)`."""
    return make(kind, left, 0, **options)


RESTORERS: dict[str, Restorer] = {"sympy": _restore}
