"""What Python itself has dropped since 3.6, and `math` on arrays of one element."""

import collections
import collections.abc
import fractions
import functools
import inspect
import math
import random
import sys
import threading
import time
from collections.abc import Callable
from types import ModuleType
from typing import Any

from .patching import BuiltIn, add_names, as_scalar, fall_back

_OF_ONE_NUMBER = """
    sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp expm1 log2 log10 log1p
    sqrt fabs floor ceil erf erfc gamma isnan isinf isfinite
"""


def restore() -> None:
    """Programs get a copy of `math`, so that modules which are loaded already lose no speed."""
    add_names(time, clock=time.perf_counter)
    add_names(fractions, gcd=math.gcd)
    add_names(inspect, getargspec=lambda function: _ArgSpec(*inspect.getfullargspec(function)[:4]))
    add_names(threading.Thread, isAlive=threading.Thread.is_alive)
    abstract = {name: getattr(collections.abc, name) for name in collections.abc.__all__}
    add_names(collections, **abstract)
    fall_back(random, "randrange randint", _with_whole_floats)
    copy = sys.modules["math"] = ModuleType("math")
    vars(copy).update(vars(math))
    vars(copy).update({name: _of_scalar(vars(math)[name]) for name in _OF_ONE_NUMBER.split()})
    fall_back(copy, "log pow atan2 hypot fmod copysign isclose", _with_scalars)
    fall_back(copy, "factorial", _with_whole_floats)


_ArgSpec = collections.namedtuple("_ArgSpec", "args varargs keywords defaults")


def _of_scalar(function: Callable[[Any], Any]) -> BuiltIn:
    """As `fall_back` does, at half its cost: these functions are called in the innermost loops."""

    @functools.wraps(function)
    def lenient(number: Any) -> Any:
        try:
            return function(number)
        except TypeError:
            return function(as_scalar(number))

    return BuiltIn(lenient)


def _with_scalars(function: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
    return function(*map(as_scalar, arguments), **keywords)


def _with_whole_floats(function: Callable[..., Any], *arguments: Any) -> Any:
    return function(*(int(number) if number % 1 == 0 else number for number in arguments))
