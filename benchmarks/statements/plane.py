"""Statements about programs on a rectangle, each measured by a run of our own."""

import math
from collections.abc import Callable

import numpy as np

from benchmarks.corpus.plane.execution import Size, exact_layers, grid_arguments, run
from benchmarks.corpus.plane.faults import stops_too_soon
from benchmarks.corpus.plane.methods import SAME_RATE, is_assigned_splitting, rate
from benchmarks.corpus.programs import Program
from benchmarks.statements.subject import ROUND_OFF, Subject
from reference.message import Message

#: A grid that the grader does not use.
FRESH = Size(7, 9, 4)
#: What the stopped iteration leaves, relative to max |u|.
ITERATION_ERROR = 1e-6
#: The text that each wrong step puts in place of the right one's, in the rows alone.
WRONG_STEPS: dict[str, dict[str, str]] = {
    "swapped": {"hx": "hy", "hy": "hx"},
    "hx_for_hy": {"hy": "hx"},
    "hy_for_hx": {"hx": "hy"},
    "hx_by_nodes": {"hx": "hx * nx / (nx + 1)"},
    "hy_by_nodes": {"hy": "hy * ny / (ny + 1)"},
    "by_nodes": {"hx": "hx * nx / (nx + 1)", "hy": "hy * ny / (ny + 1)"},
    "tau_by_layers": {"tau": "tau * nt / (nt + 1)"},
    "tau_doubled": {"tau": "2 * tau"},
    "tau_halved": {"tau": "tau / 2"},
}


def _size(subject: Subject, steps: int = FRESH.nt) -> Size:
    return FRESH._replace(nt=steps if "T" in subject.task.formulas else 0)


def _layers(subject: Subject, size: Size, of: Program | None = None) -> np.ndarray:
    return run(of or subject.program, subject.part, subject.task, size)


def _side(layers: np.ndarray, place: Message, depth: int = 0) -> np.ndarray:
    """By layer, the values on the side that a message names, or `depth` nodes in from it."""
    lines = layers if place.values["axis"] == "x" else layers.transpose(0, 2, 1)
    return lines[:, -1 - depth if place.values["at"] else depth, 1:-1]


def takes_wrong_steps(subject: Subject, place: Message, slip: Message) -> bool:
    """The equation at that place, written out here with those steps, holds."""
    size = _size(subject, steps=1)
    steps = grid_arguments(subject.task, size)
    wrong = WRONG_STEPS[slip.key.removeprefix("plane.steps_")]
    steps |= {name: eval(text, {}, dict(steps)) for name, text in wrong.items()}
    layers = _layers(subject, size)
    if place.key == "plane.on_side":
        left = _left_on_side(subject, layers, place, steps)
    else:
        left = (_left_by_splitting if size.nt else _left_by_five_points)(subject, layers, steps)
    return left < ITERATION_ERROR * np.abs(layers).max()


def _left_on_side(subject: Subject, layers: np.ndarray, place: Message, steps: dict) -> float:
    values, axis, far = subject.task.values, place.values["axis"], bool(place.values["at"])
    number, along = 1 + far + 2 * (axis == "y"), "y" if axis == "x" else "x"
    time = (steps["t"][-1],) if "T" in values else ()
    data = np.array([values[f"phi{number}"](at, *time) for at in steps[along][1:-1]])
    edge, near, further = (_side(layers, place, depth)[-1] for depth in range(3))
    factor = values[f"alpha{number}"] / steps[f"h{axis}"] * (-1 if far else 1)
    slopes = (near - edge, 2 * near - 1.5 * edge - further / 2)
    return min(np.abs(factor * s + values[f"beta{number}"] * edge - data).max() for s in slopes)


def _left_by_five_points(subject: Subject, layers: np.ndarray, steps: dict) -> float:
    (u,), values, hx, hy = layers, subject.task.values, steps["hx"], steps["hy"]
    left = np.diff(u, 2, axis=0)[:, 1:-1] / hx**2 + np.diff(u, 2, axis=1)[1:-1] / hy**2
    left += values["bx"] * (u[2:] - u[:-2])[:, 1:-1] / (2 * hx)
    left += values["by"] * (u[:, 2:] - u[:, :-2])[1:-1] / (2 * hy) + values["c"] * u[1:-1, 1:-1]
    return np.abs(left).max() * min(hx, hy) ** 2


