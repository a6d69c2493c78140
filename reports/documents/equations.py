"""A problem's equation and conditions, as they are written on paper."""

from collections.abc import Iterable

import sympy as sp

from reference.problems.problem import Medium, Problem, Side, outward
from reference.problems.symbols import x
from reports.blocks import Math
from reports.documents.notation import math

_ALONE = Math(latex="", text="")
_U = Math(latex="u", text="u")


def written(latex: str, text: str, *pieces: Math) -> Math:
    """The pieces in place of each `%s`."""
    return Math(
        latex=latex % tuple(piece.latex for piece in pieces),
        text=text % tuple(piece.text for piece in pieces),
    )


def equal(left: Math, right: Math) -> Math:
    return written("%s = %s", "%s = %s", left, right)


def listed(pieces: Iterable[Math]) -> Math:
    latexes, texts = zip(*((piece.latex, piece.text) for piece in pieces), strict=True)
    return Math(latex=r",\quad\; ".join(latexes), text=",  ".join(texts))


def equations(problem: Problem) -> list[Math]:
    """The equation of each medium, with where it holds."""
    cuts = [problem.domain[0], *[problem.interface] * (len(problem.media) - 1), problem.domain[1]]
    found = []
    for medium, start, stop in zip(problem.media, cuts, cuts[1:], strict=False):
        where = [written("%s < x < %s", "%s < x < %s", math(start), math(stop))]
        if problem.end_time is not None:
            where.append(written(r"0 < t \leq %s", "0 < t ≤ %s", math(problem.end_time)))
        found.append(listed([_equation(problem, medium), *where]))
    return found


def initial_condition(problem: Problem) -> Math:
    return written("u(x, 0) = %s", "u(x, 0) = %s", math(problem.initial))


def end_conditions(problem: Problem) -> Math:
    if not problem.periodic:
        return listed([_end(problem, "left"), _end(problem, "right")])
    return listed(
        equal(*(_value(problem, math(end), slope) for end in problem.domain))
        for slope in (False, True)
    )


def interface_conditions(problem: Problem) -> Math:
    sides = [written(f"%s {sign} 0", f"%s {sign} 0", math(problem.interface)) for sign in "-+"]
    fluxes = (
        _sum([(medium.at(problem.interface).k, _value(problem, side, slope=True))])
        for medium, side in zip(problem.media, sides, strict=True)
    )
    return listed([equal(*(_value(problem, side, slope=False) for side in sides)), equal(*fluxes)])


def _equation(problem: Problem, medium: Medium) -> Math:
    """c u_t = L u + f, or L u = -f."""
    if problem.transient:
        slope = written(r"\frac{\partial u}{\partial x}", "u_x")
        curvature = written(r"\frac{\partial^2 u}{\partial x^2}", "u_xx")
        derivative = (r"\frac{\partial}{\partial x}\left(%s\right)", "(%s)_x")
    else:
        slope = written(r"\frac{du}{dx}", "u'")
        curvature = written(r"\frac{d^2 u}{dx^2}", "u''")
        derivative = (r"\frac{d}{dx}\left(%s\right)", "(%s)'")
    weight = problem.w
    conductivity = weight * medium.k
    diffusion = (medium.k, curvature)
    if conductivity.has(x):
        diffusion = (1 / weight, written(*derivative, _sum([(conductivity, slope)])))
    terms = [diffusion, (medium.b, slope), (-medium.q, _U)]
    if not problem.transient:
        return equal(_sum(terms), math(-medium.f))
    rate = written(r"\frac{\partial u}{\partial t}", "u_t")
    sources = [(term, _ALONE) for term in medium.f.as_ordered_terms()]
    return equal(_sum([(medium.c, rate)]), _sum(terms + sources))


def _end(problem: Problem, side: Side) -> Math:
    end, point = problem.end(side), math(problem.position(side))
    slope, value = _value(problem, point, slope=True), _value(problem, point, slope=False)
    flux = outward(side) * end.gamma
    if end.kind == "neumann" and flux == -1:
        return equal(slope, math(-end.g))
    return equal(_sum([(flux, slope), (end.delta, value)]), math(end.g))


def _value(problem: Problem, point: Math, slope: bool) -> Math:
    name = ("u_x" if problem.transient else "u'") if slope else "u"
    call = f"{name}(%s, t)" if problem.transient else f"{name}(%s)"
    return written(call, call, point)


def _sum(terms: Iterable[tuple[sp.Expr, Math]]) -> Math:
    """Coefficients times factors, in the order given, without zeros and ones."""
    latex = text = ""
    for coefficient, factor in terms:
        if coefficient.is_zero:
            continue
        negative = coefficient.could_extract_minus_sign()
        size = -coefficient if negative else coefficient
        term = math(size)
        if size.is_Add:
            term = written(r"\left(%s\right)", "(%s)", term)
        if factor is not _ALONE:
            term = factor if size == 1 else written(r"%s\,%s", "%s %s", term, factor)
        sign = (" - " if negative else " + ") if text else "-" * negative
        latex, text = latex + sign + term.latex, text + sign + term.text
    return Math(latex=latex or "0", text=text or "0")
