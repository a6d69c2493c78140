"""Mark the statements after which arrays are looked at, the loops, and the library's calls."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from tree_sitter import Node

from grader.languages.c.arrays import Arrays
from grader.languages.c.declarations import LOOPS, Declarations, Definition, Variable, callee_of
from grader.languages.discovery.vocabulary import grid_role
from grader.languages.external.marks import Marks, Stage, Watch
from grader.languages.external.sources import Edits, Source, ancestors, contains, line_of, walk
from grader.languages.external.stencils import solves

_SIMPLE = ("expression_statement", "declaration", "return_statement")
_PRINTING = frozenset({"cout", "printf", "fprintf", "printf_s", "fprintf_s", "fwrite", "ofstream"})
_FREEING = re.compile(r"\bdelete\b|gridmark_free")
#: The mathematics of the C library, and the solvers of Eigen, Armadillo, LAPACK and GSL.
_MATHEMATICS = re.compile(r"a?(?:sin|cos|tan)h?|atan2|exp|log(?:10|2)?|sqrt|cbrt|erfc?|[tl]gamma")
_SOLVERS = re.compile(r"solve\w*|inverse|inv|(?:LAPACKE_)?[sd]\w\w(?:sv|tr[fsi])_?|gsl_linalg_\w+")


@dataclass
class _Mention:
    """What one stage does with an array."""

    variable: Variable
    written: bool = False
    read: bool = False
    shown: bool = False
    words: list[str] = field(default_factory=list)


class Stages:
    """Marks the stages of one function."""

    def __init__(
        self,
        declared: Declarations,
        arrays: Arrays,
        marks: Marks,
        edits: Edits,
        function: Definition,
    ) -> None:
        self._declared, self._arrays, self._marks, self._edits = declared, arrays, marks, edits
        self._function, self._source = function, function.source

    def mark(self) -> None:
        """Outer statements are wrapped first, and their watches are numbered last."""
        statements = [n for n in walk(self._function.body, *_SIMPLE, *LOOPS) if self._is_stage(n)]
        first = len(self._marks.stages)
        by_end = sorted(statements, key=lambda node: (node.end_byte, -node.start_byte))
        wraps = {node: self._stage(node) for node in by_end}
        for node in statements:
            self._edits.wrap(node, *wraps[node])
        for loop in walk(self._function.body, *LOOPS):
            self._count_passes(loop, first + by_end.index(loop) if loop in wraps else -1)

    def _works(self, node: Node) -> bool:
        calls = walk(node, "call_expression")
        callees = (d for call in calls for d in self._declared.called(self._source, call))
        return contains(node, *LOOPS) or any(map(self._declared.works, callees))

    def _codes(self, node: Node) -> Iterator[str]:
        """The code of a statement, and of the student's functions that it leads to."""
        yield self._source.spelling(node)
        for call in walk(node, "call_expression"):
            for callee in self._declared.called(self._source, call)[:1]:
                yield from (
                    each.source.spelling(each.body) for each in self._declared.reached(callee)
                )

    def _is_stage(self, node: Node) -> bool:
        """A statement that works, or a simple one on arrays that is not made at each node."""
        in_block = node.parent and node.parent.type in ("compound_statement", "case_statement")
        if node.type == "declaration" and not in_block:
            return False
        if node.type == "expression_statement" and _FREEING.search(self._source.spelling(node)):
            return False
        if node.type in LOOPS and _FREEING.search(self._source.spelling(node)[-60:]):
            return contains(node.child_by_field_name("body") or node, *LOOPS)
        loop = next(ancestors(node, *LOOPS), None)
        if node.type != "return_statement" and self._works(node):
            return True
        body = loop and loop.child_by_field_name("body")
        if body and not self._works(body):
            return False
        is_made = node.type != "declaration" or "=" in self._source.spelling(node)
        return is_made and bool(self._mentions(node))

    def _stage(self, node: Node) -> tuple[str, str]:
        """Add the stage and its watches, and give the code that goes before and after it."""
        mentions, function = self._mentions(node), self._function
        takes = {code: self._take(code, mention) for code, mention in mentions.items()}
        is_return = node.type == "return_statement"
        index = self._marks.add_stage(
            Stage(
                self._source.name,
                line_of(node),
                function.name,
                reads=frozenset(takes[code] for code, m in mentions.items() if m.read),
                shows=frozenset(takes[code] for code, m in mentions.items() if m.shown),
                outermost=function.name == "main"
                and node.parent == function.body
                and node.type in ("expression_statement", *LOOPS),
                solves=any(map(solves, self._codes(node))),
            )
        )
        reports = []
        for number, (code, mention) in enumerate(mentions.items()):
            returned = f"{function.name}.return" + f"[{number}]" * (len(mentions) > 1)
            watch = Watch(index, takes[code], mention.written, tuple(mention.words))
            if is_return and _is_passed_on(self._source.spelling(node), code):
                watch = Watch(index, returned, written=False)
            elif is_return or not (mention.written or mention.shown):
                continue
            reports.append(
                self._arrays.report(self._marks.add_watch(watch), mention.variable, code)
            )
        enter, leave = (
            f"gridmark_enter({index})",
            f"if (gridmark_leave({index})) {{ {' '.join(reports)} }}",
        )
        if is_return:
            return f"{{ {enter}; {leave} ", " }"
        if node.type == "declaration":
            return f"{enter}; ", f" {leave}"
        if self._marks.stages[index].outermost:
            return f"{{ GRIDMARK_TASK({index}) {{ ", f" }} gridmark_end_task(); {leave} }}"
        return f"{{ if ({enter}) {{ ", f" }} {leave} }}"

    def _take(self, code: str, mention: _Mention) -> str:
        is_name = code == mention.variable.name or code.startswith("this")
        return (
            mention.variable.take if is_name else f"{self._function.name}.{code.replace('->', '.')}"
        )

    def _mentions(self, stage: Node) -> dict[str, _Mention]:
        """The arrays that a statement names and that outlive it, by their code."""
        found: dict[str, _Mention] = {}
        for statement in walk(stage, *_SIMPLE, "for_range_loop"):
            head = statement.child_by_field_name("right") or statement
            named = list(self._arrays_in(head, stage))
            calls = [
                c for c in walk(head, "call_expression") if self._declared.called(self._source, c)
            ]
            words = [callee_of(self._source, call) for call in calls]
            if len({variable for _, variable in named}) == 1:
                words += [self._source.spelling(s) for s in walk(head, "string_content")]
            prints = self._prints(statement, calls)
            for node, variable in named:
                mention = found.setdefault(self._source.spelling(node), _Mention(variable))
                assigned = _is_assigned(node)
                mention.written |= assigned or _is_handed_over(node)
                mention.read |= not assigned
                mention.shown |= prints
                mention.words += [word for word in words if word not in mention.words]
        return found

    def _arrays_in(self, statement: Node, stage: Node) -> Iterator[tuple[Node, Variable]]:
        kinds = ("identifier", "field_expression")
        for node in walk(statement, *kinds, outside=("lambda_expression", "qualified_identifier")):
            code = self._source.spelling(node)
            variable = self._declared.meaning(self._source, node)
            if not variable or not re.fullmatch(r"\w+(?:(?:\.|->)\w+)*", code):
                continue
            root = next(walk(node, "identifier"), node)
            owner = self._declared.meaning(self._source, root) or variable
            is_inner = owner.source is self._source and stage in ancestors(owner.declarator)
            is_called = (
                code != variable.name and node.parent and node.parent.type == "call_expression"
            )
            if (not is_inner or (owner.declaration == stage and stage.type == "declaration")) and (
                self._arrays.may_be_array(variable) and not (is_called and variable.levels)
            ):
                yield node, variable

    def _prints(self, statement: Node, calls: list[Node]) -> bool:
        code, declared = self._source.spelling(statement), self._declared
        if re.search(r"^[\w:]+ ?<<|printf|fwrite|plot", code):
            return True
        callees = (d for call in calls for d in declared.called(self._source, call)[:1])
        return any(
            _PRINTING & each.words for callee in callees for each in declared.reached(callee)
        )

    def _count_passes(self, loop: Node, stage: int) -> None:
        condition = loop.child_by_field_name("condition")
        if condition and condition.type == "condition_clause":
            condition = condition.child_by_field_name("value")
        elif condition and loop.type == "do_statement":
            condition = condition.named_children[0]
        if condition and condition.type != "declaration":
            first = f" || gridmark_insists({stage})" * (
                stage >= 0 and self._refines(loop, condition)
            )
            self._edits.wrap(condition, "((", f"){first}) && gridmark_pass({stage})")

    def _refines(self, loop: Node, condition: Node) -> bool:
        """Whether a loop changes the count or the step that its condition bounds."""
        bounded = re.match(r"\w+", self._source.spelling(condition))
        if not bounded or grid_role(bounded[0])[0] not in ("count", "step"):
            return False
        changes = re.search(
            rf"\b{bounded[0]} ?(?:[*/]=|= ?\S+ ?[*/]|\+= ?\d\d)", self._source.spelling(loop)
        )
        return changes is not None and self._works(loop.child_by_field_name("body") or condition)


