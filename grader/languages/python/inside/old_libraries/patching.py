"""The two ways to put something back: add a name, or try a refused call in its old meaning."""

import functools
import sys
from collections.abc import Callable
from types import FunctionType, ModuleType
from typing import Any, TypeAlias

import numpy as np

#: It takes today's function and the arguments that were refused, and gives the old result.
OldWay: TypeAlias = Callable[..., Any]
#: How libraries refuse an argument. pandas raises a KeyError for an option that it does not know.
_REFUSALS = (TypeError, ValueError, LookupError)


def add_names(owner: Any, **values: Any) -> None:
    """Give a module or a class those of the names that it lacks.

    The rules of an assignment go by a function's name, so one of ours takes the library's.
    """
    for name, value in values.items():
        if name in vars(owner):
            continue
        ours = isinstance(value, FunctionType) and value.__module__.startswith(str(__package__))
        if ours and isinstance(owner, ModuleType):
            value.__module__, value.__name__ = owner.__name__, name
        setattr(owner, name, value)


def export_names(module: ModuleType, **values: Any) -> None:
    """Add the names, and let `from module import *` bring them."""
    add_names(module, **values)
    module.__all__ = list(dict.fromkeys([*module.__all__, *values]))  # type: ignore[attr-defined]


def fall_back(owner: Any, names: str, old_way: OldWay) -> None:
    """When a student's call of one of these functions is refused, try `old_way`.

    If that fails too, the first error stands. Libraries keep today's behaviour among themselves.
    """
    for name in names.split():
        if (function := getattr(owner, name, None)) is not None:
            lenient = _lenient(function, old_way)
            plain = isinstance(function, FunctionType)
            setattr(owner, name, lenient if plain else BuiltIn(lenient))


class BuiltIn(staticmethod):  # type: ignore[type-arg]
    """Like a built-in function, it is copied by name and does not become a method in a class."""

    def __reduce__(self) -> str:
        return self.__name__


def _lenient(function: Callable[..., Any], old_way: OldWay) -> Callable[..., Any]:
    @functools.wraps(function)
    def lenient(*arguments: Any, **keywords: Any) -> Any:
        try:
            return function(*arguments, **keywords)
        except _REFUSALS as refusal:
            if sys._getframe(1).f_globals.get("__spec__"):  # only installed modules have one
                raise
            try:
                return old_way(function, *arguments, **keywords)
            except _REFUSALS:
                raise refusal from None

    return lenient


def renamed(**successors: str | None) -> OldWay:
    """The old way of a function whose keywords have new names, or (None) are gone."""

    def call(function: Callable[..., Any], /, *arguments: Any, **keywords: Any) -> Any:
        if successors.keys().isdisjoint(keywords):
            raise TypeError("no old keyword was given")
        named = {successors.get(key, key): value for key, value in keywords.items()}
        return function(*arguments, **{key: value for key, value in named.items() if key})

    return call


def as_scalar(value: Any) -> Any:
    """The element of an array that has just one; anything else as it is.

    Until numpy 2.4 such an array was accepted wherever a number was.

    >>> as_scalar(np.array([[2.5]])), as_scalar([2.5])
    (2.5, [2.5])
    """
    return value.item() if isinstance(value, np.ndarray) and value.size == 1 else value
