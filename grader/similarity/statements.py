"""A program as a list of statements, without its comments and its layout."""

from collections.abc import Iterator
from dataclasses import dataclass

from grader.similarity.sources import PYTHON, Syntax

#: Stands for any string.
STRING = '"'
_OPENING, _CLOSING = frozenset("([{"), frozenset(")]}")
#: `np.exp` is `exp`, and `self.h` is `h`.
_QUALIFIERS = frozenset({"np", "numpy", "math", "self", "this", "std"})
_DOTS = frozenset({".", "::", "->"})


@dataclass(frozen=True, slots=True)
class Statement:
    """One statement, and the lines that it stands on."""

    tokens: list[str]
    first_line: int
    last_line: int
    #: The number of the function that it is in; 0 outside any.
    scope: int


def statements(text: str, syntax: Syntax) -> Iterator[Statement]:
    """Each statement but the headings of functions, which the assignment dictates.

    >>> [s.tokens for s in statements("def f(x):\\n    y = np.exp(x)  # decay", PYTHON)]
    [['y', '=', 'exp', '(', 'x', ')']]
    """
    functions = scope = braces = 0
    for tokens, first, last, indented, end in _split(text, syntax):
        opens_block = end == "{" and (braces == 0 or _is_c_header(tokens, syntax))
        braces += (end == "{") - (end == "}")
        if opens_block or (tokens and tokens[0] in syntax.headers):
            functions += 1
            scope = functions
        elif tokens:
            if syntax is PYTHON and not indented:
                scope = 0
            yield Statement(tokens, first, last, scope)


def _is_c_header(tokens: list[str], syntax: Syntax) -> bool:
    """A method's heading. Those of `for` and `if` also end in a bracket, but have a keyword."""
    return tokens[-1:] == [")"] and tokens[0] not in syntax.keywords


def _split(text: str, syntax: Syntax) -> Iterator[tuple[list[str], int, int, bool, str]]:
    """Each statement's tokens, its first and last line, whether it is indented, and its end."""
    tokens: list[str] = []
    line = first = 1
    depth, indented = 0, False
    for skipped, token in syntax.tokens.findall(text + "\n"):
        start = token[:1]
        if not tokens:
            first = line
        if start in syntax.ends and depth <= 0:
            yield tokens, first, line, indented, start
            tokens, depth = [], 0
            indented = len(token) > 1 if start == "\n" else indented
        elif token in _DOTS and tokens and tokens[-1] in _QUALIFIERS:
            tokens.pop()
        elif start and start != "\n":
            tokens.append(STRING if start in "\"'" and len(token) > 1 else token)
            depth += (token in _OPENING) - (token in _CLOSING)
        if skipped or start in "\n\"'":
            line += (skipped or token).count("\n")
