"""What a variant asks of a student, in the terms that the sheet, the kit and the key share."""

import sympy as sp

from reference.message import Message, message
from reference.problems.symbols import h, tau
from reference.schemes.grid import Grid
from reports.blocks import Math
from reports.documents.equations import equal, listed
from reports.documents.notation import math
from variants.variant import Part, Variant

_SCHEMES = {0: "explicit", 1: "implicit", sp.S.Half: "crank_nicolson"}


def grid_name(variant: Variant, quantity: str) -> str:
    """The course's own name for `nx`, `nt`, `h` or `tau`."""
    names = variant.assignment.grid_names
    return next((name for name in names if names[name] == quantity), quantity)


def counts(variant: Variant) -> list[str]:
    """The names of the numbers of intervals, in space and then in time."""
    return [grid_name(variant, name) for name in ("nx", "nt")[: 1 + variant.problem.transient]]


def result_shape(variant: Variant) -> Message:
    nx, nt = grid_name(variant, "nx"), grid_name(variant, "nt")
    if variant.problem.transient:
        return message("sheet.returns_layers", nx=nx, nt=nt)
    return message("sheet.returns_values", nx=nx)


def scheme_name(part: Part) -> Message:
    if part.weight is None:
        return message("sheet.scheme_stationary")
    if part.weight in _SCHEMES:
        return message(f"sheet.scheme_{_SCHEMES[part.weight]}")
    return message("sheet.scheme_weighted", weight=math(part.weight).text)


def steps_of(variant: Variant, nx: int, nt: int) -> Math:
    grid = Grid(variant.form, variant.data, nx, nt)
    steps = [(h, grid.h), (tau, grid.tau)][: 1 + variant.problem.transient]
    return listed(equal(math(step), math(sp.Float(size, 6))) for step, size in steps)
