"""Defects that show in a problem's data, before anything is solved."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import sympy as sp

from reference.message import message
from reference.problems.calculus import derivative
from reference.problems.numeric import Array, sample
from reference.problems.problem import SIDES, Medium, Problem, Side
from reference.problems.symbols import t, x
from reference.schemes.corners import corner_gap
from reference.truth.mesh import kinks
from variants.audit.finding import Defect, defect

#: Points at which a coefficient is looked at; each zoom then repeats that around the lowest.
POINTS, ZOOMS = 1025, 4
#: Times at which data that depend on t are looked at, the first being t = 0.
MOMENTS = 24
#: A coefficient below this share of its largest value is zero: |x - a| gets there in the zooms.
VANISHING = 1e-9
#: Two values differ from this share of the data's size: tables round to four digits.
MISMATCH = 1e-3
#: One-sided values and slopes are taken over this share of the domain.
STEP = 1e-7


def coefficients(problem: Problem) -> list[Defect]:
    """A k of the wrong sign turns the ends round too: that is one defect, not three."""
    return list(_in_media(problem)) or list(_at_ends(problem))


def _in_media(problem: Problem) -> Iterator[Defect]:
    for medium, start, stop in _media(problem):
        for name, formula in _named_data(problem, medium).items():
            yield from _coefficient(problem, name, formula, start, stop)
        for point in kinks([medium.k], x, start, stop):
            before, after = sample(medium.k, x=point + (stop - start) * STEP * np.array([-1, 1]))
            if abs(after - before) > MISMATCH * abs(before):
                yield defect("coefficient", "jump", x=point)


def _named_data(problem: Problem, medium: Medium) -> dict[str, sp.Expr]:
    """The functions of x, by the names that findings call them."""
    initial = {"u(x, 0)": problem.initial, "u_t(x, 0)": problem.initial_rate}
    return vars(medium) | {name: given for name, given in initial.items() if given is not None}


def _must_be_positive(problem: Problem) -> list[str]:
    """The coefficients of the highest derivatives; and q, which may be zero, if there is no t."""
    in_time = {0: ["c", "q"], 1: ["c"], 2: ["m"]}[problem.order_in_t]
    return [*in_time, "k"] if problem.order_in_x == 2 or not problem.transient else in_time


def _at_ends(problem: Problem) -> Iterator[Defect]:
    times = _times(problem)
    for side in problem.sides:
        end = problem.end(side)
        gamma, delta, g = (sample(part, t=times) for part in (end.gamma, end.delta, end.g))
        if not (finite := np.isfinite([gamma, delta, g]).all(axis=0)).all():
            when = float(times[~finite][0])
            yield defect("coefficient", "end_undefined", end=message(f"audit.{side}"), t=when)
        elif (np.sign(gamma) * np.sign(delta) < 0).any():
            yield defect("coefficient", "end_sign", end=message(f"audit.{side}"))


def _coefficient(
    problem: Problem, name: str, coefficient: sp.Expr, start: float, stop: float
) -> Iterator[Defect]:
    points = np.linspace(start, stop, POINTS)
    values = sample(coefficient, x=points, t=_times(problem)[:, np.newaxis])
    if not (finite := np.isfinite(values).all(axis=0)).all():
        yield defect("coefficient", "undefined", name=name, x=float(points[~finite][0]))
    elif name in _must_be_positive(problem):
        zero = VANISHING * np.abs(values).max()
        point, least = _lowest(coefficient, points)
        where = round(point / (stop - start), 6) * (stop - start)
        if least < -zero:
            key = "negative_q" if name == "q" else "negative"
            yield defect("coefficient", key, name=name, x=where, value=least)
        elif least <= zero and name != "q":
            yield defect("coefficient", "vanishes", name=name, x=where)


def _lowest(coefficient: sp.Expr, points: Array) -> tuple[float, float]:
    for _ in range(ZOOMS):
        values = sample(coefficient, x=points)
        best = int(values.argmin())
        point = float(points[best])
        points = np.linspace(points[max(best - 1, 0)], points[min(best + 1, POINTS - 1)], POINTS)
    return point, float(values[best])


def mismatches(problem: Problem) -> list[Defect]:
    """Data that do not join up, at the ends of a period or at t = 0."""
    return [*periodicity(problem), *corners(problem)]


def periodicity(problem: Problem) -> Iterator[Defect]:
    """Data of a periodic problem whose values or slopes differ at the two ends."""
    if not problem.periodic:
        return
    first, last = (_named_data(problem, problem.medium(side)) for side in SIDES)
    for name, at_left in first.items():
        left, right = _at_end(problem, at_left, 0), _at_end(problem, last[name], 1)
        gaps = np.abs(left - right) > MISMATCH * _size(problem, at_left)
        if gaps[0].any():
            when = int(gaps[0].argmax())
            values = {"left": float(left[0, when]), "right": float(right[0, when])}
            yield defect("not-periodic", "not_periodic", name=name, **values)
        elif gaps[1].any():
            yield defect("not-periodic", "periodic_kink", name=name)


def corners(problem: Problem) -> Iterator[Defect]:
    """Initial data that miss an end's condition."""
    if problem.periodic or not problem.transient:
        return
    length = float(problem.domain[1] - problem.domain[0])
    for side in problem.sides:
        end, gap, place = problem.end(side), corner_gap(problem, side), message(f"audit.{side}")
        gamma, delta, g = (float(sample(part, t=0)) for part in (end.gamma, end.delta, end.g))
        scale = (abs(gamma) / length + abs(delta)) * _size(problem, problem.initial)
        if not abs(gap) > MISMATCH * max(scale, _size(problem, end.g)):
            yield from _corner_rate(problem, side)
        elif gamma:
            yield defect("corner", "corner_flux", end=place, gap=abs(gap))
        else:
            seen = 0.0 if abs(g + gap) < MISMATCH**2 * scale else g + gap
            yield defect("corner", "corner", end=place, initial=seen / delta, boundary=g / delta)


