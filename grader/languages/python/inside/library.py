"""The student's files: parsed on demand into top-level statements, and found by import name."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any

from .questions import answered
from .statements import Statement
from .trouble import Trouble

#: A line that only IPython understands: a magic, a shell command, a request for help.
_IPYTHON = re.compile(r"(\s*)(?:(?:[\w, ]+=\s*)?[%!?].*|[\w.]+\?\??\s*|(?:pip|conda) install .*)")
_REWRITTEN = (
    (re.compile(r"%time\s+(.+)"), r"\1"),
    (re.compile(r"%pylab\b.*"), "from pylab import *"),
    (re.compile(r"%run\s+(?:-i\s+)?(?:\./)?(\w+)(?:\.py|\.ipynb)?\s*"), r"from \1 import *"),
)
#: How Python 3 rejects the `print` and `except` of Python 2.
_PYTHON_2 = ("Missing parentheses in call to", "multiple exception types must be parenthesized")
#: A student's file of such a name cannot be what their own import means.
_NEVER_SHADOWED = frozenset({"numpy", "scipy", "math", "time", "sys", "os", "itertools"})


@dataclass(frozen=True, eq=False)
class Module:
    file: str
    statements: list[Statement] = field(default_factory=list)
    #: Notebook cells that do not parse, with their text. A notebook runs without them.
    broken_cells: list[tuple[Trouble, str]] = field(default_factory=list)

    @cached_property
    def bound(self) -> set[str]:
        return {name for statement in self.statements for name in statement.usage.binds}


class Library:
    def __init__(self, sources: Mapping[str, Mapping[str, Any]]) -> None:
        """Each source has its `text`, and for a notebook the first line of each of its `cells`."""
        self.sources = sources
        self._modules: dict[str, Module] = {}
        self._resolved: dict[tuple[str, str, int], str | None] = {}

    def module(self, file: str) -> Module:
        """Raises Trouble for a syntax error."""
        if file not in self._modules:
            self._modules[file] = _parse(file, **self.sources[file])
        return self._modules[file]

    def resolve(self, importer: str, name: str, level: int = 0) -> str | None:
        """The file, or the folder ending in "/", that an import means; None for a library."""
        key = (importer, name, level)
        if key not in self._resolved:
            self._resolved[key] = next(self._candidates(importer, name, level), None)
        return self._resolved[key]

    def _candidates(self, importer: str, name: str, level: int) -> Iterator[str]:
        if not level and name.partition(".")[0] in _NEVER_SHADOWED:
            return
        folders = list(PurePosixPath(importer).parents)
        if level:
            folders = folders[level - 1 : level] or folders[-1:]
        else:  # the author's sys.path may have held any of their folders
            folders += sorted({up for file in self.sources for up in PurePosixPath(file).parents})
        for folder in folders:
            stem = str(folder.joinpath(*name.split(".")))
            for file in (f"{stem}/__init__.py", f"{stem}.py", f"{stem}.ipynb"):
                if file in self.sources and (file != importer or level):
                    yield file
            if not name or any(file.startswith(f"{stem}/") for file in self.sources):
                yield f"{stem}/"


def _parse(file: str, text: str, cells: list[int]) -> Module:
    module, lines = Module(file), text.split("\n")
    starts = cells or [1]
    for start, end in zip(starts, [*starts[1:], len(lines) + 1], strict=True):
        cell = lines[start - 1 : end - 1]
        try:
            module.statements.extend(_flatten(_parse_cell(file, cell, start).body))
        except Trouble as trouble:
            if not cells:
                raise
            module.broken_cells.append((trouble, "\n".join(cell)))
    return module


def _parse_cell(file: str, lines: list[str], start: int) -> ast.Module:
    """Lines of IPython are mended only where Python rejects them: `% 2` may continue a formula."""
    while True:
        try:
            text = "\n" * (start - 1) + "\n".join(lines)
            tree = ast.parse(text, "<program>")
            return answered(tree) if "input" in text else tree
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            line = getattr(error, "lineno", None) or start
            index = min(max(line - start, 0), len(lines) - 1)
            if not (magic := _IPYTHON.fullmatch(lines[index])):
                raise syntax_trouble(file, error, line) from None
            command = lines[index].strip()
            python = (m.expand(new) for old, new in _REWRITTEN if (m := old.fullmatch(command)))
            lines[index] = magic[1] + next(python, "pass")


def syntax_trouble(file: str, error: BaseException, line: int) -> Trouble:
    detail = getattr(error, "msg", None) or str(error) or "too deeply nested"
    if detail.startswith(_PYTHON_2):
        return Trouble("python2", file=file, line=line)
    return Trouble("syntax", file=file, line=line, detail=detail, exception="SyntaxError")


def _wraps_program(node: ast.Try | ast.With) -> bool:
    """It holds the functions and their use, and is no choice between two ways to define them."""
    handled = [inner for handler in getattr(node, "handlers", ()) for inner in handler.body]
    inside, instead = (
        any(isinstance(inner, ast.FunctionDef) for inner in body) for body in (node.body, handled)
    )
    return inside and not instead and isinstance(node.body[-1], ast.Expr | ast.For | ast.While)


def _flatten(body: list[ast.stmt], guarded: bool = False) -> Iterator[Statement]:
    """One statement for each imported name, and for each line under the main guard."""
    for node in body:
        match node:
            case ast.If(test=ast.Compare(ops=[ast.Eq()]) as test) if "__main__" in ast.dump(test):
                yield from _flatten(node.body, guarded=True)
                yield from _flatten(node.orelse, guarded)
            case ast.Try() | ast.With() if _wraps_program(node):
                yield from _flatten(node.body, guarded)
            case ast.Import():
                for alias in node.names:
                    yield Statement(ast.copy_location(ast.Import([alias]), node), guarded)
            case ast.ImportFrom():
                for alias in node.names:
                    single = ast.ImportFrom(node.module, [alias], node.level)
                    yield Statement(ast.copy_location(single, node), guarded)
            case ast.Pass() | ast.Global() | ast.Expr(value=ast.Constant()):
                pass
            case _:
                yield Statement(node, guarded)
