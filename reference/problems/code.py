"""Print a formula as an expression of a programming language.

sympy's own printers take a millisecond an expression, and every row and probe has new ones. This
takes microseconds. A language is a `Dialect`: a table of templates.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache, reduce

import sympy as sp
from sympy.core.function import AppliedUndef

#: Operations of any number of operands, which are printed two at a time from the left.
_FOLDED = ("Max", "Min", "And", "Or")
_INFIX = {"Add": " + ", "Mul": " * "}
_RECIPROCALS = {"cot": sp.tan, "sec": sp.cos, "csc": sp.sin, "coth": sp.tanh}


@dataclass(frozen=True, eq=False)
class Dialect:
    """How one language spells formulas. Each template is filled by `str.format`."""

    #: By the name of sympy's class, such as "Pow", "LessThan" or "besselj", with its operands as
    #: {0} and {1}. "Piecewise" takes the condition, its value and the value otherwise.
    operations: Mapping[str, str]
    #: Any other function: its name in sympy, and its arguments.
    function: str = "{0}({1})"
    #: A symbol, or an input that is a function, from its name.
    name: str = "{0}"
    #: A finite number, from a float.
    number: str = "({0!r})"
    false: str = "False"
    true: str = "True"
    nan: str = "nan"
    infinity: str = "inf"


@lru_cache(maxsize=40_000)
def source(expression: sp.Basic, dialect: Dialect) -> str:
    """The expression as code, in which every number is a float.

    >>> c = Dialect({"Pow": "pow({0}, {1})"}, function="std::{0}({1})")
    >>> source(sp.sin(sp.Symbol("x")) ** 2, c)
    'pow(std::sin(x), (2.0))'
    """
    if expression.is_Symbol:
        return dialect.name.format(expression.name)
    if expression.is_Atom:
        return _constant(expression, dialect)
    if isinstance(expression, sp.Piecewise):
        text = dialect.nan
        for branch in reversed(expression.args):
            value, test = (source(part, dialect) for part in branch.args)
            text = dialect.operations["Piecewise"].format(test, value, text)
        return text
    operands = [source(argument, dialect) for argument in expression.args]
    if isinstance(expression, AppliedUndef):
        return f"{dialect.name.format(expression.name)}({', '.join(operands)})"
    return _operation(type(expression).__name__, operands, dialect)


def _operation(name: str, operands: list[str], dialect: Dialect) -> str:
    if name in _INFIX:
        return f"({_INFIX[name].join(operands)})"
    if name in _FOLDED:
        return reduce(dialect.operations[name].format, operands)
    if name in _RECIPROCALS:
        inverse = _operation(_RECIPROCALS[name].__name__, operands, dialect)
        return f"({dialect.number.format(1.0)} / {inverse})"
    if name in dialect.operations:
        return dialect.operations[name].format(*operands)
    return dialect.function.format(name, ", ".join(operands))


def _constant(atom: sp.Basic, dialect: Dialect) -> str:
    if atom in (sp.true, sp.false):
        return dialect.true if atom else dialect.false
    if not atom.is_extended_real:
        return dialect.nan
    value = float(atom)
    if abs(value) == float("inf"):
        return dialect.infinity if value > 0 else f"(-{dialect.infinity})"
    return dialect.number.format(value)
