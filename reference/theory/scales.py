"""The scale of a row: what it is divided by, so that its residual shows its effect on u.

A row stands for a statement: the equation, or a boundary, interface or initial condition. Its
scale is the factor with which its Taylor expansion holds that statement.
"""

from dataclasses import dataclass
from typing import TypeAlias

from reference.problems.problem import Side
from reference.schemes.scheme import PLACE_OF, Row
from reference.theory.coefficient import ONE, ZERO, Coefficient
from reference.theory.jets import Form, Jet, Site
from reference.theory.powers import Powers
from reference.theory.taylor import Expansion, stencil_series

#: The leading terms of a scale; none if the row lacks its statement.
Scale: TypeAlias = dict[Powers, Coefficient]


@dataclass(frozen=True)
class Share:
    """How many times a form holds a statement, judged by one derivative in it."""

    site: Site
    statement: Form
    jet: Jet
    #: Whether the differential equation is used first.
    reduced: bool = True

    def __call__(self, form: Form) -> Coefficient:
        form = self.site.reduce(form, conditions=False) if self.reduced else form
        share = form.get(self.jet, ZERO)
        return share and share * self.statement[self.jet].inverse()


def scale_of(site: Site, row: Row, expansion: Expansion) -> Scale:
    """The scale of a row of a scheme, from its expansion about its site."""
    if site.outflow:
        return _own_coefficient(row)
    if site.end:
        return _of_condition(site, expansion)
    if PLACE_OF[row.slot] == "interface":
        shares = (Share(site, site.continuity(n), Jet(n, 0, 1)) for n in (0, 1))
        scales = filter(None, (expansion.leading(s) for s in shares if s.jet in s.statement))
        return min(scales, key=lambda scale: min(map(sum, scale)), default={})
    scale = _of_equation(site, expansion)
    if PLACE_OF[row.slot] == "interior":
        return scale
    # An error at one node counts with one more power of h; with two beside a given value, if the
    # equation is of second order.
    side: Side = "left" if row.slot == "near_left" else "right"
    given = side in site.problem.sides and site.problem.end(side).kind == "dirichlet"
    return _lowered(scale, (site.problem.order_in_x if given else 1, 0))


def start_scale(site: Site, row: Row, expansion: Expansion) -> Scale:
    """A wave's start stands for the given u_t. Any other is one step: its error gains a tau."""
    if site.initial:
        return expansion.leading(Share(site, site.initial_rate(), Jet(0, 1), reduced=False))
    return _lowered(scale_of(site, row, expansion), (0, 1))


def _lowered(scale: Scale, powers: Powers) -> Scale:
    return {(a - powers[0], b - powers[1]): share for (a, b), share in scale.items()}


def _of_equation(site: Site, expansion: Expansion) -> Scale:
    equation = site.equation()
    jets = [jet for jet in (Jet(0, 2), Jet(0, 1), Jet(2)) if jet in equation] or [Jet(1)]
    shares = (Share(site, equation, jet, reduced=False) for jet in jets if jet in equation)
    return min(filter(None, map(expansion.leading, shares)), key=len, default={})


def _of_condition(site: Site, expansion: Expansion) -> Scale:
    if site.centre:
        # Next to no heat passes through so small a surface: a wrong slope there moves the
        # solution by only h times as much (and by a logarithm more in a cylinder).
        slope = expansion.leading(Share(site, {Jet(1): -ONE}, Jet(1), reduced=False))
        return _lowered(slope, (1, 0))
    condition = site.condition()
    jet = site.slope if site.slope in condition else Jet(0)
    return expansion.leading(Share(site, condition, jet)) if jet in condition else {}


def _own_coefficient(row: Row) -> Scale:
    """An outflow row stands for nothing but its own new value. Of 1/tau + a/h, 1/tau is taken."""
    own = stencil_series(row.expression, 2).get((0, 1))
    if own is None or not own.terms:
        return {}
    powers = min(own.terms, key=lambda each: (sum(each), each[1]))
    return {powers: own.terms[powers]}
