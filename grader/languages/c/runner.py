"""Carry out orders on a submission's C or C++: one run of an executable for each."""

import posixpath
import re
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import cached_property

import numpy as np
import sympy as sp

from grader.languages.c import diagnostics
from grader.languages.c.building import Builder, Version
from grader.languages.c.compiling import EXECUTABLE, Compiler
from grader.languages.c.declarations import Declarations
from grader.languages.c.entries import callable_definitions, function_of
from grader.languages.c.formulas import KEYBOARD, KEYBOARD_FILE, ORDERS_FILE, orders_file
from grader.languages.c.marking import Rewriter
from grader.languages.c.prompts import command_line
from grader.languages.c.reading import read_sources
from grader.languages.c.toolchain import how_to_install, toolchain
from grader.languages.c.units import scripts_in
from grader.languages.calls import Failure
from grader.languages.external.failures import Failures, Place, missing_tool, quoted
from grader.languages.external.folders import data_files, outputs_in
from grader.languages.external.marks import Marks
from grader.languages.external.orders import Orders, Outcome
from grader.languages.external.report import Report, Tag, read_report
from grader.sandbox.clocks import Clock
from grader.sandbox.commands import Finished, run_command
from reference.message import Message
from variants.limits import Limits

#: Places beyond the last node that a student's array may need: ghost nodes, counting from 1.
_SPARE_PLACES = 8
#: The runtime's last words stand within this much of the end of the output.
_LAST_WORDS_BYTES = 2000
#: Each error of a watched run costs a look for its line.
_MOST_ERRORS = 4
_OVERRUNS = ("tools.fault_index", "tools.fault_crash")


