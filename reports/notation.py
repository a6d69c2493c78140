"""Formulas as they are written on paper: LaTeX for the page, and plain text for the terminal."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from reference.problem import Problem
from reference.scheme import Offset, Row
from reference.sides import Group, abbreviated, sides
from reference.symbols import h, t, tau, x
from reference.truncation import Part
from reports.blocks import Math

#: Names that courses spell in Latin letters and sympy does not know.
_GREEK = {
    "eps": "varepsilon",
    "epsilon": "varepsilon",
    "lam": "lambda",
    "phi": "varphi",
    "θ": "theta",
}

#: How many characters' width fits an A4 line at the size of the reports' formulas.
LINE_WIDTH = 62


def math(expression: sp.Basic, problem: Problem | None = None) -> Math:
    """With the problem, an input that is constant in it loses that argument: f(t) for f(0, t).

    >>> math(sp.Symbol("eps1") * h**2 / 2)
    Math(latex='\\\\frac{\\\\varepsilon_{1} h^{2}}{2}', text='eps1*h^2/2')
    """
    return _math(sp.S(expression), problem, False)


def row_math(row: Row, problem: Problem) -> Math:
    """The row as an equation in y_i^j, broken into lines if it is long.

    A sum that many of its terms are divided by gets a letter, and a line of its own.
    """
    expression, letters = abbreviated(row.expression)
    left, right = (
        [_group(group, row, problem) for group in side] or [(False, Math(latex="0", text="0"))]
        for side in sides(Row(row.slot, expression), problem)
    )
    meanings = [_math(sp.Eq(*each, evaluate=False), problem, True) for each in letters.items()]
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


@lru_cache(maxsize=4096)
def _math(expression: sp.Basic, problem: Problem | None, on_grid: bool) -> Math:
    fixed = _fixed_arguments(problem) if problem else {}
    text = _Text(fixed).doprint(expression).replace("**", "^")
    return Math(latex=_Latex(fixed, on_grid).doprint(expression), text=text)


@lru_cache(maxsize=256)
def _fixed_arguments(problem: Problem) -> dict[str, set[int]]:
    """For each function input, the places of the arguments that it does not depend on."""
    parts = [part for medium in problem.media for part in vars(medium).values()]
    parts += [end.g for end in (problem.left, problem.right) if end]
    calls = {call for part in parts for call in sp.S(part).atoms(AppliedUndef)}
    fixed: dict[str, set[int]] = {}
    for call in calls:
        places = {place for place, argument in enumerate(call.args) if argument == 0}
        fixed[call.name] = fixed.get(call.name, places) & places
    return fixed


def _parts(call: sp.Expr, fixed: Mapping[str, set[int]]) -> tuple[str, str, str, list[sp.Expr]]:
    """An input's name, the primes or the variables of its derivative, and the arguments shown."""
    name, prime, marks = call.name.partition("'")
    arguments = [each for place, each in enumerate(call.args) if place not in fixed.get(name, ())]
    if marks.isalpha():
        return name, "", marks, arguments
    return name, prime + marks, "", arguments


