"""A whole submission, rewritten once so that any of its files can be run under a watcher."""

import ast
import collections
import contextlib
import functools
import re
from dataclasses import dataclass
from types import CodeType

from ..library import Library
from ..plan import compiled
from ..statements import Statement, imported_package
from ..trouble import Trouble
from ..unpacking import copied
from .definitions import definitions_in
from .sites import Site, SiteMarker
from .stages import Routine, Stage, StageMarker

#: Work with more files than this has libraries in it, which are slow to look through.
MOST_FILES = 40


@dataclass(frozen=True, eq=False)
class Step:
    """A top-level statement, and what it has been rewritten into."""

    original: Statement
    node: ast.stmt


class Marked:
    """The rewritten statements of each file that parses, with all their sites and stages."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.sites: list[Site] = []
        self.stages: list[Stage] = []
        self.routines: list[Routine] = []
        self.statements: dict[str, list[Statement]] = {}
        for file in sorted(library.sources, key=lambda name: name.count("/"))[:MOST_FILES]:
            with contextlib.suppress(Trouble):
                self.statements[file] = library.module(file).statements
        self.definitions = definitions_in(s.node for each in self.statements.values() for s in each)
        self.steps = {file: self._rewritten(file) for file in self.statements}
        self.labels = [self.label(stage.file, stage.line, stage.ordinal) for stage in self.stages]
        self._name_sites()

    def label(self, file: str, line: int, ordinal: int = 1) -> str:
        """A line as a recipe names it: `12`, `tools.py:12`, or `12.2` after a semicolon."""
        return f"{self.prefix(file)}{line}" + (f".{ordinal}" if ordinal > 1 else "")

    def prefix(self, file: str) -> str:
        """What stands before the file's line numbers. Commas part the lines of a recipe."""
        return f"{file.replace(',', '')}:" if len(self.library.sources) > 1 else ""

    def sites_for(self, key: str) -> list[int]:
        """The sites that a key of `set` means: one by its own key, or all of a variable's."""
        own = [index for index, site in enumerate(self.sites) if site.key == key]
        return own or [index for index, site in enumerate(self.sites) if _variable(site) == key]

    def _rewritten(self, file: str) -> list[Step]:
        sites = SiteMarker(file, self.definitions, self.sites)
        stages = StageMarker(file, self.definitions, self.stages, self.routines)
        steps = []
        for statement in self.statements[file]:
            if statement.starred or imported_package(statement.node) == "__future__":
                steps.append(Step(statement, statement.node))
                continue
            holder = ast.Module([copied(statement.node)], [])
            sites.generic_visit(holder)
            steps += [Step(statement, stages.staged(node)) for node in holder.body]
        return steps

    def _name_sites(self) -> None:
        """`N` or `solve.N` where that is one site; else `N@12`, then `N@12.2` on the same line."""
        variables = collections.Counter(map(_variable, self.sites))
        seen = collections.Counter[tuple[str, str, int]]()
        for site in self.sites:
            name = site.name or re.sub(r"\.0$", "", f"{site.value:g}")
            seen[name, site.file, site.line] += 1
            label = self.label(site.file, site.line, seen[name, site.file, site.line])
            alone = site.name.isidentifier() and variables[_variable(site)] == 1
            site.key = _variable(site) if alone else f"{name}@{label}"


def _variable(site: Site) -> str:
    return f"{site.scope}.{site.name}" if site.scope else site.name


@functools.cache
def marked(library: Library) -> Marked:
    """The submission's one rewritten form."""
    return Marked(library)


@functools.cache
def code_of_step(file: str, step: Step, traced: bool) -> CodeType:
    """The step, compiled once. Raises Trouble for a syntax error."""
    return compiled(file, step.node, traced)
