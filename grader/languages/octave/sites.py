"""Find the values that a recipe can set: assignments, arguments, written sizes and prompts."""

from dataclasses import dataclass
from typing import Any

from tree_sitter import Node

from grader.languages.discovery.evidence import Site
from grader.languages.external.constants import choices, written_number
from grader.languages.external.marks import Marks
from grader.languages.external.sources import ancestors, line_of, walk
from grader.languages.octave.program_text import Body, ProgramText, targets
from grader.languages.octave.stages import is_open, only_shows, simple_statements

#: A smaller number in a size, an index or a loop's range is part of the scheme, or counts the
#: grids of a study.
_LEAST_INDEX = 8
#: Functions whose arguments lay out a grid, and the least argument that may do so.
_SIZING = dict.fromkeys(("zeros", "ones", "eye", "speye", "sparse", "spdiags"), _LEAST_INDEX)
_SIZING["linspace"] = 0
#: A shorter list of numbers is a pair, such as the ends of a segment, and no series of grids.
_SHORTEST_SERIES = 3
_NO_NUMBER = ("matrix", "cell", "string", "range")


@dataclass(frozen=True, eq=False)
class Marked:
    """A site in the text."""

    index: int
    body: Body
    node: Node


class Sites:
    """The sites of a submission."""

    def __init__(self, text: ProgramText, marks: Marks) -> None:
        self._text, self._marks = text, marks
        self.marked: list[Marked] = []
        for body in (body for body in text.bodies if not text.is_formula(body)):
            self._body = body
            for statement in simple_statements(body):
                if not only_shows(text, body, statement):
                    self._mark_statement(statement)
            for iterator in body.nodes("iterator"):
                self._mark_series(body.source.spelling(iterator.children[0]), iterator.children[-1])
                self._mark_sizes(iterator)

    def _add(self, node: Node, kind: str, name: str, **facts: Any) -> int:
        source = self._body.source
        number = written_number(source.spelling(node), divides_whole=False)
        if number is not None:
            kind = "constant" if name else "literal"
            facts |= {"value": number, "whole": isinstance(number, int)}
        if kind in ("constant", "prompt"):
            facts["choices"] = choices(source.spelling(source.root), name, number)
        facts.setdefault("scope", self._body.name)
        place = {"file": source.name, "line": line_of(node)}
        index = self._marks.add_site(Site(key="", kind=kind, name=name[:100], **place, **facts))
        self.marked.append(Marked(index, self._body, node))
        return index

    def _mark_statement(self, statement: Node) -> None:
        body, source = self._body, self._body.source
        right = statement.child_by_field_name("right")
        name = "".join(targets(source, statement)[:1]) if right else ""
        calls = {
            call: source.spelling(call.children[0]) for call in walk(statement, "function_call")
        }
        if prompts := [call for call, callee in calls.items() if callee == "input"]:
            self._add(prompts[0], "prompt", name.rpartition(".")[2])
            return
        if is_open(self._text, body, statement):
            if right and source.spelling(statement).replace(" ", "").startswith(f"{name}="):
                self._mark_value(name.rpartition(".")[2], right)
            for call, callee in calls.items():
                self._mark_arguments(call, callee)
        self._mark_sizes(statement)

    def _mark_value(self, name: str, value: Node) -> None:
        makes_array = self._body.source.spelling(value).startswith(tuple(_SIZING))
        if value.type not in _NO_NUMBER and not makes_array:
            self._add(value, "computed", name)
        self._mark_series(name, value)

    def _mark_series(self, name: str, value: Node) -> None:
        """The grids of a study: one setting replaces each."""
        rows = value.named_children if value.type == "matrix" else []
        items = [item for row in rows for item in row.named_children]
        numbers = [
            written_number(self._body.source.spelling(i), divides_whole=False) for i in items
        ]
        if len(items) >= _SHORTEST_SERIES and all(number and number > 0 for number in numbers):
            index = self._add(items[0], "constant", name)
            self.marked += [Marked(index, self._body, item) for item in items[1:]]

    def _mark_arguments(self, call: Node, name: str) -> None:
        callee = None if name in self._body.variables else self._text.named(name, self._body.source)
        if callee and self._text.works(callee):
            for node, parameter in zip(_arguments(call), callee.parameters, strict=False):
                if node.type not in (*_NO_NUMBER, "spread_operator"):
                    self._add(node, "parameter", parameter, scope=callee.name)

    def _mark_sizes(self, statement: Node) -> None:
        """The numbers that are written into a range, a size or an index."""
        source = self._body.source
        taken = {marked.node for marked in self.marked if marked.body is self._body}
        for node in walk(statement, "number", outside=("lambda",)):
            around = node.parent
            if around and around.type == "arguments":
                callee = source.spelling(next(ancestors(around)).children[0])
                least = _LEAST_INDEX if callee in self._body.variables else _SIZING.get(callee)
            elif around and around.type == "range":
                least = 0 if around.named_child_count == 3 else _LEAST_INDEX
            else:
                continue
            number = written_number(source.spelling(node))
            if number and least is not None and number >= least and node not in taken:
                self._add(node, "literal", "")


def _arguments(call: Node) -> list[Node]:
    listed = next((child for child in call.named_children if child.type == "arguments"), None)
    return [n for n in listed.named_children if n.type != "line_continuation"] if listed else []
