"""Corners of the problem class that no bundled assignment reaches, each right and spoilt."""

import pytest

from tests.grader.students import SWEEP, checks, graded_on, spoilt

RING = """
inputs: {D: number, v: number, u0: function of x}
problem: {domain: [0, 1], end_time: 0.2, k: D, b: -v, initial: u0, periodic: true}
parts: {solve: {scheme: 0.7, order: {space: 1, time: 1}}}
variants: {1: {D: 0.1, v: 0.5, u0: exp(sin(2*pi*x))}}
"""
UPWIND_RING = """
def solve(D, v, u0, nx, nt, h, tau):
    E = np.eye(nx)
    ahead, behind = np.roll(E, 1, axis=1), np.roll(E, -1, axis=1)
    A = D * (ahead - 2 * E + behind) / h**2 - v * (E - behind) / h
    step = np.linalg.solve(E - 0.7 * tau * A, E + 0.3 * tau * A)
    u = [u0(np.arange(nx) * h)]
    for _ in range(nt):
        u.append(step @ u[-1])
    return u
"""

WALL = """
inputs: {k1: number, k2: number, x0: number}
problem:
  domain: [0, 1]
  end_time: 0.5
  interface: x0
  k: [k1, k2]
  initial: 0
  left: u = t^2
  right: u = 0
parts: {solve: {scheme: implicit, order: {space: 1, time: 1}}}
variants: {1: {k1: 1, k2: 0.2, x0: 1/sqrt(5)}}
"""
NAIVE_WALL = """
def solve(k1, k2, x0, nx, nt, h, tau):
    r = [(k1 if (i + 0.5) * h < x0 else k2) * tau / h**2 for i in range(nx)]
    C = [1] + [1 + a + b for a, b in zip(r, r[1:])] + [1]
    u = [[0] * (nx + 1)]
    for j in range(1, nt + 1):
        u.append(sweep([0] + r[:-1] + [0], C, [0] + r[1:] + [0], [(j * tau) ** 2] + u[-1][1:]))
    return u
"""

WIRE = """
inputs: {f: function of x, beta: number}
problem: {domain: [0, 1], geometry: cylinder, k: 1, f: f, left: u_x = 0, right: -u_x = beta*u}
parts: {solve: {order: 2}}
variants: {1: {f: exp(-x^2), beta: 2}}
"""
EXPANDED_WIRE = """
def solve(f, beta, nx, h):
    A = [0] + [1 - 1 / (2 * i) for i in range(1, nx)] + [2]
    B = [4] + [1 + 1 / (2 * i) for i in range(1, nx)] + [0]
    C = [4] + [2] * (nx - 1) + [2 + 2 * h * beta * (1 + h / 2)]
    return sweep(A, C, B, [f(i * h) * h * h for i in range(nx + 1)])
"""


def grid_check(tmp_path, assignment, program):
    record = graded_on(tmp_path, assignment, SWEEP, program)
    return record.score, checks(record, "solve")["grid"]


@pytest.mark.parametrize(
    ("assignment", "program"),
    [(RING, UPWIND_RING), (WALL, NAIVE_WALL), (WIRE, EXPANDED_WIRE)],
    ids=["ring", "wall", "wire"],
)
def test_an_unlisted_discretisation_passes(tmp_path, assignment, program):
    score, grid = grid_check(tmp_path, assignment, program)
    assert score == 100, grid.message


@pytest.mark.parametrize(
    ("assignment", "program", "change", "place"),
    [
        (RING, UPWIND_RING, ("- v * (E", "+ v * (E"), "interior"),
        (RING, UPWIND_RING, ("0.7 * tau * A, E + 0.3", "0.5 * tau * A, E + 0.5"), "interior"),
        (
            WALL,
            NAIVE_WALL,
            ("[0] + r[:-1] + [0], C", "[0] + r[1:] + [0], [1] + [1 + 2 * a for a in r[1:]] + [1]"),
            "interface",
        ),
        (WIRE, EXPANDED_WIRE, ("(1 + h / 2)", "1"), "right"),
        (WIRE, EXPANDED_WIRE, ("(2 * i)", "i"), "interior"),
    ],
    ids=["drift", "weight", "equal slopes", "first-order end", "sphere for cylinder"],
)
def test_a_fault_is_located(tmp_path, assignment, program, change, place):
    _, grid = grid_check(tmp_path, assignment, spoilt(program, change))
    assert grid.status == "fail", grid.message
    assert place in grid.where, grid.message
