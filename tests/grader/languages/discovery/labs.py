"""Invented programs in the shapes that students give them, and ways to search and grade them."""

from textwrap import dedent

import numpy as np

from grader.intake.submission import Submission
from grader.judging.grading import Settings, grade_submission
from grader.languages.discovery.search import Search
from grader.languages.registry import open_program
from grader.sandbox.confinement import available
from tests.grader.students import catalogue

SWEEP = """
from math import cos, exp, sin
import numpy as np
import matplotlib.pyplot as plt

def progonka(below, diagonal, above, right):
    alpha, beta = [0.0], [0.0]
    for a, b, c, d in zip(below, diagonal, above, right):
        pivot = b + a * alpha[-1]
        alpha.append(-c / pivot)
        beta.append((d - a * beta[-1]) / pivot)
    y = [beta[-1]]
    for i in range(len(right) - 1, 0, -1):
        y.append(alpha[i] * y[-1] + beta[i])
    return y[::-1]
"""

#: Solves robin-2 when given exp, exp and cos.
BAR = (
    SWEEP
    + """
def bar(cond, loss, heat, n):
    h = 1 / n
    below, diagonal, above, right = [0], [cond(0) + h], [-cond(0)], [0]
    for i in range(1, n):
        west, east = cond((i - 0.5) * h), cond((i + 0.5) * h)
        below.append(-west); above.append(-east)
        diagonal.append(west + east + loss(i * h) * h * h); right.append(heat(i * h) * h * h)
    return progonka(below + [-cond(1)], diagonal + [cond(1) + h], above + [0], right + [h])
"""
)

#: The initial profile of pulse-1, and one step of the weighted scheme at the mesh ratio r.
PULSE = (
    SWEEP
    + """
def bump(x):
    return 52 / 15 * (x - 5) ** 2 * np.exp(-((x - 5) ** 2))

def advance(y, r, s):
    n = len(y) - 2
    right = [y[i] + (1 - s) * r * (y[i - 1] - 2 * y[i] + y[i + 1]) for i in range(1, n + 1)]
    side = [-s * r] * (n - 1)
    return [0.0, *progonka([0] + side, [1 + 2 * s * r] * n, side + [0], right), 0.0]
"""
)


def files_of(*code):
    """Pieces of lab.py, then perhaps a mapping of further files."""
    others = code[-1] if isinstance(code[-1], dict) else {}
    pieces = [dedent(piece) for piece in code if isinstance(piece, str)]
    texts = ({"lab.py": "\n".join(pieces)} if pieces else {}) | others
    return {name: dedent(text).encode() for name, text in texts.items()}


def searched(variant, *code):
    """What discovery finds for each part."""
    task = catalogue().variant(variant)
    with (
        open_program(files_of(*code), task, confined=available()) as program,
        np.errstate(all="ignore"),
    ):
        return Search(program, task).seek(list(task.parts)).found


def recipe(variant, *code, part="solve"):
    (found,) = searched(variant, *code)[part]
    return found.recipe


def record(variant, *code):
    submission = Submission("student", files_of(*code), variant=variant)
    return grade_submission(submission, Settings(catalogue(), confined=available()))


def runs(graded, part="solve"):
    return next(check for check in graded.checks if (check.part, check.kind) == (part, "runs"))
