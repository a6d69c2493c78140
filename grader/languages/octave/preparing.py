"""Write out the files that Octave runs: the student's, with the marks that one kind of run needs.

A mark costs as much as two of the student's own operations, so a run gets no more than it uses.
"""

import posixpath
import re
from dataclasses import dataclass
from functools import cache
from importlib.resources import files as package_files
from pathlib import PurePosixPath

from tree_sitter import Node

from grader.languages.external.constants import with_all_digits
from grader.languages.external.marks import Marks
from grader.languages.external.orders import Orders
from grader.languages.external.sources import Edits, Source, blanked, contains, walk
from grader.languages.octave import stages as staging
from grader.languages.octave.program_text import DEFINITION, LOOPS, Body, ProgramText
from grader.languages.octave.sites import Sites
from grader.languages.octave.stand_ins import GRAPHICS, PRINTING, stand_ins

#: The folder of all the code, which is on Octave's path.
CODE_FOLDER = "gridmark"
#: In the time of one pass of a loop, Octave fills this many values of a new matrix,
_MAKING, _VALUES_PER_PASS = frozenset({"zeros", "ones", "eye", "diag", "toeplitz"}), 2000
#: and gets through this much of the n^3 that an operation on a full matrix takes.
_OPERATIONS_PER_PASS = {"\\": 100_000, "inv": 50_000, "lu": 100_000, "eig": 3000, "expm": 5000}
_READING = frozenset({"load", "fscanf", "dlmread", "csvread", "readmatrix", "importdata"})


@dataclass(frozen=True)
class Version:
    """What tells one text of the program from another."""

    #: The folder whose functions come first, where several have one name.
    folder: str
    #: All marks are made.
    watched: bool = False
    sites: frozenset[int] = frozenset()
    skip: frozenset[int] = frozenset()
    #: The watch that is the result.
    take: int | None = None
    traced: bool = False
    #: What it prints is wanted, in full.
    prints: bool = False

    @classmethod
    def of(cls, orders: Orders) -> "Version":
        """The version that can carry out these orders."""
        folder = posixpath.dirname(orders.file)
        if orders.budget:
            return cls(folder, watched=True)
        take = orders.take[0] if orders.take else None
        return cls(folder, False, frozenset(orders.values), orders.skip, take, orders.trace)