def _is_assigned(node: Node) -> bool:
    """Whether the name is that of what a statement declares or assigns, whole or in part."""
    while node.parent and node.parent.type in _ELEMENTS and node.parent.named_children[0] == node:
        node = node.parent
    parent = node.parent
    is_target = parent is not None and parent.type in ("assignment_expression", "init_declarator")
    return is_target and parent is not None and parent.children[0] == node


_ELEMENTS = (
    "subscript_expression", "call_expression", "field_expression", "pointer_declarator",
    "array_declarator", "reference_declarator", "pointer_expression", "parenthesized_expression",
)  # fmt: skip


def _is_handed_over(node: Node) -> bool:
    """Whether a function or a method is given it, or one of its rows, and so may change it."""
    while node.parent and node.parent.type in ("subscript_expression", "pointer_expression"):
        node = node.parent
    return node.parent is not None and node.parent.type in ("argument_list", "field_expression")


def _is_passed_on(statement: str, code: str) -> bool:
    return re.search(rf"(?<![\w.>]){re.escape(code)} ?[,;)}}]", statement) is not None


def mark_library_calls(declared: Declarations, source: Source, marks: Marks, edits: Edits) -> None:
    """Make each call of a library's mathematics report itself, for the assignment's rules."""
    for call in walk(source.root, "call_expression"):
        name, function = callee_of(source, call), declared.definition_at(source, call)
        statement = next(ancestors(call, *_SIMPLE), None)
        if not function or not statement or "constexpr" in source.spelling(statement):
            continue
        spelt = source.spelling(call.child_by_field_name("function"))
        is_method = "." in spelt and "Eigen" in function.source.text
        if declared.called(source, call) and not (
            is_method and _has_no_such_method(declared, name)
        ):
            continue
        library = (
            "cmath"
            if _MATHEMATICS.fullmatch(name)
            else "linalg"
            if _SOLVERS.fullmatch(name)
            else ""
        )
        if library and not declared.meaning(source, call.children[0]):
            short = re.sub(r"^LAPACKE_|_$", "", name)
            index = marks.add_call(
                f"{'Eigen' if is_method else library}.{short}", source.name, line_of(call)
            )
            edits.wrap(call, f"(gridmark_called({index}), ", ")")


def _has_no_such_method(declared: Declarations, name: str) -> bool:
    return not any(d.name == name and d.is_member for d in declared.definitions)
