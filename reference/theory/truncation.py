"""The truncation error of a row and of a whole scheme, derived from the difference equations.

A row is expanded on a solution of the problem and divided by its *scale*: the factor with which
it holds the statement that it stands for, the equation or a boundary or interface condition. So
neither the row's scaling nor the point of expansion matters.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import TypeAlias

import sympy as sp

from reference.problems.problem import Problem
from reference.problems.symbols import aspect, h, hy, tau, theta, x
from reference.schemes.scheme import PLACE_OF, Orders, Place, Row, Scheme
from reference.theory.coefficient import ONE, Coefficient, NoExpansion, operations
from reference.theory.jets import Form, Jet, Site, site_of
from reference.theory.powers import (
    Consistency,
    Powers,
    consistency,
    divides,
    orders_of,
    paces,
    undominated,
)
from reference.theory.scales import Share, scale_of, start_scale
from reference.theory.taylor import Expansion, combination, expand_row

#: Degrees of the Taylor series that are kept. Dividing by h^2 costs two, so the first shows an
#: interior error up to order 4, and the second, tried when that finds none, up to order 8.
DEPTHS = (7, 11)
#: The same for an end or the interface, whose rows are divided by h: up to order 4 and 3.
END_DEPTH, INTERFACE_DEPTH = 6, 5

#: A term that takes more arithmetic than this fills a page, and seconds: its factor is written C.
#: A row with every coefficient variable, in a sphere, takes under 300.
LONGEST_TERM = 400
UNWRITTEN = sp.Symbol("C")


#: A factor, and the derivative of u that it multiplies: 1 for a term of data.
Part: TypeAlias = tuple[sp.Expr, sp.Expr]


@dataclass(frozen=True, eq=False)
class Term:
    """One leading term of a truncation error."""

    powers: Powers
    site: Site
    form: Form
    scale: Coefficient

    @cached_property
    def parts(self) -> list[Part]:
        """The term, in the derivatives `u_xx`, `u_tt`... that write it most briefly."""
        shortest = self.site.shorten(self.form)
        if operations([self.scale, *shortest.values()]) > LONGEST_TERM:
            return [(monomial(self.powers), UNWRITTEN)]
        return parts_of(shortest, self.powers, self.scale)


def monomial(powers: Powers) -> sp.Expr:
    """h^a tau^b."""
    return h ** powers[0] * tau ** powers[1]


def parts_of(form: Form, powers: Powers = (0, 0), scale: Coefficient = ONE) -> list[Part]:
    """form * h^a tau^b / scale, from the highest derivative down to the data."""

    def tidy(term: Coefficient) -> sp.Expr:
        formula = (term * scale.inverse()).formula
        if formula.has(aspect):
            return sp.factor(formula.xreplace({aspect: hy / h}) * monomial(powers))
        return (sp.factor(formula) if formula.has(sp.Add) else formula) * monomial(powers)

    jets = sorted(filter(None, form), key=lambda jet: (-jet.in_t, -jet.in_x, -jet.in_y, jet.side))
    data = [(tidy(form[None]), sp.S.One)] if None in form else []
    return [(tidy(form[jet]), jet.symbol) for jet in jets] + data


class _Summary:
    """What a set of leading terms says."""

    terms: tuple[Term, ...]

    @cached_property
    def powers(self) -> list[Powers]:
        return undominated(term.powers for term in self.terms)

    @cached_property
    def orders(self) -> Orders:
        """Orders(0, 0) unless the error vanishes however the steps shrink."""
        return orders_of(self.powers)

    @property
    def consistency(self) -> Consistency:
        return consistency(self.powers)

    @property
    def consistent(self) -> bool:
        return self.consistency == "consistent"

    def order_along(self, power: float) -> float:
        """The order in h when tau shrinks as h**power."""
        return min((a + power * b for a, b in self.powers), default=float("inf"))


@dataclass(frozen=True, eq=False)
class RowTruncation(_Summary):
    """The error of one row, or of the interface's pair of rows."""

    rows: tuple[Row, ...]
    terms: tuple[Term, ...]
    #: The leading terms of the scale that the row was divided by; none if it lacks its statement.
    scale: dict[Powers, Coefficient] = field(default_factory=dict)
    #: For a pair: the errors in the jumps of u and of k u_x.
    jumps: tuple[RowTruncation, ...] = ()
    expansion: Expansion | None = None
    #: False where the row or the problem is not smooth at this point, so that nothing is known.
    derived: bool = True
    #: Whether the row makes a three-layer scheme's first layer.
    start: bool = False

    @property
    def place(self) -> Place:
        """Where in the grid the error is made."""
        return "initial" if self.start else PLACE_OF[self.rows[0].slot]

    @cached_property
    def parts(self) -> list[Part]:
        """The leading terms; for a pair, those of the jump with the lower order."""
        if self.jumps:
            return min(self.jumps, key=lambda jump: jump.order_along(1)).parts
        return [part for term in self.terms for part in term.parts]

    @property
    def expanded(self) -> list[Part]:
        """The scaled row up to its leading terms, before the problem is used; if it is not long."""
        if self.expansion is None or len(self.scale) != 1:
            return []
        (((c, d), scale),) = self.scale.items()
        forms = {(a - c, b - d): form for (a, b), form in self.expansion.forms.items()}
        last = max(map(sum, self.powers), default=0)
        shown = [
            powers
            for powers in sorted(forms, key=lambda powers: (sum(powers), powers))
            if powers in self.powers
            or (sum(powers) <= last and not any(divides(lead, powers) for lead in self.powers))
        ]
        if operations(term for powers in shown for term in forms[powers].values()) > LONGEST_TERM:
            return []
        return [part for powers in shown for part in parts_of(forms[powers], powers, scale)]

    @property
    def leading(self) -> sp.Expr:
        """The sum of the leading terms."""
        return sp.Add(*(factor * derivative for factor, derivative in self.parts))


