"""What to run of each of the student's files, for one function or one recipe."""

import ast
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from types import CodeType

from .library import Library, Statement, syntax_trouble
from .names import bound_by
from .settings import with_settings
from .slicing import Slice, is_definition, slice_for
from .tracing import instrumented
from .trouble import Trouble

#: Annotations are never evaluated, so `x: NDArray` needs no import.
_LAZY_ANNOTATIONS = __import__("__future__").annotations.compiler_flag


@dataclass
class Plan:
    library: Library
    #: The program's names that a recipe sets, each with the program's names that its value reads.
    settings: Mapping[str, set[str]]
    slices: dict[str, Slice] = field(default_factory=dict)
    _wanted: dict[str, set[str]] = field(default_factory=dict)
    _code: dict[tuple[Statement, bool], CodeType] = field(default_factory=dict)

    def include(self, file: str, wanted: Collection[str], called: Collection[str] | None) -> None:
        """Slice a file, then each file that it imports. `called` is None for an imported one."""
        if file in self._wanted and self._wanted[file].issuperset(wanted):
            return
        first = not self._wanted
        wanted = self._wanted[file] = self._wanted.get(file, set()).union(wanted)
        statements = with_settings(self.library.module(file).statements, self.settings, first)
        if called is None:
            defined = {n for s in statements if is_definition(s.node) for n in s.usage.binds}
            called = defined & wanted or {"<import>"}
        part = self.slices[file] = slice_for(statements, wanted, called)
        for imported, names in self._imports(file, part):
            try:
                self.include(imported, names, None)
            except Trouble:  # a syntax error there is raised if the import is ever run
                self._wanted.pop(imported)

    def _imports(self, file: str, part: Slice) -> Iterator[tuple[str, set[str]]]:
        usages = [u for s in part.kept for u in (s.usage, s.usage.later) if u]
        attributes = {pair for usage in usages for pair in usage.attributes}
        for node in (node for usage in usages for node in usage.imports):
            for alias in node.names:
                names = {name for root, name in attributes if root == bound_by(alias)}
                if isinstance(node, ast.Import):
                    path, level = alias.name.split("."), 0
                else:
                    path, level = [*filter(None, (node.module or "").split("."))], node.level
                    names |= part.names if alias.name == "*" else {alias.name}
                    path.append(alias.name)
                for length in range(not level, len(path) + 1):
                    found = self.library.resolve(file, ".".join(path[:length]), level)
                    if found and found in self.library.sources:
                        yield found, names

    def code(self, file: str, statement: Statement, traced: bool) -> CodeType:
        if (statement, traced) not in self._code:
            node = instrumented(statement.node, file) if traced else statement.node
            try:
                compiled = compile(ast.Module([node], []), file, "exec", _LAZY_ANNOTATIONS, True)
            except SyntaxError as error:  # such as `return` outside a function
                raise syntax_trouble(file, error, error.lineno or node.lineno) from None
            self._code[statement, traced] = compiled
        return self._code[statement, traced]
