"""Make a program's numbers replaceable: constants, macros, arguments, formulas and prompts."""

import re
from typing import Any

from tree_sitter import Node

from grader.languages.c.arrays import Arrays
from grader.languages.c.declarations import LOOPS, Declarations, Definition, Variable, scope_of
from grader.languages.c.prompts import Prompts
from grader.languages.c.stages import REFINING
from grader.languages.discovery.evidence import Site
from grader.languages.external.constants import choices, written_number
from grader.languages.external.marks import Marks
from grader.languages.external.sources import Edits, Source, ancestors, contains, line_of, walk

#: A smaller size is part of the scheme: two layers, three diagonals.
_LEAST_SIZE = 10
#: A shorter list of numbers is a pair, such as the ends of a segment, and no series of grids.
_SHORTEST_SERIES = 3
#: `#define H 1.0/N` is pasted without brackets, and a mark would add them. So a macro is marked
#: only if it is one number or one bracket, and the bracket holds plain arithmetic.
_ONE_TERM = re.compile(r"-?[\d.][\w.]*(?:[-+]\d+)?|\([^()]*(?:\([^()]*\)[^()]*)*\)")
_NOT_ARITHMETIC = re.compile(r'["<>=,?]|\b(?:double|int|long)\b *\*? *\)$')
_ROOM = re.compile(r"(?i).*(?:max|cap|lim|size|dim).*")


