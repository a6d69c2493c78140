"""A problem's equation and conditions, as they are written on paper."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest

import sympy as sp

from reference.problems.problem import Medium, Problem, Side, normal_axis, outward
from reference.problems.symbols import x, y
from reports.blocks import Math
from reports.documents.notation import math
from variants.written import BY_X, BY_Y, Written

u, u_x, u_xx, u_y, u_yy, u_t, u_tt = _UNKNOWNS = sp.symbols("u u_x u_xx u_y u_yy u_t u_tt")

#: How each unknown is set, in LaTeX and in plain text. BY_X has `%s` for its bracket.
_PARTIAL = {
    u: ("u", "u"),
    u_x: (r"\frac{\partial u}{\partial x}", "u_x"),
    u_xx: (r"\frac{\partial^2 u}{\partial x^2}", "u_xx"),
    u_y: (r"\frac{\partial u}{\partial y}", "u_y"),
    u_yy: (r"\frac{\partial^2 u}{\partial y^2}", "u_yy"),
    u_t: (r"\frac{\partial u}{\partial t}", "u_t"),
    u_tt: (r"\frac{\partial^2 u}{\partial t^2}", "u_tt"),
    BY_X: (r"\frac{\partial}{\partial x}\left(%s\right)", "(%s)_x"),
    BY_Y: (r"\frac{\partial}{\partial y}\left(%s\right)", "(%s)_y"),
}
_ORDINARY = {
    u: ("u", "u"),
    u_x: (r"\frac{du}{dx}", "u'"),
    u_xx: (r"\frac{d^2 u}{dx^2}", "u''"),
    BY_X: (r"\frac{d}{dx}\left(%s\right)", "(%s)'"),
}
Spelling = Mapping[sp.Basic, tuple[str, str]]


def written(latex: str, text: str, *pieces: Math) -> Math:
    """The pieces in place of each `%s`."""
    return Math(
        latex=latex % tuple(piece.latex for piece in pieces),
        text=text % tuple(piece.text for piece in pieces),
    )


def equal(left: Math, right: Math) -> Math:
    """left = right."""
    return written("%s = %s", "%s = %s", left, right)


def listed(pieces: Iterable[Math]) -> Math:
    """The pieces on one line, with commas between them."""
    latexes, texts = zip(*((piece.latex, piece.text) for piece in pieces), strict=True)
    return Math(latex=r",\quad\; ".join(latexes), text=",  ".join(texts))


def equations(problem: Problem, typed: Sequence[Written] = ()) -> list[Math]:
    """The equation of each medium, as it was typed if it was, with where it holds.

    On a rectangle the latter takes a line of its own.
    """
    cuts = [problem.domain[0], *[problem.interface] * (len(problem.media) - 1), problem.domain[1]]
    found = []
    for index, (medium, own) in enumerate(zip_longest(problem.media, typed)):
        start, stop = math(cuts[index]), math(cuts[index + 1])
        where = [written("%s < x < %s", "%s < x < %s", start, stop)]
        if problem.y_domain:
            where.append(written("%s < y < %s", "%s < y < %s", *map(math, problem.y_domain)))
        if problem.end_time is not None:
            where.append(written(r"0 < t \leq %s", "0 < t ≤ %s", math(problem.end_time)))
        spelling = _PARTIAL if len(problem.axes) > 1 else _ORDINARY
        equation = _set(own or _equation(problem, medium), spelling)
        found += [equation, listed(where)] if problem.planar else [listed([equation, *where])]
    return found


def initial_condition(problem: Problem) -> Math:
    """u at t = 0, and u_t if that is given too."""
    start = "u(x, y, 0) = %s" if problem.planar else "u(x, 0) = %s"
    given = [written(start, start, math(problem.initial))]
    if problem.initial_rate is not None:
        given.append(written("u_t(x, 0) = %s", "u_t(x, 0) = %s", math(problem.initial_rate)))
    return listed(given)


def end_conditions(problem: Problem, typed: Mapping[str, Written] = {}) -> Math:
    """The condition at each end, as it was typed if it was; or the periodicity."""
    if problem.periodic:
        left, right = (_at(problem, math(end)) for end in problem.domain)
        unknowns = (u, u_x)[: problem.order_in_x]
        return listed(equal(written(*left[each]), written(*right[each])) for each in unknowns)
    return listed(
        _set(typed.get(side) or _end(problem, side), _at(problem, math(problem.position(side))))
        for side in problem.sides
    )


def side_conditions(problem: Problem, typed: Mapping[str, Written] = {}) -> list[Math]:
    """The conditions on a rectangle, as typed if they were: a line for each pair of sides."""

    def condition(side: Side) -> Math:
        axis, edge = normal_axis(side), math(problem.position(side))
        point = ", ".join("%s" if each == axis else each.name for each in problem.axes)
        values = {
            each: written(f"{each}({point})", f"{each}({point})", edge) for each in (u, u_x, u_y)
        }
        spelling: Spelling = {each: (shown.latex, shown.text) for each, shown in values.items()}
        return _set(typed.get(side) or _end(problem, side), spelling)

    return [listed(map(condition, pair)) for pair in (problem.sides[:2], problem.sides[2:])]


def interface_conditions(problem: Problem) -> Math:
    """The continuity of u and of the flux."""
    points = (written(f"%s {sign} 0", f"%s {sign} 0", math(problem.interface)) for sign in "-+")
    sides = [_at(problem, point) for point in points]
    fluxes = (
        _sum([medium.at(problem.interface).k * u_x], side)
        for medium, side in zip(problem.media, sides, strict=True)
    )
    return listed([equal(*(written(*side[u]) for side in sides)), equal(*fluxes)])


def _equation(problem: Problem, medium: Medium) -> Written:
    """m u_tt + c u_t = L u + f, or L u = -f."""
    conductivity = problem.w * medium.k
    diffusion = BY_X(conductivity * u_x) / problem.w if conductivity.has(x) else medium.k * u_xx
    in_y = BY_Y(medium.ky * u_y) if medium.ky.has(y) else medium.ky * u_yy
    terms = (diffusion, in_y, medium.b * u_x, medium.by * u_y, -medium.q * u)
    if not problem.transient:
        return Written(terms, tuple((-medium.f).as_ordered_terms()))
    return Written((medium.m * u_tt, medium.c * u_t), (*terms, *medium.f.as_ordered_terms()))


def _end(problem: Problem, side: Side) -> Written:
    end = problem.end(side)
    flux, slope = outward(side) * end.gamma, u_x if normal_axis(side) == x else u_y
    if end.kind == "neumann" and flux == -1:
        return Written((slope,), (-end.g,))
    return Written((flux * slope, end.delta * u), (end.g,))


def _at(problem: Problem, point: Math) -> Spelling:
    """u and u_x at a point."""
    names = {u: "u", u_x: "u_x" if problem.transient else "u'"}
    time = ", t" if problem.transient else ""
    return {
        unknown: (f"{name}({point.latex}{time})", f"{name}({point.text}{time})")
        for unknown, name in names.items()
    }


def _set(equation: Written, spelling: Spelling) -> Math:
    return equal(_sum(equation.left, spelling), _sum(equation.right, spelling))


def _sum(terms: Iterable[sp.Expr], spelling: Spelling) -> Math:
    """The terms in the order given, without zeros and ones."""
    terms = [term for term in terms if not term.is_zero]
    if len(terms) == 1 and not terms[0].has(*_UNKNOWNS):
        return math(terms[0])
    latex = text = ""
    for whole in terms:
        coefficient, unknown = whole.as_independent(*_UNKNOWNS, as_Add=False)
        negative = coefficient.could_extract_minus_sign()
        term = _product(-coefficient if negative else coefficient, unknown, spelling)
        sign = (" - " if negative else " + ") if text else "-" * negative
        latex, text = latex + sign + term.latex, text + sign + term.text
    return Math(latex=latex or "0", text=text or "0")


def _product(size: sp.Expr, unknown: sp.Expr, spelling: Spelling) -> Math:
    front = _bracketed(math(size)) if size.is_Add else math(size)
    if unknown == 1:
        return front
    if unknown in spelling:
        factor = written(*spelling[unknown])
    elif unknown.func in (BY_X, BY_Y):
        factor = written(*spelling[unknown.func], _inner_sum(unknown.args[0], spelling))
    else:
        factor = _bracketed(_inner_sum(unknown, spelling))
    return factor if size == 1 else written(r"%s\,%s", "%s %s", front, factor)


def _inner_sum(bracket: sp.Expr, spelling: Spelling) -> Math:
    terms = bracket.as_ordered_terms()
    return _sum(sorted(terms, key=lambda term: term.could_extract_minus_sign()), spelling)


def _bracketed(inner: Math) -> Math:
    return written(r"\left(%s\right)", "(%s)", inner)
