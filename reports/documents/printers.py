"""One sympy expression in LaTeX and in plain text, spelt as the courses spell it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from reference.problems.problem import Problem
from reference.problems.symbols import h, hy, t, tau, x, y
from reference.theory.series import MARKS
from reports.blocks import Math

#: Names that courses spell in Latin letters and sympy does not know.
_GREEK = {
    "eps": "varepsilon",
    "epsilon": "varepsilon",
    "lam": "lambda",
    "phi": "varphi",
    "phil": "varphi_l",
    **{f"{letter}{axis}": f"{letter}_{axis}" for letter in "bl" for axis in "xy"},
    "θ": "theta",
}


@dataclass(frozen=True)
class _Context:
    """What the problem says of how its formulas are spelt."""

    #: For each function input, the places of the arguments that it does not depend on.
    fixed: Mapping[str, set[int]] = field(default_factory=dict)
    #: The inputs of two variables of which one is y, with those variables.
    with_y: Mapping[str, str] = field(default_factory=dict)
    planar: bool = False


@lru_cache(maxsize=4096)
def printed(expression: sp.Basic, problem: Problem | None, on_grid: bool) -> Math:
    """With `on_grid`, a function's arguments are shown as nodes and layers."""
    context = _context(problem) if problem else _Context()
    text = _Text(context).doprint(expression).replace("**", "^")
    return Math(latex=_Latex(context, on_grid).doprint(expression), text=text)


@lru_cache(maxsize=256)
def _context(problem: Problem) -> _Context:
    parts = [part for medium in problem.media for part in vars(medium).values()]
    parts += [problem.end(side).g for side in problem.sides]
    calls = {call for part in parts for call in sp.S(part).atoms(AppliedUndef)}
    fixed: dict[str, set[int]] = {}
    with_y: dict[str, str] = {}
    for call in calls:
        places = {place for place, argument in enumerate(call.args) if argument == 0}
        fixed[call.name] = fixed.get(call.name, places) & places
        if problem.planar and len(call.args) == 2 and y in call.args:
            with_y[call.name] = "".join(map(str, call.args))
    return _Context(fixed, with_y, problem.planar)


def _parts(call: sp.Expr, context: _Context) -> tuple[str, str, str, list[sp.Expr]]:
    """An input's name, the primes or the variables of its derivative, and the arguments shown."""
    name, prime, marks = call.name.partition("'")
    idle = context.fixed.get(name, ())
    arguments = [each for place, each in enumerate(call.args) if place not in idle]
    if marks.isalpha():
        variables = str.maketrans(MARKS[2], context.with_y.get(name, MARKS[2])[:2])
        return name, "", marks.translate(variables), arguments
    return name, prime + marks, "", arguments


class _Text(StrPrinter):  # type: ignore[misc]
    def __init__(self, context: _Context) -> None:
        super().__init__({"full_prec": False})
        self.context = context

    def _as_ordered_terms(self, expression: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        return _in_order(expression.as_ordered_terms())

    def _print_AppliedUndef(self, call: sp.Expr) -> str:
        name, primes, variables, arguments = _parts(call, self.context)
        shown = ", ".join(map(self._print, arguments))
        return name + primes + (variables and f"_{variables}") + (shown and f"({shown})")

    def _print_Symbol(self, symbol: sp.Symbol) -> str:
        if self.context.planar and symbol in (h, hy):
            return "hx" if symbol == h else "hy"
        return re.sub(r"\^([+-])$", r"(x0\1)", symbol.name)

    def _print_Relational(self, relation: sp.Rel) -> str:
        sign = relation.rel_op.replace("==", "=")
        return f"{self._print(relation.lhs)} {sign} {self._print(relation.rhs)}"

    def _print_Exp1(self, _: sp.Expr) -> str:
        return "e"


class _Latex(LatexPrinter):  # type: ignore[misc]
    def __init__(self, context: _Context, on_grid: bool) -> None:
        super().__init__({"ln_notation": True, "inv_trig_style": "full"})
        self.context, self.on_grid = context, on_grid

    def _print_Symbol(self, symbol: sp.Symbol, style: str = "plain") -> str:
        if self.context.planar and symbol == h:
            return "h_{x}"
        return self._argument(symbol) if symbol in (x, y, t) else self._name(symbol.name)

    def _as_ordered_terms(self, expression: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        return _in_order(expression.as_ordered_terms())

    def _print_Abs(self, modulus: sp.Abs, exp: str | None = None) -> str:
        """With plain bars: stretched ones are lost on the page around a bracket."""
        shown = f"|{self._print(modulus.args[0])}|"
        return shown if exp is None else f"{{{shown}}}^{{{exp}}}"

    def _print_Piecewise(self, cases: sp.Piecewise) -> str:
        """Without words, which would be in one language: the last case gets its own condition."""
        values, conditions = zip(*(case.args for case in cases.args), strict=True)
        rest = sp.And(*(~condition for condition in conditions[:-1]))
        lines = (
            f"{self._print(value)}, & {self._print(rest if condition == sp.true else condition)}"
            for value, condition in zip(values, conditions, strict=True)
        )
        return r"\begin{cases} " + r" \\ ".join(lines) + r" \end{cases}"

    def _name(self, name: str) -> str:
        spelled = re.sub(r"^[a-zθ]+", lambda word: _GREEK.get(word[0], word[0]), name)
        return str(self._deal_with_super_sub(spelled))

    def _print_AppliedUndef(self, call: sp.Expr, exp: str | None = None) -> str:
        name, primes, variables, arguments = _parts(call, self.context)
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
        later = [(y, hy, "j"), (t, tau, "n")] if self.context.planar else [(t, tau, "j")]
        for variable, step, letter in ((x, h, "i"), *later):
            if self.on_grid and (shift := (argument - variable) / step).is_Rational:
                return f"{variable}_{{{index(letter, shift)}}}"
        return str(argument.name if argument in (x, y, t) else self._print(argument))


def index(base: str, shift: sp.Rational | int) -> str:
    """An index such as i+1/2; without a base, the bare number."""
    if not base:
        return str(shift)
    return base if shift == 0 else f"{base}{'+' if shift > 0 else '-'}{abs(shift)}"


def _in_order(terms: list[sp.Expr]) -> list[sp.Expr]:
    """A sum's terms as people write them: x + h/2, 1 - sigma, b - a."""
    main = [term for term in terms if not term.has(h, hy, tau)]
    terms = main + [term for term in terms if term not in main] if len(terms) < 4 else terms
    first = next((term for term in terms if not term.could_extract_minus_sign()), None)
    return terms if first is None else [first, *(term for term in terms if term is not first)]
