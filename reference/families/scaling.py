"""The terms of a row that one coefficient of the problem multiplies, by their roles."""

from dataclasses import replace

import sympy as sp

from reference.problems.problem import Problem, Side
from reference.schemes.scheme import Slot

_IN_END = {"end-data": "g", "robin-term": "delta", "derivative": "gamma"}
_IN_MEDIUM = {"source": "f", "reaction": "q", "advection": "b", "conduction": "k"}


def side_of(slot: Slot) -> Side:
    """The side of any interface on which a slot lies."""
    return "right" if slot in ("right", "beyond", "after") else "left"


def _in_medium(problem: Problem) -> dict[str, str]:
    if problem.order_in_t == 2:
        return _IN_MEDIUM | {"time-derivative": "m", "damping": "c"}
    return _IN_MEDIUM | {"time-derivative": "c"}


def whole_roles(problem: Problem, slot: Slot) -> list[str]:
    """The roles that the terms of a slot's row may have."""
    if slot in ("before", "after"):
        return ["flux"]
    if slot in problem.sides:
        return [*_IN_END, *(role for role in _in_medium(problem) if role != "conduction")]
    return list(_in_medium(problem))


def scaled_problem(problem: Problem, slot: Slot, role: str, factor: sp.Expr) -> Problem:
    """The problem whose rows at a slot have one of their `whole_roles` multiplied by a factor."""
    side = side_of(slot)
    if role in _IN_END:
        end = problem.end(side)
        changed = replace(end, **{_IN_END[role]: factor * getattr(end, _IN_END[role])})
        return replace(problem, **{side: changed})  # type: ignore[arg-type]
    name = _in_medium(problem)["conduction" if role == "flux" else role]
    medium = problem.medium(side)
    other = replace(medium, **{name: factor * getattr(medium, name)})
    media = (other, *problem.media[1:]) if side == "left" else (*problem.media[:-1], other)
    return replace(problem, media=media)
