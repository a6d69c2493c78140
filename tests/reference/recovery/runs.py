"""Observations made by plain loops that share nothing with `reference`, and their task."""

import numpy as np
import sympy as sp

from reference.families import Method, family_of
from reference.problems.problem import End, Medium, Problem
from reference.problems.symbols import t, x
from reference.recovery.observation import Observation
from reference.recovery.task import Task
from reference.schemes.case import Case, Size
from reference.schemes.scheme import Orders

ZERO, ONE = sp.S.Zero, sp.S.One
#: u_t = u_xx + x cos t on [0, 1] up to t = 1/2, with u(0) = 0 and u_x(1) + u(1) = 1.
HEATED = Problem(
    (ZERO, ONE),
    (Medium(f=x * sp.cos(t)),),
    left=End(ZERO, ONE, ZERO),
    right=End(ONE, ONE, ONE),
    end_time=sp.S.Half,
    initial=sp.sin(2 * x),
)
CASE = Case(HEATED, {})


def task(weight=1, space=1):
    usual = family_of(HEATED).usual_rows(HEATED, Method("weighted", sp.Rational(weight)))
    return Task(usual, Orders(space, 1))


def run(nx, nt, *, weight=1, source=1, robin=1, tau=None, last_only=False):
    """The weighted scheme with the source on the new layer and a two-point right end."""
    h, tau, nodes = 1 / nx, tau or 0.5 / nt, np.linspace(0, 1, nx + 1)
    second = (np.eye(nx + 1, k=1) - 2 * np.eye(nx + 1) + np.eye(nx + 1, k=-1)) * tau / h**2
    matrix = np.eye(nx + 1) - weight * second
    matrix[0], matrix[-1] = np.eye(nx + 1)[0], 0
    matrix[-1, -2:] = -1 / h, 1 / h + robin
    layers = [np.sin(2 * nodes)]
    for step in range(1, nt + 1):
        known = layers[-1] + (1 - weight) * second @ layers[-1]
        known += source * tau * nodes * np.cos(step * tau)
        known[[0, -1]] = 0, 1
        layers.append(np.linalg.solve(matrix, known))
    values = np.array(layers)
    if last_only:
        values[:-1] = np.nan
    return Observation(CASE, Size(nx, nt), values)


def runs(**changes):
    return [run(nx, nt, **changes) for nx, nt in ((12, 17), (15, 9), (20, 30))]
