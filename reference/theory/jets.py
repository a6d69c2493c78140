"""The derivatives of a solution at one point, and the problem's relations among them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from math import factorial
from typing import NamedTuple, TypeAlias

import sympy as sp

from reference.problems.problem import SIDES, Medium, Problem, Side, outward
from reference.problems.symbols import h, t, tau, x
from reference.schemes.scheme import Slot
from reference.theory.coefficient import ONE, ZERO, Coefficient, coefficient, ratio
from reference.theory.series import UNIT, Series, expand


class Jet(NamedTuple):
    """A derivative of u. At an interface, `side` is -1 for the left limit and 1 for the right."""

    in_x: int
    in_t: int = 0
    side: int = 0

    @property
    def symbol(self) -> sp.Symbol:
        """`u`, `u_xxt`; at an interface `u_x^-` and `u_x^+`."""
        marks = "x" * self.in_x + "t" * self.in_t
        return sp.Symbol("u" + (marks and f"_{marks}") + ("", "^+", "^-")[self.side])


#: A linear combination of derivatives; under None, the part without u.
Form: TypeAlias = dict[Jet | None, Coefficient]


def accumulate(total: Form, form: Form, factor: Coefficient) -> None:
    """Add factor * form to the total, and drop the terms that cancel."""
    for jet, term in form.items():
        if value := total.get(jet, ZERO) + term * factor:
            total[jet] = value
        else:
            total.pop(jet, None)


def eliminated(form: Form, jet: Jet, relation: Form) -> Form:
    """The form without one derivative, which `relation = 0` expresses through the others."""
    result = dict(form)
    accumulate(result, relation, -(form[jet] * relation[jet].inverse()))
    result.pop(jet, None)
    return result


@dataclass(frozen=True, eq=False)
class Site:
    """The point about which a row is expanded: any interior node, an end or the interface."""

    problem: Problem
    slot: Slot
    point: sp.Expr
    #: Whether it lies at t = 0, where a wave's u_t is given.
    initial: bool = False
    _relations: dict[Jet, Form] = field(default_factory=dict)
    _reduced: dict[tuple[Jet, bool], Form] = field(default_factory=dict)

    @property
    def end(self) -> Side | None:
        """The end that this is, if the problem has a condition there."""
        return next((side for side in self.problem.sides if side == self.slot), None)

    @property
    def outflow(self) -> bool:
        """Whether this is an end without a condition."""
        return self.slot in SIDES and self.end is None

    @property
    def centre(self) -> bool:
        """Whether this is a centre of symmetry, where the equation itself demands u_x = 0."""
        return not coefficient(self.problem.w_at(self.point))

    def medium(self, side: int) -> Medium:
        """The medium here; at the interface, on the side -1 or 1."""
        return self.problem.media[-1 if side > 0 or self.slot in ("beyond", "right") else 0]

    def equation(self, in_x: int = 0, in_t: int = 0, side: int = 0) -> Form:
        """That Taylor coefficient of m u_tt + c u_t - (1/w)(w k u_x)_x - b u_x + q u - f."""
        if (key := Jet(in_x, in_t, side)) not in self._relations:
            factors, source = _operator(self, side, _depth(in_x + in_t))
            self._relations[key] = _taylor_coefficient(factors, source, in_x, in_t)
        return self._relations[key]

    def condition(self, in_t: int = 0) -> Form:
        """That Taylor coefficient, in time, of gamma du/dn + delta u - g at this end."""
        assert self.end is not None
        end = self.problem.end(self.end)
        gamma, delta, data = (
            expand(part.xreplace({t: t + tau}), _depth(in_t))
            for part in (outward(self.end) * end.gamma, end.delta, -end.g)
        )
        return _taylor_coefficient({Jet(1): gamma, Jet(0): delta}, data, 0, in_t)

    def initial_rate(self, in_x: int = 0) -> Form:
        """That Taylor coefficient, in x, of u_t less its given value at t = 0."""
        data = expand(-sp.S(self.problem.initial_rate).xreplace({x: self.point + h}), _depth(in_x))
        return _taylor_coefficient({Jet(0, 1): UNIT}, data, in_x, 0)

    def continuity(self, in_x: int, in_t: int = 0) -> Form:
        """A time derivative of the jump of u (`in_x` = 0) or of k u_x (1) at the interface."""
        left, right = (
            coefficient(medium.at(self.point).k) if in_x else ONE for medium in self.problem.media
        )
        return {Jet(in_x, in_t, 1): right, Jet(in_x, in_t, -1): -left}

    def reduce(self, form: Form, *, conditions: bool = True) -> Form:
        """The form on solutions, in the derivatives that the problem leaves free.

        The equation removes the higher derivatives in x; with `conditions`, those of the end or
        the interface remove one or two more. A form that vanishes on all solutions comes out empty.
        """
        total: Form = {}
        for jet, term in form.items():
            accumulate(total, self._free(jet, conditions) if jet else {None: ONE}, term)
        return total

    def shorten(self, form: Form) -> Form:
        """A form that equals this one on solutions, with as few terms as a greedy search finds."""
        while True:
            options = (
                eliminated(form, jet, relation)
                for jet in form
                if jet
                for relation in self._relations_with(jet)
            )
            best = min(options, key=_length, default=form)
            if _length(best) >= _length(form):
                return form
            form = best

    def _free(self, jet: Jet, conditions: bool) -> Form:
        if (jet, conditions) not in self._reduced:
            result: Form = {jet: ONE}
            if relation := self._defining(jet, conditions):
                result = self.reduce(eliminated(result, jet, relation), conditions=conditions)
            self._reduced[jet, conditions] = result
        return self._reduced[jet, conditions]

    def _defining(self, jet: Jet, conditions: bool) -> Form | None:
        """The relation that gives this derivative in terms of lower ones."""
        for order in range(max(jet.in_x - 2, 0), jet.in_x):
            relation = self.equation(order, jet.in_t, jet.side)
            if _highest(relation) == jet:
                return relation
        if conditions:
            return next((each for each in self._conditions(jet) if _highest(each) == jet), None)
        return None

    def _conditions(self, jet: Jet) -> Iterator[Form]:
        if jet.in_x < 2 and self.end and not self.centre:
            yield self.condition(jet.in_t)
        if jet.in_x < 2 and jet.side:
            yield self.continuity(jet.in_x, jet.in_t)
        if jet.in_t == 1 and self.initial:
            yield self.initial_rate(jet.in_x)

    def _relations_with(self, jet: Jet) -> list[Form]:
        orders = [(jet.in_x - 2, jet.in_t), (jet.in_x - 1, jet.in_t), (jet.in_x, jet.in_t - 1)]
        if self.problem.order_in_t == 2:
            orders.append((jet.in_x, jet.in_t - 2))
        relations = [self.equation(a, b, jet.side) for a, b in orders if min(a, b) >= 0]
        relations += [self.equation(*jet)] if self.centre else []
        return [relation for relation in (*relations, *self._conditions(jet)) if jet in relation]


@lru_cache(maxsize=512)
def site_of(problem: Problem, slot: Slot) -> Site:
    """Where the row of a slot is expanded."""
    if slot in ("left", "right"):
        return Site(problem, slot, sp.S(problem.position(slot)))
    if slot == "after":
        return site_of(problem, "before")
    return Site(problem, slot, sp.S(problem.interface) if slot == "before" else x)


def _highest(relation: Form) -> Jet | None:
    return max((jet for jet in relation if jet), default=None)


def _length(form: Form) -> float:
    """The number of terms. Data and mixed derivatives count for more: u_tt before f_t or u_xxt."""
    return sum(1.5 if not jet else 1.1 if jet.in_x and jet.in_t else 1 for jet in form)


def _depth(order: int) -> int:
    """Enough degrees for a derivative of this order, in few enough sizes to be shared."""
    return 7 if order < 5 else order + 3


@lru_cache(maxsize=512)
def _operator(site: Site, side: int, depth: int) -> tuple[dict[Jet, Series], Series]:
    """The equation's coefficients and data near the point; at a pole, times the distance to it."""

    def near(formula: sp.Expr) -> Series:
        return expand(sp.S(formula).xreplace({x: site.point + h, t: t + tau}), depth)

    medium, factor = site.medium(side), x - site.point if site.centre else sp.S.One
    k = near(medium.k)
    slope = Series({(a - 1, b): ratio(a) * c for (a, b), c in k.terms.items() if a}, k.known - 1)
    w = site.problem.w
    drift = factor * medium.b + factor * medium.k * w.diff(x) / w
    factors = {
        Jet(2, 0, side): near(-factor * medium.k),
        Jet(1, 0, side): -(slope * near(factor) + near(drift)),
        Jet(0, 0, side): near(factor * medium.q),
    }
    if site.problem.transient:
        factors[Jet(0, 1, side)] = near(factor * medium.c)
        factors[Jet(0, 2, side)] = near(factor * medium.m)
    return factors, near(-factor * medium.f)


def _taylor_coefficient(factors: dict[Jet, Series], data: Series, a: int, b: int) -> Form:
    """The coefficient of h^a tau^b in data + the sum of factor * jet, all at (x + h, t + tau)."""
    form: Form = {None: data.terms[a, b]} if (a, b) in data.terms else {}
    for jet, factor in factors.items():
        for (i, j), term in factor.terms.items():
            if i <= a and j <= b:
                derivative = Jet(jet.in_x + a - i, jet.in_t + b - j, jet.side)
                accumulate(form, {derivative: term}, ratio(1, factorial(a - i) * factorial(b - j)))
    return form
