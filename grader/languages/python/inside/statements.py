"""A top-level statement of a program, and the kinds of statement that loading tells apart."""

import ast
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from .names import Usage, usage_of

#: Calls and assignments that change how a library computes, or where files are found.
_LIBRARY_SETTINGS = frozenset(
    {"seterr", "setrecursionlimit", "seed", "setcontext", "dps", "prec", "chdir"}
)

#: Functions that a datum may be typed with, as in `x0 = 1 / sqrt(2)`.
_ELEMENTARY = frozenset({"sqrt", "exp", "log", "log10", "sin", "cos", "tan", "pow", "float", "int"})


@dataclass(frozen=True, eq=False)
class Statement:
    node: ast.stmt
    #: It stands under `if __name__ == "__main__"`.
    guarded: bool = False

    @cached_property
    def usage(self) -> Usage:
        return usage_of(self.node)

    @cached_property
    def is_definition(self) -> bool:
        if isinstance(self.node, ast.Assign | ast.AnnAssign):
            return isinstance(self.node.value, ast.Lambda)
        return isinstance(self.node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef)

    @cached_property
    def overwrites(self) -> bool:
        """What its names held before is gone after it. `import a.b` only adds to `a`."""
        if isinstance(self.node, ast.Import):
            return bool(self.node.names[0].asname)
        if isinstance(self.node, ast.Assign):
            return not any(isinstance(t, ast.Subscript | ast.Attribute) for t in self.node.targets)
        return isinstance(self.node, ast.AnnAssign | ast.ImportFrom) or self.is_definition

    @cached_property
    def loop_variables(self) -> set[str]:
        if not isinstance(self.node, ast.For | ast.While):
            return set()
        loops = [inner for inner in ast.walk(self.node) if isinstance(inner, ast.For)]
        targets = usage_of(*(loop.target for loop in loops)).binds
        return (
            targets - usage_of(self.node.iter).reads if isinstance(self.node, ast.For) else targets
        )

    @property
    def starred(self) -> bool:
        return isinstance(self.node, ast.ImportFrom) and self.node.names[0].name == "*"

    @property
    def is_placeholder(self) -> bool:
        """`u = None`, `h = 0` or `roots = []`: the real value may come later."""
        match getattr(self.node, "value", None):
            case ast.Constant(value=None | 0) | ast.List(elts=[]) | ast.Dict(keys=[]):
                return True
        return False

    @property
    def gives(self) -> Literal["function", "number", "alias", "other"]:
        """What its names hold after it, as far as the text shows."""
        value = getattr(self.node, "value", None)
        if self.is_definition:
            return "function"
        if isinstance(value, ast.Name | ast.Attribute):
            return "alias"
        return "number" if value and _is_arithmetic(value) else "other"

    @property
    def sets_library(self) -> bool:
        """Such as `np.seterr(...)` or `mp.dps = 30`."""
        match self.node:
            case (
                ast.Expr(value=ast.Call(func=ast.Attribute(attr=name) | ast.Name(id=name)))
                | ast.Assign(targets=[ast.Attribute(attr=name)])
            ):
                return name in _LIBRARY_SETTINGS
        return False


def _is_arithmetic(formula: ast.expr) -> bool:
    for node in ast.walk(formula):
        match node:
            case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)):
                if name not in _ELEMENTARY:
                    return False
            case ast.Call() | ast.Subscript() | ast.List() | ast.comprehension() | ast.JoinedStr():
                return False
    return True


def imported_package(node: ast.AST) -> str:
    if isinstance(node, ast.ImportFrom):
        return "" if node.level else (node.module or "").partition(".")[0]
    return node.names[0].name.partition(".")[0] if isinstance(node, ast.Import) else ""


def defined_in(statements: list[Statement]) -> set[str]:
    """The functions and classes."""
    return {name for s in statements if s.is_definition for name in s.usage.binds}
