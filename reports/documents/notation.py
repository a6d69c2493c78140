"""Formulas, difference equations and sums, laid out as they are written on paper."""

import re
from collections.abc import Sequence

import sympy as sp

from reference.problems.problem import Problem
from reference.problems.symbols import h, hy, tau
from reference.schemes.regrouping import Group, abbreviated, sides
from reference.schemes.scheme import Offset, Row
from reference.theory.truncation import Part
from reports.blocks import Math
from reports.documents.printers import index, printed

#: How many characters' width fits an A4 line at the size of the reports' formulas.
LINE_WIDTH = 62


def math(expression: sp.Basic, problem: Problem | None = None) -> Math:
    """With the problem, an input that is constant in it loses that argument: f(t) for f(0, t).

    >>> math(sp.Symbol("eps1") * h**2 / 2)
    Math(latex='\\\\frac{\\\\varepsilon_{1} h^{2}}{2}', text='eps1*h^2/2')
    """
    return printed(sp.S(expression), problem, False)


def row_math(row: Row, problem: Problem, layers: tuple[sp.Expr, sp.Expr] = (0, 1)) -> Math:
    """The row as an equation in y_i^j, broken into lines if it is long.

    A sum that many of its terms are divided by gets a letter, and a line of its own. For the
    stage of a split scheme, `layers` are the shares of the step at which it starts and ends.
    """
    expression, letters = abbreviated(row.expression)
    left, right = (
        [_group(group, row, problem, layers) for group in side]
        or [(False, Math(latex="0", text="0"))]
        for side in sides(Row(row.slot, expression), problem)
    )
    meanings = [printed(sp.Eq(*each, evaluate=False), problem, True) for each in letters.items()]
    return lines([*signed(left), *signed(right, "=")], meanings)


def signed(terms: Sequence[tuple[bool, Math]], opening: str = "") -> list[Math]:
    """The terms of a sum, each given as (negative, term), with their signs in front."""
    pieces = []
    for place, (negative, term) in enumerate(terms):
        sign = "- " if negative else "+ "
        if not place:
            sign = (opening and f"{opening} ") + ("-" if negative else "")
        pieces.append(Math(latex=sign + term.latex, text=sign + term.text))
    return pieces


def terms_math(
    parts: Sequence[Part],
    problem: Problem | None = None,
    opening: Math | None = None,
    *,
    unfinished: bool = False,
) -> Math:
    """A sum of factor * derivative in the order given, after `opening =` if there is one."""
    terms = []
    for factor, derivative in parts or [(sp.S.Zero, sp.S.One)]:
        long = width(math(factor, problem).latex) > LINE_WIDTH * 0.8
        for piece in sp.Add.make_args(sp.expand_mul(factor)) if long else [factor]:
            negative = bool(piece.as_coeff_Mul()[0] < 0)
            terms.append((negative, _times(-piece if negative else piece, derivative, problem)))
    terms += [(False, Math(latex=r"\ldots", text="..."))] if unfinished else []
    return lines([opening, *signed(terms, "=")] if opening else signed(terms))


def _times(factor: sp.Expr, derivative: sp.Expr, problem: Problem | None) -> Math:
    front, back = math(factor, problem), math(derivative)
    front = _bracketed(front) if factor.is_Add else front
    if factor == 1 or derivative == 1:
        return back if factor == 1 else front
    text = f"({front.text})" if "/" in front.text and not factor.is_Add else front.text
    return Math(latex=rf"{front.latex}\,{back.latex}", text=f"{text} {back.text}")


def lines(pieces: Sequence[Math], footnotes: Sequence[Math] = ()) -> Math:
    """The pieces in a row, on as many lines as the page needs."""
    rows = [""]
    for piece in pieces:
        if rows[-1] and width(rows[-1] + piece.latex) > LINE_WIDTH:
            rows.append(r"\qquad {}")
        rows[-1] += f" {piece.latex}"
    rows += [footnote.latex for footnote in footnotes]
    stacked = r" \\ ".join(rf"\displaystyle {row}" for row in rows)
    latex = rows[0].strip() if len(rows) == 1 else rf"\begin{{array}}{{l}} {stacked} \end{{array}}"
    text = " ".join(piece.text for piece in pieces)
    return Math(latex=latex, text=";  ".join([text, *(footnote.text for footnote in footnotes)]))


