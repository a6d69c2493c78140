"""A variant's form: the assignment's problem, less what this variant's data leave out."""

from dataclasses import replace

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from reference.problems.problem import SIDES, Data, End, Problem
from variants.formulas.arithmetic import substitute
from variants.formulas.ends import signed


def form_of(problem: Problem, data: Data) -> Problem:
    """See `Variant.form`."""

    def reduced(call: sp.Expr) -> sp.Expr:
        function = data[call.name]
        if function.expr.is_zero:
            return sp.S.Zero
        pairs = zip(function.variables, call.args, strict=True)
        return call.func(*(given if function.expr.has(own) else 0 for own, given in pairs))

    zeros = {name: value for name, value in data.items() if value == 0}
    form = problem.map(
        lambda part: substitute(part, zeros).replace(lambda e: isinstance(e, AppliedUndef), reduced)
    )
    if form.periodic:
        return form
    left, right = (_tidy_end(form, side, data) for side in SIDES)
    return replace(form, left=left, right=right)


def expressions(problem: Problem) -> list[sp.Expr]:
    """Every expression of a problem."""
    found: list[sp.Expr] = []

    def keep(expression: sp.Expr) -> sp.Expr:
        found.append(expression)
        return expression

    problem.map(keep)
    return found


def _tidy_end(form: Problem, side: str, data: Data) -> End:
    end = signed(getattr(form, side))
    coefficients = [term for term in (end.gamma, end.delta) if not term.is_zero]
    if not coefficients:
        raise InputError(message("assignment.empty_end", side=side))
    only = coefficients[0]
    if len(coefficients) == 1 and only.is_Symbol and data.get(only.name) == 1:
        # A k that happens to be 1 stays, as it does in the equation.
        mentions = sum(part.has(only) for part in expressions(form))
        if mentions == 1:
            return end.map(lambda term: term.xreplace({only: sp.S.One}))
    return end
