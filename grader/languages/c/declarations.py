"""The variables and functions that the files declare, and which one a name means where."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from tree_sitter import Node

from grader.languages.external.marks import qualified
from grader.languages.external.sources import Source, ancestors, contains, walk

LOOPS = ("for_statement", "for_range_loop", "while_statement", "do_statement")
SIMPLE_STATEMENTS = ("expression_statement", "declaration", "return_statement")
_DECLARATIONS = (
    "declaration", "field_declaration", "parameter_declaration", "optional_parameter_declaration",
    "for_range_loop",
)  # fmt: skip
_BLOCKS = ("compound_statement", "for_statement", "function_definition", "lambda_expression")
_NAMES = ("identifier", "field_identifier", "qualified_identifier", "destructor_name")
_WHOLE = re.compile(r"(?:(?:unsigned|signed|long|short|int|(?:std::)?(?:size_t|u?int\d+_t)) ?)+")
_ALIAS = re.compile(r"typedef ([^;{}()]+?) ?\b(\w+) ?;|using (\w+) ?= ?([^;]+);")
_FUNCTION_ALIAS = re.compile(r"typedef \w+ ?\( ?\* ?(\w+) ?\) ?(\([^;]*\)) ?;")
_POINTER_TO_FUNCTION = re.compile(r"double ?\( ?\* ?\) ?(\(.*\))")


@dataclass(frozen=True, eq=False)
class Variable:
    """One declared name."""

    name: str
    source: Source
    declaration: Node
    declarator: Node
    #: The function that it belongs to; empty for a global or a member.
    scope: str
    #: Its type without qualifiers and declarator, and with aliases spelt out.
    base: str
    #: For each index that it takes, the array or pointer declarator that says so.
    levels: tuple[Node, ...]
    is_reference: bool
    #: The parameters of a pointer to a function.
    signature: Node | None
    value: Node | None

    @property
    def take(self) -> str:
        """How a recipe names it."""
        return qualified(self.scope, self.name)

    @property
    def is_real(self) -> bool:
        """Whether it is, or is made of, floating-point numbers of C."""
        return self.base in ("double", "float", "long double") and not self.signature

    @property
    def is_whole(self) -> bool:
        """Whether it is, or is made of, integers."""
        return _WHOLE.fullmatch(self.base) is not None and not self.signature

    @property
    def is_number(self) -> bool:
        """Whether it is one number."""
        return (self.is_real or self.is_whole) and not self.levels

    @property
    def sizes(self) -> list[Node]:
        """The written sizes of an array."""
        return [size for level in self.levels if (size := level.child_by_field_name("size"))]


@dataclass(frozen=True, eq=False)
class Definition:
    """A function or a method with its body."""

    name: str
    source: Source
    node: Node
    body: Node
    parameters: tuple[Variable, ...]
    #: Its result, as if that were a variable.
    result: Variable
    is_member: bool

    @cached_property
    def words(self) -> frozenset[str]:
        """The names in its body."""
        return words_in(self.source.spelling(self.body))


def words_in(code: str) -> frozenset[str]:
    """The names in some code."""
    return frozenset(re.findall(r"[^\W\d]\w*", code))


def callee_of(source: Source, call: Node) -> str:
    """The last part of the name that is called: `solve` in `ns::lu.solve<2>(b)`."""
    spelt = source.spelling(call.child_by_field_name("function"))
    return "".join(re.findall(r"(\w+)(?: ?<[^()]*>)?$", spelt))


class Declarations:
    """All that a submission's files declare."""

    def __init__(self, sources: Mapping[str, Source]) -> None:
        self.sources = sources
        #: The code of all files, on one line.
        self.code = " ".join(source.spelling(source.root) for source in sources.values())
        self._aliases = {n: f"function<double{p}>" for n, p in _FUNCTION_ALIAS.findall(self.code)}
        for old, new, used, meaning in _ALIAS.findall(self.code):
            self._aliases[new or used] = _POINTER_TO_FUNCTION.sub(
                r"function<double\1>", old or meaning
            )
        self.variables: list[Variable] = []
        self._by_block: dict[tuple[str, int], list[Variable]] = {}
        self.definitions: list[Definition] = []
        for source in sources.values():
            self._read(source)
        self._names = {definition.name for definition in self.definitions}
        self._reached: dict[Definition, list[Definition]] = {}

    def _read(self, source: Source) -> None:
        for declaration in walk(source.root, *_DECLARATIONS):
            block = _block_of(declaration)
            for declarator in declaration.children_by_field_name("declarator"):
                variable = self._variable(source, declaration, declarator)
                if not _is_prototype(variable):
                    self.variables.append(variable)
                    self._by_block.setdefault(_key(source, block), []).append(variable)
        for node in walk(source.root, "function_definition"):
            body, head = node.child_by_field_name("body"), node.child_by_field_name("declarator")
            if body and head and (result := self._variable(source, node, head)).signature:
                listed = [v for v in self.variables if v.declaration.parent == result.signature]
                is_member = "::" in source.spelling(head).partition("(")[0] or any(
                    ancestors(node, "field_declaration_list")
                )
                self.definitions.append(
                    Definition(result.name, source, node, body, tuple(listed), result, is_member)
                )

    def _variable(self, source: Source, declaration: Node, declarator: Node) -> Variable:
        chain = list(_unwrapped(declarator))
        levels = [
            n for n in reversed(chain) if n.type in ("array_declarator", "pointer_declarator")
        ]
        called = next((n for n in chain if n.type == "function_declarator"), None)
        value = declarator.child_by_field_name("value")
        return Variable(
            name=source.spelling(chain[-1]).rpartition("::")[2].strip(),
            source=source,
            declaration=declaration,
            declarator=declarator,
            scope=scope_of(source, declaration),
            base=self._spelt_out(source.spelling(declaration.child_by_field_name("type"))),
            levels=tuple(levels),
            is_reference=any(node.type == "reference_declarator" for node in chain),
            signature=called and called.child_by_field_name("parameters"),
            value=value or _default_of(declaration, declarator),
        )

    def _spelt_out(self, base: str) -> str:
        for _ in range(3):  # an alias of an alias of an alias
            base = re.sub(r"\w+", lambda word: self._aliases.get(word[0], word[0]), base[:500])
        return base

    def meaning(self, source: Source, node: Node) -> Variable | None:
        """The variable that a name means, or the member that a `.` or `->` selects."""
        if node.type == "field_expression":
            name = source.spelling(node.child_by_field_name("field"))
            return next((v for v in self._outermost(source, name) if _is_member(v)), None)
        name = source.spelling(node)
        for block in ancestors(node, *_BLOCKS, "for_range_loop"):
            for variable in reversed(self._by_block.get(_key(source, block), [])):
                if variable.name == name and variable.declarator.start_byte <= node.start_byte:
                    return variable
        function = self.definition_at(source, node)
        in_method = function is not None and function.is_member
        found = [v for v in self._outermost(source, name) if in_method or not _is_member(v)]
        return next(iter(found), None)

    def _outermost(self, source: Source, name: str) -> list[Variable]:
        """Members and globals of that name, the likeliest first."""
        found = [v for v in self._by_block.get(("", 0), []) if v.name == name]
        return sorted(found, key=lambda v: (not _is_member(v), v.source is not source))

    def definition_at(self, source: Source, node: Node) -> Definition | None:
        """The function that a node stands in."""
        around = next(ancestors(node, "function_definition"), None)
        return next((d for d in self.definitions if d.source is source and d.node == around), None)

    def called(self, source: Source, call: Node) -> list[Definition]:
        """The student's functions that a call may mean, those of the same file first."""
        name = callee_of(source, call)
        found = [d for d in self.definitions if d.name == name] if name in self._names else []
        return sorted(found, key=lambda definition: definition.source is not source)

    def reached(self, start: Definition) -> list[Definition]:
        """A function, and all the student's functions that it may lead to."""
        if start not in self._reached:
            found = self._reached[start] = [start]
            for caller in found:
                found += [callee for callee in self._callees[caller] if callee not in found]
        return self._reached[start]

    @cached_property
    def _callees(self) -> dict[Definition, list[Definition]]:
        """Of several functions of one name, a file means its own if it has any."""
        callees = {}
        for caller in self.definitions:
            named = [d for d in self.definitions if d.name in caller.words]
            own = {d.name for d in named if d.source is caller.source}
            callees[caller] = [d for d in named if d.source is caller.source or d.name not in own]
        return callees

    def led_to(self, source: Source, statement: Node) -> Iterator[Definition]:
        """The student's functions that a statement's calls may lead to."""
        for call in walk(statement, "call_expression"):
            for callee in self.called(source, call)[:1]:
                yield from self.reached(callee)

    def works(self, definition: Definition) -> bool:
        """Whether it has a loop, or leads to one."""
        return definition in self._working

    @cached_property
    def _working(self) -> set[Definition]:
        looping = {d for d in self.definitions if contains(d.body, *LOOPS)}
        return {d for d in self.definitions if looping.intersection(self.reached(d))}


