"""What a statement does with the arrays that it names: reads them, changes them, prints them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from tree_sitter import Node

from grader.languages.c.arrays import Arrays
from grader.languages.c.declarations import SIMPLE_STATEMENTS, Declarations, Variable, callee_of
from grader.languages.external.sources import Source, ancestors, walk
from grader.languages.external.stencils import solves

_PRINTS = re.compile(r"^[\w:]+ ?<<|printf|fwrite|plot")
_PRINTING = frozenset({"cout", "printf", "fprintf", "printf_s", "fprintf_s", "fwrite", "ofstream"})
#: A variable, or a member of one: `u`, `rod.u`, `this->u`.
_PATH = re.compile(r"\w+(?:(?:\.|->)\w+)*")
#: What leads from a name to one of its elements, or to its declaration.
_ELEMENTS = (
    "subscript_expression", "call_expression", "field_expression", "pointer_declarator",
    "array_declarator", "reference_declarator", "pointer_expression", "parenthesized_expression",
)  # fmt: skip


@dataclass
class Mention:
    """What one statement, with all those within it, does with an array."""

    variable: Variable
    written: bool = False
    read: bool = False
    shown: bool = False
    solved: bool = False
    #: The student's functions and the strings that stand beside it.
    words: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Mentions:
    """Reads the statements of one file."""

    declared: Declarations
    arrays: Arrays
    source: Source

    def within(self, stage: Node) -> dict[str, Mention]:
        """The arrays that a statement names and that outlive it, by their code."""
        found: dict[str, Mention] = {}
        for statement in walk(stage, *SIMPLE_STATEMENTS, "for_range_loop"):
            head = statement.child_by_field_name("right") or statement
            named = list(self._arrays_in(head, stage))
            words = self._words(head, with_strings=len({array for _, array in named}) == 1)
            prints = bool(named) and self._prints(statement)
            before = (found.get(self.source.spelling(node)) for node, _ in named)
            solved = any(m.solved for m in before if m) or (bool(named) and self._solves(statement))
            for node, variable in named:
                mention = found.setdefault(self.source.spelling(node), Mention(variable))
                assigned = _is_assigned(node)
                written = assigned or _is_handed_over(node)
                mention.written |= written
                mention.solved |= written and solved
                mention.read |= not assigned
                mention.shown |= prints
                mention.words += [word for word in words if word not in mention.words]
        return found

    def _arrays_in(self, statement: Node, stage: Node) -> Iterator[tuple[Node, Variable]]:
        hidden = ("lambda_expression", "qualified_identifier")
        for node in walk(statement, "identifier", "field_expression", outside=hidden):
            variable = self.declared.meaning(self.source, node)
            if not variable or not self.arrays.may_be_array(variable):
                continue
            if _PATH.fullmatch(self.source.spelling(node)) and self._outlives(node, stage):
                yield node, variable

    def _outlives(self, node: Node, stage: Node) -> bool:
        """Whether the variable that a path begins with can still be named after the stage."""
        owner = self.declared.meaning(self.source, next(walk(node, "identifier"), node))
        if owner is None or owner.source is not self.source:
            return True
        if stage.type == "declaration" and owner.declaration == stage:
            return True
        return stage not in ancestors(owner.declarator)

    def _words(self, statement: Node, *, with_strings: bool) -> list[str]:
        calls = walk(statement, "call_expression")
        own = [call for call in calls if self.declared.called(self.source, call)]
        strings = walk(statement, "string_content") if with_strings else ()
        return [
            *(callee_of(self.source, call) for call in own),
            *map(self.source.spelling, strings),
        ]

    def _solves(self, statement: Node) -> bool:
        value = self.source.spelling(statement).partition("=")[2]
        callees = self.declared.led_to(self.source, statement)
        return any(map(solves, [value, *(each.source.spelling(each.body) for each in callees)]))

    def _prints(self, statement: Node) -> bool:
        if _PRINTS.search(self.source.spelling(statement)):
            return True
        return any(_PRINTING & each.words for each in self.declared.led_to(self.source, statement))


def _is_assigned(node: Node) -> bool:
    """Whether the name is that of what a statement declares or assigns, whole or in part."""
    while node.parent and node.parent.type in _ELEMENTS and node.parent.named_children[0] == node:
        node = node.parent
    parent = node.parent
    if parent is None or parent.type not in ("assignment_expression", "init_declarator"):
        return False
    return parent.children[0] == node


def _is_handed_over(node: Node) -> bool:
    """Whether a function or a method is given it, or one of its rows, and so may change it."""
    while node.parent and node.parent.type in ("subscript_expression", "pointer_expression"):
        node = node.parent
    return node.parent is not None and node.parent.type in ("argument_list", "field_expression")
