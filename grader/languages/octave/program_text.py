"""The scripts and functions that the files hold, and which of them do real work."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath
from typing import Literal

from tree_sitter import Node

from grader.languages.discovery.vocabulary import grid_role
from grader.languages.external.marks import Function, Parameter
from grader.languages.external.sources import Source, contains, line_of, walk

LOOPS = ("for_statement", "while_statement")
DEFINITION = "function_definition"
#: A function with no loop and no more statements than this is a formula.
_FORMULA_STATEMENTS = 3
_SOLVING = re.compile(r"\\|\b(?:inv|linsolve|mldivide|lu|pcg|gmres)\b")


@dataclass(frozen=True, eq=False)
class Body:
    """A function, or the top level of a script."""

    source: Source
    node: Node
    #: The name that it is called by: its file's, for the first function there. Empty for a script.
    name: str
    parameters: tuple[str, ...] = ()
    outputs: tuple[str, ...] = ()
    #: It is the function that its file is named for.
    is_primary: bool = False

    def nodes(self, *kinds: str) -> Iterator[Node]:
        """Its own nodes of these types, and not those of the functions within it."""
        return (n for n in walk(self.node, *kinds, outside=(DEFINITION,)) if n.type != DEFINITION)

    @property
    def statements(self) -> list[Node]:
        """Its outermost statements."""
        holders = (
            [n for n in self.node.named_children if n.type == "block"] if self.name else [self.node]
        )
        ignored = (DEFINITION, "comment", "line_continuation")
        return [n for holder in holders for n in holder.named_children if n.type not in ignored]

    @cached_property
    def words(self) -> frozenset[str]:
        """The names in it."""
        return frozenset(map(self.source.spelling, self.nodes("identifier", "command_name")))

    @cached_property
    def assigned(self) -> frozenset[str]:
        """The variables that it assigns, whole or in part."""
        changed = (targets(self.source, node) for node in self.nodes("assignment"))
        return frozenset(name.partition(".")[0] for names in changed for name in names)

    @cached_property
    def globals(self) -> frozenset[str]:
        """The variables that it declares global."""
        declared = (statement.named_children for statement in self.nodes("global_operator"))
        return frozenset(self.source.spelling(name) for names in declared for name in names)

    @cached_property
    def variables(self) -> frozenset[str]:
        """The names that it assigns or is given."""
        return self.assigned.union(self.globals, self.parameters)

    @cached_property
    def required(self) -> int:
        """How many arguments it needs: it may test `nargin` and supply the rest."""
        tests = re.findall(r"nargin ?(<=|<|==) ?(\d+)", self.source.spelling(self.node))
        counts = [int(number) - (sign == "<") for sign, number in tests]
        return min([*counts, len([name for name in self.parameters if name != "varargin"])])


def targets(source: Source, assignment: Node) -> list[str]:
    """What an assignment changes: `u` in `u(i) = 0`, `s.u` in `s.u = 0`, and each of `[x, u]`."""
    left = assignment.child_by_field_name("left")
    each = left.named_children if left and left.type == "multioutput_variable" else [left]
    found = (re.match(r"[A-Za-z]\w*(?:\.\w+)*", source.spelling(node)) for node in each)
    return [name[0] for name in found if name]


class ProgramText:
    """All the bodies of a submission."""

    def __init__(self, sources: Mapping[str, Source]) -> None:
        self.sources = sources
        self.bodies = [body for source in sources.values() for body in _bodies(source)]
        #: The first body of each file: its script, or its primary function.
        self.heads = {body.source.name: body for body in reversed(self.bodies)}

    def named(self, name: str, caller: Source) -> Body | None:
        """The function or script of the student's that a name means in a file."""
        local = (b for b in self.bodies if b.source is caller and b.name == name)
        folder = PurePosixPath(caller.name).parent
        files = [
            file for file in self.heads if PurePosixPath(file).stem == name and file != caller.name
        ]
        files.sort(key=lambda file: PurePosixPath(file).parent != folder)
        return next(local, None) or next((self.heads[file] for file in files), None)

    def reached(self, start: Body) -> list[Body]:
        """A body, and all the student's that it may lead to."""
        found = [start]
        for caller in found:
            for word in sorted((caller.words - caller.variables) & self._names):
                if (body := self.named(word, caller.source)) and body not in found:
                    found.append(body)
        return found

    @cached_property
    def _names(self) -> set[str]:
        return {body.name for body in self.bodies} | {
            PurePosixPath(file).stem for file in self.heads
        }

    def works(self, body: Body) -> bool:
        """Whether it has a loop or solves a system, or leads to something that does."""
        return body in self._working

    @cached_property
    def _working(self) -> set[Body]:
        def is_busy(body: Body) -> bool:
            operators = (
                body.source.spelling(n) for n in body.nodes("binary_operator", "function_call")
            )
            return any(body.nodes(*LOOPS)) or any(map(_SOLVING.search, operators))

        busy = set(filter(is_busy, self.bodies))
        return {body for body in self.bodies if busy.intersection(self.reached(body))}

    def is_formula(self, body: Body) -> bool:
        """Whether it is a short function that may be called at each node."""
        if not body.name or self.works(body):
            return False
        return len(body.statements) <= _FORMULA_STATEMENTS or not contains(body.node, "range")

    def callees(self, source: Source, node: Node) -> list[Body]:
        """The functions and scripts of the student's that a statement names."""
        words = set(map(source.spelling, walk(node, "identifier", "command_name"))) & self._names
        return [body for word in sorted(words) if (body := self.named(word, source))]

    def calls_work(self, source: Source, node: Node) -> bool:
        """Whether a statement names one that works."""
        return any(map(self.works, self.callees(source, node)))

    def codes(self, source: Source, node: Node) -> Iterator[str]:
        """The code of a statement, and of all that it leads to."""
        yield source.spelling(node)
        for callee in self.callees(source, node):
            yield from (body.source.spelling(body.node) for body in self.reached(callee))

    @cached_property
    def scripts(self) -> list[str]:
        """The files that work when they are run, and that no other file runs."""
        called = {
            b
            for head in self.heads.values()
            for b in self.reached(head)
            if b.source is not head.source
        }
        heads = (self.heads[name] for name in self.sources)
        return [
            h.source.name for h in heads if not h.required and self.works(h) and h not in called
        ]

    def function_of(self, body: Body) -> Function:
        """A function as the language-free side knows it."""
        parameters = tuple(
            Parameter(name, "any", optional=position >= body.required, guess=_guess(body, name))
            for position, name in enumerate(body.parameters)
            if name != "varargin"
        )
        reached = self.reached(body)
        code = tuple(line for each in reached for line in each.source.lines_of(each.node))
        own = {name for each in reached for name in each.globals & each.assigned}
        elsewhere = {name for each in self.bodies for name in each.globals & each.assigned} - own
        needs = min((name for each in reached for name in each.globals & elsewhere), default="")
        file, line = body.source.name, line_of(body.node)
        return Function(body.name, file, line, parameters, self.works(body), code, needs)


