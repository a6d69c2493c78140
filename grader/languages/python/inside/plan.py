"""What to run of each of the student's files, for one function or one recipe."""

import __future__

import ast
import contextlib
import functools
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from types import CodeType

from .library import Library, syntax_trouble
from .names import bound_by, root_name
from .old_libraries import tolerant
from .preparation import Goal
from .settings import with_settings
from .slicing import Slice, slice_for
from .statements import Statement, defined_in
from .tracing import instrumented
from .trouble import Trouble
from .unpacking import with_unpacking

#: Annotations are never evaluated, so `x: NDArray` needs no import.
_LAZY_ANNOTATIONS = __future__.annotations.compiler_flag
#: Stands among the called names of a file that is imported for its data alone: it is no script.
_IMPORT = "<import>"


@dataclass
class Plan:
    library: Library
    #: The program's names that a recipe sets, each with the program's names that its value reads.
    settings: Mapping[str, set[str]]
    solvers: frozenset[str]
    slices: dict[str, Slice] = field(default_factory=dict)

    def start(self, file: str, wanted: Collection[str], called: Collection[str]) -> None:
        self._slice(file, Goal(frozenset(wanted), frozenset(called), self.solvers))
        if pinned := frozenset(self._setting_up_others(file)):
            self._slice(file, replace(self.slices[file].goal, pinned=pinned))

    def _setting_up_others(self, file: str) -> Iterator[int]:
        """The lines of `config.N = 10` and `config.setup()`, above the first run of a solver."""
        others = [part for name, part in self.slices.items() if name != file]
        statements = self.library.module(file).statements if others else []
        imported = {name for s in statements if s.usage.imports for name in s.usage.binds}
        for statement in statements:
            if statement.node.lineno >= self.slices[file].first_run:
                return
            match statement.node:
                case ast.Assign(targets=[ast.Attribute(attr=name) as path]):
                    needed = not statement.guarded and any(name in part.names for part in others)
                case ast.Expr(
                    value=ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name) as path)
                ):
                    needed = any(part.is_prepared_by(name) for part in others)
                case _:
                    continue
            if needed and root_name(path) in imported:
                yield statement.node.lineno

    def include(self, file: str, wanted: Collection[str]) -> None:
        """Add a file that is imported for these names. Raises Trouble for a syntax error."""
        if file in self.slices:
            goal = self.slices[file].goal
        else:
            goal = Goal(frozenset(), frozenset({_IMPORT}), self.solvers)
        if file not in self.slices or not goal.wanted.issuperset(wanted):
            functions = defined_in(self.library.module(file).statements).intersection(wanted)
            called = goal.called | functions if goal.called else goal.called
            self._slice(file, replace(goal, wanted=goal.wanted.union(wanted), called=called))

    def supply(self, name: str) -> bool:
        """Let a run of the solver, such as `main()`, give a value to a name that was missed."""
        for file, part in self.slices.items():
            if name in part.withheld - part.goal.missed:
                self._slice(file, replace(part.goal, missed=part.goal.missed | {name}))
                return True
        return False

    def _slice(self, file: str, goal: Goal) -> None:
        main = file == next(iter(self.slices), file)
        statements = with_settings(self.library.module(file).statements, self.settings, main)
        part = self.slices[file] = slice_for(statements, goal)
        for imported, names in self._imports(file, part):
            with contextlib.suppress(Trouble):  # it is raised if the import is ever run
                self.include(imported, names)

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


@functools.cache
def code_of(file: str, statement: Statement, traced: bool) -> CodeType:
    """The statement, compiled once. Raises Trouble for a syntax error."""
    return compiled(file, statement.node, traced)


def compiled(file: str, node: ast.stmt, traced: bool) -> CodeType:
    """The code of a top-level statement. If `traced`, it reports its library calls."""
    node = with_unpacking(instrumented(node, file) if traced else node)
    try:
        code: CodeType = compile(tolerant(ast.Module([node], [])), file, "exec", _LAZY_ANNOTATIONS)
    except SyntaxError as error:  # such as `return` outside a function
        raise syntax_trouble(file, error, error.lineno or node.lineno) from None
    return code