class Sites:
    """Marks the sites of all files. Each becomes a macro, which `definitions` defines."""

    def __init__(self, declared: Declarations, arrays: Arrays, marks: Marks) -> None:
        self._declared, self._arrays, self._marks = declared, arrays, marks
        #: The sites that only a new compilation can set.
        self.baked: set[int] = set()
        #: Those that a fraction does not fit: macros, which it is baked into, and variables.
        self.whole_macros: set[int] = set()
        self.whole_variables: set[int] = set()
        self.functions: set[int] = set()
        self._dynamic: dict[int, str] = {}
        self._prompts = Prompts(declared)

    def definitions(self, baked: dict[int, float]) -> bytes:
        """The header that defines each site's macro, with these values baked in."""
        lines = []
        for index, dynamic in self._dynamic.items():
            text = "(written)" if index in self.baked else dynamic
            if index in baked:
                whole = baked[index].is_integer() and self._marks.sites[index].whole
                text = f"({int(baked[index]) if whole else baked[index]!r})"
            lines.append(f"#define GRIDMARK_SITE_{index}(written) {text}\n")
        return "".join(lines).encode()

    def mark(self, source: Source, edits: Edits) -> None:
        """Mark one file."""
        self._source, self._edits = source, edits
        asked = self._mark_prompts()
        for macro in walk(source.root, "preproc_def"):
            self._mark_macro(macro)
        for variable in (v for v in self._declared.variables if v.source is source):
            self._mark_variable(variable, asked)
        for node in walk(source.root, "assignment_expression"):
            self._mark_assignment(node, asked)
        for call in walk(source.root, "call_expression", "init_declarator", "new_expression"):
            self._mark_arguments(call, asked)
        for definition in (d for d in self._declared.definitions if d.source is source):
            self._mark_formula(definition)

    def _add(self, node: Node, kind: str, name: str, **facts: Any) -> int:
        facts.setdefault("scope", scope_of(self._source, node))
        if kind in ("constant", "prompt"):
            facts["choices"] = choices(self._declared.code, name, facts.get("value"))
        place = {"file": self._source.name, "line": line_of(node)}
        return self._marks.add_site(Site(key="", kind=kind, name=name[:100], **place, **facts))

    def _mark(
        self, node: Node, name: str, variable: Variable | None, kind: str, **facts: Any
    ) -> int:
        """Mark a value that goes into a variable; without one, it keeps its own type."""
        number = written_number(self._source.spelling(node))
        whole = variable.is_whole if variable else isinstance(number, int)
        if number is not None:
            kind = "constant" if name else "literal"
            facts |= {"value": number, "whole": isinstance(number, int)}
        index = self._add(node, kind, name, **facts)
        if variable is None:
            self._dynamic[index] = f"GRIDMARK_TYPED({index}, (written))"
        else:
            self._dynamic[index] = f"({'(long)' * whole}gridmark_site({index}, (written)))"
        if name in self._arrays.baked:
            self.baked.add(index)
        if whole:
            (self.whole_variables if variable else self.whole_macros).add(index)
        self._wrap(node, index)
        return index

    def _wrap(self, node: Node, index: int) -> None:
        self._edits.wrap(node, f" GRIDMARK_SITE_{index}((", ")) ")

    def _mark_prompts(self) -> set[Node]:
        """Replace each read of a number by its answer. Returns the expressions that are gone."""
        asked = set()
        for prompt in self._prompts.found_in(self._source):
            answers = []
            for name, target in prompt.targets:
                answer = f"gridmark_answer({self._add(prompt.node, 'prompt', name)})"
                answers.append(f"{target} = {answer}" if target else answer)
            self._edits.replace(prompt.node, prompt.template.format(", ".join(answers)))
            asked |= {prompt.node, *ancestors(prompt.node, "cast_expression", "call_expression")}
        return asked

    def _mark_macro(self, macro: Node) -> None:
        name = self._source.spelling(macro.child_by_field_name("name"))
        value = macro.child_by_field_name("value")
        code = self._source.spelling(value)
        if value and _ONE_TERM.fullmatch(code) and not _NOT_ARITHMETIC.search(code):
            self._edits.replace(value, code)
            self._note_room(self._mark(value, name, None, "computed", scope=""), name)

    def _note_room(self, index: int, name: str) -> None:
        """A constant is only room if it is so named, and no loop or formula uses it."""
        word = re.escape(name)
        uses = rf"[-+*/] ?\b{word}\b(?![^][;]*\])|; ?\w+ ?<=? ?{word}\b"
        sized = any(name in v.source.spelling(s) for v in self._arrays.sized for s in v.sizes)
        if sized and _ROOM.fullmatch(name) and not re.search(uses, self._declared.code):
            self._marks.capacities.add(index)

    def _mark_variable(self, variable: Variable, asked: set[Node]) -> None:
        for size in variable.sizes if variable.is_real else ():
            self._mark_size(variable, size)
        value = variable.value
        if not value or value in asked or _in_loop_head(variable.declaration):
            return
        is_list = value.type in ("initializer_list", "argument_list")
        items = value.named_children if is_list else [value]
        if len(items) == 1 and (variable.is_number or variable.base == "auto"):
            self._mark_number(variable, items[0])
        elif value.type == "initializer_list" and variable.scope:
            self._mark_series(variable.name, items)
        elif is_list and "vector" in variable.base and items and items[0].type == "number_literal":
            self._mark(items[0], "", None, "literal")

    def _mark_number(self, variable: Variable, value: Node) -> None:
        """An `auto` is known to be a number only if one is written there."""
        if variable.is_reference or _in_inner_loop(value):
            return
        if variable.is_number:
            self._note_room(self._mark(value, variable.name, variable, "computed"), variable.name)
        elif written_number(self._source.spelling(value)) is not None:
            self._mark(value, variable.name, None, "constant")

    def _mark_size(self, array: Variable, size: Node) -> None:
        number = written_number(self._source.spelling(size))
        if isinstance(number, int) and number >= _LEAST_SIZE:
            index = self._mark(size, "", None, "literal")
            self._marks.capacities.add(index)
            if array not in self._arrays.rewritten:
                self.baked.add(index)

    def _mark_series(self, name: str, items: list[Node]) -> None:
        """The grids of a study: one setting replaces each."""
        numbers = [written_number(self._source.spelling(item)) for item in items]
        if len(items) >= _SHORTEST_SERIES and all(number and number > 0 for number in numbers):
            index = self._mark(items[0], name, None, "constant")
            for item in items[1:]:
                self._wrap(item, index)

    def _mark_assignment(self, node: Node, asked: set[Node]) -> None:
        left, right = node.child_by_field_name("left"), node.child_by_field_name("right")
        is_plain = self._source.spelling(node.child_by_field_name("operator")) == "="
        if not left or not right or not is_plain or right in asked or _in_loop_head(node):
            return
        variable = self._declared.meaning(self._source, left)
        if variable and variable.is_number and not _in_inner_loop(node):
            self._mark(right, variable.name, variable, "computed", scope=variable.scope)

    def _mark_arguments(self, call: Node, asked: set[Node]) -> None:
        """What the student's solvers and constructors are given."""
        source, declared = self._source, self._declared
        given = call.child_by_field_name("arguments") or call.child_by_field_name("value")
        if not given or given.type != "argument_list" or _in_inner_loop(call):
            return
        if call.type == "call_expression":
            callees = declared.called(source, call)
        else:
            made = call if call.type == "new_expression" else call.parent
            name = source.spelling(made and made.child_by_field_name("type"))
            callees = [definition for definition in declared.definitions if definition.name == name]
        fitting = [d for d in callees if len(d.parameters) >= given.named_child_count]
        for callee in [d for d in fitting[:1] if d.is_member or declared.works(d)]:
            for node, parameter in zip(given.named_children, callee.parameters, strict=False):
                if parameter.is_number and not parameter.is_reference and node not in asked:
                    self._mark(node, parameter.name, parameter, "parameter", scope=callee.name)

    def _mark_formula(self, definition: Definition) -> None:
        """A function of x or t can be sampled, and replaced by one of the variant's."""
        if not self._is_formula(definition):
            return
        index = self._add(definition.node, "computed", definition.name)
        self.functions.add(index)
        names = [parameter.name for parameter in definition.parameters]
        point = ", ".join(f"gridmark_point[{number}]" for number in range(len(names)))
        self._edits.wrap(
            definition.body.children[0],
            "",
            f" if (gridmark_is_set({index})) {{ double gridmark_at[3] = {{{', '.join(names)}}};"
            f" return gridmark_set_function({index}, gridmark_at); }}"
            f" for (const double *gridmark_point; (gridmark_point = gridmark_sample_point({index},"
            f" {len(names)}));) gridmark_sampled({index}, {definition.name}({point}));",
        )

    def _is_formula(self, definition: Definition) -> bool:
        """It takes one to three real numbers and gives one, and can call itself by its name."""
        numbers = (*definition.parameters, definition.result)
        if not 1 < len(numbers) <= 4 or any(v.levels or v.is_reference for v in numbers):
            return False
        if definition.is_member or self._declared.works(definition):
            return False
        rivals = [d.name for d in self._declared.definitions if d.source is self._source]
        rivals += [parameter.name for parameter in definition.parameters]
        is_real = definition.result.base == "double" and all(p.is_real for p in numbers[:-1])
        return is_real and rivals.count(definition.name) == 1


def _in_loop_head(node: Node) -> bool:
    """`for (int i = 0; ...)` is no site, but the `n = 10` of a study that doubles it is one."""
    loop = node.parent
    while loop and loop.type == "comma_expression":
        loop = loop.parent
    if not loop or loop.type not in LOOPS:
        return False
    update = loop.child_by_field_name("update")
    return not (update and update != node and re.search(REFINING.encode(), update.text or b""))


def _in_inner_loop(node: Node) -> bool:
    """Whether it is worked out at each node: in a loop that holds no other and calls no solver."""
    body = next((loop.child_by_field_name("body") for loop in ancestors(node, *LOOPS)), None)
    if body is None or node.start_byte < body.start_byte or contains(body, *LOOPS):
        return False
    declarations = (child for child in body.named_children if child.type == "declaration")
    keeps_a_result = any(contains(each, "call_expression") for each in declarations)
    return contains(body, "subscript_expression") and not keeps_a_result
