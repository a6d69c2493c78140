"""Tell, from its text alone, code that solves difference equations from code that does not."""

import re

#: A neighbour of a node, as in u[i - 1], u(j, i+1), u[1:-1] or u(2:end).
_NEIGHBOUR = re.compile(
    r"[\[(,] *\w+ *[-+] *1 *[\]),]|\[ *[12]? *: *-[12]|\d *: *end|\bsp?diags?\("
)
_ALLOCATION = re.compile(r"\b(?:zeros|ones|linspace|range|new|\w*alloc|vector)\b[^;\n]*")
_SLICE = re.compile(r"\w+\([^()]*:[^()]*\)'?")
_SOLVER = re.compile(r"[\w)] *\\ *[\w(]|\b(?:\w*solve\w*|inv|inverse|mldivide) *\(")


def neighbours_in(code: str) -> int:
    """How often it reaches for a node's neighbour. A script that only plots never does.

    >>> neighbours_in("u = zeros(n + 1); u(i) = u(i - 1) + u(i + 1)")
    2
    """
    return len(_NEIGHBOUR.findall(_ALLOCATION.sub("", code)))


def solves(code: str) -> bool:
    """Whether it has a recurrence or solves a system, and is no formula for each node.

    >>> solves("u(i - 1) * q(i)"), solves("A \\\\ b"), solves("x(2:end)")
    (True, True, False)
    """
    if _SLICE.fullmatch(code):
        return False
    return bool(neighbours_in(code) or _SOLVER.search(code))
