"""What a variant asks of a student, in the terms that the sheet, the kit and the key share."""

from math import inf

import sympy as sp

from reference.message import Message, message
from reference.problems.problem import Problem
from reference.problems.symbols import h, tau
from reference.schemes.grid import Grid
from reference.schemes.scheme import Orders
from reports.blocks import Math
from reports.documents.derivation.truncation import orders_math
from reports.documents.equations import equal, listed
from reports.documents.notation import math
from reports.wording import topic
from variants.options import arising, closure_matters
from variants.variant import Choice, Part, Variant

_SCHEMES = {0: "explicit", 1: "implicit", sp.S.Half: "crank_nicolson"}


def grid_name(variant: Variant, quantity: str) -> str:
    """The course's own name for `nx`, `h`, `eps` or the like."""
    names = variant.assignment.grid_names
    return next((name for name in names if names[name] == quantity), quantity)


def quantities(variant: Variant) -> list[str]:
    """nx, and ny and nt where the problem has those axes."""
    return [f"n{axis}" for axis in variant.problem.axes]


def counts(variant: Variant) -> list[str]:
    """The names of the numbers of intervals, in space and then in time."""
    return [grid_name(variant, name) for name in quantities(variant)]


def result_shape(variant: Variant) -> Message:
    """What a scheme's function returns."""
    nx, nt = grid_name(variant, "nx"), grid_name(variant, "nt")
    if variant.problem.planar:
        key = "sheet.returns_tables" if variant.problem.transient else "sheet.returns_table"
        return message(key, nx=nx, ny=grid_name(variant, "ny"), nt=nt)
    if variant.problem.transient:
        return message("sheet.returns_layers", nx=nx, nt=nt)
    return message("sheet.returns_values", nx=nx)


def arguments(variant: Variant, part: Part) -> list[str]:
    """What the part's function must take: the numbers of intervals, eps and its options."""
    stopping = [grid_name(variant, "eps")] if part.iterative else []
    return [*counts(variant), *stopping, *(option.name for option in arising(variant, part))]


def scheme_name(part: Part) -> Message:
    """The name of the part's interior scheme."""
    name, weight = part.method.name, part.weight
    if name != "weighted":
        shown = "" if weight is None else math(weight).text
        return message(f"sheet.method_{name}", weight=shown)
    if weight is None:
        return message("sheet.scheme_stationary")
    if weight in _SCHEMES:
        return message(f"sheet.scheme_{_SCHEMES[weight]}")
    return message("sheet.scheme_weighted", weight=math(weight).text)


def described_scheme(variant: Variant, part: Part) -> Message:
    """The scheme's name, with the closure if the file names one and some end takes it."""
    if not (part.closure_named and closure_matters(variant, part)):
        return scheme_name(part)
    key = "sheet.with_required_closure" if part.closure_required else "sheet.with_closure"
    return message(key, scheme=scheme_name(part), closure=_name("closure", part.closure))


def choice_name(choice: Choice) -> Message | str:
    """What one value of an option asks for."""
    closure = choice.closure and message("sheet.ends_by", closure=_name("closure", choice.closure))
    start = choice.start and _name("start", choice.start)
    if closure and start:
        return message("sheet.both", first=closure, second=start)
    return closure or start or message("sheet.as_the_scheme")


def lowered_order(orders: Orders, usual: Orders, problem: Problem) -> Math | None:
    """The orders that an option lowers, such as O(h); None if it lowers none."""
    space = orders.space if orders.space < usual.space else inf
    time = orders.time if orders.time < usual.time else inf
    return orders_math(Orders(space, time), problem) if min(space, time) < inf else None


def _name(kind: str, name: str) -> Message | str:
    """One that has no wording yet goes by its key."""
    return message(f"sheet.{kind}_{name}") if f"{kind}_{name}" in topic("sheet") else name


def steps_of(variant: Variant, nx: int, nt: int) -> Math:
    """h and tau of a grid."""
    grid = Grid(variant.form, variant.data, nx, nt)
    steps = [(h, grid.h), (tau, grid.tau)][: 1 + variant.problem.transient]
    return listed(equal(math(step), math(sp.Float(size, 6))) for step, size in steps)
