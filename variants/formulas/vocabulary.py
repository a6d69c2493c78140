"""The functions and constants that every formula may use, and the spellings of a name."""

import inspect
import unicodedata
from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias

import sympy as sp
from sympy.core.function import AppliedUndef

#: A name stands for an expression, or for something to call: a Lambda, a function, k(x).
Names: TypeAlias = Mapping[str, Any]

_z = sp.Symbol("z")
_SPELLINGS = {
    "sin": sp.sin, "cos": sp.cos, "tan tg": sp.tan, "cot ctg": sp.cot, "sec": sp.sec,
    "csc cosec": sp.csc, "asin arcsin": sp.asin, "acos arccos": sp.acos,
    "atan arctan arctg": sp.atan, "sinh sh": sp.sinh, "cosh ch": sp.cosh, "tanh th": sp.tanh,
    "coth cth": sp.coth, "asinh arsh": sp.asinh, "acosh arch": sp.acosh, "atanh arth": sp.atanh,
    "exp": sp.exp, "ln log": sp.log, "abs": sp.Abs, "sign sgn": sp.sign, "erf": sp.erf,
    "erfc": sp.erfc, "heaviside": sp.Heaviside, "max": sp.Max, "min": sp.Min,
    "piecewise": sp.Piecewise, "besselj": sp.besselj, "besseli": sp.besseli,
    "sqrt": sp.Lambda(_z, sp.sqrt(_z)),
    "lg log10": sp.Lambda(_z, sp.log(_z) / sp.log(10)),
    "log2": sp.Lambda(_z, sp.log(_z) / sp.log(2)),
}  # fmt: skip
FUNCTIONS = {name: function for names, function in _SPELLINGS.items() for name in names.split()}
CONSTANTS = {"pi": sp.pi, "Pi": sp.pi, "PI": sp.pi, "e": sp.E, "True": sp.true, "true": sp.true}

#: Cyrillic letters that look like Latin ones, and get typed for them.
LOOKALIKES = str.maketrans("аеорсухкАВЕКМНОРСТХ", "aeopcyxkABEKMHOPCTX")
_OTHER_NAMES = {"lamda": ("lambda", "lam"), "epsilon": ("eps",), "Delta": ("d",)}


def spellings(name: str) -> Iterator[str]:
    """The ways to read a name, the literal one first.

    >>> list(spellings("ε1"))[-1]
    'eps1'
    """
    yield name
    name = name.translate(LOOKALIKES)
    yield name
    described = unicodedata.name(name[0], "").split()
    if described[:1] == ["GREEK"]:
        letter = described[-1].capitalize() if name[0].isupper() else described[-1].lower()
        for spelt in (letter, *_OTHER_NAMES.get(letter, ())):
            yield spelt + name[1:]


def look_up(name: str, names: Names) -> Any:
    """What the name stands for, or None. `delta_1` may be typed for `delta1`."""
    for spelt in spellings(name):
        for key in (spelt, spelt.replace("_", "")):
            if key in names:
                return names[key]
    return next((CONSTANTS[spelt] for spelt in spellings(name) if spelt in CONSTANTS), None)


def is_function(meaning: Any) -> bool:
    """Whether what a name stands for can be called."""
    if isinstance(meaning, sp.Basic):
        return isinstance(meaning, sp.Lambda | AppliedUndef)
    return callable(meaning)


def arity(function: Any) -> int | None:
    """The number of arguments, where it is fixed."""
    if isinstance(function, sp.Lambda):
        return len(function.variables)
    if isinstance(function, AppliedUndef):
        return len(function.args)
    if function in (sp.besselj, sp.besseli):
        return 2
    if isinstance(function, sp.FunctionClass):
        free = function in (sp.Max, sp.Min, sp.Piecewise) or issubclass(function, AppliedUndef)
        return None if free else 1
    if function in (sp.Max, sp.Min):
        return None
    parameters = inspect.signature(function).parameters.values()
    fixed = all(p.default is p.empty and p.kind != p.VAR_POSITIONAL for p in parameters)
    return len(parameters) if fixed else None
