"""Fingerprints of a program that survive renaming, reordering, comments and another variant's data.

A statement's *shape* is its tokens without round brackets, with each name replaced by its rank
within the statement and each number but the smallest by one sign. So `u[i] = a[i] * u[i + 1]` and
`y[k] = p[k] * y[k + 1]` have one shape. (This is Baker's parameterised matching.)

Shapes alone say little, since a textbook formula has the same one for everybody. A *fingerprint*
is therefore a statement's shape together with the shape of the statement that last set one of its
variables. Moving functions, or statements that do not depend on each other, changes none of these.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from grader.similarity.sources import Syntax, syntax_of
from grader.similarity.statements import STRING, Statement, statements

#: Offsets and factors of a scheme. Any other number is likely to be a variant's datum.
_SMALL_NUMBERS = {digit + ending: digit for digit in "012" for ending in ("", ".", ".0")}
_ASSIGNMENTS = frozenset({"=", "+=", "-=", "*=", "/="})
_NOT_COMPUTING = frozenset({"import", "from", "using"})
#: A long table of numbers counts as one long formula, not as the whole program.
_MAX_TOKENS = 80


class Place(NamedTuple):
    """Where a fingerprint was first found, and how many tokens it stands for."""

    file: str
    first_line: int
    last_line: int
    tokens: float


#: By hash. The hashes mean something only within one process.
Fingerprints: TypeAlias = dict[int, Place]


def fingerprints(programs: Mapping[str, Iterable[Statement]]) -> Fingerprints:
    """The fingerprints of the statements of each file."""
    found: Fingerprints = {}
    for path, program in programs.items():
        syntax = syntax_of(path)
        assert syntax is not None
        set_by: dict[int, dict[str, int]] = defaultdict(dict)
        for statement in filter(_computes, program):
            shape, names = _shape(statement.tokens, syntax)
            earlier = set_by[statement.scope]
            links = [(rank, earlier[name]) for name, rank in names.items() if name in earlier]
            share = min(len(statement.tokens), _MAX_TOKENS) / max(len(links), 1)
            place = Place(path, statement.first_line, statement.last_line, share)
            for link in links or [(0, 0)]:
                found.setdefault(hash((shape, link)), place)
            for name in _targets(statement.tokens, names):
                earlier[name] = shape
    return found


def parsed(texts: Mapping[str, str]) -> dict[str, list[Statement]]:
    """The statements of each text of `source_texts`."""
    return {
        path: list(statements(text, syntax))
        for path, text in texts.items()
        if (syntax := syntax_of(path))
    }


def _computes(statement: Statement) -> bool:
    """Imports are the same for all, and so is the code that prints and labels plots."""
    return statement.tokens[0] not in _NOT_COMPUTING and STRING not in statement.tokens


def _shape(tokens: list[str], syntax: Syntax) -> tuple[int, dict[str, int]]:
    """The hash of the shape, and the rank of each name."""
    names: dict[str, int] = {}
    shape: list[str | int] = []
    for token in tokens:
        if token.isidentifier() and token not in syntax.keywords:
            shape.append(names.setdefault(token, len(names)))
        elif token[0].isdigit() or (token[0] == "." and len(token) > 1):
            shape.append(_SMALL_NUMBERS.get(token, "#"))
        elif token not in "()":
            shape.append(token)
    return hash(tuple(shape)), names


def _targets(tokens: list[str], names: Mapping[str, int]) -> list[str]:
    """The variables that a statement sets: `u` in `u[i] = ...`, and `i` in `for i in ...`."""
    targets, depth = [], 0
    is_loop = tokens[0] == "for"
    for token, following in pairwise(tokens):
        depth += (token in "([") - (token in ")]")
        # A name before another name is a type.
        if token in names and following not in names and (depth == 0 or is_loop):
            targets.append(token)
        if (following in _ASSIGNMENTS and (depth == 0 or is_loop)) or following == "in":
            return targets
    return []
