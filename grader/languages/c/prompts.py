"""Find where a program asks for numbers: `cin`, `scanf` and its command line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tree_sitter import Node

from grader.languages.c.declarations import Declarations, Variable, callee_of
from grader.languages.external.sources import Source, ancestors, walk

_CONVERSIONS = {"atoi": "int", "atol": "long", "stoi": "int", "stol": "long", "stoul": "long"}
_CONVERSIONS |= {"strtol": "long"} | dict.fromkeys(("atof", "stod", "stof", "strtod"), "double")
#: A program that tests for more arguments has values of its own to use without them.
_OPTIONAL = re.compile(r"\bargc ?(?:>|>=|==) ?[1-9]")


@dataclass(frozen=True)
class Prompt:
    """An expression that reads numbers."""

    node: Node
    #: For each number, the name of its variable and the code that is assigned it, if any.
    targets: list[tuple[str, str]]
    #: The code that replaces the expression, with {} for the answers.
    template: str


class Prompts:
    """The prompts of a submission."""

    def __init__(self, declared: Declarations) -> None:
        self._declared = declared

    def found_in(self, source: Source) -> Iterator[Prompt]:
        """Those of one file."""
        for node in walk(source.root, "binary_expression", "call_expression"):
            read = self._of_stream if node.type == "binary_expression" else self._of_call
            if prompt := read(source, node):
                yield prompt

    def _target(self, source: Source, node: Node | None) -> tuple[str, str] | None:
        variable = self._declared.meaning(source, node) if node else None
        return (variable.name, source.spelling(node)) if variable and _is_answer(variable) else None

    def _of_stream(self, source: Source, node: Node) -> Prompt | None:
        if not re.match(r"(?:std ?:: ?)?cin ?>>", source.spelling(node)) or _shifts(node.parent):
            return None
        targets: list[tuple[str, str] | None] = []
        link = node
        while _shifts(link):
            targets.insert(0, self._target(source, link.child_by_field_name("right")))
            link = link.children[0]
        numbers = [target for target in targets if target]
        return (
            Prompt(node, numbers, "({}, true)")
            if targets and len(numbers) == len(targets)
            else None
        )

    def _of_call(self, source: Source, node: Node) -> Prompt | None:
        name, given = callee_of(source, node), node.child_by_field_name("arguments")
        arguments = given.named_children if given else []
        reads_argv = bool(arguments) and "argv" in source.spelling(arguments[0])
        if reads_argv and _OPTIONAL.search(self._declared.code):
            return None
        if name in _CONVERSIONS and reads_argv:
            return Prompt(node, [(_receiver(source, node), "")], f"(({_CONVERSIONS[name]}){{}})")
        if name in ("scanf", "scanf_s") or (name.startswith("sscanf") and reads_argv):
            pointers = [a for a in arguments if a.type == "pointer_expression"]
            targets = [self._target(source, p.child_by_field_name("argument")) for p in pointers]
            numbers = [target for target in targets if target]
            if targets and len(numbers) == len(targets):
                return Prompt(node, numbers, f"({{}}, {len(numbers)})")
        return None


def command_line(source: Source) -> list[str]:
    """As many arguments as a program insists on. The numbers among them are prompts."""
    code = source.spelling(source.root)
    used = [int(index) for index in re.findall(r"\bargv ?\[ ?(\d{1,2}) ?\]", code)]
    return [] if _OPTIONAL.search(code) else ["1"] * max(used, default=0)


def _is_answer(variable: Variable) -> bool:
    """A number, or the letter of a menu."""
    return variable.is_number or (variable.base == "char" and not variable.levels)


def _shifts(node: Node | None) -> bool:
    operator = node.child_by_field_name("operator") if node else None
    return operator is not None and operator.type == ">>"


def _receiver(source: Source, node: Node) -> str:
    """The name of the variable that a value goes to."""
    for around in ancestors(node, "init_declarator", "assignment_expression"):
        return str(re.findall(r"\w+", f"argv {source.spelling(around.children[0])}")[-1])
    return "argv"
