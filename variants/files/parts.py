"""The `parts` section, with a variant's numbers put in."""

import re
from collections.abc import Callable, Collection

import sympy as sp

from reference.families import Method, family_of
from reference.message import InputError, message
from reference.problems.problem import Problem
from reference.schemes.scheme import Orders
from reference.schemes.weighted import HALF, WEIGHTS
from variants.files.file_model import OrderEntry, PartEntry, RulesEntry, RunEntry
from variants.variant import Part, PrescribedRun, Rules

#: A step may miss dividing its range by this share of itself: 0.0333333 stands for 1/30.
STEP_MISFIT = 1e-4
#: Nodes times layers in a prescribed run: 40 MB of floats, within the default output limit.
MAX_RUN_VALUES = 5_000_000

_SCHEME_NAMES = WEIGHTS | {
    "forward-euler": sp.S.Zero, "backward-euler": sp.S.One, "crank-nicholson": HALF,
    "явная": sp.S.Zero, "неявная": sp.S.One,
}  # fmt: skip


def weight_text(name: str, entry: PartEntry) -> str:
    """The formula of a transient part's weight. A part named after a scheme need not repeat it."""
    key = re.sub(r"[\s_–—]+", "-", (entry.scheme or name).lower())
    if key in _SCHEME_NAMES:
        return str(_SCHEME_NAMES[key])
    if entry.scheme is None:
        raise InputError(message("assignment.scheme", seen=""))
    return re.sub(r"^(sigma|σ|weight)\s*=", "", entry.scheme)


def read_part(
    name: str,
    entry: PartEntry,
    rules: RulesEntry | None,
    problem: Problem,
    number: Callable[[str], sp.Expr],
) -> Part:
    """`problem` is concrete, and `number` evaluates a formula in the variant's data."""
    order = OrderEntry(space=entry.order) if isinstance(entry.order, int) else entry.order
    weight, orders = None, Orders(order.space)
    if problem.transient:
        weight = number(weight_text(name, entry))
        if not 0 <= float(weight) <= 1:
            raise InputError(message("assignment.scheme", seen=str(weight)))
        orders = Orders(order.space, order.time or (2 if weight == HALF else 1))
    family = family_of(problem)
    _check_choice(entry.closure, family.closures)
    _check_choice(entry.interface, family.interfaces)
    own = entry.rules or rules
    return Part(
        name,
        Method("weighted", weight, closure=entry.closure, interface=entry.interface),
        orders,
        norm=entry.norm,
        coarsest=entry.coarsest,
        runs=tuple(_run(run, problem, number) for run in entry.runs),
        rules=Rules(own.own_sweep, own.allowed_functions) if own else Rules(),
    )


def _check_choice(seen: str, choices: Collection[str]) -> None:
    if seen not in choices:
        raise InputError(message("yaml.choice", seen=seen, choices=", ".join(choices)))


def _run(entry: RunEntry, problem: Problem, number: Callable[[str], sp.Expr]) -> PrescribedRun:
    def intervals(count: str, step: str, length: sp.Expr) -> int:
        given = [key for key in (count, step) if getattr(entry, key) is not None]
        if len(given) != 1:
            raise InputError(message("assignment.run", count=count, step=step))
        value = float(number(getattr(entry, given[0])))
        steps = value if given == [count] or value <= 0 else float(length) / value
        if steps > MAX_RUN_VALUES:
            raise InputError(message("assignment.run_size", limit=MAX_RUN_VALUES))
        if round(steps) < 1 or abs(steps - round(steps)) > STEP_MISFIT:
            raise InputError(
                message("assignment.step", name=given[0], value=value, length=float(length))
            )
        return round(steps)

    nx = intervals("nx", "h", problem.domain[1] - problem.domain[0])
    nt = intervals("nt", "tau", problem.end_time) if problem.transient else 0
    if nx < 2 or nx * max(nt, 1) > MAX_RUN_VALUES:
        raise InputError(message("assignment.run_size", limit=MAX_RUN_VALUES))
    return PrescribedRun(nx, nt, entry.unstable)
