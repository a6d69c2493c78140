"""Get an executable for a file: the first version of the text that compiles, kept for reuse."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from grader.languages.c import diagnostics
from grader.languages.c.compiling import Compiled, Compiler
from grader.languages.c.marking import Rewriter
from grader.languages.c.reading import RUNTIME_FOLDER
from grader.languages.c.sites import Sites
from grader.languages.c.units import Unit, unit_for
from grader.languages.calls import Failure
from grader.languages.external.failures import Failures
from grader.languages.external.marks import Marks
from reference.message import Message

#: A program whose grid is baked in is compiled for each grid. No submission gets more than this.
_MOST_COMPILATIONS = 120
#: What another compiler may have accepted, because its headers include more.
_UNDECLARED = re.compile(
    r"not declared|not a member of|does not name a|undeclared|incomplete type|has not been declared"
)


@dataclass(frozen=True, eq=False)
class Version:
    """The marked text of all files, in one style."""

    texts: Mapping[str, bytes]
    marks: Marks
    sites: Sites


class Builder:
    """The executables of one submission."""

    def __init__(
        self, compiler: Compiler, rewriter: Rewriter, files: Mapping[str, bytes], failures: Failures
    ) -> None:
        self._compiler, self._rewriter = compiler, rewriter
        self._files, self._failures = files, failures
        self._units: dict[str, Unit] = {}
        self._plain: dict[Unit, bytes | Failure] = {}
        self._versions: dict[Unit, Version | Failure] = {}
        self._marked: dict[tuple[object, ...], bytes | Failure] = {}
        self._needs_usual_headers: set[Unit] = set()
        self.compilations = 0
        self.notes: list[Message] = []

    @cached_property
    def preferred(self) -> Version:
        """The version whose arrays follow the grid without a new compilation."""
        return Version(*self._rewriter.marked(fixed=False))

    def plain(self, file: str) -> bytes | Failure:
        """The program as it was written."""
        unit = self._unit(file)
        if unit not in self._plain:
            compiled = self._compile(unit, self._rewriter.plain())
            if not compiled.product and "gridmark_entry" in compiled.said:
                compiled = self._compile(unit, self._rewriter.plain(entries=False))
            self._plain[unit] = compiled.product or self._failure(unit, compiled)
        return self._plain[unit]

    def printing(self, file: str) -> bytes | None:
        """The program that prints all its digits."""
        headers = ["digits.hpp"] * self._compiler.in_cpp
        return self._compile(self._unit(file), self._rewriter.printing(), *headers).product

    def version(self, file: str) -> Version | Failure:
        """The marked text that compiles, or else the student's own error if they have one."""
        unit = self._unit(file)
        if unit not in self._versions:
            self._versions[unit] = self._first_that_compiles(file)
        return self._versions[unit]

    def marked(self, file: str, version: Version, baked: dict[int, float]) -> bytes | Failure:
        """A marked version, with some values baked in."""
        unit = self._unit(file)
        key = (unit, version, *sorted(baked.items()))
        if key not in self._marked:
            header = {f"{RUNTIME_FOLDER}/baked.h": version.sites.definitions(baked)}
            compiled = self._compile(unit, {**version.texts, **header})
            self._marked[key] = compiled.product or diagnostics.unmarkable(self._failures, file)
        return self._marked[key]

    def _first_that_compiles(self, file: str) -> Version | Failure:
        failure = self.marked(file, self.preferred, {})
        if not isinstance(failure, Failure):
            return self.preferred
        if isinstance(own := self.plain(file), Failure):
            return own
        for fixed in (False, True):
            version = Version(*self._rewriter.marked(fixed=fixed, entries=False))
            if not isinstance(self.marked(file, version, {}), Failure):
                return version
        return failure

    def _unit(self, file: str) -> Unit:
        if file not in self._units:
            self._units[file] = unit_for(self._rewriter.declared, file)
        return self._units[file]

    def _compile(self, unit: Unit, texts: Mapping[str, bytes], *headers: str) -> Compiled:
        if self.compilations >= _MOST_COMPILATIONS:
            return Compiled(None, "")
        self.compilations += 1
        files, usual = {**self._files, **texts}, unit in self._needs_usual_headers
        compiled = self._compiler.program(files, unit, ["usual.h"] * usual + [*headers])
        if not compiled.product and not usual and _UNDECLARED.search(compiled.said):
            second = self._compiler.program(files, unit, ["usual.h", *headers])
            if second.product:
                self._needs_usual_headers.add(unit)
                compiled = second
        if compiled.product:
            found = diagnostics.uninitialised(self._failures, compiled.said)
            self.notes += [note for note in found if note not in self.notes]
        return compiled

    def _failure(self, unit: Unit, compiled: Compiled) -> Failure:
        foreign = diagnostics.made_elsewhere(self._files, self._rewriter.declared.sources)
        return diagnostics.compile_error(self._failures, unit.compiled[0], compiled.said, foreign)