def scope_of(source: Source, node: Node) -> str:
    """The name of the function that a node stands in, or nothing."""
    for function in ancestors(node, "function_definition"):
        head = function.child_by_field_name("declarator")
        name = source.spelling(list(_unwrapped(head))[-1]) if head else ""
        return name.rpartition("::")[2].strip()
    return ""


def _block_of(declaration: Node) -> Node | None:
    """Where its names are seen; None for globals and members. A prototype hides its parameters."""
    if declaration.type == "for_range_loop":
        return declaration
    if declaration.type == "field_declaration":
        return None
    return next(ancestors(declaration, *_BLOCKS, "declaration", "field_declaration"), None)


def _key(source: Source, block: Node | None) -> tuple[str, int]:
    return (source.name, block.id) if block else ("", 0)


def _unwrapped(declarator: Node) -> Iterator[Node]:
    """A declarator and those within it, down to the name."""
    node: Node | None = declarator
    while node:
        yield node
        if node.type in _NAMES or node.type.startswith(("abstract", "operator", "structured")):
            return
        node = node.child_by_field_name("declarator") or next(iter(node.named_children), None)


def _default_of(declaration: Node, declarator: Node) -> Node | None:
    following = declarator.next_named_sibling
    return following if following in declaration.children_by_field_name("default_value") else None


def _is_member(variable: Variable) -> bool:
    return variable.declaration.type == "field_declaration"


def _is_prototype(variable: Variable) -> bool:
    """The grammar cannot tell `vector<double> u(n);` from one, but its parameters have no types."""
    if not variable.signature or "parameter" in variable.declaration.type:
        return False
    if contains(variable.declarator, "parenthesized_declarator"):
        return False
    typed = contains(variable.signature, "primitive_type", "template_type", "reference_declarator")
    return typed or not variable.signature.named_children or _is_member(variable)
