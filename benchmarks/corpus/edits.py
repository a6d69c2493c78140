"""Every small slip of a pen that a program allows: signs, factors, indices, bounds, time levels."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass

#: The other time level, for each way in which the templates write one.
OTHER_LEVEL = {
    "time + tau": "time",
    "time + tau / 2": "time",
    "time + w * tau": "time",
    "time": "(time + tau)",
    "t[j] + tau / 2": "t[j]",
    "t[j + 1]": "t[j]",
    "t[j]": "t[j + 1]",
    "u[j]": "u[j - 1]",
    "t[n] + tau / 2": "t[n]",
    "t[n + 1]": "t[n]",
    "t[n]": "t[n + 1]",
}
OTHER_LAYER = {"old": "new", "new": "old", "older": "old", "middle": "old"}


@dataclass(frozen=True)
class Edit:
    kind: str
    #: Counted from 0.
    line: int
    start: int
    stop: int
    text: str

    def applied(self, source: str) -> str:
        lines = source.splitlines(keepends=True)
        line = lines[self.line]
        lines[self.line] = line[: self.start] + self.text + line[self.stop :]
        return "".join(lines)


def edits(source: str) -> list[Edit]:
    return list(_within(ast.parse(source), source.splitlines()))


def _within(node: ast.AST, lines: list[str]) -> Iterator[Edit]:
    if isinstance(node, ast.Call) and ast.unparse(node.func) == "range":
        for bound in node.args[:2]:
            yield from _shifted("bound", bound)
        return
    if isinstance(node, ast.expr) and (level := OTHER_LEVEL.get(ast.unparse(node))):
        yield _replaced("level", node, level)
        return
    if isinstance(node, ast.Subscript):
        yield from _subscripted(node, isinstance(node.ctx, ast.Load))
        return
    yield from _arithmetic(node, lines)
    for child in ast.iter_child_nodes(node):
        yield from _within(child, lines)


def _subscripted(node: ast.Subscript, read: bool) -> Iterator[Edit]:
    if read and (layer := OTHER_LAYER.get(ast.unparse(node.value))):
        yield _replaced("level", node.value, layer)
    if isinstance(node.slice, ast.Slice):
        return
    for index in node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]:
        yield from _shifted("index", index)
    if isinstance(node.value, ast.Subscript) and not isinstance(node.value.slice, ast.Constant):
        yield from _subscripted(node.value, read)


def _arithmetic(node: ast.AST, lines: list[str]) -> Iterator[Edit]:
    match node:
        case ast.BinOp(left, ast.Add() | ast.Sub(), right) | ast.AugAssign(
            left, ast.Add() | ast.Sub(), right
        ):
            old, new = "+-" if isinstance(node.op, ast.Add) else "-+"
            at = lines[node.lineno - 1].index(old, left.end_col_offset, right.col_offset)
            yield Edit("sign", node.lineno - 1, at, at + 1, new)
        case ast.UnaryOp(ast.USub(), _):
            yield Edit("sign", node.lineno - 1, node.col_offset, node.col_offset + 1, "")
        case ast.BinOp(left, ast.Mult() | ast.Div(), right):
            for factor, rest in ((left, right), (right, left)):
                if isinstance(factor, ast.Name) and (factor is right or type(node.op) is ast.Mult):
                    yield _replaced("factor", node, f"({ast.unparse(rest)})")
        case ast.Constant(int() | float() as value):
            yield _replaced("factor", node, repr({0: 1, 2: 1}.get(value, 2 * value)))


def _shifted(kind: str, node: ast.expr) -> Iterator[Edit]:
    stem, shift = ast.unparse(node), 0
    match node:
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, ast.Constant(int() as value)):
            stem, shift = ast.unparse(left), value if isinstance(sign, ast.Add) else -value
        case ast.Constant() | ast.UnaryOp():
            stem, shift = "", ast.literal_eval(node)
    for moved in (shift - 1, shift + 1):
        offset = f" {'+' if moved > 0 else '-'} {abs(moved)}" if moved else ""
        yield _replaced(kind, node, stem + offset if stem else str(moved))


def _replaced(kind: str, node: ast.expr, text: str) -> Edit:
    return Edit(kind, node.lineno - 1, node.col_offset, node.end_col_offset, text)