def width(latex: str) -> float:
    """Roughly how wide a formula is set, in characters: fractions stack and scripts are small."""
    tokens = iter(re.findall(r"\\[a-zA-Z]+|\\.|\S", latex))

    def group() -> float:
        total = 0.0
        for token in tokens:
            if token == "}":
                break
            total += one(token)
        return total

    def one(token: str) -> float:
        if token == "{":
            return group()
        if token == r"\frac":
            return max(one(next(tokens)), one(next(tokens))) + 0.5
        if token in "^_":
            return 0.45 * one(next(tokens, ""))
        return 0 if token in (r"\left", r"\right") else 2 if token in "+-=" else 1

    return group()


def _value(offset: Offset, row: Row, problem: Problem, layers: tuple[sp.Expr, sp.Expr]) -> Math:
    if problem.planar:
        moment = layers[0] + offset[-1] * (layers[1] - layers[0])
        return _value_on_rectangle(offset, row, moment if problem.transient else None)
    base = {"left": "", "right": "N", "before": "A", "after": "A"}.get(row.slot, "i")
    node = index(base, offset[0] + (row.slot == "after"))
    if not problem.transient:
        return Math(latex=f"y_{{{node}}}", text=f"y[{node}]")
    layer = index("j", offset[1])
    return Math(latex=f"y_{{{node}}}^{{{layer}}}", text=f"y[{node},{layer}]")


def _value_on_rectangle(offset: Offset, row: Row, layer: sp.Expr | None) -> Math:
    """Here y is a coordinate, so the grid function is u."""
    across = index({"left": "", "right": "N"}.get(row.slot, "i"), offset[0])
    up = index({"bottom": "", "top": "M"}.get(row.slot, "j"), offset[1])
    if layer is None:
        return Math(latex=f"u_{{{across},{up}}}", text=f"u[{across},{up}]")
    time = index("n", layer)
    return Math(latex=f"u_{{{across},{up}}}^{{{time}}}", text=f"u[{across},{up},{time}]")


def _group(
    group: Group, row: Row, problem: Problem, layers: tuple[sp.Expr, sp.Expr]
) -> tuple[bool, Math]:
    """factor * (a difference of values), with the steps and numbers as its denominator."""
    negative = group.negative
    factor = (-group if negative else group).factor.doit(deep=False)
    if not group.weights:
        whole = printed(factor, problem, True)
        return negative, _bracketed(whole) if factor.is_Add else whole
    terms = []
    for offset, weight in group.weights:
        value, count = _value(offset, row, problem, layers), str(abs(weight)) * (abs(weight) != 1)
        text = f"{count}*{value.text}" if count else value.text
        terms.append((weight < 0, Math(latex=count + value.latex, text=text)))
    pieces = signed(terms)
    body = Math(latex=" ".join(p.latex for p in pieces), text=" ".join(p.text for p in pieces))
    front, below = _split(factor)
    alone = factor == 1 and not negative
    closed = body if alone or len(pieces) == 1 else _bracketed(body)
    if below != 1:
        under = printed(below, problem, True)
        text = f"({under.text})" if below.is_Mul else under.text
        closed = Math(
            latex=rf"\frac{{{body.latex}}}{{{under.latex}}}", text=f"{closed.text}/{text}"
        )
    if front == 1:
        return negative, closed
    shown = printed(front, problem, True)
    shown = _bracketed(shown) if front.is_Add else shown
    return negative, Math(
        latex=rf"{shown.latex}\,{closed.latex}", text=f"{shown.text}*{closed.text}"
    )


def _split(factor: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """What stands in front of a difference, and what under it: the steps, and perhaps a number."""
    bottom = sp.fraction(factor)[1]
    steps = sp.Mul(
        *(part for part in sp.Mul.make_args(bottom) if part.as_base_exp()[0] in (h, hy, tau))
    )
    below = bottom if (bottom / steps).is_Number else steps
    return factor * below, below


def _bracketed(inner: Math) -> Math:
    return Math(latex=rf"\left({inner.latex}\right)", text=f"({inner.text})")