def _left_by_splitting(subject: Subject, layers: np.ndarray, steps: dict) -> float:
    """(1 - X)(1 - Y) u^1 = (1 + X)(1 + Y) u^0 with half steps, or = u^0 with whole ones."""
    task, share = subject.task, 0.5 if subject.part == "adi" else 1
    if task.formulas["f"] != "0":
        raise NotImplementedError("the source's times are the program's choice")

    def factored(u: np.ndarray, sign: float) -> np.ndarray:
        u = u[1:-1] + sign * task.values["a"] / steps["hx"] ** 2 * np.diff(u, 2, axis=0)
        return u[:, 1:-1] + sign * task.values["b"] / steps["hy"] ** 2 * np.diff(u, 2, axis=1)

    old = factored(exact_layers(task, _size(subject, 1))[0], (1 - share) * steps["tau"])
    left = (factored(layers[-1], -share * steps["tau"]) - old)[1:-1, 1:-1]
    return np.abs(left).max() * (steps["hx"] * steps["hy"] / steps["tau"]) ** 2


def has_old_data(subject: Subject, place: Message) -> bool:
    """The side's last values are those of the layer before."""
    size = _size(subject)
    due = _side(exact_layers(subject.task, size), place)[-2]
    return subject.same(_side(_layers(subject, size), place)[-1], due)


def initial_is_wrong(subject: Subject, **_: object) -> bool:
    """The first layer differs from the solution's, inside the rectangle."""
    size = _size(subject)
    first, due = _layers(subject, size)[0], exact_layers(subject.task, size)[0]
    return not subject.same(first[1:-1, 1:-1], due[1:-1, 1:-1])


def last_step_is_missing(subject: Subject, **_: object) -> bool:
    """After a single step the values are zero, or still the initial ones."""
    size = _size(subject, steps=1)
    last, first = _layers(subject, size)[-1], exact_layers(subject.task, size)[0]
    return not last[1:-1, 1:-1].any() or subject.same(last[1:-1, 1:-1], first[1:-1, 1:-1])


def uses_splitting(subject: Subject, used: Message, **_: object) -> bool:
    """One step multiplies a wave as the named splitting does."""
    named = {
        "sheet.method_peaceman-rachford": "adi",
        "sheet.method_fractional-steps": "fractional_steps",
    }
    return is_assigned_splitting(subject.program, subject.part, None, named[used.key])


def uses_iteration(
    subject: Subject, used: Message | None = None, method: Message | None = None, **_: object
) -> bool:
    """Its rate, over that of Seidel's method in the correct program, is the named method's."""
    name = used or method
    name = name.values.get("method", name).key.removeprefix("plane.method_")
    correct = subject.mutant.parent if subject.mutant else subject.program
    ratio = rate(subject.program, subject.part) / rate(correct, "seidel")
    if name in ("jacobi", "seidel"):
        return math.isclose(ratio, rate(correct, name) / rate(correct, "seidel"), rel_tol=SAME_RATE)
    return ratio > 1 if name == "sor" else ratio < 1


def right_on_variant(subject: Subject, **_: object) -> bool:
    """On its own data it gives what the correct program does."""
    size = _size(subject)
    gap = _layers(subject, size) - _layers(subject, size, subject.twins[0])
    return np.abs(gap[:, 1:-1, 1:-1]).max() < ITERATION_ERROR + ROUND_OFF


SLIPS: dict[str, Callable[..., bool | None]] = {
    "plane.misstep": takes_wrong_steps,
    "plane.old_data": has_old_data,
    "plane.initial": initial_is_wrong,
    "plane.not_advanced": last_step_is_missing,
    "plane.other_scheme": uses_splitting,
    "plane.other_method": uses_iteration,
    "plane.by_sweeps": uses_iteration,
    "plane.by_shape": uses_iteration,
    "plane.stops_soon": lambda subject, **_: stops_too_soon(subject.program, subject.part),
    "grid.hidden": right_on_variant,
}
