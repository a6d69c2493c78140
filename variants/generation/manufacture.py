"""The method of manufactured solutions: the data that make a chosen function the solution."""

from collections.abc import Iterator
from dataclasses import replace

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from reference.problems.problem import SIDES, Data, Problem, outward
from reference.problems.symbols import t, x, y
from reference.truth.analytic.rectangle import condition_terms
from variants.files.values import mentioned
from variants.formulas.arithmetic import substitute


def free_inputs(problem: Problem) -> set[str]:
    """The inputs that appear only in the source, the initial values and the ends' right sides."""
    zero = sp.S.Zero
    operator = replace(
        problem,
        media=tuple(replace(medium, f=zero) for medium in problem.media),
        initial=None,
        initial_rate=None,
        **{side: replace(problem.end(side), g=zero) for side in problem.sides},  # type: ignore[arg-type]
    )
    return mentioned(sp.Tuple(*problem.expressions)) - mentioned(sp.Tuple(*operator.expressions))


def manufacture(problem: Problem, exact: sp.Expr, unknown: set[str]) -> Data:
    """Formulas for the unknown inputs, the only names left in the problem.

    Each comes from a condition in which it stands alone, and linearly. A condition that holds no
    unknown is not looked at: substituting the solution back is the audit's job.
    """
    if problem.planar:
        conditions = [sp.Add(*terms) for terms in condition_terms(problem, exact).values()]
    else:
        conditions = list(_conditions(problem, exact))
    found: dict[str, sp.Expr] = {}
    while unknown - found.keys():
        solutions = (_solve(substitute(one, found), unknown) for one in conditions)
        solution = next(filter(None, solutions), None)
        if solution is None:
            names = ", ".join(sorted(unknown - found.keys()))
            raise InputError(message("variants.cannot_manufacture", names=names))
        found |= solution
    return {
        name: value.expr if isinstance(value, sp.Lambda) else value for name, value in found.items()
    }


def _conditions(problem: Problem, exact: sp.Expr) -> Iterator[sp.Expr]:
    """Expressions that must vanish, for a problem on a segment."""
    weight = problem.w
    for side in problem.sides:
        end, u = problem.end(side), _piece(problem, exact, SIDES.index(side))
        condition = end.gamma * outward(side) * u.diff(x) + end.delta * u - end.g
        yield substitute(condition, {"x": problem.position(side)})
    if problem.transient:
        yield substitute(exact, {"t": sp.S.Zero}) - problem.initial
    if problem.initial_rate is not None:
        yield substitute(exact.diff(t), {"t": sp.S.Zero}) - problem.initial_rate
    for index, medium in enumerate(problem.media):
        u = _piece(problem, exact, index)
        conduction = (weight * medium.k * u.diff(x)).diff(x) / weight
        change = medium.m * u.diff(t, 2) + medium.c * u.diff(t)
        yield change - conduction - medium.b * u.diff(x) + medium.q * u - medium.f


def _piece(problem: Problem, exact: sp.Expr, index: int) -> sp.Expr:
    """The formula of a Piecewise solution in one of two media."""
    if problem.interface is None:
        return exact
    middle = {"x": (problem.domain[index] + problem.interface) / 2}
    return exact.replace(lambda node: node.is_Relational, lambda node: substitute(node, middle))


def _solve(condition: sp.Expr, unknown: set[str]) -> dict[str, sp.Expr]:
    mentions = [node for node in condition.atoms(sp.Symbol, AppliedUndef) if node.name in unknown]
    if len(mentions) != 1 or not all(argument in (x, y, t) for argument in mentions[0].args):
        return {}
    mention, stand_in = mentions[0], sp.Dummy()
    condition = condition.xreplace({mention: stand_in})
    factor = condition.diff(stand_in)
    if factor.is_zero or factor.has(stand_in):
        return {}
    value = _collected(-condition.xreplace({stand_in: sp.S.Zero}) / factor)
    return {mention.name: sp.Lambda(mention.args, value) if mention.args else value}


def _collected(value: sp.Expr) -> sp.Expr:
    """Multiplied out, with the numbers before each function of the variables brought together."""
    factors: dict[sp.Expr, sp.Expr] = {}
    for term in sp.Add.make_args(sp.expand(value, power_exp=False)):
        number, function = term.as_independent(x, y, t, as_Add=False)
        factors[function] = factors.get(function, sp.S.Zero) + number
    return sp.Add(*(number * function for function, number in factors.items()))
