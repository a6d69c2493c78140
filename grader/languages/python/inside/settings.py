"""A recipe's `set`: put its values in place of the program's own top-level assignments."""

import ast
import copy
from collections.abc import Mapping

from .names import usage_of
from .statements import Statement

#: The function, among the program's builtins, that gives the value of a name that is set.
LOOK_UP = "__setting__"


def with_settings(
    statements: list[Statement], settings: Mapping[str, set[str]], main: bool
) -> list[Statement]:
    """In the `main` file, a name that is set exists even if the top level never assigns it."""
    if not settings:
        return statements
    replacer, result = _Replacer(settings), []
    for statement in statements:
        if statement.usage.binds.isdisjoint(settings):
            result.append(statement)
        else:
            nodes = replacer.generic_visit(ast.Module([copy.deepcopy(statement.node)], []))
            assert isinstance(nodes, ast.Module)
            result += [Statement(node, statement.guarded) for node in nodes.body]
    origin = ast.Pass(lineno=1, col_offset=0, end_lineno=1, end_col_offset=0)
    unassigned = [name for name in settings if main and name not in replacer.assigned]
    first = [Statement(replacer.assign(name, origin)) for name in unassigned if not settings[name]]
    last = [Statement(replacer.assign(name, origin)) for name in unassigned if settings[name]]
    return first + result + last


class _Replacer(ast.NodeTransformer):
    def __init__(self, settings: Mapping[str, set[str]]) -> None:
        self._settings, self.assigned = settings, set[str]()

    def assign(self, name: str, place: ast.stmt) -> ast.Assign:
        reads = "".join(f", {other}={other}" for other in sorted(self._settings[name]))
        node = ast.parse(f"{name} = {LOOK_UP}({name!r}{reads})").body[0]
        assert isinstance(node, ast.Assign)
        for part in ast.walk(node):
            ast.copy_location(part, place)
        return node

    def visit(self, node: ast.AST) -> ast.AST | list[ast.stmt]:
        match node:
            case ast.For(target=ast.Name(id=name)) if name in self._settings:
                node.iter = ast.copy_location(
                    ast.List([self.assign(name, node).value], ast.Load()), node
                )
            case (
                ast.Assign()
                | ast.AnnAssign()
                | ast.FunctionDef()
                | ast.ClassDef()
                | ast.ImportFrom()
            ):
                usage = usage_of(node)
                names = sorted((usage.binds - usage.reads).intersection(self._settings))
                self.assigned.update(names)
                others = [] if names and usage.binds.issubset(names) else [node]
                return [*others, *(self.assign(name, node) for name in names)]
        return self.generic_visit(node) if isinstance(node, ast.stmt | ast.ExceptHandler) else node
