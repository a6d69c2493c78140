"""Points, places and values as parts of a sentence."""

from collections.abc import Sequence

import numpy as np

from grader.judging.trials.trial import Trial
from reference.message import Message, message
from reference.problems.problem import Problem
from reference.recovery.deviation import Deviation
from reference.recovery.tolerances import ROUNDED
from reference.schemes.grid import Grid
from reference.schemes.scheme import Place
from reports.blocks import in_sentence
from reports.documents.notation import math


def point(grid: Grid, layer: int, node: int) -> Message:
    """The coordinates of one value."""
    key = "place.point_in_time" if grid.nt else "place.point"
    return message(key, x=float(grid.x[node]), t=float(grid.t[layer]))


def at_place(problem: Problem, place: Place) -> Message:
    """Such as "at the right end (x = l)"."""
    if place == "left" or place == "right":
        return message(f"place.{place}", x=in_sentence(math(problem.position(place))))
    return message(f"place.{place}")


def listed(items: Sequence[Message]) -> Message:
    """The items joined by "and"."""
    first, *rest = items
    return message("place.and", first=first, second=listed(rest)) if rest else first


def worst_value(
    trial: Trial, deviation: Deviation, index: tuple[int, int] | None = None
) -> Message:
    """The value furthest from the expected one, or else the one at a layer and node.

    Two values that agree in their first digits would look equal, so their difference is given.
    """
    seen = deviation.observation
    layer, node = index or np.unravel_index(
        np.nanargmax(np.abs(deviation.field)), seen.values.shape
    )
    value, expected = float(seen.values[layer, node]), float(deviation.expected[layer, node])
    grid, at = trial.name_of(seen.size), point(seen.grid, int(layer), int(node))
    if abs(value - expected) < ROUNDED * abs(expected):
        return message(
            "grid.worst_by", grid=grid, point=at, expected=expected, gap=value - expected
        )
    return message("grid.worst", grid=grid, point=at, seen=value, expected=expected)