def _corner_rate(problem: Problem, side: Side) -> Iterator[Defect]:
    """A wave's given end must start at the given initial rate."""
    end = problem.end(side)
    if problem.initial_rate is None or end.kind != "dirichlet":
        return
    change = derivative(end.g / end.delta, t)
    initial = float(sample(problem.initial_rate, x=float(problem.position(side)), t=0))
    boundary = float(sample(change, t=0))
    profile = _size(problem, problem.initial) / float(problem.end_time or 1)
    if abs(initial - boundary) > MISMATCH * max(
        _size(problem, problem.initial_rate), _size(problem, change), profile
    ):
        place = message(f"audit.{side}")
        yield defect("corner", "corner_rate", end=place, initial=initial, boundary=boundary)


def _media(problem: Problem) -> Iterator[tuple[Medium, float, float]]:
    inner = [] if problem.interface is None else [problem.interface]
    edges = map(float, [problem.domain[0], *inner, problem.domain[1]])
    for medium, (start, stop) in zip(problem.media, pairwise(edges), strict=True):
        yield medium, start, stop


def _times(problem: Problem) -> Array:
    return np.linspace(0, float(problem.end_time or 0), MOMENTS if problem.transient else 1)


def _size(problem: Problem, expression: sp.Expr) -> float:
    points = np.linspace(float(problem.domain[0]), float(problem.domain[1]), POINTS)
    values = sample(expression, x=points, t=_times(problem)[:, np.newaxis])
    return float(np.abs(values[np.isfinite(values)]).max(initial=0))


def _at_end(problem: Problem, expression: sp.Expr, index: int) -> Array:
    """By time (across): the value at an end, and below it the slope times the domain's length."""
    edge, other = float(problem.domain[index]), float(problem.domain[1 - index])
    points = edge + (other - edge) * STEP * np.arange(3)[:, np.newaxis]
    there, near, further = sample(expression, x=points, t=_times(problem))
    return np.array([there, (4 * near - 3 * there - further) / (2 * STEP) * (-1) ** index])