class Preparer:
    """Holds a submission's marks, and makes each version of its files."""

    def __init__(self, text: ProgramText) -> None:
        self._text = text
        self.marks = Marks(len(text.sources) > 1)
        self.stages, self._sites = staging.Stages(text, self.marks), Sites(text, self.marks)
        self.marks.finish()
        self._words = frozenset(word for body in text.bodies for word in body.words)

    def script_name(self, file: str) -> str:
        """The name under which a file is run. Its own may be no name to Octave."""
        return f"gridmark_file_{list(self._text.sources).index(file)}"

    def definitions_name(self, file: str) -> str:
        """That of the script which defines the file's functions, on their own lines."""
        return f"gridmark_functions_{list(self._text.sources).index(file)}"

    def origins(self, version: Version) -> dict[str, str]:
        """The student's file for each name under which its code is written out."""
        found: dict[str, str] = {}
        nearest_last = sorted(
            self._text.sources, key=lambda f: posixpath.dirname(f) == version.folder
        )
        for file in nearest_last:
            found |= dict.fromkeys((self.script_name(file), self.definitions_name(file)), file)
            if self._is_called_by_name(file):
                found[PurePosixPath(file).stem] = file
        return found

    def _is_called_by_name(self, file: str) -> bool:
        """A function file may be. A script is only if another file names it: it may be `plot.m`."""
        stem = PurePosixPath(file).stem
        if not re.fullmatch(r"(?a)[A-Za-z]\w*", stem):
            return False
        others = (body for body in self._text.bodies if body.source.name != file)
        is_named = any(stem in body.words - body.variables for body in others)
        return is_named or bool(self._text.heads[file].name)

    def files(self, version: Version) -> dict[str, bytes]:
        """All the code of a version, by its path."""
        edits = {name: Edits(source) for name, source in self._text.sources.items()}
        self._mark(version, edits)
        found = {**_runtime(), **stand_ins(self._words)}
        for name, file in self.origins(version).items():
            source, wanted = self._text.sources[file], name == self.definitions_name(file)
            write = self._definitions if wanted else self._runnable
            found[f"{name}.m"] = write(source, edits[file])
        return {f"{CODE_FOLDER}/{name}": content for name, content in found.items()}

    def _runnable(self, source: Source, edits: Edits) -> bytes:
        """Octave needs a script's functions defined before it runs, and MATLAB has them last."""
        if self._text.heads[source.name].name:
            return edits.applied()
        pieces, position = [f"{self.definitions_name(source.name)}; ".encode()], 0
        for node in _outer_definitions(source):
            pieces += [edits.between(position, node.start_byte), blanked(_code(source, node))]
            position = node.end_byte
        return b"".join([*pieces, edits.between(position, len(source.code))])

    def _definitions(self, source: Source, edits: Edits) -> bytes:
        pieces, position = [b"1; "], 0
        for node in _outer_definitions(source):
            if not any(inner is not node for inner in walk(node, DEFINITION)):
                ending = b"" if _has_end(node) else b"; end;"
                pieces.append(blanked(source.code[position : node.start_byte]))
                position = node.start_byte + len(_code(source, node).rstrip())
                pieces += [edits.between(node.start_byte, position), ending]
        return b"".join([*pieces, b"\n"])

    def _mark(self, version: Version, edits: dict[str, Edits]) -> None:
        taken = None if version.take is None else self.marks.watches[version.take].stage
        for stage in sorted(self.stages.marked, key=lambda stage: not stage.is_return):
            changes = edits[stage.body.source.name]
            if stage.index in version.skip:
                changes.replace(stage.node, "[]")
            elif version.watched or stage.index == taken:
                self._mark_stage(stage, changes, goes_on=version.watched)
        for body, node, index in self.stages.calls if version.traced else ():
            edits[body.source.name].wrap(node, f'gridmark_record ("CALL", {index}); ')
        for body in self._text.bodies:
            self._quieten(body, edits[body.source.name], version)
            if version.watched:
                self._count_work(body, edits[body.source.name])
        self._mark_sites(version, edits)

    def _count_work(self, body: Body, edits: Edits) -> None:
        for loop in body.nodes(*LOOPS):
            self._count_passes(loop, edits)
        _count_dense_work(body, edits)

    def _mark_sites(self, version: Version, edits: dict[str, Edits]) -> None:
        for site in self._sites.marked:
            changes = edits[site.body.source.name]
            if self.marks.sites[site.index].kind == "prompt":
                changes.replace(site.node, f"gridmark_answer({site.index + 1})")
            elif version.watched or site.index in version.sites:
                changes.wrap(site.node, f"gridmark_site({site.index + 1},", ")")

    def _mark_stage(self, stage: staging.Marked, edits: Edits, *, goes_on: bool) -> None:
        number, outermost = stage.index + 1, self.marks.stages[stage.index].outermost
        enter, leave = f"gridmark_enter({number}, {int(outermost)})", f"gridmark_leave({number})"
        if stage.is_return:
            edits.wrap(stage.node, "", f"; {enter}; {leave};")
        elif outermost and goes_on:
            failed = f"catch gridmark_error; gridmark_leave({number}, gridmark_error); end"
            edits.wrap(stage.node, f"if {enter}, try, ", f"; {leave}; {failed}; end")
        else:
            edits.wrap(stage.node, f"if {enter}, ", f"; {leave}; end")

    def _quieten(self, body: Body, edits: Edits, version: Version) -> None:
        """Leave out what only draws or prints. What also computes may fail without harm."""
        source, text = body.source, self._text
        keeps_printing = version.prints or not _READING.isdisjoint(self._words)
        for node in staging.simple_statements(body):
            names = set(map(source.spelling, walk(node, "identifier", "command_name")))
            draws = any(
                not text.named(name, source) for name in (names & GRAPHICS) - body.variables
            )
            if staging.only_shows(text, body, node):
                kept = text.calls_work(source, node) or (keeps_printing and names & PRINTING)
                if not kept:
                    edits.replace(node, "[];")
                    continue
                for string in walk(node, "string") if version.prints else ():
                    edits.replace(
                        string, with_all_digits(_code(source, string).decode("utf-8", "replace"))
                    )
            elif not draws:
                edits.wrap(node, "", "" if version.prints else ";")
                continue
            edits.wrap(node, "try, ", "; end")

    def _count_passes(self, loop: Node, edits: Edits) -> None:
        staged = (s.index + 1 for s in self.stages.marked if s.node == loop and not s.is_return)
        number, iterator = next(staged, 0), loop.named_children[0]
        block = next((child for child in loop.children if child.type == "block"), None)
        if iterator.type == "iterator" and not contains(
            loop, "break_statement", "return_statement"
        ):
            edits.wrap(iterator.children[-1], f"gridmark_loop({number},", ")")
        elif block:
            edits.wrap(block, f" gridmark_loop({number},1); ", outermost=True)


def _count_dense_work(body: Body, edits: Edits) -> None:
    for node in body.nodes("function_call", "binary_operator"):
        name = body.source.spelling(node.children[node.type == "binary_operator"])
        if name in _MAKING - body.variables:
            edits.wrap(node, "gridmark_dense(", f",1,{_VALUES_PER_PASS})")
        elif name in _OPERATIONS_PER_PASS.keys() - body.variables:
            given = next(walk(node, "arguments"), node) if name != "\\" else node
            edits.wrap(given.children[0], "gridmark_dense(", f",1.5,{_OPERATIONS_PER_PASS[name]})")


def _outer_definitions(source: Source) -> list[Node]:
    return list(walk(source.root, DEFINITION, outside=(DEFINITION,)))


def _code(source: Source, node: Node) -> bytes:
    return source.code[node.start_byte : node.end_byte]


def _has_end(definition: Node) -> bool:
    return any(child.type == "end" for child in definition.children)


@cache
def _runtime() -> dict[str, bytes]:
    folder = package_files(__package__) / "runtime"
    return {entry.name: entry.read_bytes() for entry in folder.iterdir() if entry.is_file()}