@dataclass(frozen=True, eq=False)
class SchemeTruncation(_Summary):
    """The errors of all rows. The initial row takes the data at the nodes, and has none."""

    rows: tuple[RowTruncation, ...]
    terms: tuple[Term, ...]

    def of(self, place: Place) -> RowTruncation:
        """The error at a place: the larger of two interior rows, and none where there is no row."""
        found = [row for row in self.rows if row.place == place]
        return min(found, key=lambda row: row.order_along(1), default=RowTruncation((), ()))


@lru_cache(maxsize=1024)
def scheme_truncation(scheme: Scheme, cut: sp.Expr = theta) -> SchemeTruncation:
    """`cut` fixes theta, for interface rows that hold at one position of the interface only."""
    pair = {row.slot: row for row in scheme.rows if PLACE_OF[row.slot] == "interface"}
    single = [row for row in scheme.rows if len(pair) < 2 or row.slot not in pair]
    rows = [row_truncation(scheme.problem, row) for row in single]
    if len(pair) == 2:
        rows.append(interface_truncation(scheme.problem, pair["before"], pair["after"], cut))
    if scheme.start:
        rows.append(start_truncation(scheme.problem, scheme.first_step.row("interior")))
    return SchemeTruncation(tuple(rows), tuple(term for row in rows for term in row.terms))


