"""Mark the statements after which arrays are looked at, and count the passes of loops."""

import re
from collections.abc import Iterator

from tree_sitter import Node

from grader.languages.c.arrays import Arrays
from grader.languages.c.declarations import LOOPS, SIMPLE_STATEMENTS, Declarations, Definition
from grader.languages.c.mentions import Mention, Mentions
from grader.languages.discovery.vocabulary import grid_role
from grader.languages.external.marks import Marks, Stage, Watch
from grader.languages.external.sources import Edits, ancestors, contains, line_of, walk

_FREEING = re.compile(r"\bdelete\b|gridmark_free")
#: How a study changes its count or step: `*= 2`, `= h / 2`, `+= 50`.
REFINING = r"(?:[*/]=|= ?\S+ ?[*/]|\+= ?\d\d)"


class Stages:
    """Marks the stages of one function."""

    def __init__(
        self, declared: Declarations, arrays: Arrays, marks: Marks, function: Definition
    ) -> None:
        self._declared, self._arrays, self._marks = declared, arrays, marks
        self._function, self._source = function, function.source
        self._mentions = Mentions(declared, arrays, function.source)

    def mark(self, edits: Edits) -> None:
        """Outer statements are wrapped first, and are numbered last."""
        body = self._function.body
        stages = [node for node in walk(body, *SIMPLE_STATEMENTS, *LOOPS) if self._is_stage(node)]
        by_end = sorted(stages, key=lambda node: (node.end_byte, -node.start_byte))
        added = {node: self._add(node) for node in by_end}
        for node in stages:
            edits.wrap(node, *self._code_round(node, *added[node]))
        for loop in walk(body, *LOOPS):
            self._count_passes(loop, added[loop][0] if loop in added else -1, edits)

    def _works(self, node: Node) -> bool:
        callees = self._declared.led_to(self._source, node)
        return contains(node, *LOOPS) or any(map(self._declared.works, callees))

    def _is_stage(self, node: Node) -> bool:
        """A statement that works, or a simple one on arrays that is not made at each node."""
        in_block = node.parent and node.parent.type in ("compound_statement", "case_statement")
        if (node.type == "declaration" and not in_block) or self._only_frees(node):
            return False
        if node.type != "return_statement" and self._works(node):
            return True
        loop = next(ancestors(node, *LOOPS), None)
        if loop and not self._works(_body_of(loop)):
            return False
        is_empty = node.type == "declaration" and "=" not in self._source.spelling(node)
        return not is_empty and bool(self._mentions.within(node))

    def _only_frees(self, node: Node) -> bool:
        statements = walk(_body_of(node), *SIMPLE_STATEMENTS)
        codes = [self._source.spelling(statement) for statement in statements]
        return bool(codes) and all(map(_FREEING.search, codes))

    def _add(self, node: Node) -> tuple[int, str]:
        """Add a stage and its watches. Returns its index, and the code that reports its arrays."""
        mentions, function = self._mentions.within(node), self._function
        in_main = function.name == "main" and node.parent == function.body
        stage = Stage(
            self._source.name,
            line_of(node),
            function.name,
            reads=frozenset(self._take(code, m) for code, m in mentions.items() if m.read),
            shows=frozenset(self._take(code, m) for code, m in mentions.items() if m.shown),
            outermost=in_main and node.type in ("expression_statement", *LOOPS),
        )
        index = self._marks.add_stage(stage)
        reports = [
            self._arrays.report(self._marks.add_watch(watch), mentions[code].variable, code)
            for code, watch in self._watches(node, index, mentions)
        ]
        return index, " ".join(reports)

    def _watches(
        self, node: Node, stage: int, mentions: dict[str, Mention]
    ) -> Iterator[tuple[str, Watch]]:
        """What a statement changes or shows. Of a `return`, the arrays that it passes on whole."""
        if node.type != "return_statement":
            for code, mention in mentions.items():
                if mention.written or mention.shown:
                    take, words = self._take(code, mention), tuple(mention.words)
                    yield code, Watch(stage, take, mention.written, words, mention.solved)
            return
        spelt = self._source.spelling(node)
        whole = [c for c in mentions if re.search(rf"(?<![\w.>]){re.escape(c)} ?[,;)}}]", spelt)]
        for number, code in enumerate(whole):
            take = f"{self._function.name}.return" + f"[{number}]" * (len(whole) > 1)
            yield code, Watch(stage, take, written=False)

    def _take(self, code: str, mention: Mention) -> str:
        if code == mention.variable.name or code.startswith("this->"):
            return mention.variable.take
        return f"{self._function.name}.{code.replace('->', '.')}"

    def _code_round(self, node: Node, index: int, reports: str) -> tuple[str, str]:
        enter = f"gridmark_enter({index})"
        leave = f"if (gridmark_leave({index})) {{ {reports} }}"
        if node.type == "return_statement":
            return f"{{ {enter}; {leave} ", " }"
        if node.type == "declaration":
            return f"{enter}; ", f" {leave}"
        if self._marks.stages[index].outermost:
            return f"{{ GRIDMARK_TASK({index}) {{ ", f" }} gridmark_end_task(); {leave} }}"
        return f"{{ if ({enter}) {{ ", f" }} {leave} }}"

    def _count_passes(self, loop: Node, stage: int, edits: Edits) -> None:
        condition = loop.child_by_field_name("condition")
        if condition and condition.type == "condition_clause":
            condition = condition.child_by_field_name("value")
        elif condition and loop.type == "do_statement":
            condition = condition.named_children[0]
        if not condition or condition.type == "declaration":
            return
        is_study = stage >= 0 and self._refines(loop, condition)
        first_pass = f" || gridmark_insists({stage})" if is_study else ""
        edits.wrap(condition, "((", f"){first_pass}) && gridmark_pass({stage})")

    def _refines(self, loop: Node, condition: Node) -> bool:
        """Whether a loop changes the count or the step that its condition bounds."""
        bounded = re.match(r"\w+", self._source.spelling(condition))
        if not bounded or grid_role(bounded[0])[0] not in ("count", "step"):
            return False
        changes = re.search(rf"\b{bounded[0]} ?{REFINING}", self._source.spelling(loop))
        return changes is not None and self._works(_body_of(loop))


def _body_of(statement: Node) -> Node:
    return statement.child_by_field_name("body") or statement
