"""A top-level statement of a program, and the kinds of statement that loading tells apart."""

import ast
from dataclasses import dataclass
from functools import cached_property

from .names import Usage, usage_of

#: Calls and assignments that change how a library computes, or where files are found.
_LIBRARY_SETTINGS = frozenset(
    {"seterr", "setrecursionlimit", "seed", "setcontext", "dps", "prec", "chdir"}
)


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
    def sets_library(self) -> bool:
        """Such as `np.seterr(...)` or `mp.dps = 30`."""
        match self.node:
            case (
                ast.Expr(value=ast.Call(func=ast.Attribute(attr=name) | ast.Name(id=name)))
                | ast.Assign(targets=[ast.Attribute(attr=name)])
            ):
                return name in _LIBRARY_SETTINGS
        return False


def imported_package(node: ast.AST) -> str:
    if isinstance(node, ast.ImportFrom):
        return "" if node.level else (node.module or "").partition(".")[0]
    return node.names[0].name.partition(".")[0] if isinstance(node, ast.Import) else ""


def defined_in(statements: list[Statement]) -> set[str]:
    """The functions and classes."""
    return {name for s in statements if s.is_definition for name in s.usage.binds}
