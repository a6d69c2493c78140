"""A variant's form: the assignment's problem, less what this variant's data leave out."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from reference.problems.numeric import sample
from reference.problems.problem import SIDES, Data, End, Problem, Side
from variants.files.values import mentioned
from variants.formulas.arithmetic import substitute
from variants.formulas.ends import NO_FLUX, signed
from variants.written import Statement

#: The direction of a periodic flow is taken from its speed at this many points in x and t.
SPEED_POINTS = 9


def form_of(problem: Problem, data: Data) -> Problem:
    """See `Variant.form`."""
    form = _with_poles(problem.map(reducer(data)), data)
    if form.periodic and form.transient and form.order_in_x == 1:
        return replace(form, upstream=_upstream(form.bind(data)))
    return replace(form, **{side: _tidy_end(form, side, data) for side in form.sides})  # type: ignore[arg-type]


def reducer(data: Data) -> Callable[[sp.Expr], sp.Expr]:
    """A function that drops from a formula the inputs that are zero, and idle variables."""
    zeros = {name: value for name, value in data.items() if value == 0}

    def reduced(call: sp.Expr) -> sp.Expr:
        function = data[call.name]
        if function.expr.is_zero:
            return sp.S.Zero
        pairs = zip(function.variables, call.args, strict=True)
        return call.func(*(given if function.expr.has(own) else 0 for own, given in pairs))

    def is_input(node: sp.Basic) -> bool:
        return isinstance(node, AppliedUndef) and node.name in data

    return lambda formula: substitute(formula, zeros).replace(is_input, reduced)


def without_unused(
    statement: Statement, form: Problem, formulas: Data, data: Data
) -> tuple[Statement, tuple[str, ...]]:
    """The statement without the zeros and ones that the form lacks, and the inputs left in it."""
    in_form = mentioned(sp.Tuple(*form.expressions))
    values = {
        name: value.expr if isinstance(value, sp.Lambda) else value for name, value in data.items()
    }
    gone = {name: data[name] for name in data.keys() - in_form if values[name] in (0, 1)}
    statement = statement.map(lambda formula: substitute(formula, gone))
    used = mentioned(sp.Tuple(*statement.problem.expressions))
    while more := mentioned(sp.Tuple(*(formulas[name] for name in used & formulas.keys()))) - used:
        used |= more
    return statement, tuple(name for name in formulas if name in used)


def _with_poles(form: Problem, data: Data) -> Problem:
    """Where w vanishes belongs to the form, so w and the place of a pole take their values."""
    if form.w == 1:
        return form
    names = {node.name for node in form.w.atoms(sp.Symbol, AppliedUndef)}
    concrete = replace(
        form, w=substitute(form.w, data), domain=tuple(substitute(e, data) for e in form.domain)
    )
    poles = [side for side in form.sides if concrete.has_pole(side)]
    names |= {symbol.name for side in poles for symbol in form.position(side).free_symbols}
    fixed = {name: data[name] for name in names & data.keys()}
    form = form.map(lambda part: substitute(part, fixed))
    for side in poles:
        if form.end(side).kind != "neumann" or not form.end(side).g.is_zero:
            raise InputError(message("assignment.pole", position=str(form.position(side))))
    left, right = (NO_FLUX if side in poles else getattr(form, side) for side in SIDES)
    return replace(form, left=left, right=right)


def _upstream(problem: Problem) -> Side:
    medium, shares = problem.media[0], np.linspace(0, 1, SPEED_POINTS)
    start, stop, end_time = (float(sample(each)) for each in (*problem.domain, problem.end_time))
    x, t = start + (stop - start) * shares, end_time * shares[:, np.newaxis]
    return "right" if sample(medium.b / medium.c, x=x, t=t).sum() > 0 else "left"


def _tidy_end(form: Problem, side: Side, data: Data) -> End:
    end = signed(form.end(side))
    coefficients = [term for term in (end.gamma, end.delta) if not term.is_zero]
    if not coefficients:
        raise InputError(message("assignment.empty_end", side=side))
    only = coefficients[0]
    if len(coefficients) == 1 and only.is_Symbol and data.get(only.name) == 1:
        # A k that happens to be 1 stays, as it does in the equation.
        mentions = sum(part.has(only) for part in form.expressions)
        if mentions == 1:
            return end.map(lambda term: term.xreplace({only: sp.S.One}))
    return end