def _guess(body: Body, name: str) -> Literal["number", "count", "array", "function"]:
    """Brackets follow an array and a function alike. An array is indexed by whole numbers."""
    code = body.source.spelling(body.node)
    applied = re.findall(rf"\b{re.escape(name)} ?\(([^()]*)", code)
    by_index = any(
        re.fullmatch(r"[-+\d :,ijknm]*[ijknm:][-+\d :,]*|.*\bend\b.*", a) for a in applied
    )
    if by_index or re.search(rf"\b(?:length|numel|size) ?\( ?{re.escape(name)}\b", code):
        return "array"
    if applied:
        return "function"
    is_length_or_conductivity = name in ("l", "L", "k")
    return "count" if grid_role(name)[0] == "count" and not is_length_or_conductivity else "number"


def _bodies(source: Source) -> Iterator[Body]:
    script = Body(source, source.root, "")
    definitions = list(walk(source.root, DEFINITION))
    is_script = bool(script.statements) or not definitions
    if is_script:
        yield script
    for node in definitions:
        parts = {child.type: child for child in node.named_children}
        listed = parts.get("function_arguments")
        given = [source.spelling(each) for each in listed.named_children] if listed else []
        outputs = walk(parts["function_output"], "identifier") if "function_output" in parts else ()
        name = source.spelling(node.child_by_field_name("name"))
        stem = PurePosixPath(source.name).stem
        is_primary = node is definitions[0] and not is_script
        yield Body(
            source,
            node,
            stem if is_primary and stem.isidentifier() and stem.isascii() else name,
            tuple(word for word in given if word != "..."),
            tuple(map(source.spelling, outputs)),
            is_primary,
        )