class _Text(StrPrinter):  # type: ignore[misc]
    def __init__(self, fixed: Mapping[str, set[int]]) -> None:
        super().__init__({"full_prec": False})
        self.fixed = fixed

    def _as_ordered_terms(self, expression: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        return _in_order(expression.as_ordered_terms())

    def _print_AppliedUndef(self, call: sp.Expr) -> str:
        name, primes, variables, arguments = _parts(call, self.fixed)
        shown = ", ".join(map(self._print, arguments))
        return name + primes + (variables and f"_{variables}") + (shown and f"({shown})")

    def _print_Symbol(self, symbol: sp.Symbol) -> str:
        return re.sub(r"\^([+-])$", r"(x0\1)", symbol.name)

    def _print_Relational(self, relation: sp.Rel) -> str:
        sign = relation.rel_op.replace("==", "=")
        return f"{self._print(relation.lhs)} {sign} {self._print(relation.rhs)}"

    def _print_Exp1(self, _: sp.Expr) -> str:
        return "e"


class _Latex(LatexPrinter):  # type: ignore[misc]
    def __init__(self, fixed: Mapping[str, set[int]], on_grid: bool) -> None:
        super().__init__({"ln_notation": True, "inv_trig_style": "full"})
        self.fixed, self.on_grid = fixed, on_grid

    def _print_Symbol(self, symbol: sp.Symbol, style: str = "plain") -> str:
        return self._argument(symbol) if symbol in (x, t) else self._name(symbol.name)

    def _as_ordered_terms(self, expression: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        return _in_order(expression.as_ordered_terms())

    def _name(self, name: str) -> str:
        spelled = re.sub(r"^[a-zθ]+", lambda word: _GREEK.get(word[0], word[0]), name)
        return str(self._deal_with_super_sub(spelled))

    def _print_AppliedUndef(self, call: sp.Expr, exp: str | None = None) -> str:
        name, primes, variables, arguments = _parts(call, self.fixed)
        head = self._name(name + (variables and f"_{variables}"))
        if primes:
            stem, bar, script = head.partition("_")
            order = r"\prime" * len(primes) if len(primes) < 4 else f"({len(primes)})"
            head = f"{stem}{bar}{script}^{{{order}}}"
        if exp and not primes:
            head, exp = f"{head}^{{{exp}}}", None
        shown = ", ".join(map(self._argument, arguments))
        whole = head + (shown and (rf"\left({shown}\right)" if "frac" in shown else f"({shown})"))
        return f"{{{whole}}}^{{{exp}}}" if exp else whole

    def _argument(self, argument: sp.Expr) -> str:
        """On the grid, x + h/2 is x_{i+1/2} and t + tau is t_{j+1}."""
        for variable, step, index in ((x, h, "i"), (t, tau, "j")):
            if self.on_grid and (shift := (argument - variable) / step).is_Rational:
                return f"{variable}_{{{_index(index, shift)}}}"
        return str(argument.name if argument in (x, t) else self._print(argument))


def _index(base: str, shift: sp.Rational | int) -> str:
    if not base:
        return str(shift)
    return base if shift == 0 else f"{base}{'+' if shift > 0 else '-'}{abs(shift)}"


def _value(offset: Offset, row: Row, problem: Problem) -> Math:
    base = {"left": "", "right": "N", "before": "A", "after": "A"}.get(row.slot, "i")
    node = _index(base, offset[0] + (row.slot == "after"))
    if not problem.transient:
        return Math(latex=f"y_{{{node}}}", text=f"y[{node}]")
    layer = _index("j", offset[1])
    return Math(latex=f"y_{{{node}}}^{{{layer}}}", text=f"y[{node},{layer}]")


def _group(group: Group, row: Row, problem: Problem) -> tuple[bool, Math]:
    """factor * (a difference of values), with the steps and numbers as its denominator."""
    negative = group.negative
    factor = (-group if negative else group).factor.doit(deep=False)
    if not group.weights:
        whole = _math(factor, problem, True)
        return negative, _bracketed(whole) if factor.is_Add else whole
    terms = []
    for offset, weight in group.weights:
        value, count = _value(offset, row, problem), "" if abs(weight) == 1 else str(abs(weight))
        text = f"{count}*{value.text}" if count else value.text
        terms.append((weight < 0, Math(latex=count + value.latex, text=text)))
    pieces = signed(terms)
    body = Math(latex=" ".join(p.latex for p in pieces), text=" ".join(p.text for p in pieces))
    front, below = _split(factor)
    alone = factor == 1 and not negative
    closed = body if alone or len(pieces) == 1 else _bracketed(body)
    if below != 1:
        under = _math(below, problem, True)
        text = f"({under.text})" if below.is_Mul else under.text
        closed = Math(
            latex=rf"\frac{{{body.latex}}}{{{under.latex}}}", text=f"{closed.text}/{text}"
        )
    if front == 1:
        return negative, closed
    shown = _math(front, problem, True)
    shown = _bracketed(shown) if front.is_Add else shown
    return negative, Math(
        latex=rf"{shown.latex}\,{closed.latex}", text=f"{shown.text}*{closed.text}"
    )


def _split(factor: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """What stands in front of a difference, and what under it: the steps, and perhaps a number."""
    bottom = sp.fraction(factor)[1]
    steps = sp.Mul(
        *(part for part in sp.Mul.make_args(bottom) if part.as_base_exp()[0] in (h, tau))
    )
    below = bottom if (bottom / steps).is_Number else steps
    return factor * below, below


def _in_order(terms: list[sp.Expr]) -> list[sp.Expr]:
    """A sum's terms as people write them: x + h/2, 1 - sigma, b - a."""
    main = [term for term in terms if not term.has(h, tau)]
    terms = main + [term for term in terms if term not in main] if len(terms) < 4 else terms
    first = next((term for term in terms if not term.could_extract_minus_sign()), None)
    return terms if first is None else [first, *(term for term in terms if term is not first)]


def _bracketed(inner: Math) -> Math:
    return Math(latex=rf"\left({inner.latex}\right)", text=f"({inner.text})")
