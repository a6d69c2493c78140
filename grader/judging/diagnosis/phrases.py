"""Grids, points, places and schemes as parts of a sentence."""

from collections.abc import Sequence

import numpy as np
import sympy as sp

from reference.message import Message, message
from reference.problems.problem import Problem
from reference.recovery.deviation import Deviation
from reference.schemes.case import Size
from reference.schemes.grid import Grid
from reference.schemes.scheme import Place
from reference.schemes.weighted import WEIGHTS
from reports.documents.notation import math
from variants.variant import Assignment


def course_name(assignment: Assignment, quantity: str) -> str:
    """What the course calls nx, nt, h or tau."""
    return next((name for name, q in assignment.grid_names.items() if q == quantity), quantity)


def on_grid(assignment: Assignment, size: Size) -> str:
    counts = zip(("nx", "nt"), size, strict=True)
    return ", ".join(f"{course_name(assignment, name)} = {n}" for name, n in counts if n)


def point(grid: Grid, layer: int, node: int) -> Message:
    key = "place.point_in_time" if grid.nt else "place.point"
    return message(key, x=float(grid.x[node]), t=float(grid.t[layer]))


def at_place(problem: Problem, place: Place) -> Message:
    if place == "left" or place == "right":
        return message(f"place.{place}", x=math(problem.position(place)).text)
    return message(f"place.{place}")


def scheme_name(weight: sp.Expr | float) -> Message:
    for name, known in WEIGHTS.items():
        if abs(weight - known) < 0.01:
            return message(f"scheme.{name}")
    return message("scheme.weighted", weight=round(float(weight), 2))


def listed(items: Sequence[Message]) -> Message:
    first, *rest = items
    return message("place.and", first=first, second=listed(rest)) if rest else first


def worst_value(assignment: Assignment, deviation: Deviation) -> Message:
    """Where an observation is furthest from what was expected."""
    seen = deviation.observation
    layer, node = np.unravel_index(np.nanargmax(np.abs(deviation.field)), seen.values.shape)
    return message(
        "grid.worst",
        grid=on_grid(assignment, seen.size),
        point=point(seen.grid, int(layer), int(node)),
        seen=float(seen.values[layer, node]),
        expected=float(deviation.expected[layer, node]),
    )
