"""Which scheme a program is, by what it does to short waves, which no lower term affects."""

import numpy as np

from benchmarks.corpus.course import EXPLICIT, WEIGHTS
from benchmarks.corpus.execution import all_layers, nodes, run_with
from benchmarks.corpus.programs import Program

#: So fine that the lower terms are below a hundredth of the highest ones.
INTERVALS, STEPS = 1000, 3
#: The mesh ratio or Courant number, for explicit and for implicit schemes.
RATIOS = {True: 0.4, False: 2}
#: The share of a step's change that the scheme's row may leave. A weight of 0.55 leaves 0.1.
UNEXPLAINED = 0.03
#: An unconditionally stable scheme is run with this Courant number, for this many steps, and may
#: let a wave grow this much. Its start is explicit, and gives the square of that number.
LARGE_COURANT, LONG_RUN, GROWTH = 5, 60, 1e3


def is_assigned_scheme(program: Program, part: str) -> bool:
    """Whether a packet of short waves obeys the highest terms of the part's scheme."""
    task = program.task
    if (task.assignment, part) == ("wave", "implicit"):
        packet = _packet(program, part, LARGE_COURANT, LONG_RUN)
        return bool(np.abs(packet).max() < GROWTH)
    ratio = RATIOS[part in EXPLICIT]
    u = _packet(program, part, ratio, STEPS)
    change = u[-1, 1:-1] - u[-2, 1:-1]
    gap = np.abs(change - _change(program, part, ratio, u)).max()
    return bool(gap < UNEXPLAINED * np.abs(change).max())


def _packet(program: Program, part: str, ratio: float, nt: int) -> np.ndarray:
    """What a packet in the middle of the initial data adds. Its waves are six steps long."""
    task, problem = program.task, program.task.transient
    h, middle = task.length / INTERVALS, task.length / 2
    if problem.speed:
        tau = ratio * h / abs(task.evaluate(problem.speed, x=middle, t=0))
    else:
        tau = ratio * h**2 / task.evaluate(problem.diffusivity)
    plain = task.changed({"T": repr(float(nt * tau))})
    packet = f"sin((x - {middle}) / {h}) * exp(-((x - {middle}) / {8 * h})**2)"
    disturbed = plain.changed({problem.profile: f"{task.formulas[problem.profile]} + {packet}"})
    first, second = (
        run_with(program, part, data, INTERVALS, nt, all_layers) for data in (disturbed, plain)
    )
    return (first - second)[:, np.abs(nodes(task, INTERVALS) - middle) < task.length / 4]


def _change(program: Program, part: str, ratio: float, u: np.ndarray) -> np.ndarray:
    """What the last step adds to the inner nodes, by the textbook's row."""
    old, new = u[-2], u[-1]
    if program.task.assignment == "parabolic":
        return ratio * np.diff(old + WEIGHTS[part] * (new - old), 2)
    if program.task.assignment == "wave":
        return (old - u[-3])[1:-1] + ratio**2 * np.diff(old, 2)
    upstream = slice(2, None) if program.task.transient.right else slice(None, -2)
    layer = new if part == "implicit" else old
    upwind = ratio * (layer[upstream] - layer[1:-1])
    return upwind - (ratio * (1 - ratio) / 2 * np.diff(old, 2) if part == "lax_wendroff" else 0)
