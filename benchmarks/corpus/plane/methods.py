"""Which iteration or which splitting a program is."""

import math
from functools import lru_cache, partial

import numpy as np

from benchmarks.corpus.execution import local_variables
from benchmarks.corpus.plane.execution import Size, grid_arguments, run
from benchmarks.corpus.programs import Program

#: The rate is measured between these two values of `eps`, where the slowest mode leads.
LOOSE, TIGHT = 1e-6, 1e-10
#: A correct Jacobi needs fewer sweeps than this on this grid.
ITERATION_GRID, MOST_SWEEPS = Size(7, 5), 2000
#: Seidel's rate is twice Jacobi's, and over-relaxation's far above Seidel's.
SAME_RATE = 0.2
#: With a mesh ratio up to this, the sides' influence on one step dies out before the middle.
MESH_RATIO, SPLITTING_GRID = 1.5, Size(30, 26, 1)
#: The two splittings' factors differ by ten times as much, or more.
SAME_FACTOR = 0.005


def sweeps_made(program: Program, part: str, eps: float) -> int:
    """On `ITERATION_GRID`, whether or not the program returns its count."""
    action = partial(run, program, part, program.task, ITERATION_GRID, eps=eps, sweeps=MOST_SWEEPS)
    return local_variables(program, action)["count"]


@lru_cache(maxsize=16)
def rate(program: Program, part: str) -> float:
    """-ln of the factor by which a sweep shrinks the change. Zero if it does not converge."""
    first = sweeps_made(program, part, LOOSE)
    further = sweeps_made(program, part, TIGHT) - first if first < MOST_SWEEPS else 0
    return math.log(LOOSE / TIGHT) / further if further else 0.0


def is_assigned_iteration(program: Program, part: str, parent: Program | None) -> bool:
    """By its rate, beside that of Seidel's method in the correct program."""
    ratio = rate(program, part) / rate(parent or program, "seidel")
    if part == "sor":
        return ratio > 1 + SAME_RATE
    expected = rate(parent, part) / rate(parent, "seidel") if parent else ratio
    slower = part == "seidel" or ratio < 1 - SAME_RATE
    return slower and math.isclose(ratio, expected, rel_tol=SAME_RATE)


def is_assigned_splitting(program: Program, part: str, _: Program | None, like: str = "") -> bool:
    """By the factor by which one step multiplies the wave sin(x/hx) sin(y/hy).

    With X = 4 a tau/hx^2 sin^2(1/2), and Y likewise, it is (2 - X)(2 - Y)/((2 + X)(2 + Y)) for
    Peaceman-Rachford and 1/((1 + X)(1 + Y)) for fractional steps. With `like`, the part is held
    against the scheme of that other part.
    """
    task, grid = program.task, grid_arguments(program.task, SPLITTING_GRID)
    rates = np.array([task.values["a"] / grid["hx"] ** 2, task.values["b"] / grid["hy"] ** 2])
    tau = float(MESH_RATIO / rates.max())
    decays = 4 * tau * rates * math.sin(0.5) ** 2
    factor = np.prod((2 - decays) / (2 + decays) if (like or part) == "adi" else 1 / (1 + decays))
    plain = task.changed({"T": repr(tau)})
    wave = f"sin(x / {grid['hx']}) * sin(y / {grid['hy']})"
    disturbed = plain.changed({"psi": f"{task.formulas['psi']} + {wave}"})
    first, second = (run(program, part, data, SPLITTING_GRID)[-1] for data in (disturbed, plain))
    expected = factor * task.evaluate(wave, x=grid["x"][:, None], y=grid["y"])
    return bool(np.abs(first - second - expected)[12:-12, 11:-11].max() < SAME_FACTOR)
