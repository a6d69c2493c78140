"""The derivatives of a solution at one point, and the problem's relations among them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from math import factorial
from typing import NamedTuple, TypeAlias

import sympy as sp

from reference.problems.problem import SIDES, Medium, Problem, Side, normal_axis, outward
from reference.problems.symbols import h, t, tau, x, y
from reference.schemes.scheme import Slot
from reference.theory.coefficient import ONE, ZERO, Coefficient, coefficient, ratio
from reference.theory.series import UNIT, Series, constant, expand


class Jet(NamedTuple):
    """A derivative of u. At an interface, `side` is -1 for the left limit and 1 for the right."""

    in_x: int
    in_t: int = 0
    side: int = 0
    in_y: int = 0

    @property
    def symbol(self) -> sp.Symbol:
        """`u`, `u_xxt`; at an interface `u_x^-` and `u_x^+`."""
        marks = "x" * self.in_x + "y" * self.in_y + "t" * self.in_t
        return sp.Symbol("u" + (marks and f"_{marks}") + ("", "^+", "^-")[self.side])

    def order_in(self, axis: sp.Symbol) -> int:
        """How many times it is taken in x or in y."""
        return self.in_x if axis == x else self.in_y

    def raised(self, axis: sp.Symbol, times: int) -> Jet:
        """This derivative, taken that many more times in x or in y."""
        if axis == x:
            return Jet(self.in_x + times, self.in_t, self.side, self.in_y)
        return Jet(self.in_x, self.in_t, self.side, self.in_y + times)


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
    """The point about which a row is expanded: any interior node, an end or the interface.

    `point` is its x. On a rectangle y is free, but on the bottom and the top.
    """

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

    @cached_property
    def across(self) -> sp.Symbol:
        """The variable whose high derivatives the equation removes: the normal one at a side."""
        return normal_axis(self.end) if self.end else x

    @property
    def slope(self) -> Jet:
        """The first derivative in that variable."""
        return Jet(0).raised(self.across, 1)

    @property
    def height(self) -> sp.Expr:
        """Its y."""
        return sp.S(self.problem.position(self.end)) if self.end and self.across == y else y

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

    def equation(self, in_x: int = 0, in_t: int = 0, side: int = 0, in_y: int = 0) -> Form:
        """That Taylor coefficient of the equation, with all its terms on the side of u_t."""
        if (key := Jet(in_x, in_t, side, in_y)) not in self._relations:
            form: Form = {}
            for order in range(in_y + 1):  # Leibniz's rule in y
                factors, source = _operator(self, side, _depth(in_x + in_t), order)
                part = _taylor_coefficient(factors, source, in_x, in_t, in_y - order)
                accumulate(form, part, ONE)
            self._relations[key] = form
        return self._relations[key]

    def condition(self, in_t: int = 0, along: int = 0) -> Form:
        """That Taylor coefficient of gamma du/dn + delta u - g, in time and along the side."""
        assert self.end is not None
        end, tangent = self.problem.end(self.end), y if self.across == x else x
        moved = {t: t + tau, tangent: tangent + h} if self.problem.planar else {t: t + tau}
        gamma, delta, data = (
            expand(part.xreplace(moved), _depth(in_t + along))
            for part in (outward(self.end) * end.gamma, end.delta, -end.g)
        )
        factors = {self.slope: gamma, Jet(0): delta}
        return _taylor_coefficient(factors, data, along, in_t, axis=tangent)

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

        The equation removes the higher derivatives `across`; with `conditions`, those of the end or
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
        for fewer in range(min(jet.order_in(self.across), 2), 0, -1):
            relation = self.equation(*jet.raised(self.across, -fewer))
            if self._highest(relation) == jet:
                return relation
        if conditions:
            return next((c for c in self._conditions(jet) if self._highest(c) == jet), None)
        return None

    def _highest(self, relation: Form) -> Jet | None:
        jets = [jet for jet in relation if jet]
        if self.across == x:
            return max(jets, default=None)
        return max(jets, key=lambda jet: (jet.in_y, jet.in_t, jet.in_x), default=None)

    def _conditions(self, jet: Jet) -> Iterator[Form]:
        across = jet.order_in(self.across)
        if across < 2 and self.end and not self.centre:
            yield self.condition(jet.in_t, jet.in_x + jet.in_y - across)
        if jet.in_x < 2 and jet.side:
            yield self.continuity(jet.in_x, jet.in_t)
        if jet.in_t == 1 and self.initial:
            yield self.initial_rate(jet.in_x)

    def _relations_with(self, jet: Jet) -> list[Form]:
        lower = [jet.raised(axis, -fewer) for axis in self.problem.extents for fewer in (2, 1)]
        for fewer in range(1, max(self.problem.order_in_t, 1) + 1):
            lower.append(jet._replace(in_t=jet.in_t - fewer))
        relations = [self.equation(*j) for j in lower if min(j.in_x, j.in_y, j.in_t) >= 0]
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


def _length(form: Form) -> float:
    """The number of terms. Data and mixed derivatives count for more: u_tt before f_t or u_xxt."""
    return sum(1.5 if not jet else 1.1 if _is_mixed(jet) else 1 for jet in form)


def _is_mixed(jet: Jet) -> bool:
    return sum(map(bool, (jet.in_x, jet.in_y, jet.in_t))) > 1


def _depth(order: int) -> int:
    """Enough degrees for a derivative of this order, in few enough sizes to be shared."""
    return 7 if order < 5 else order + 3


@lru_cache(maxsize=512)
def _operator(site: Site, side: int, depth: int, in_y: int) -> tuple[dict[Jet, Series], Series]:
    """The equation's coefficients and data near the point; at a pole, times the distance to it.

    On a rectangle they are first replaced by their Taylor coefficients of the order `in_y`.
    """

    def near(formula: sp.Expr, order: int = in_y) -> Series:
        formula = sp.S(formula)
        if site.problem.planar:
            series = expand(formula.xreplace({y: site.height + h}), order + 1)
            formula = series.terms.get((order, 0), ZERO).formula
        return expand(formula.xreplace({x: site.point + h, t: t + tau}), depth)

    medium, factor = site.medium(side), x - site.point if site.centre else sp.S.One
    k = near(medium.k)
    slope = Series({(a - 1, b): ratio(a) * c for (a, b), c in k.terms.items() if a}, k.known - 1)
    w = site.problem.w
    drift = factor * medium.b + factor * medium.k * w.diff(x) / w
    factors = {
        Jet(2, 0, side): near(-factor * medium.k),
        Jet(1, 0, side): -(slope * near(factor, 0) + near(drift)),
        Jet(0, 0, side): near(factor * medium.q),
    }
    if site.problem.planar:
        growth = constant(ratio(in_y + 1)) * near(medium.ky, in_y + 1)
        factors[Jet(0, in_y=2)] = near(-medium.ky)
        factors[Jet(0, in_y=1)] = -(growth + near(medium.by))
    if site.problem.transient:
        factors[Jet(0, 1, side)] = near(factor * medium.c)
        factors[Jet(0, 2, side)] = near(factor * medium.m)
    return factors, near(-factor * medium.f)


def _taylor_coefficient(
    factors: dict[Jet, Series], data: Series, a: int, b: int, in_y: int = 0, axis: sp.Symbol = x
) -> Form:
    """The coefficient of h^a tau^b in data + the sum of factor * jet, a step h along the axis.

    With `in_y`, each jet is first replaced by its Taylor coefficient of that order in y.
    """
    form: Form = {None: data.terms[a, b]} if (a, b) in data.terms and not in_y else {}
    for jet, factor in factors.items():
        for (i, j), term in factor.terms.items():
            if i <= a and j <= b:
                later = Jet(jet.in_x, jet.in_t + b - j, jet.side, jet.in_y + in_y)
                share = ratio(1, factorial(a - i) * factorial(b - j) * factorial(in_y))
                accumulate(form, {later.raised(axis, a - i): term}, share)
    return form
