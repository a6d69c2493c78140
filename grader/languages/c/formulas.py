"""The orders of a run as the runtime reads them. A function travels as a formula in postfix."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
import sympy as sp

from grader.languages.calls import Argument
from grader.languages.external import orders as limits
from grader.languages.external.marks import Marks
from grader.languages.external.orders import Orders
from grader.languages.external.report import REPORT_FILE, Tag

ORDERS_FILE = "gridmark.orders"
#: Standard input: enough presses of Enter for the pauses of any program.
KEYBOARD_FILE, KEYBOARD = "gridmark.keyboard", b"\n" * 64
#: Discovery allows a small grid the passes that it needs, in any language. Where it allows this
#: many, it is waiting for the student's own grid, and C has time for this many times more.
_PATIENT, _FASTER = 1_000_000, 40
#: More arrays, prompts or library calls than any lab has.
_MOST_MARKS = 4096
_KINDS = ("RUN", "SHAPE", "SKIP", "SETTING", "SAMPLE", "FORMULA", "ARRAY")

_SAME_IN_C = "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp log erf erfc floor"
#: Each operation by the name of sympy's class: how many operands it has, and its value in C.
_OPERATIONS = {name: (1, f"{name}(top[0])") for name in _SAME_IN_C.split()} | {
    "Add": (2, "top[0] + top[1]"), "Mul": (2, "top[0] * top[1]"),
    "Pow": (2, "pow(top[0], top[1])"), "atan2": (2, "atan2(top[0], top[1])"),
    "Max": (2, "fmax(top[0], top[1])"), "Min": (2, "fmin(top[0], top[1])"),
    "Abs": (1, "fabs(top[0])"), "ceiling": (1, "ceil(top[0])"),
    "sign": (1, "(top[0] > 0) - (top[0] < 0)"),
    "cot": (1, "1 / tan(top[0])"), "coth": (1, "1 / tanh(top[0])"),
    "sec": (1, "1 / cos(top[0])"), "csc": (1, "1 / sin(top[0])"),
    "Heaviside": (2, "top[0] == 0 ? top[1] : top[0] > 0"),
    "besselj": (2, "bessel(top[0], top[1], -1)"), "besseli": (2, "bessel(top[0], top[1], 1)"),
    "LessThan": (2, "top[0] <= top[1]"), "StrictLessThan": (2, "top[0] < top[1]"),
    "GreaterThan": (2, "top[0] >= top[1]"), "StrictGreaterThan": (2, "top[0] > top[1]"),
    "Equality": (2, "top[0] == top[1]"), "Unequality": (2, "top[0] != top[1]"),
    "And": (2, "top[0] && top[1]"), "Or": (2, "top[0] || top[1]"), "Not": (1, "!top[0]"),
    "Piecewise": (3, "top[2] ? top[1] : top[0]"),
}  # fmt: skip
_CODES = {name: code for code, name in enumerate(["number", "variable", *_OPERATIONS])}


def constants_header(null_device: str) -> bytes:
    """The numbers and names that the runtime shares with this side."""
    cases = " ".join(
        f"case {_CODES[name]}: top -= {count}; top[0] = {value}; top++; break;"
        for name, (count, value) in _OPERATIONS.items()
    )
    definitions: dict[str, object] = {
        **{f"TAG_{tag.name}": tag.value for tag in Tag},
        **{f"ORDER_{kind}": code for code, kind in enumerate(_KINDS)},
        "PUSH_NUMBER": _CODES["number"],
        "PUSH_VARIABLE": _CODES["variable"],
        "OPERATIONS": cases,
        "ORDERS_FILE": f'"{ORDERS_FILE}"',
        "KEYBOARD_FILE": f'"{KEYBOARD_FILE}"',
        "REPORT_FILE": f'"{REPORT_FILE}"',
        "NULL_DEVICE": f'"{null_device}"',
        "MOST_MARKS": _MOST_MARKS,
        "REPORTED_PASSES": limits.REPORTED_PASSES,
        "MOST_WATCHED_VALUES": limits.MOST_WATCHED_VALUES,
        "ROOM_TO_WATCH": limits.ROOM_TO_WATCH,
        "MOST_ANSWERS": limits.MOST_ANSWERS,
    }
    return "".join(f"#define {name} {value}\n" for name, value in definitions.items()).encode()


def orders_file(orders: Orders, entry: int, marks: Marks | None) -> bytes:
    """A row of floats: for each order its kind, a length, and that many numbers."""
    sizes = (len(marks.sites), len(marks.stages)) if marks else (0, 0)
    faster = _FASTER if orders.budget >= _PATIENT else 2
    listed: list[tuple[str, Sequence[float]]] = [
        ("RUN", [entry, orders.points, orders.budget, *(orders.take or (-1, 0)), *sizes, faster]),
        ("SHAPE", [count + 1 for count in orders.intervals.values()]),
        *(("SKIP", [stage]) for stage in sorted(orders.skip)),
        *(("SETTING", [site, *postfix(value)]) for site, value in orders.values.items()),
        *(("SAMPLE", point) for point in orders.samples),
    ]
    for value in orders.arguments:
        is_array = isinstance(value, np.ndarray)
        listed.append(
            ("ARRAY", np.ravel(value).tolist()) if is_array else ("FORMULA", postfix(value))
        )
    numbers = [n for kind, values in listed for n in (_KINDS.index(kind), len(values), *values)]
    return np.array(numbers, dtype=np.float64).tobytes()


def postfix(value: Argument) -> tuple[float, ...]:
    """A number or a function as pairs of an operation's code and its operand.

    >>> postfix(2.5)
    (0, 2.5)
    """
    return _of_function(value) if isinstance(value, sp.Lambda) else (_CODES["number"], float(value))


@lru_cache(maxsize=4096)
def _of_function(function: sp.Lambda) -> tuple[float, ...]:
    return tuple(_steps(function.expr, function.variables))


def _steps(node: sp.Basic, variables: tuple[sp.Symbol, ...]) -> Iterator[float]:
    if node in variables:
        yield from (_CODES["variable"], variables.index(node))
    elif node.is_Atom:
        yield from (_CODES["number"], _number(node))
    elif isinstance(node, sp.Piecewise):
        yield from (_CODES["number"], np.nan)
        for branch in reversed(node.args):
            for part in branch.args:
                yield from _steps(part, variables)
            yield from (_CODES["Piecewise"], 0)
    else:  # a sum or a product of many is taken two at a time
        name = type(node).__name__
        for count, operand in enumerate(node.args, start=1):
            yield from _steps(operand, variables)
            if count >= _OPERATIONS[name][0]:
                yield from (_CODES[name], 0)


def _number(atom: sp.Basic) -> float:
    if atom in (sp.true, sp.false):
        return float(bool(atom))
    return float(atom) if atom.is_extended_real else np.nan
