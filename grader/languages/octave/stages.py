"""Find the statements after which arrays are looked at, and the calls that the rules concern."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from tree_sitter import Node

from grader.languages.discovery.vocabulary import grid_role
from grader.languages.external.marks import Marks, Stage, Watch, qualified
from grader.languages.external.sources import ancestors, contains, line_of, walk
from grader.languages.external.stencils import solves
from grader.languages.octave.program_text import DEFINITION, LOOPS, Body, ProgramText, targets
from grader.languages.octave.stand_ins import GRAPHICS, PRINTING

_SIMPLE = ("assignment", "function_call", "command")
_MATHEMATICS = re.compile(
    r"a?(?:sin|cos|tan|cot)h?|atan2|expm?|log(?:10|2)?|sqrt|erfc?|gamma|bessel\w|i?fft|eigs?"
    r"|integral|quad\w*|trapz|fzero|interp1|spline|ode\d+\w*|lsode|pdepe|bvp4c"
    r"|inv|pinv|linsolve|mldivide|lu|chol|qr|rref|pcg|gmres|bicg\w*|decomposition"
)
#: A loop that runs over no more values than this, written out, tries schemes or grids in turn.
_FEW_VALUES = re.compile(r"\(?\w+ ?= ?(?:\[.*\]|\{.*\}|[01] ?: ?[1-6])\)?")


@dataclass(frozen=True, eq=False)
class Marked:
    """A stage in the text."""

    index: int
    body: Body
    node: Node
    #: It stands for the end of its function, and comes after the node.
    is_return: bool = False


@dataclass
class _Effects:
    """What a stage does with variables."""

    #: Each that it assigns, with the student's functions that it comes from and their strings.
    written: dict[str, list[str]] = field(default_factory=dict)
    read: set[str] = field(default_factory=set)
    shown: set[str] = field(default_factory=set)
    solved: set[str] = field(default_factory=set)


def simple_statements(body: Body, within: Node | None = None) -> Iterator[Node]:
    """The assignments, calls and commands of a body, or of one statement in it."""
    for node in walk(within or body.node, *_SIMPLE, outside=(DEFINITION,)):
        if node.parent and node.parent.type in ("block", "source_file"):
            yield node


def only_shows(text: ProgramText, body: Body, node: Node) -> bool:
    """Whether a statement is just a call that draws or prints."""
    name = body.source.spelling(node.children[0]) if node.type in _SIMPLE[1:] else ""
    is_library = name not in body.variables and not text.named(name, body.source)
    return name in GRAPHICS | PRINTING and is_library


def is_open(text: ProgramText, body: Body, node: Node) -> bool:
    """Whether every loop round a node is a study, whose few passes are worth watching."""
    return all(_is_study(text, body, loop) for loop in ancestors(node, *LOOPS))


def _is_study(text: ProgramText, body: Body, loop: Node) -> bool:
    """Each pass solves a whole problem: it sets the grid anew, or the loop has a few values."""
    source, block = body.source, next((n for n in loop.children if n.type == "block"), loop)
    head = source.spelling(loop.named_children[0])
    lefts = (source.spelling(n.children[0]) for n in block.named_children if n.type == "assignment")
    names = [name for name in lefts if name.isidentifier() and name not in "ijkml"]
    sets_grid = any(grid_role(name)[0] in ("count", "step") for name in names)
    code = source.spelling(block)
    allocates = re.search(r"\b(?:zeros|linspace) ?\(", code) and re.search("length|numel", head)
    works = contains(block, *LOOPS) or text.calls_work(source, block) or "\\" in code
    return works and bool(sets_grid or allocates or _FEW_VALUES.fullmatch(head))


class Stages:
    """The stages of a submission."""

    def __init__(self, text: ProgramText, marks: Marks) -> None:
        self._text, self._marks = text, marks
        self.marked: list[Marked] = []
        #: For each watch, its variable as the code spells it.
        self.variables: list[str] = []
        #: The statements that call the library's mathematics, each with the index of a call.
        self.calls: list[tuple[Body, Node, int]] = []
        for body in text.bodies:
            if not text.is_formula(body):
                self._mark(body)
            self._mark_calls(body)

    def _mark(self, body: Body) -> None:
        statements = [*simple_statements(body), *body.nodes(*LOOPS)]
        for node in sorted(statements, key=lambda node: (node.end_byte, -node.start_byte)):
            if is_open(self._text, body, node) and not _is_constant(node):
                self._add(body, node)
        if body.outputs and body.statements:
            last = body.statements[-1]
            index = self._marks.add_stage(Stage(body.source.name, last.end_point[0] + 1, body.name))
            self.marked.append(Marked(index, body, last, is_return=True))
            for number, name in enumerate(body.outputs):
                take = f"{body.name}.return" + f"[{number}]" * (len(body.outputs) > 1)
                self._watch(Watch(index, take, written=False, words=(name,)), name)

    def _add(self, body: Body, node: Node) -> None:
        source, text = body.source, self._text
        effects = _Effects()
        for statement in simple_statements(body, node):
            self._note(body, statement, effects)
        is_script = source.name in text.scripts and body is text.heads[source.name]
        stage = Stage(
            source.name,
            line_of(node),
            body.name,
            reads=frozenset(qualified(body.name, name) for name in effects.read),
            shows=frozenset(qualified(body.name, name) for name in effects.shown),
            outermost=is_script and node in body.statements,
        )
        index = self._marks.add_stage(stage)
        self.marked.append(Marked(index, body, node))
        for name in dict.fromkeys([*sorted(effects.shown), *effects.written]):
            words = tuple(dict.fromkeys(effects.written.get(name, ())))
            facts = (name in effects.written, words, name in effects.solved)
            self._watch(Watch(index, qualified(body.name, name), *facts), name)

    def _note(self, body: Body, statement: Node, effects: _Effects) -> None:
        source, text = body.source, self._text
        used = statement.child_by_field_name("right") or statement
        names = self._names_in(body, used)
        read = {name for name in names if name.partition(".")[0] in body.variables}
        effects.read |= read
        if only_shows(text, body, statement):
            effects.shown |= read
        elif statement.type == "assignment":
            called = sorted(name for name in names - body.variables if text.named(name, source))
            strings = [source.spelling(string) for string in walk(used, "string")] if called else []
            for name in targets(source, statement):
                effects.written.setdefault(name, []).extend([*called, *strings])
            if read & effects.solved or any(map(solves, text.codes(source, used))):
                effects.solved.update(targets(source, statement))

    def _names_in(self, body: Body, node: Node) -> set[str]:
        spelt = map(body.source.spelling, walk(node, "identifier", "field_expression"))
        return {name[0] for code in spelt if (name := re.match(r"\w+(?:\.\w+)*", code))}

    def _watch(self, watch: Watch, variable: str) -> None:
        self._marks.add_watch(watch)
        self.variables.append(variable)

    def _mark_calls(self, body: Body) -> None:
        source = body.source
        for statement in simple_statements(body):
            names = {source.spelling(call.children[0]) for call in walk(statement, "function_call")}
            names = {n for n in names - body.variables if _MATHEMATICS.fullmatch(n)}
            for operation in walk(statement, "binary_operator"):
                if operation.children[1].type == "\\" and operation.children[0].type != "number":
                    names.add("mldivide")
            for name in sorted(name for name in names if not self._text.named(name, source)):
                index = self._marks.add_call(f"octave.{name}", source.name, line_of(statement))
                self.calls.append((body, statement, index))


def _is_constant(node: Node) -> bool:
    right = node.child_by_field_name("right") if node.type == "assignment" else None
    is_whole = node.children[0].type == "identifier"
    return right is not None and is_whole and right.type in ("number", "string", "lambda")
