"""Make each call of a library's mathematics report itself, for the assignment's rules."""

import re

from tree_sitter import Node

from grader.languages.c.declarations import SIMPLE_STATEMENTS, Declarations, callee_of
from grader.languages.external.marks import Marks
from grader.languages.external.sources import Edits, Source, ancestors, line_of, walk

_MATHEMATICS = re.compile(r"a?(?:sin|cos|tan)h?|atan2|exp|log(?:10|2)?|sqrt|cbrt|erfc?|[tl]gamma")
_LAPACK_OR_GSL = re.compile(r"(?:LAPACKE_)?([sd][gpst]\w(?:sv|tr[fsi]))_?|(gsl_linalg_\w+)")
#: These names are a library's solvers only in a program that includes Eigen or Armadillo.
_SOLVERS = re.compile(r"solve\w*|inverse|inv")


def mark_library_calls(declared: Declarations, source: Source, marks: Marks, edits: Edits) -> None:
    """Mark those of one file, wherever a call of ours may stand."""
    for call in walk(source.root, "call_expression"):
        statement = next(ancestors(call, *SIMPLE_STATEMENTS), None)
        if not statement or "constexpr" in source.spelling(statement):
            continue
        if declared.definition_at(source, call) and (name := _library_name(declared, source, call)):
            index = marks.add_call(name, source.name, line_of(call))
            edits.wrap(call, f"(gridmark_called({index}), ", ")")


def _library_name(declared: Declarations, source: Source, call: Node) -> str:
    """The dotted name by which the rules know a call. Empty for any that is the student's own."""
    name, callee = callee_of(source, call), call.children[0]
    is_method = callee.type == "field_expression"
    own = [d for d in declared.called(source, call) if d.is_member or not is_method]
    if own or declared.meaning(source, callee):
        return ""
    if _MATHEMATICS.fullmatch(name):
        return f"cmath.{name}"
    if routine := _LAPACK_OR_GSL.fullmatch(name):
        return f"linalg.{routine[1] or routine[2]}"
    if not _SOLVERS.fullmatch(name):
        return ""
    if is_method and "Eigen" in declared.code:
        return f"Eigen.{name}"
    return f"linalg.{name}" if "<armadillo>" in declared.code else ""