class CRunner:
    """See `Runner`. Nothing is compiled until something is to be run."""

    def __init__(
        self,
        texts: Mapping[str, str],
        files: Mapping[str, bytes],
        limits: Limits,
        *,
        in_cpp: bool,
        confined: bool,
        traced: bool,
    ) -> None:
        """With `traced`, calls of the library are reported."""
        self.sources = read_sources(texts, in_cpp=in_cpp)
        self._files, self._limits, self._confined, self._in_cpp = files, limits, confined, in_cpp
        self._failures = Failures(self.sources, limits)
        declared = Declarations(self.sources)
        self._rewriter = Rewriter(declared, in_cpp, traced)
        self.functions = [function_of(declared, each) for each in callable_definitions(declared)]
        self.scripts = scripts_in(declared)
        self._lines: dict[tuple[bytes, str], list[Place]] = {}
        tools = toolchain(in_cpp)
        self._compiler = tools and Compiler(tools, in_cpp, confined)

    @cached_property
    def builder(self) -> Builder:
        """Needs a compiler."""
        assert self._compiler
        return Builder(self._compiler, self._rewriter, self._files, self._failures)

    @cached_property
    def marks(self) -> Marks:
        """What can be set and watched."""
        return self.builder.preferred.marks if self._compiler else Marks(several_files=False)

    @property
    def notes(self) -> Sequence[Message]:
        """The compiler's warnings of uninitialised variables."""
        return self.builder.notes if self._compiler else ()

    def obstacle(self, file: str, *, marked: bool) -> Failure | None:
        """Why a file cannot be compiled."""
        if not self._compiler:
            return missing_tool("C++" if self._in_cpp else "C", how_to_install())
        built = self.builder.version(file) if marked else self.builder.plain(file)
        return built if isinstance(built, Failure) else None

    def run(self, orders: Orders, allowed: Clock) -> Outcome:
        """Arrays get room for our nodes and, if that is too little, for our layers too."""
        if obstacle := self.obstacle(orders.file, marked=orders.marked):
            return Outcome(errors=(obstacle,))
        if not orders.marked:
            return self._execute(self.builder.plain(orders.file), orders, allowed)
        in_space = max((n for axis, n in orders.intervals.items() if axis != "t"), default=0)
        room, more = self._room(in_space), self._room(max(orders.intervals.values(), default=0))
        outcome = self._run_marked(replace(orders, values={**room, **orders.values}), allowed)
        if more != room and any(error.fault.key in _OVERRUNS for error in outcome.errors):
            return self._run_marked(replace(orders, values={**more, **orders.values}), allowed)
        return outcome

    def _room(self, intervals: int) -> dict[int, int]:
        """New sizes for the arrays that the student made large enough for their own grid only."""
        sites = self.marks.sites
        small = [i for i in self.marks.capacities if (sites[i].value or 0) < intervals + 2]
        return dict.fromkeys(small, intervals + _SPARE_PLACES)

    def _run_marked(self, orders: Orders, allowed: Clock) -> Outcome:
        version = self.builder.version(orders.file)
        assert isinstance(version, Version)
        sites, baked = version.sites, {}
        for index, value in orders.values.items():
            is_number = not isinstance(value, np.ndarray | sp.Lambda) and np.isfinite(value)
            is_fraction = is_number and not float(value).is_integer()
            fits = is_number or (index in sites.functions and isinstance(value, sp.Lambda))
            if not fits or (is_fraction and index in sites.whole_variables):
                return Outcome(errors=(self._cannot_hold(index),))
            if index in sites.baked or (is_fraction and index in sites.whole_macros):
                baked[index] = float(value)
        outcome = self._execute(self.builder.marked(orders.file, version, baked), orders, allowed)
        # A baked site is no code, and cannot report itself.
        values = {index: self.marks.sites[index].value for index in sorted(sites.baked)} | baked
        read = [(Tag.READING, np.array([i, 1.0, v])) for i, v in values.items() if v is not None]
        return replace(outcome, report=Report([*read, *outcome.report.records]))

    def _cannot_hold(self, index: int) -> Failure:
        site = self.marks.sites[index]
        keys = ("tools.cannot_hold", "run.fault_recipe")
        return self._failures.for_review((site.file, site.line), *keys, name=quoted(site.key))

    def _execute(self, executable: bytes | Failure, orders: Orders, allowed: Clock) -> Outcome:
        if isinstance(executable, Failure):
            return Outcome(errors=(executable,))
        with self._started(executable, orders, allowed) as run:
            report = read_report(run.scratch)
        faults = [text.partition(" ")[::2] for text in report.errors[:_MOST_ERRORS]]
        if run.stopped:  # where the runtime was asked to say that it is
            faults = [(run.stopped, addresses) for _, addresses in faults[-1:] or [("", "")]]
        elif not faults and not list(report.of(Tag.END)):
            faults = [("crash", "")]
        home = (orders.file, orders.function.line if orders.function else 0)
        said = run.output[-_LAST_WORDS_BYTES:].decode("utf-8", "replace")
        errors = tuple(
            diagnostics.run_error(self._failures, kind, self._frames(executable, at), home, said)
            for kind, at in faults
        )
        return Outcome(report, errors, run.taken)

    def _started(
        self, executable: bytes, orders: Orders, allowed: Clock
    ) -> AbstractContextManager[Finished]:
        assert self._compiler
        entry = self.functions.index(orders.function) if orders.function else -1
        files = data_files(self._files, orders.file, self.sources)
        files |= {EXECUTABLE: executable, KEYBOARD_FILE: KEYBOARD}
        files[ORDERS_FILE] = orders_file(orders, entry, self.marks if orders.marked else None)
        command = [EXECUTABLE, *command_line(self.sources[orders.file])]
        profile = self._compiler.tools.running
        return run_command(profile, command, files, self._limits, allowed, confined=self._confined)

    def _frames(self, executable: bytes, addresses: str) -> list[Place]:
        """The student's lines among the addresses. The long ones lie in shared libraries."""
        assert self._compiler
        own = re.findall(r"\b[0-9a-f]{5,8}\b", addresses)
        key = (executable, " ".join(own))
        if key not in self._lines:
            found = (
                re.match(r"(.*):(\d+)", line) for line in self._compiler.lines_at(executable, own)
            )
            places = ((posixpath.normpath(quoted(m[1])), int(m[2])) for m in found if m)
            self._lines[key] = [
                (file, line)
                for file, line in places
                if file in self.sources and 0 < line <= len(self.sources[file].lines)
            ]
        return self._lines[key]

    def printed(self, file: str, allowed: Clock) -> dict[str, bytes]:
        """What a program prints and writes."""
        runs_as_it_is = self._compiler and not command_line(self.sources[file])
        if not (executable := runs_as_it_is and self.builder.printing(file)):
            return {}
        with self._started(executable, Orders(file), allowed) as run:
            return {} if run.stopped else outputs_in(run.scratch, self._files, file, run.output)

    def close(self) -> None:
        """No process outlives its run."""