def attained_orders(scheme: Scheme) -> Orders:
    """The scheme's orders; of one with a term such as h^2/tau, those seen with tau ~ h^pace."""
    error, pace = scheme_truncation(scheme), scheme.problem.pace
    if error.consistency != "conditional":
        return error.orders
    order = max(error.order_along(pace), 0)
    return Orders(order, order // pace)


@lru_cache(maxsize=4096)
def row_truncation(problem: Problem, row: Row) -> RowTruncation:
    """The error of a row. One that cannot be expanded in the steps counts as inconsistent.

    One interface row alone shows only that it is *some* blend of the two continuity conditions:
    the pair's order, from `interface_truncation`, may be lower.
    """
    site, interior = site_of(problem, row.slot), PLACE_OF[row.slot] == "interior"
    try:
        for depth in DEPTHS if interior else (END_DEPTH, DEPTHS[-1]):
            expansion = expand_row(site, row, depth)
            result = _divided((row,), site, expansion, scale_of(site, row, expansion))
            if len(result.scale) < 2 and not (interior and _may_hide_more(result, problem)):
                break
    except NoExpansion:
        return _unexpandable((row,), site)
    return result


@lru_cache(maxsize=1024)
def start_truncation(problem: Problem, row: Row) -> RowTruncation:
    """The error of the row that makes a three-layer scheme's first layer."""
    site = Site(problem, "interior", x, initial=problem.initial_rate is not None)
    try:
        expansion = expand_row(site, row, END_DEPTH)
        result = _divided((row,), site, expansion, start_scale(site, row, expansion))
    except NoExpansion:
        result = _unexpandable((row,), site)
    return replace(result, start=True)


@lru_cache(maxsize=1024)
def interface_truncation(
    problem: Problem, before: Row, after: Row, cut: sp.Expr = theta
) -> RowTruncation:
    """The pair's error, once it is solved for the jumps of u and of k u_x."""
    site, rows = site_of(problem, "before"), (before, after)
    try:
        first, second = (expand_row(site, row, INTERFACE_DEPTH, sp.S(cut)) for row in rows)
        (a, b), (c, d) = (
            [each.series(Share(site, site.continuity(n), Jet(n, 0, 1))) for n in (0, 1)]
            for each in (first, second)
        )
        determinant = (a * d + -(b * c)).terms
        scale = {powers: determinant[powers] for powers in undominated(determinant)}
        solved = combination((d, first), (-b, second)), combination((a, second), (-c, first))
        jumps = tuple(_divided(rows, site, jump, scale) for jump in solved)
    except NoExpansion:
        return _unexpandable(rows, site)
    return RowTruncation(rows, jumps[0].terms + jumps[1].terms, scale, jumps)


def _divided(
    rows: tuple[Row, ...], site: Site, expansion: Expansion, scale: dict[Powers, Coefficient]
) -> RowTruncation:
    residual = list(expansion.leading(site.reduce))
    if not scale:  # the row does not hold its statement at all: what it does hold is the error
        lowest = min(residual, key=sum, default=None)
        form: Form = {None: ONE} if lowest is None else expansion.forms[lowest]
        return RowTruncation(rows, (Term((0, 0), site, form, ONE),))
    terms = {
        (a - c, b - d): Term((a - c, b - d), site, expansion.forms[a, b], scale[c, d])
        for (a, b), (c, d) in _quotients(residual, list(scale))
    }
    leading = tuple(terms[powers] for powers in undominated(terms))
    return RowTruncation(rows, leading, scale, expansion=expansion)


def _quotients(residual: list[Powers], scale: list[Powers]) -> list[tuple[Powers, Powers]]:
    """The terms to divide. Under a scale like h^2 + tau: the largest of each, path by path."""
    if len(scale) == 1 or not residual:
        return [(powers, scale[0]) for powers in residual]

    def largest(terms: list[Powers], v: float, w: float) -> Powers:
        return min(terms, key=lambda term: v * term[0] + w * term[1])

    paths = [(p[0] + q[0], p[1] + q[1]) for p, q in pairwise(paces([*residual, *scale]))]
    return [(largest(residual, *path), largest(scale, *path)) for path in paths]


def _may_hide_more(result: RowTruncation, problem: Problem) -> bool:
    in_h, in_tau = (any(powers[other] <= 0 for powers in result.powers) for other in (1, 0))
    return not in_h or (problem.transient and not in_tau)


def _unexpandable(rows: tuple[Row, ...], site: Site) -> RowTruncation:
    return RowTruncation(rows, (Term((0, 0), site, {None: ONE}, ONE),), derived=False)
