"""Small programs written from the textbook, to be spoilt or repacked, and a way to grade them."""

from functools import cache
from textwrap import dedent

from grader.intake.manifest import Manifest
from grader.intake.submission import Submission
from grader.judging.assess import assess
from grader.judging.grading import Settings, grade_submission
from grader.sandbox.confinement import available
from variants.catalogue import Catalogue

SWEEP = """
from math import *
import numpy as np

def sweep(A, C, B, F):
    P, Q = [0.0], [0.0]
    for a, c, b, f in zip(A, C, B, F):
        d = c - a * P[-1]
        P.append(b / d)
        Q.append((f + a * Q[-1]) / d)
    y = [Q[-1]]
    for p, q in zip(P[-2:0:-1], Q[-2:0:-1]):
        y.append(p * y[-1] + q)
    return y[::-1]
"""

ROBIN = (
    SWEEP
    + """
def scheme(k, q, f, delta1, eps1, delta2, eps2, L):
    h = 1 / L
    A, C, B, F = [0], [k(0) + delta1 * h], [k(0)], [eps1 * h]
    for i in range(1, L):
        x = i * h
        behind, ahead = k(x - h / 2), k(x + h / 2)
        A.append(behind); B.append(ahead)
        C.append(behind + ahead + q(x) * h * h); F.append(f(x) * h * h)
    return sweep(A + [k(1)], C + [k(1) + delta2 * h], B + [0], F + [eps2 * h])

def robin_2(L):
    return scheme(exp, exp, cos, 1, 0, 1, 1, L)
"""
)

#: Dirichlet on the left, and on the right a ghost node with u_x + beta*u = g1.
WEIGHTED = (
    SWEEP
    + """
def weighted(D, l, T, f, u0, g0, beta, g1, N, M, s):
    h, tau = l / N, T / M
    r = D * tau / h**2
    u = [[u0(i * h) for i in range(N + 1)]]
    for j in range(M):
        y, mid = u[-1], (j + 0.5) * tau
        A, C, B, F = [0], [1], [0], [g0((j + 1) * tau)]
        for i in range(1, N):
            A.append(s * r); B.append(s * r); C.append(1 + 2 * s * r)
            F.append(y[i] + (1 - s) * r * (y[i - 1] - 2 * y[i] + y[i + 1]) + tau * f(i * h, mid))
        A.append(2 * s * r); B.append(0); C.append(1 + 2 * s * r * (1 + beta * h))
        old = 2 * (1 - s) * r * (y[N - 1] - (1 + beta * h) * y[N])
        F.append(y[N] + old + 2 * r * h * g1(mid) + tau * f(l, mid))
        u.append(sweep(A, C, B, F))
    return u

def zero(*_):
    return 0.0

def rod(I, K, s):
    return weighted(0.02, 2, 20, zero, lambda x: sin(pi * x / 2), zero, 0.25, zero, I, K, s)

def heat_3(N, M, s):
    start = lambda x: 1 + sin(3 * x)
    return weighted(0.25, pi / 2, 1, lambda x, t: exp(t), start, exp, 0, zero, N, M, s)
"""
)


@cache
def catalogue():
    return Catalogue()


def spoilt(source, *changes):
    """The source with each (old, new) replaced; the old text must be there."""
    for old, new in changes:
        assert old in source, old
        source = source.replace(old, new)
    return source


def graded(variant, *sources, figures=False, **manifest):
    code = "\n".join(map(dedent, sources)).encode()
    return assess(
        Submission("student", {"solver.py": code}),
        Manifest(**manifest),
        catalogue().variant(variant),
        confined=available(),
        figures=figures,
    )


def graded_on(folder, assignment, *sources, claims=""):
    """The record on variant 1 of an assignment of the test's own, given without its heading."""
    path = folder / "own.yaml"
    heading = "format: 1\nid: own\ntitle: Own\n"
    rubric = "" if "rubric:" in assignment else "rubric: {runs: 1, grid: 1, convergence: 1}\n"
    path.write_text(heading + rubric + dedent(assignment).lstrip(), encoding="utf-8")
    settings = Settings(Catalogue([path]), confined=available(), variant="own-1")
    files = {"solver.py": "\n".join(map(dedent, sources)).encode()}
    if claims:
        files["submission.yaml"] = f"claims: {claims}".encode()
    return grade_submission(Submission("student", files), settings)


def keys(check):
    """The wording keys of what a check says."""
    return [reason.key for reason in check.reasons]


def checks(record, part):
    return {check.kind: check for check in record.checks if check.part == part}


def judged(variant, part, *sources, **manifest):
    """One part's checks by kind."""
    return checks(graded(variant, *sources, **manifest), part)


def statuses(found, kinds=("runs", "grid", "convergence")):
    return [found[kind].status for kind in kinds]
