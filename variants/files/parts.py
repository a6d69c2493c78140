"""The `parts` section, with a variant's numbers put in."""

from collections.abc import Callable

import sympy as sp

from reference.families import Method, family_of
from reference.message import InputError, message
from reference.problems.problem import Problem
from reference.schemes.scheme import Orders
from reference.theory.truncation import attained_orders
from variants.files.file_model import OrderEntry, PartEntry, RulesEntry, RunEntry
from variants.files.methods import check_choice
from variants.variant import Choice, Option, Part, PrescribedRun, Rules

#: A step may miss dividing its range by this share of itself: 0.0333333 stands for 1/30.
STEP_MISFIT = 1e-4
#: Nodes times layers in a prescribed run: 40 MB of floats, within the default output limit.
MAX_RUN_VALUES = 5_000_000


def read_part(
    name: str,
    entry: PartEntry,
    method: Method,
    rules: RulesEntry | None,
    problems: tuple[Problem, Problem],
    number: Callable[[str], sp.Expr],
) -> Part:
    """`problems` are the form and the concrete one; `number` evaluates a formula in the data."""
    form, problem = problems
    if entry.closure_required and entry.closure is None:
        raise InputError(message("assignment.closure_unnamed"))
    own = entry.rules or rules
    return Part(
        name,
        method,
        _orders(entry, method, form),
        norm=entry.norm,
        coarsest=entry.coarsest,
        runs=tuple(_run(run, problem, number) for run in entry.runs),
        rules=Rules(own.own_sweep, own.allowed_functions) if own else Rules(),
        closure_named=entry.closure is not None,
        closure_required=entry.closure_required,
        options=tuple(_option(name, entry, form) for name in entry.options),
    )


def _orders(entry: PartEntry, method: Method, form: Problem) -> Orders:
    """An order in tau that is left out is the scheme's own."""
    order = OrderEntry(space=entry.order) if isinstance(entry.order, int) else entry.order
    if order.derivative_end and any(form.end(side).kind != "dirichlet" for side in form.sides):
        order = order.model_copy(update={"space": order.derivative_end})
    if not form.transient:
        return Orders(order.space)
    if order.time is not None:
        return Orders(order.space, order.time)
    if method.name == "weighted":
        return Orders(order.space, 2 if method.weight == sp.S.Half else 1)
    own = attained_orders(family_of(form).scheme(form, method)).time
    return Orders(order.space, own if form.planar else max(min(own, order.space), 1))


def _option(name: str, entry: PartEntry, form: Problem) -> Option:
    family, choices = family_of(form), entry.options[name]
    for choice in choices.values():
        check_choice(choice.closure, family.closures)
        check_choice(choice.start, family.starts)
    if len(set(choices.values())) < len(choices):
        raise InputError(message("assignment.same_choices", name=name))
    return Option(name, tuple(Choice(value, c.closure, c.start) for value, c in choices.items()))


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
