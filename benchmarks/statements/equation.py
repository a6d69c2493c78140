"""A difference equation as a report prints it, read back with no help from the product."""

import ast
import inspect
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from benchmarks.corpus.course import Task, names_in

#: The grid function, by the offsets of a node and of a layer from those of the row.
GridFunction = Callable[[int, int], object]
VALUE = re.compile(r"y\[([iNA]?)([+-]?\d*)(?:,j([+-]\d+)?)?\]")
#: The step of the difference that stands for a derivative of an input, as in k'(x).
DERIVATIVE_STEP = 1e-5


@dataclass(frozen=True)
class Equation:
    """
    >>> row = Equation("(y[N,j+1] - y[N-1,j+1])/h = g1(t + tau)")
    >>> row.place, row.offsets
    ('right', [(-1, 1), (0, 1)])
    >>> row.terms
    ['(y(0, 1) - y(-1, 1)) / h', '-(g1(t + tau))']
    """

    text: str

    @property
    def place(self) -> str:
        """Where the row stands, by the letter that its nodes are counted from."""
        letter = VALUE.search(self.text)[1]
        return {"i": "interior", "": "left", "N": "right", "A": "interface"}[letter]

    @cached_property
    def offsets(self) -> list[tuple[int, int]]:
        """The (node, layer) of each value of the grid function in it."""
        return sorted({_offset(value) for value in VALUE.finditer(self.text)})

    @cached_property
    def terms(self) -> list[str]:
        """The terms of left side minus right side, as Python, with y(m, n) for the values."""
        python = VALUE.sub(lambda value: f"y{_offset(value)}", self.text)
        left, right = python.replace("^", "**").replace("'(", "_prime(").split("=")
        return [
            ast.unparse(term) if positive else f"-({ast.unparse(term)})"
            for side, sign in ((left, True), (right, False))
            for term, positive in _summands(ast.parse(side.strip(), mode="eval").body, sign)
        ]


def _offset(value: re.Match) -> tuple[int, int]:
    return int(value[2] or 0), int(value[3] or 0)


def _summands(node: ast.expr, positive: bool) -> Iterator[tuple[ast.expr, bool]]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        yield from _summands(node.left, positive)
        yield from _summands(node.right, positive == isinstance(node.op, ast.Add))
    else:
        yield node, positive


def total(terms: list[str], task: Task, y: GridFunction, **point: object) -> object:
    """The sum of the terms. `point` gives x, t, h and tau, and theta at an interface."""
    text = " + ".join(terms) or "0"
    scope = task.values | point | {"y": y}
    for name in task.course.functions.keys() & task.formulas.keys():
        called = re.search(rf"\b{name}\(", text)
        function = _as_printed(task, name, point)
        scope[name] = function if called else function()
        scope[f"{name}_prime"] = _derivative(function)
    return eval(text, scope)


def _as_printed(task: Task, name: str, point: dict) -> Callable:
    """An input is printed without the variables that it does not depend on: f(t) for f(x, t)."""
    function = task.values[name]
    variables = list(inspect.signature(function).parameters)
    used = [variable for variable in variables if variable in names_in(task.formulas[name])]

    def printed(*arguments: object) -> object:
        given = variables if len(arguments) == len(variables) else used
        here = {variable: point[variable] for variable in variables}
        return function(**here | dict(zip(given, arguments, strict=False)))

    return printed


def _derivative(function: Callable) -> Callable:
    step = DERIVATIVE_STEP
    return lambda at: (function(at + step) - function(at - step)) / (2 * step)
